using WeedDynamics.Stages;
using static WeedDynamics.Tests.Stages.Examples;

namespace WeedDynamics.Tests.Stages;

public class CrowdingTests
{
    private static readonly string[] Shoots = ["immature", "mature"];
    private static readonly Dictionary<string, double> OnePlant = new() { ["plant"] = 1 };

    // McMahon and Mortimer (1980), Fig. 8, model-read.
    private static readonly StageCount[] Field =
    [
        .. new[] { 35, 35, 90, 250, 460, 540, 620, 1080, 1090, 1420, 1550, 1660, 1890, 2150, 2220 }
            .Select((shoots, i) => new StageCount((i / 6) + 1, CouchPeriods[i % 6], shoots)),
    ];

    private static IEnumerable<StageCount> Counts(StageProjection run) =>
        run.Censuses.Skip(1).Select(census => new StageCount(census.Year, census.Period, census.Total(Shoots)));

    [Fact]
    public void Hyperbolic_crowding_follows_the_Beverton_Holt_solution()
    {
        var run = Scalar(3).WithCrowding(Crowding.Hyperbolic("plant", "plant", ["plant"], 0.01)).Project(OnePlant, 12);

        Assert.All(run.Censuses, census => Close(200 / (1 + (199 * Math.Pow(3, -census.Year))), census.Total()));
    }

    [Fact]
    public void Exponential_crowding_settles_at_the_Ricker_equilibrium()
    {
        var model = Scalar(6).WithCrowding(Crowding.Exponential("plant", "plant", ["plant"], 0.01));
        var run = model.With(Treatment.ScaleReproduction(0.5)).Project(OnePlant, 80);

        Close(100 * Math.Log(3), run.AtEndOf(80).Total());
    }

    [Fact]
    public void Timed_crowding_acts_only_then()
    {
        var crowded = Couch.WithCrowding(Crowding.Hyperbolic("mature", "bud", ["mature"], 0.1).In("Jun-Jul"))
            .Project(CouchStart, 1);
        var (may, free) = (crowded.AtEndOf(1, "Apr-May"), Couch.Project(CouchStart, 1).AtEndOf(1, "Apr-May"));

        Assert.Equal(free.Numbers, may.Numbers);
        Close(
            (0.99 * may.Total("bud")) + (225 * may.Total("mature") / (1 + (0.1 * may.Total("mature")))),
            crowded.AtEndOf(1, "Jun-Jul").Total("bud"));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(1e4)]
    [InlineData(1e-3)]
    public void A_fit_recovers_two_strengths_in_any_unit_of_area(double area)
    {
        var start = new Dictionary<string, double> { ["immature"] = 38 * area };
        CrowdedModel Crowded(double a, double b) => Couch.WithCrowding(
            Crowding.Exponential("mature", "bud", Shoots, a), Crowding.Hyperbolic("bud", "immature", Shoots, b));

        var fit = Crowded(0, 0).Fit(start, Counts(Crowded(0.002 / area, 0.0005 / area).Project(start, 4)), Shoots);

        Close(0.002 / area, fit.Strength("mature", "bud").Value, 1e-6);
        Close(0.0005 / area, fit.Strength("bud", "immature").Value, 1e-6);
    }

    [Fact]
    public void The_fit_to_the_field_counts_matches_SciPy()
    {
        var fit = Couch.WithCrowding(Crowding.Exponential("mature", "bud", Shoots))
            .Fit(CouchStart, Field.Reverse(), Shoots);

        Close(0.00290856, fit.Strength("mature", "bud").Value, 1e-4);
        Close(Math.Sqrt(2.892 / 14), fit.ResidualStandardError, 1e-3);
        Assert.Equal(FitStatus.Converged, fit.Status);
        Mentions(fit.Warnings, "Successive misses are alike");
    }

    [Fact]
    public void A_fit_says_when_the_counts_show_nothing()
    {
        var faster = Counts(Couch.With(Treatment.ScaleReproduction(1.2)).Project(CouchStart, 2)).ToList();
        CrowdingFit Fit(string to) => Couch.WithCrowding(Crowding.Hyperbolic("mature", to, Shoots))
            .Fit(CouchStart, faster, Shoots);

        Assert.Equal(FitStatus.ReachedBound, Fit("bud").Status);
        Mentions(Fit("bud").Warnings, "no crowding on mature to bud");
        Mentions(Fit("seed").Warnings, "do not determine");
    }

    [Theory]
    [InlineData(1)]
    [InlineData(1e-6)]
    [InlineData(1e12)]
    public void Counts_without_crowding_give_exactly_none_in_any_unit_of_area(double area)
    {
        var start = new Dictionary<string, double> { ["plant"] = area };
        StageCount[] counts = [new(1, "year", 2.1 * area), new(2, "year", 3.9 * area), new(3, "year", 9 * area)];

        var fit = Scalar(2).WithCrowding(Crowding.Hyperbolic("plant", "plant", ["plant"])).Fit(start, counts);

        Assert.Equal((FitStatus.ReachedBound, 0), (fit.Status, fit.Strength("plant", "plant").Value));
        Assert.InRange(fit.Strength("plant", "plant").Upper!.Value * area, 0.01, 0.1);
    }

    [Fact]
    public void Bad_input_is_refused()
    {
        var rule = Crowding.Hyperbolic("mature", "bud", Shoots);
        var model = Couch.WithCrowding(rule);

        Refuses(() => Couch.WithCrowding(Crowding.Hyperbolic("bud", "seed", Shoots)), "no such transition");
        Refuses(() => Couch.WithCrowding(rule, rule), "crowded twice");
        Refuses(() => model.Fit(CouchStart, [new(1, "Feb-Mar", 0)]), "count in Feb-Mar of year 1 is 0");
        Refuses(() => model.Fit(CouchStart, [new(1978, "Feb-Mar", 35)]), "number the years from the start");
        Assert.Throws<FitException>(() => model.Fit(CouchStart, Field[..1]));
        Assert.Throws<FitException>(() => model.Fit(CouchStart, Field, ["seed"]));
    }
}
