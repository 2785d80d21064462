using MathNet.Numerics.Distributions;
using WeedDynamics.Surveys;
using static WeedDynamics.Tests.Surveys.SurveyExamples;

namespace WeedDynamics.Tests.Surveys;

public class PosteriorTests
{
    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    [Fact]
    public void Match_the_closed_form_and_give_back_the_prior_where_the_data_are_silent()
    {
        // Plants in all 8 one-year fields, from a bank of one seed at most: the likelihood is (σπ)⁸, with π the
        // chance of a seed. So σ and π are Beta(9, 1), and s and φ keep their uniform priors.
        var survey = Enumerable.Range(0, 8)
            .Aggregate(Survey.OfClasses(), (s, i) => s.Add($"{i}", 1, "wheat", Weed, 2)).Build();
        SurveyFitOptions options =
            new() { SeedClasses = AbundanceClasses.UpTo(0), LargestSeedBank = 1, LargestFecundity = 10 };
        var posterior = survey.Fit(Weed, options, cancellation: Cancellation)
            .SamplePosterior(new() { Draws = 5000 }, cancellation: Cancellation);

        var wheat = posterior.In("wheat");
        foreach (var beta in new[] { wheat.Germination, posterior.InitialSeedBank[1] })
        {
            Assert.Equal(0.9, beta.Mean, 0.005);
            Assert.Equal(Math.Pow(0.025, 1.0 / 9), beta.Lower, 0.02);
        }

        Assert.Equal(0.5, wheat.SeedSurvival.Median, 0.03);
        Assert.Equal(9.75, wheat.Fecundity.Upper, 0.1);
        Assert.All(posterior.Parameters, parameter => Assert.InRange(parameter.RHat!.Value, 0.99, 1.01));
        Assert.Contains("no estimate: seed survival in wheat; fecundity in wheat", Assert.Single(posterior.Warnings));
    }

    [Fact]
    public void Agree_with_the_profile_interval_on_a_well_determined_trait()
    {
        var survey = FourCrops.Simulate(RandomDesign(1000, 6, ["winter cereals"]), Weed, 1);
        var fit = survey.Fit(Weed, new() { Starts = 4, Intervals = true }, cancellation: Cancellation);
        var draws = fit.SamplePosterior(new() { Chains = 2 }, cancellation: Cancellation).Crops[0].Germination;

        var (lower, upper) = (fit.Crops[0].Germination.Lower!.Value, fit.Crops[0].Germination.Upper!.Value);
        Assert.Equal(lower, draws.Lower, 0.2 * (upper - lower));
        Assert.Equal(upper, draws.Upper, 0.2 * (upper - lower));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.8)]
    public void Effective_size_matches_that_of_an_autoregression(double correlation)
    {
        var (rHat, size) =
            ChainDiagnostics.Of([.. Enumerable.Range(0, 4).Select(seed => Autoregression(correlation, seed))]);

        Assert.Equal(1, rHat!.Value, 0.005);
        Assert.Equal(1, size!.Value / (40_000 * (1 - correlation) / (1 + correlation)), 0.1);
    }

    [Fact]
    public void Split_R_hat_sees_a_drift_that_all_chains_share()
    {
        // Halves 0, 2, 1 and 10, 12, 11, twice: W = 1, and the variance of the four means is 100 / 3.
        double[] drifting = [0, 2, 1, 10, 12, 11];

        Assert.Equal(Math.Sqrt((2.0 / 3) + (100.0 / 3)), ChainDiagnostics.Of([drifting, drifting]).RHat!.Value, 1e-12);
        Assert.Equal((null, null), ChainDiagnostics.Of([new double[10]]));
    }

    private static double[] Autoregression(double correlation, int seed)
    {
        var last = 0.0;
        return [.. Normal.Samples(
            new Random(seed), 0, 1).Take(10_000).Select(noise => last = (correlation * last) + noise)];
    }
}
