using CsCheck;
using WeedDynamics.SeedBanks;
using static WeedDynamics.Tests.SeedBanks.ExampleWeeds;

namespace WeedDynamics.Tests.SeedBanks;

public class TacticMixTests
{
    private static readonly Gen<(double Weight, double Ceiling)> AnyTactic = Gen.Select(
        Gen.OneOf(Gen.Const(1.0), Gen.Int[5, 300].Select(n => n / 100.0)),
        Gen.OneOf(Gen.Const(1.0), Gen.Const(0.9), Gen.Int[0, 99].Select(n => n / 100.0)));

    [Theory]
    [InlineData(0.2298, 0.5, 0.5, 0.1462, 0.4812, 0.4812)] // Table 4, PC, before the jump
    [InlineData(0.1455, 0.5, 0.5, 0.0873, 0.1990, 0.8010)] // and after it
    [InlineData(0.5969, 0.5, 0.25, 0.0540, 0.1156, 0.2865)] // PD
    [InlineData(0.0362, 0.5, 0.25, 0.0090, 0.0182, 0.9628)]
    [InlineData(0.0942, 1, 1, 0.1224, 0.1224, 0.8776)] // cheaper than the even split
    public void Splits_match_an_independent_calculation(
        double escape, double q3, double q4, double c2, double c3, double c4)
    {
        var split = TacticMix.Of("herbicide").And("crop", q3).And("catching", q4).Build().Split(escape);

        Assert.Equal(c2, split["herbicide"], 2e-4);
        Assert.Equal(c3, split["crop"], 2e-4);
        Assert.Equal(c4, split["catching"], 2e-4);
    }

    [Theory]
    [InlineData(0.64)]
    [InlineData(0.25)]
    [InlineData(0.2499)]
    [InlineData(0.01)]
    [InlineData(1e-200)]
    [InlineData(1 - 1e-9)]
    public void Two_equal_tactics_follow_the_closed_form(double escape)
    {
        // Even down to U = 1/4; below it the efficacies add up to 1.
        var cost = escape >= 0.25 ? 2 * Math.Pow((1 - escape) / (1 + Math.Sqrt(escape)), 2) : 1 - 2 * escape;

        AssertClose(cost, TacticMix.Of("a").And("b").Build().Split(escape).Cost, 1e-11);
    }

    [Fact]
    public void Where_the_minimum_is_flat_the_split_is_even() =>
        AssertClose(0.5, TacticMix.Of("a").And("b").Build().Split(0.25)["a"]);

    [Fact]
    public void No_split_on_a_fine_grid_is_cheaper() =>
        AnyTactic.Array[1, 7].Select(Gen.Int[1, 999]).ForAll(x =>
        {
            var (tactics, position) = x;
            var mix = Mix(tactics);
            var escape = Math.Pow(Math.Max(mix.LeastEscape, 1e-4), position / 1000.0);
            var split = mix.Split(escape);

            Assert.True(split.IsPossible);
            Assert.All(mix.Names, name => Assert.InRange(split[name], 0, mix.CeilingOf(name)));
            AssertClose(escape, mix.Names.Aggregate(1.0, (left, name) => left * (1 - split[name])));
            Assert.InRange(split.Cost, 0, CheapestOnGrid(tactics, escape) + 1e-12);
        }, cases: 400);

    [Fact]
    public void Forty_equal_tactics_use_as_few_as_they_can()
    {
        var mix = Mix([.. Enumerable.Repeat((1.0, 0.999), 40)]);
        var split = mix.Split(1e-60);

        Assert.InRange(split.Cost, 0, CheapestOnGrid([.. Enumerable.Repeat((1.0, 0.999), 40)], 1e-60));
        Assert.InRange(mix.Names.Count(name => split[name] > 0.5), 19, 20);
    }

    [Fact]
    public void The_ends_of_the_range_are_exact()
    {
        var mix = TacticMix.Of("a", 0.1, ceiling: 0.9).And("b", 2).And("c", 3).Build();

        Assert.Equal([0, 0, 0], mix.Names.Select(name => mix.Split(1)[name]));
        Assert.Equal([0, 1, 0], mix.Names.Select(name => mix.Split(0)[name]));
    }

    [Fact]
    public void Ceilings_that_make_U_impossible_are_reported()
    {
        var mix = TacticMix.Of("a", ceiling: 0.7).And("b", ceiling: 0.7).Build();
        var split = mix.Split(0.05);

        Assert.True(mix.Split(0.09).IsPossible);
        Assert.False(split.IsPossible);
        Assert.Equal((0.7, 0.7), (split["a"], split["b"]));
        Assert.Contains("0.09 escapes", Assert.Single(split.Warnings));
    }

    [Fact]
    public void Bad_tactics_are_named()
    {
        static string Error(Func<object> call) => Assert.Throws<ArgumentException>(call).Message;

        Assert.StartsWith("The weight of \"a\" is 0", Error(TacticMix.Of("a", 0).Build));
        Assert.StartsWith("The ceiling of \"a\" is 90", Error(TacticMix.Of("a", ceiling: 90).Build));
        Assert.Contains("given twice", Error(TacticMix.Of("a").And("a").Build));
        Assert.StartsWith("escape is NaN", Error(() => TacticMix.Of("a").Build().Split(double.NaN)));
        Assert.Contains("Choose from: a", Error(() => TacticMix.Of("a").Build().Split(0.5)["b"]));
    }

    private static TacticMix Mix((double Weight, double Ceiling)[] tactics) =>
        Enumerable.Range(1, tactics.Length - 1).Aggregate(
            TacticMix.Of("tactic 0", tactics[0].Weight, tactics[0].Ceiling),
            (mix, i) => mix.And($"tactic {i}", tactics[i].Weight, tactics[i].Ceiling)).Build();

    /// <summary>Dynamic programming over equal steps of −ln(1 − c): it tries every way to share them.</summary>
    private static double CheapestOnGrid((double Weight, double Ceiling)[] tactics, double escape)
    {
        const int Steps = 400;
        double[] cheapest = [0, .. Enumerable.Repeat(double.PositiveInfinity, Steps)];
        foreach (var (weight, ceiling) in tactics)
        {
            double[] costs = [.. Enumerable.Range(0, Steps + 1).Select(n => 1 - Math.Pow(escape, (double)n / Steps))
                .TakeWhile(efficacy => efficacy <= ceiling).Select(efficacy => weight * efficacy * efficacy)];
            for (var total = Steps; total > 0; total--)
            {
                for (var own = 1; own <= total && own < costs.Length; own++)
                    cheapest[total] = Math.Min(cheapest[total], cheapest[total - own] + costs[own]);
            }
        }

        return cheapest[Steps];
    }
}
