using WeedDynamics.Surveys;
using static WeedDynamics.Tests.Surveys.SurveyExamples;

namespace WeedDynamics.Tests.Surveys;

public class FitTests
{
    private static readonly SurveyFitOptions Quick = new() { Starts = 6 };
    private static readonly Survey Small = FourCrops.Simulate(RandomDesign(80, 4, ["maize", "sunflower"]), Weed, 1);

    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    [Theory]
    [InlineData(new[] { 0, 2, 20, 60, 100 })]
    [InlineData(new[] { 0, 1, 2, 4, 8, 16, 32, 48, 64, 100 })]
    public void The_gradient_matches_finite_differences_and_allocates_nothing(int[] seedBounds)
    {
        var survey = FourCrops.Simulate(PaperDesign().Select((year, i) => year with { Surveyed = i % 7 > 0 }), Weed, 1);
        var problem = new FitProblem(
            survey, Weed, new(
                )
            { MissedPlants = true, SeedsFromOutside = true, SeedClasses = AbundanceClasses.UpTo(seedBounds) });
        var (likelihood, random) = (new Likelihood(problem), new Random(1));
        double[] values = [.. Enumerable.Range(0, problem.Space.Count).Select(_ => 0.05 + (0.8 * random.NextDouble()))];
        var gradient = new double[values.Length];
        likelihood.At([.. values.Select(value => value / 2)], gradient);

        var allocated = GC.GetAllocatedBytesForCurrentThread();
        likelihood.At(values, gradient);
        Assert.Equal(allocated, GC.GetAllocatedBytesForCurrentThread());

        for (var i = 0; i < values.Length; i++)
        {
            double Moved(double by) =>
                problem.Space.ModelAt([.. values.Select((value, j) => j == i ? value + by : value)])
                    .LogLikelihood(survey, Weed);
            Assert.Equal((Moved(1e-5) - Moved(-1e-5)) / 2e-5, gradient[i], 1e-4);
        }
    }

    [Fact]
    public void A_large_survey_gives_back_its_traits()
    {
        var truth = FourCrops.ToBuilder().MissedPlants(0.15).SeedsFromOutside(0.3).Build();
        var survey = truth.Simulate(RandomDesign(8000, 5, ["winter cereals", "sunflower"]), Weed, 1);
        var fit = Fit(survey, Quick with { MissedPlants = true, SeedsFromOutside = true });

        Assert.Equal(FitStatus.Converged, fit.Status);
        Assert.InRange(fit.LogLikelihood - truth.LogLikelihood(survey, Weed), 0, 15);
        Assert.Equal(0.15, fit.MissedPlants!.Value!.Value, 0.02);
        Assert.Equal(0.3, fit.SeedsFromOutside!.Value!.Value, 0.05);
        Assert.All(
            fit.Crops, crop => Assert.Equal(truth.TraitsIn(crop.Crop).Germination, crop.Traits!.Germination, 0.02));
    }

    [Fact]
    public void Results_do_not_depend_on_the_number_of_threads()
    {
        static double?[] Numbers(int threads)
        {
            var options = Quick with { Intervals = true, Threads = threads };
            var fit = Small.FitEach(options: options, cancellation: Cancellation)[0].Fit!;
            var posterior = fit.SamplePosterior(new() { Warmup = 100, Draws = 20 }, cancellation: Cancellation);
            return
            [
                .. fit.Maxima,
                .. fit.Crops.SelectMany(
                    crop => new[] { crop.Germination.Value, crop.SeedSurvival.Lower, crop.Fecundity.Upper }),
                .. posterior.Parameters.Select(parameter => parameter.Mean),
                Small.CrossValidate(Weed, options, cancellation: Cancellation).Model.ClassAccuracy,
            ];
        }

        Assert.Equal(Numbers(1), Numbers(7));
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(0.3, 0)]
    [InlineData(0, 1)]
    public void Aic_supports_the_option_that_made_the_survey(double missed, double arrivals)
    {
        var survey = FourCrops.ToBuilder().MissedPlants(missed).SeedsFromOutside(arrivals).Build()
            .Simulate(RandomDesign(400, 8, ["winter cereals"]), Weed, 1);
        var fits = survey.CompareModels(Weed, Quick, cancellation: Cancellation);

        Assert.Equal([8, 9, 9, 10], fits.Select(fit => fit.ParameterCount));
        Assert.All(
            fits, fit => Assert.InRange(fit.LogLikelihood, fits[0].LogLikelihood - 1e-4, fits[3].LogLikelihood + 1e-4));
        // By the usual reading, a model within 2 of the lowest AIC is supported, and one beyond 10 is not.
        var excess = fits.Select(fit => fit.Aic - fits.Min(other => other.Aic)).ToArray();
        Assert.InRange(excess[missed > 0 ? 1 : arrivals > 0 ? 2 : 0], 0, 2);
        Assert.Equal([missed + arrivals > 0, arrivals > 0, missed > 0, false], excess.Select(gap => gap > 10));
    }

    [Fact]
    public void Prices_search_nears_the_same_maximum_and_admits_running_out()
    {
        var survey = FourCrops.Simulate(RandomDesign(100, 4, ["sunflower"]), Weed, 1);
        var best = Fit(survey, Quick).LogLikelihood;
        var simulated = Fit(survey, new() { PriceSearch = new() { Evaluations = 300, SimulatedDraws = 300 } });

        Assert.InRange(best - Fit(survey, new() { PriceSearch = new() }).LogLikelihood, -1e-3, 0.5);
        Assert.Equal(FitStatus.OutOfSteps, simulated.Status);
        Assert.True(simulated.LogLikelihood < best);
    }

    [Fact]
    public void Fifty_crops_and_a_very_long_series_can_be_fitted()
    {
        var crops = Enumerable.Range(0, 50)
            .ToDictionary(i => $"crop {i}", i => new WeedTraits(0.02 + (0.003 * i), 0.8, 5));
        var truth = HiddenSeedBank.InCrops(crops.Keys, crop => crops[crop]).SeedsFromOutside(0.5).Build();
        var survey = truth.Simulate(RandomDesign(1, 4000, truth.Crops), Weed, 1);
        var fit = Fit(survey, new() { Starts = 1, SeedsFromOutside = true });

        Assert.NotEqual(FitStatus.OutOfSteps, fit.Status);
        Assert.InRange(fit.LogLikelihood - truth.LogLikelihood(survey, Weed), 0, 130);
    }

    [Fact]
    public void Progress_rises_to_one_and_cancelling_stops_the_work()
    {
        List<double> shares = [];
        Small.Fit(Weed, Quick with { Intervals = true }, new Reporter(shares.Add), Cancellation);
        Assert.Equal(shares.Order(), shares);
        Assert.Equal(1, shares[^2], 1e-9);

        using var stop = new CancellationTokenSource();
        var reports = 0;
        var reporter = new Reporter(_ =>
        {
            reports++;
            stop.Cancel();
        });
        Assert.Throws<OperationCanceledException>(
            () => Small.CrossValidate(Weed, new() { Threads = 3 }, 4, reporter, stop.Token));
        Assert.InRange(reports, 1, 8);
    }

    private static SurveyFit Fit(Survey survey, SurveyFitOptions options) =>
        survey.Fit(Weed, options, cancellation: Cancellation);

    private sealed class Reporter(Action<double> report) : IProgress<double>
    {
        public void Report(double value) => report(value);
    }
}
