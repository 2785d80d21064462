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
            survey, Weed, new() { MissedPlants = true, SeedsFromOutside = true, SeedClasses = AbundanceClasses.UpTo(seedBounds) });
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
                problem.Space.ModelAt([.. values.Select((value, j) => j == i ? value + by : value)]).LogLikelihood(survey, Weed);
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
        Assert.All(fit.Crops, crop => Assert.Equal(truth.TraitsIn(crop.Crop).Germination, crop.Traits!.Germination, 0.02));
    }

    [Fact]
    public void Estimate_and_interval_match_the_binomial_closed_form()
    {
        // The bank holds one seed at most. The best fit keeps it for ever (s = 1, φ large), and each year is
        // then a toss with chance σ.
        var survey = OneField(Enumerable.Range(0, 200).Select(year => ("wheat", (int?)(year % 4 == 3 ? 2 : 1))));
        var fit = Fit(survey, Quick with { SeedClasses = AbundanceClasses.UpTo(0), LargestSeedBank = 1, Intervals = true });
        static double Binomial(double? chance) => (50 * Math.Log(chance!.Value)) + (150 * Math.Log(1 - chance.Value));

        var wheat = fit.In("wheat");
        Assert.Equal(Binomial(0.25), fit.LogLikelihood, 1e-4);
        Assert.Equal(0.25, wheat.Germination.Value!.Value, 1e-4);
        Assert.Equal(1.9207, Binomial(0.25) - Binomial(wheat.Germination.Lower), 0.01);
        Assert.Equal(1.9207, Binomial(0.25) - Binomial(wheat.Germination.Upper), 0.01);
        Assert.Equal((1, true, false), (wheat.SeedSurvival.Value, wheat.SeedSurvival.OnBound, wheat.SeedSurvival.Undetermined));
        Assert.Equal(Math.Exp(-1.9207 / 150), wheat.SeedSurvival.Lower!.Value, 1e-4);
        Assert.Equal((null, true), (wheat.Fecundity.Upper, wheat.Fecundity.Undetermined));
        Assert.Equal(FitStatus.ReachedBound, fit.Status);
    }

    [Fact]
    public void No_point_beyond_an_interval_is_as_likely_as_its_end()
    {
        var fit = Fit(Small, Quick with { Intervals = true });
        var (climber, random) = (new Climber(fit.Problem), new Random(1));
        var ends = fit.Crops.SelectMany(crop => new[] { crop.Germination, crop.SeedSurvival, crop.Fecundity })
            .SelectMany((trait, i) => new[] { (i, trait.Lower), (i, trait.Upper) })
            .Where(end => end.Item2 is not (null or 0 or 1)).ToList();

        Assert.True(ends.Count >= 6);
        foreach (var (i, end) in ends)
        {
            double[] Start() => [.. fit.Peaks[0].Values.Select((_, j) => j == i ? end!.Value : 0.1 + (0.8 * random.NextDouble()))];
            var highest = Work.Run(
                1, null, work => Enumerable.Range(0, 6).Max(_ => climber.Climb(Start(), 1e-5, work, i).Height), Cancellation);
            Assert.Equal(1.92, fit.LogLikelihood - highest, 0.06);
        }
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
                .. fit.Crops.SelectMany(crop => new[] { crop.Germination.Value, crop.SeedSurvival.Lower, crop.Fecundity.Upper }),
                .. posterior.Parameters.Select(parameter => parameter.Mean),
                Small.CrossValidate(Weed, options, cancellation: Cancellation).Model.ClassAccuracy,
            ];
        }

        Assert.Equal(Numbers(1), Numbers(7));
    }

    [Fact]
    public void What_the_survey_cannot_tell_gets_a_reason_and_no_estimate()
    {
        var extra = Survey.OfClasses()
            .Add("odd", 1, "peas", Weed, 3).Add("odd", 2, "maize", Weed, 2).Add("odd", 3, "last crop", Weed, 2)
            .Add("other", 1, "last crop", Weed, 1).Add("other", 1, "last crop", "unseen", 1);
        var fits = Survey.Merge(Small, extra.Build()).FitEach(options: Quick, cancellation: Cancellation);
        var fit = fits[0].Fit!;

        Assert.Equal((null, "unseen was never seen, so its traits cannot be estimated."), (fits[1].Fit, fits[1].Reason));
        Assert.Equal((null, "crop grown only once"), (fit.In("peas").Germination.Value, fit.In("peas").Fecundity.Note));
        Assert.Contains(fit.Warnings, warning => warning.Contains("peas was grown only once"));
        Assert.NotNull(fit.In("last crop").Germination.Value);
        Assert.Equal((null, null), (fit.In("last crop").SeedSurvival.Value, fit.In("last crop").Traits));
        Assert.Contains(fit.Warnings, warning => warning.Contains("no estimate") && warning.Contains("fecundity in last crop"));
    }

    [Fact]
    public void Records_that_no_traits_can_give_are_refused()
    {
        var options = Quick with { SeedClasses = AbundanceClasses.UpTo(0, 2), Intervals = true };

        Assert.Contains("largest seed bank (10)", Assert.Throws<FitException>(() => Fit(OneField(("wheat", 4)), options)).Message);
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
        Assert.All(fits, fit => Assert.InRange(fit.LogLikelihood, fits[0].LogLikelihood - 1e-4, fits[3].LogLikelihood + 1e-4));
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
        var crops = Enumerable.Range(0, 50).ToDictionary(i => $"crop {i}", i => new WeedTraits(0.02 + (0.003 * i), 0.8, 5));
        var truth = HiddenSeedBank.InCrops(crops.Keys, crop => crops[crop]).SeedsFromOutside(0.5).Build();
        var survey = truth.Simulate(RandomDesign(1, 4000, truth.Crops), Weed, 1);
        var fit = Fit(survey, new() { Starts = 1, SeedsFromOutside = true });

        Assert.NotEqual(FitStatus.OutOfSteps, fit.Status);
        Assert.InRange(fit.LogLikelihood - truth.LogLikelihood(survey, Weed), 40, 130);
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
        Assert.Throws<OperationCanceledException>(() => Small.CrossValidate(Weed, new() { Threads = 3 }, 4, reporter, stop.Token));
        Assert.InRange(reports, 1, 8);
    }

    private static SurveyFit Fit(Survey survey, SurveyFitOptions options) => survey.Fit(Weed, options, cancellation: Cancellation);

    private sealed class Reporter(Action<double> report) : IProgress<double>
    {
        public void Report(double value) => report(value);
    }
}
