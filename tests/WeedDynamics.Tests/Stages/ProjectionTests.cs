using static WeedDynamics.Tests.Stages.Examples;

namespace WeedDynamics.Tests.Stages;

public class ProjectionTests
{
    [Fact]
    public void Couch_shoots_match_an_independent_calculation() => Assert.Equal(
        [38, 36.9, 36.5, 46.8, 89.0, 375.6, 410.2, 466.8, 755.5, 915.0, 1497.1, 5928.0, 6498.0],
        Couch.Project(CouchStart, 2).Totals("immature", "mature").Select(shoots => Math.Round(shoots, 1)));

    [Fact]
    public void Couch_totals_match_an_independent_calculation()
    {
        var run = Couch.Project(CouchStart, 5);

        Assert.Equal(
            [9.748, 12.518, 15.284, 18.049, 20.815],
            Enumerable.Range(1, 5).Select(year => Math.Round(Math.Log(run.AtEndOf(year).Total()), 3)));
        Assert.Equal(1.5, run.AtEndOf(2, "Jun-Jul").Time);
    }

    [Fact]
    public void A_long_projection_reaches_the_stable_structure_of_each_period()
    {
        var july = Couch.Project(CouchStart, 12).AtEndOf(12, "Jun-Jul");

        foreach (var (stage, share) in Couch.Analyse().StableStructure("Aug-Sep")!)
            Close(share, july.Total(stage) / july.Total());
    }

    [Fact]
    public void A_projection_can_go_on_from_a_census() => Assert.Equal(
        Couch.Project(CouchStart, 3).AtEndOf(3).Numbers,
        Couch.Project(Couch.Project(CouchStart, 1).AtEndOf(1).Numbers, 2).AtEndOf(2).Numbers);

    [Fact]
    public void A_projection_stops_before_it_overflows()
    {
        var run = Couch.Project(CouchStart, 400);

        Assert.InRange(run.Censuses[^1].Total(), 1e306, double.MaxValue);
        Mentions(run.Warnings, "stops");
        Refuses(() => run.AtEndOf(400), "Year 400 is outside the projection");
    }

    [Fact]
    public void A_bad_start_is_refused()
    {
        Refuses(() => Couch.Project(new Dictionary<string, double> { ["shoot"] = 1 }, 1), "no stage \"shoot\"");
        Refuses(() => Couch.Project(new Dictionary<string, double> { ["bud"] = -1 }, 1), "number of \"bud\" is -1");
        Refuses(() => Couch.Project(CouchStart, -1), "years is -1");
        Refuses(() => Scalar(1).Project(new Dictionary<string, double>(), int.MaxValue), "between 0 and 100000");
    }
}
