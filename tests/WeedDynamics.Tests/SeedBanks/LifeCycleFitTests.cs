using CsCheck;
using MathNet.Numerics.Distributions;
using WeedDynamics.Numerics;
using WeedDynamics.SeedBanks;
using static WeedDynamics.SeedBanks.LifeCycleParameter;

namespace WeedDynamics.Tests.SeedBanks;

public class LifeCycleFitTests
{
    private static readonly LifeCycle Rice = WeedyRice.Average;

    [Fact]
    public void Winter_survival_matches_its_closed_form()
    {
        // It multiplies the whole seed bank, so its logarithm is a mean with an ordinary t interval.
        var fit = Rice.Fit(WeedyRice.Counts.Reverse(), WinterSurvival);

        var estimate = fit.Parameters[WinterSurvival];
        Assert.Equal(0.10912912, estimate.Value, 1e-7);
        Assert.Equal(0.09462806, estimate.Lower!.Value, 1e-7);
        Assert.Equal(0.12585236, estimate.Upper!.Value, 1e-7);
        Assert.Equal(0.22440123, fit.ResidualStandardError!.Value, 1e-7);
        Assert.Equal(estimate.Value, fit.LifeCycle[WinterSurvival]);
        Assert.Equal(fit.LifeCycle.Next(668.8), fit.Steps[0].Predicted);
        Assert.Empty(fit.Warnings);
    }

    [Fact]
    public void Two_parameters_match_a_fit_and_profiles_made_with_scipy()
    {
        var fit = Rice.Fit(WeedyRice.Counts, WinterSurvival, PlantCrowding);

        var (survival, crowding) = (fit.Parameters[WinterSurvival], fit.Parameters[PlantCrowding]);
        Assert.Equal(0.114867, survival.Value, 1e-5);
        Assert.Equal(0.016994, crowding.StandardError!.Value, 1e-5);
        Assert.Equal(0.083219, survival.Lower!.Value, 1e-5);
        Assert.Equal(0.183912, survival.Upper!.Value, 1e-5);
        Assert.Equal(0, crowding.Lower);
        Assert.Equal(0.087299, crowding.Upper!.Value, 1e-5);
        Assert.Equal(3.008736, fit.Aic!.Value, 1e-5);
    }

    [Fact]
    public void Parameters_are_recovered_from_exact_counts_with_missing_years() =>
        Gen.Select(Gen.Double[50, 5000], Gen.Double[0.001, 0.2]).ForAll(
            drawn =>
            {
                var truth = Rice.With(Fecundity, drawn.Item1).With(PlantCrowding, drawn.Item2);
                var counts = truth.Project(200, 7).Where(year => year.Year is not (2 or 5))
                    .Select(year => new SeedBankCount("A", year.Year, year.SeedBank));

                var fit = Rice.Fit(counts, Fecundity, PlantCrowding);

                Assert.Equal(1, fit.LifeCycle[Fecundity] / drawn.Item1, 1e-5);
                Assert.Equal(1, fit.LifeCycle[PlantCrowding] / drawn.Item2, 1e-5);
            },
            cases: 30);

    [Fact]
    public void A_step_across_four_years_counts_as_twice_as_noisy()
    {
        // ln S changes by ln d a year, so the weighted estimate of ln d is the whole change over the whole time.
        SeedBankCount[] counts = [new("A", 0, 1000), new("A", 1, 900), new("A", 5, 100)];

        var fit = Rice.With(Emergence, 0).Fit(counts, WinterSurvival);

        Assert.Equal(Math.Pow(0.1, 1.0 / 5), fit.LifeCycle[WinterSurvival], 1e-7);
    }

    [Fact]
    public void Parameters_that_act_as_a_product_are_reported()
    {
        var fit = Rice.Fit(WeedyRice.Counts, Fecundity, Shattering);

        Assert.Contains("cannot determine Fecundity or Shattering", Assert.Single(fit.Warnings));
        Assert.Null(fit.Parameters[Fecundity].Lower);
        Assert.Contains(fit.Forecast(287, 1, runs: 100).Warnings, text => text.Contains("too narrow"));
    }

    [Fact]
    public void Weak_counts_and_limits_are_reported()
    {
        Assert.Contains("runs from 0 to 1", Assert.Single(Rice.Fit([200, 900, 400], Shattering).Warnings));
        Assert.Contains("no upper limit", Assert.Single(Rice.Fit([200, 900, 400], PlantCrowding).Warnings));

        var impossible = Rice.Fit([10, 1000, 100_000], WinterSurvival);
        Assert.Equal(FitStatus.ReachedBound, impossible.Status);
        Assert.Contains("WinterSurvival stopped at its limit of 1.", impossible.Warnings);
    }

    [Fact]
    public void Counts_that_the_chosen_parameter_cannot_explain_say_why()
    {
        double[] crash = [2000, 100, 3, 0.2];
        var dead = Assert.Throws<FitException>(() => Rice.With(WinterSurvival, 0).Fit(crash, Fecundity));

        Assert.StartsWith("No seed reaches the next year, whatever the value of Fecundity.", dead.Message);
        Assert.Equal(["The counts set no upper limit on PlantCrowding."], Rice.Fit(crash, PlantCrowding).Warnings);
    }

    [Fact]
    public void One_step_fits_exactly_and_gives_no_interval_or_band()
    {
        var fit = Rice.With(WinterSurvival, 0).Fit([287, 437], WinterSurvival);

        Assert.Equal(437, fit.LifeCycle.Next(287), 1e-6);
        Assert.Null(fit.Parameters[WinterSurvival].Upper);
        Assert.Contains("no intervals", Assert.Single(fit.Warnings));
        Assert.Throws<FitException>(() => fit.Forecast(287, 5));
    }

    [Fact]
    public void Bad_counts_are_refused_with_their_place()
    {
        static string Refusal(params SeedBankCount[] counts) =>
            Assert.Throws<ArgumentException>(() => Rice.Fit(counts, Fecundity)).Message;

        Assert.StartsWith("North, year 2010 is given twice", Refusal(new("North", 2010, 5), new("North", 2010, 6)));
        Assert.StartsWith("North, year 2011: a seed bank of 0", Refusal(new("North", 2010, 5), new("North", 2011, 0)));
        Assert.StartsWith("North, year 2010: the seed bank is -5", Refusal(new SeedBankCount("North", 2010, -5)));
        Assert.Contains("gap since the last count is 2000", Refusal(new("North", 10, 5), new("North", 2010, 6)));
        Assert.Throws<FitException>(() => Rice.Fit(WeedyRice.Counts.Where(c => c.Year == 2009), Fecundity));
        Assert.Throws<ArgumentException>(() => Rice.Fit([1, 2, 3]));
    }

    [Fact]
    public void The_first_year_of_a_forecast_is_the_t_prediction_interval()
    {
        var fit = Rice.Fit(WeedyRice.Counts, WinterSurvival);

        var next = fit.Forecast(287, years: 1, runs: 10_000).SeedBank[1];

        var (centre, reach) = (fit.LifeCycle.Next(287), 2.200985 * 0.224401 * Math.Sqrt(1 + 1.0 / 12));
        Assert.Equal(0, Math.Log(next.Value / centre), 0.01);
        Assert.Equal(-reach, Math.Log(next.Lower!.Value / centre), 0.025);
        Assert.Equal(reach, Math.Log(next.Upper!.Value / centre), 0.025);
    }

    [Fact]
    public void A_forecast_follows_its_seed_and_its_tactics()
    {
        var fit = Rice.Fit([287, 437, 724], WinterSurvival);
        SeedBankForecast Forecast(int seed, params Tactic[] tactics) => fit.Forecast(287, 30, tactics, 400, seed);

        Assert.Equal(Forecast(1).SeedBank, Forecast(1).SeedBank);
        Assert.NotEqual(Forecast(1).SeedBank, Forecast(2).SeedBank);
        Assert.Equal(Rice.Project(287, 0).Final.Plants, Forecast(1).Plants[0].Upper);
        Assert.All(Forecast(1, Tactic.PlantRemoval(1)).Plants, plants => Assert.Equal(0, plants.Upper));
    }

    [Fact]
    public void Any_counts_and_any_two_parameters_give_ordered_intervals_and_bands() =>
        Gen.Select(Gen.Int[1, 20_000].Array[5], Gen.Enum<LifeCycleParameter>().Array[2]).ForAll(
            drawn =>
            {
                var fit = Rice.Fit(drawn.Item1.Select(seeds => (double)seeds), drawn.Item2);

                Assert.All(
                    fit.Parameters.Values.Concat(fit.Forecast(287, 5, runs: 100).SeedBank),
                    estimate => Assert.InRange(estimate.Value, estimate.Lower ?? 0, estimate.Upper ?? double.MaxValue));
            },
            cases: 30);

    [Fact]
    public void Intervals_cover_the_truth_95_times_in_100()
    {
        var covered = Enumerable.Range(0, 300).Count(run =>
        {
            var random = RandomStreams.Create(7, run);
            List<double> counts = [50];
            while (counts.Count < 7)
                counts.Add(Rice.Next(counts[^1]) * LogNormal.Sample(random, 0, 0.25));

            return Rice.Fit(counts, Fecundity).Parameters[Fecundity] is { Lower: < 1081, Upper: > 1081 };
        });

        // 285 are expected, with a standard deviation of 3.8.
        Assert.InRange(covered, 274, 296);
    }
}
