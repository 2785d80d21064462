using CsCheck;
using WeedDynamics.Competition;
using static WeedDynamics.Tests.Competition.Examples;

namespace WeedDynamics.Tests.Competition;

public class CompetitionTrialTests
{
    private static readonly double[] Densities = [0, 10, 40, 160];

    [Fact]
    public void Each_day_of_an_exact_trial_is_recovered_and_predicted()
    {
        var trial = CompetitionTrial.Analyse([.. Factorial(60), .. Factorial(30)]);

        Assert.Equal(
            [("crop", 30), ("weed", 30), ("crop", 60), ("weed", 60)], trial.Fits.Select(f => (f.Species, f.Day ?? 0)));
        Assert.Equal(0.03, trial.Fits[0].Beta!.Value, 1e-9);
        Assert.Equal(300, trial.Fits[3].Omega!.Value, 1e-6);
        Assert.Equal([9, 9, 9, 9], trial.Predictions.Select(each => each.Plots.Count));
        Assert.All(trial.Predictions, each => Assert.Equal(0, each.RootMeanSquareError!.Value, 1e-6));
        Assert.Equal(5, trial.OverTime("weed").OmegaGrowth, 1e-6);
    }

    [Fact]
    public void An_additive_trial_compares_at_the_same_density_and_falls_back_on_the_fit()
    {
        var trial = CompetitionTrial.Analyse([.. Factorial(30), Plot(5, 10, 30)]);
        var series = Assert.Single(trial.RelativeYields);

        Assert.Equal(MixtureDesign.Additive, series.Design);
        Assert.Equal(1.15 / 1.25, series.Mixtures[0].Crop.RelativeYield!.Value, 1e-8);
        Assert.Equal(1.3 / 1.4, series.Mixtures[1].Crop.RelativeYield!.Value, 1e-12);
        Warned("fitted curve stands in", trial.Warnings);
        Warned("not a replacement series", trial.Warnings);
    }

    [Theory]
    [InlineData(100, 100)]
    [InlineData(150, 400)]
    public void One_pure_density_gives_relative_yields_but_no_beta(double crop, double weed)
    {
        var trial = CompetitionTrial.Analyse(
        [
            new(crop, 80, 0, null), new(0, 0, weed, 50),
            new(crop / 4, 30, weed * 0.75, 35), new(crop / 4, 50, weed * 0.75, null),
        ]);
        var series = Assert.Single(trial.RelativeYields);

        Assert.All(trial.Fits, fit => Assert.Equal((null, null), (fit.Beta, fit.Omega)));
        Assert.Empty(trial.Predictions);
        Assert.Equal(MixtureDesign.Replacement, series.Design);
        Assert.Equal(0.5 + 0.7, Assert.Single(series.Mixtures).RelativeYieldTotal!.Value, 1e-12);
        Warned("Crop: There is only one pure-stand density", trial.Warnings);
        Warned("Weed: No yield, so left out: 1 of 4", trial.Warnings);
    }

    [Fact]
    public void Replacement_series_at_two_densities_each_use_their_own_pure_stands()
    {
        double[] totals = [20, 80];
        var trial = CompetitionTrial.Analyse(
            totals.SelectMany(z => new[] { Plot(z, 0, 30), Plot(0, z, 30), Plot(z / 2, z / 2, 30) }));

        Assert.Equal([20, 80], trial.RelativeYields[0].Mixtures.Select(m => m.Weed.PureStandDensity));
        Assert.All(trial.RelativeYields[0].Mixtures, m => Assert.Equal(1, m.RelativeYieldTotal!.Value, 1e-12));
    }

    [Fact]
    public void Without_a_pure_weed_stand_the_crop_still_has_its_relative_yield()
    {
        var trial = CompetitionTrial.Analyse([new(100, 80, 0, 2), new(100, 60, 50, null)]);
        var mixture = trial.RelativeYields[0].Mixtures[0];

        Assert.Equal((0.75, null), (mixture.Crop.RelativeYield, mixture.RelativeYieldTotal));
        Warned("A yield at density 0", trial.Warnings);
    }

    [Fact]
    public void A_flat_response_gives_no_beta_and_no_predictions()
    {
        var trial =
            CompetitionTrial.Analyse(Factorial(30).Select(p => p.WeedDensity > 0 ? p with { WeedYield = 40 } : p));

        Assert.Null(trial.Fits[1].Beta);
        Assert.Equal(40, trial.Fits[1].Omega!.Value, 0.01);
        Assert.Empty(trial.Predictions);
    }

    [Fact]
    public void Ragged_trials_give_finite_numbers_or_a_reason()
    {
        var density = Gen.OneOfConst(0.0, 0, 0, 1, 5, 40, 1000);
        var yield = Gen.OneOf(Gen.OneOfConst(0, 1e-6, 7), Between(0, 1000)).Nullable();
        var plot = Gen.Select(
            density, yield, density, yield, Gen.Int[1, 3], (a, b, c, d, day) => new TrialPlot(a, b, c, d, day));
        Gen.Select(plot.Array[0, 60], Gen.Enum<DensityFitMethod>()).ForAll(x =>
        {
            var trial = CompetitionTrial.Analyse([new(5, 9, 0, 0, 1), .. x.Item1], x.Item2);
            var estimates = trial.Fits.SelectMany(fit => new[] { fit.Beta, fit.Omega }).OfType<Estimate>();
            double?[] numbers =
            [
                .. estimates.SelectMany(e => new[] { e.Value, e.StandardError, e.Lower, e.Upper }),
                .. trial.Predictions.SelectMany(p => new[] { p.Correlation, p.RootMeanSquareError }),
                .. trial.RelativeYields.SelectMany(series => series.Mixtures).Select(m => m.RelativeYieldTotal),
            ];
            Assert.All(numbers, number => Assert.True(double.IsFinite(number ?? 0)));
            Assert.All(trial.Fits.Where(fit => fit.Beta is null), fit => Assert.Contains(
                trial.Warnings, text => text.StartsWith(fit.Species + ", day", StringComparison.OrdinalIgnoreCase)));
            Assert.True(Record.Exception(() => trial.OverTime("crop")) is null or FitException);
        });
    }

    [Fact]
    public void Bad_plots_are_named()
    {
        Refused<ArgumentException>(
            "weed yield of plot 2", () => CompetitionTrial.Analyse([new(1, 1, 0, 0), new(1, 1, 1, -1)]));
        Refused<ArgumentException>(
            "Plot 2 has no day", () => CompetitionTrial.Analyse([new(1, 1, 0, 0, 5), new(2, 1, 0, 0)]));
        Refused<FitException>("no pure stand", () => CompetitionTrial.Analyse([new(1, 1, 1, 1)]));
        Refused<FitException>("no pure stand", () => CompetitionTrial.Analyse([]));
    }

    private static IEnumerable<TrialPlot> Factorial(double day) =>
        Densities.SelectMany(crop => Densities.Select(weed => Plot(crop, weed, day)));

    private static TrialPlot Plot(double crops, double weeds, double day)
    {
        double crop = day / 1000 * crops, weed = day / 3000 * weeds, all = 1 + crop + weed;
        return new(crops, 10 * day * crop / all, weeds, 5 * day * weed / all, day);
    }
}
