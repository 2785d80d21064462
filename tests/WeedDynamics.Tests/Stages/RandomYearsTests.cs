using WeedDynamics.Stages;
using static WeedDynamics.Tests.Stages.Examples;

namespace WeedDynamics.Tests.Stages;

public class RandomYearsTests
{
    private static readonly RandomYears Walk = RandomYears.Of(("good", Scalar(2), 0.6), ("bad", Scalar(0.5), 0.4));
    private static readonly Dictionary<string, double> OnePlant = new() { ["plant"] = 1 };

    [Fact]
    public void One_kind_of_year_gives_its_own_growth_rate()
    {
        var years = RandomYears.Of(("only", Couch, 1), ("never", Couch.With(Treatment.ScaleReproduction(0)), 0));

        Close(Couch.GrowthRate, years.Growth(1001).GrowthRate!.Value);
    }

    [Fact]
    public void The_interval_covers_the_true_rate_as_often_as_it_should()
    {
        // Years of rank one, w·vᵀ: growth is the overlap of this year's v with last year's w, so years are correlated.
        var years = RandomYears.Of(
            ("a", Model(new[,] { { 3, 0.5 }, { 0, 0 } }), 0.7), ("b", Model(new[,] { { 0, 0 }, { 0.2, 2 } }), 0.3));
        var truth = (0.49 * Math.Log(3)) + (0.21 * Math.Log(0.5 * 0.2)) + (0.09 * Math.Log(2));

        var covered = Enumerable.Range(0, 1000).Select(seed => years.Growth(1000, seed).LogGrowthRate!)
            .Count(estimate => estimate.Lower < truth && truth < estimate.Upper);

        Assert.InRange(covered, 930, 970);
    }

    [Fact]
    public void The_seed_fixes_the_result()
    {
        Assert.Equal(Walk.Growth(500, randomSeed: 7).GrowthRate, Walk.Growth(500, randomSeed: 7).GrowthRate);
        Assert.NotEqual(Walk.Growth(500, randomSeed: 7).GrowthRate, Walk.Growth(500, randomSeed: 8).GrowthRate);
        Assert.Equal(
            Walk.QuasiExtinction(OnePlant, 0.3, 9).Probability, Walk.QuasiExtinction(OnePlant, 0.3, 9).Probability);
    }

    [Fact]
    public void A_stage_left_far_behind_survives_the_loss_of_the_leader()
    {
        var years = RandomYears.Of(
            ("boom", Model(new[,] { { 1e100, 0 }, { 0, 0.5 } }), 0.9),
            ("bust", Model(new[,] { { 0, 0 }, { 0, 0.5 } }), 0.1));

        Close(0.5, years.Growth(5000).GrowthRate!.Value);
    }

    [Fact]
    public void A_lethal_run_of_years_gives_zero()
    {
        var result = RandomYears.Of(("good", Scalar(2), 0.9), ("flood", Scalar(0), 0.1)).Growth();

        Assert.Equal(0, result.GrowthRate!.Value);
        Assert.Null(result.LogGrowthRate);
        Mentions(result.Warnings, "kills every individual");
    }

    [Fact]
    public void A_rare_year_is_a_warning() => Mentions(
        RandomYears.Of(("good", Scalar(2), 0.9999), ("flood", Scalar(0.1), 0.0001)).Growth(1000).Warnings, "\"flood\"");

    [Fact]
    public void Quasi_extinction_matches_the_gamblers_ruin()
    {
        // Below 0.3 is two net steps down: certain not to happen in year 1, then 0.4², and in the end (0.4/0.6)².
        var result = Walk.QuasiExtinction(OnePlant, threshold: 0.3, years: 300, runs: 20_000);

        Assert.Equal((0, 0), (result.Within(1).Value, result.Within(1).Lower));
        Close(3.841459 / (20_000 + 3.841459), result.Within(1).Upper, 1e-6);
        Assert.Equal(0.16, result.Within(2).Value, 3 * result.Within(2).StandardError!.Value);
        Assert.Equal(4.0 / 9, result.Probability.Value, 3 * result.Probability.StandardError!.Value);
    }

    [Fact]
    public void Only_the_counted_stages_count()
    {
        var years = RandomYears.Of(("only", Couch, 1));

        Assert.Equal(0, years.QuasiExtinction(CouchStart, 1000, 3, runs: 10).Probability.Value);
        Assert.Equal(1, years.QuasiExtinction(CouchStart, 1000, 3, ["immature", "mature"], runs: 10).Probability.Value);
    }

    [Fact]
    public void Bad_input_is_refused()
    {
        Refuses(() => RandomYears.Of(("a", Scalar(1), 0.5), ("b", Scalar(2), 0.4)), "sum to 0.9");
        Refuses(() => RandomYears.Of(("a", Scalar(1), 70)), "probability of \"a\" is 70");
        Refuses(() => Walk.Growth(10), "100 or more");
        Refuses(() => Walk.QuasiExtinction(OnePlant, 0, 10), "threshold is 0");
        Refuses(() => Walk.QuasiExtinction(OnePlant, 1, int.MaxValue), "between 1 and 100000");
    }
}
