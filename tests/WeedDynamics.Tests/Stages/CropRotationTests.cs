using WeedDynamics.Stages;
using static WeedDynamics.Tests.Stages.Examples;

namespace WeedDynamics.Tests.Stages;

public class CropRotationTests
{
    // Three years that each pass the weed on to the next stage round a ring, and keep a tenth in place.
    private static readonly (string, StageModel)[] Ring = [.. Enumerable.Range(0, 3).Select(i => (
        "abc"[i..(i + 1)],
        StageModel.WithStages(Stage(i), Stage((i + 1) % 3), Stage((i + 2) % 3)).Period("year", p => p
            .Stays("s0", 0.1).Stays("s1", 0.1).Stays("s2", 0.1).Produces(Stage(i), Stage((i + 1) % 3), 5)).Build()))];

    [Fact]
    public void The_growth_rate_is_per_year() =>
        Close(4, CropRotation.Of(("a", Scalar(16)), ("b", Scalar(2)), ("b", Scalar(2))).GrowthRate);

    [Fact]
    public void Orders_are_ranked_as_their_projections_grow()
    {
        var ranked = CropRotation.Of(Ring).RankOrders();

        Assert.Equal(["a → c → b", "a → b → c"], ranked.Select(rotation => rotation.ToString()));
        foreach (var rotation in ranked)
        {
            var run = rotation.Project(rotation.AsModel().Analyse().StableStructure()!, 6);
            Close(Math.Pow(rotation.GrowthRate, 6), run.AtEndOf(6).Total());
            Close(Math.Pow(rotation.GrowthRate, 3), rotation.AsModel().GrowthRate);
        }

        Assert.Equal(["1 a: year", "2 c: year", "3 b: year"], ranked[0].AsModel().Periods);
    }

    [Theory]
    [InlineData("a", 1)]
    [InlineData("aaa", 1)]
    [InlineData("abab", 2)]
    [InlineData("bbbaaa", 4)]
    [InlineData("aabbcc", 16)]
    [InlineData("abcde", 24)]
    [InlineData("aaaaaabbbbbb", 80)]
    public void Each_order_is_listed_once(string years, int necklaces)
    {
        var orders = CropRotation.Of(years.Select(name => (name.ToString(), Scalar(2)))).RankOrders()
            .Select(rotation => string.Concat(rotation.Years)).ToList();

        Assert.Equal(necklaces, orders.Count);
        Assert.All(orders, order => Assert.Equal(years.Order(), order.Order()));
        Assert.All(
            orders, order => Assert.Single(orders, other => (order + order).Contains(other, StringComparison.Ordinal)));
    }

    [Fact]
    public void A_rotation_that_makes_no_sense_is_refused()
    {
        Refuses(() => CropRotation.Of(), "at least one year");
        Refuses(() => CropRotation.Of(("a", Scalar(1)), ("a", Scalar(2))), "Two different models are called \"a\"");
        Refuses(() => CropRotation.Of(("a", Couch), ("b", Scalar(2))), "\"b\" needs the same stages");
        var many = CropRotation.Of(Enumerable.Range(0, 40).Select(i => (Stage(i % 4), Scalar(2))));
        Assert.Throws<InvalidOperationException>(many.RankOrders);
    }
}
