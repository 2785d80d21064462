using WeedDynamics.Surveys;

namespace WeedDynamics.Tests.Surveys;

public class IndicatorSpeciesTests
{
    private static readonly Survey Records = Survey.OfClasses()
        .Add("a", 1, "wheat", "poppy", 4)
        .Add("a", 2, "wheat", "poppy", 2)
        .Add("a", 3, "wheat", "poppy", 1)
        .Add("a", 4, "wheat", "poppy", 3)
        .Add("a", 5, "wheat", "poppy", null)
        .NotSurveyed("a", 6, "fallow")
        .Add("b", 1, "maize", "poppy", 2)
        .Add("b", 2, "maize", "poppy", 1)
        .Add("b", 2, "maize", "dock", 1)
        .Build();

    [Fact]
    public void IndVal_matches_a_worked_example_with_unequal_groups()
    {
        // Mean abundance is 6/4 in wheat and 1/2 in maize.
        var (wheat, maize) = (Records.IndVal("poppy", "wheat"), Records.IndVal("poppy", "maize"));

        Assert.Equal((0.75, 0.75, 0.5625), (wheat.Specificity, wheat.Fidelity, wheat.Value));
        Assert.Equal((0.25, 0.5, 0.125), (maize.Specificity, maize.Fidelity, maize.Value));
    }

    [Fact]
    public void A_crop_never_surveyed_or_a_weed_never_seen_has_no_value()
    {
        Assert.Null(Records.IndVal("poppy", "fallow").Fidelity);
        Assert.Equal(0, Records.IndVal("dock", "maize").Fidelity);
        Assert.Null(Records.IndVal("dock", "maize").Value);
    }

    [Fact]
    public void Unknown_names_get_the_known_ones()
    {
        Assert.Contains("wheat, fallow", Assert.Throws<ArgumentException>(() => Records.IndVal("dock", "rye")).Message);
        Assert.Contains("poppy, dock", Assert.Throws<ArgumentException>(() => Records.IndVal("oat", "maize")).Message);
    }
}
