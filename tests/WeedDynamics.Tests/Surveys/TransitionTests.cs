using CsCheck;
using WeedDynamics.Surveys;

namespace WeedDynamics.Tests.Surveys;

public class TransitionTests
{
    private static readonly ClassGrid Grid = new(AbundanceClasses.Seeds, AbundanceClasses.Plants, null);

    private static readonly Gen<double> Rate =
        Gen.OneOf(Gen.Double[0, 1], Gen.OneOfConst(0, 1, 1e-9, 1 - 1e-9), Gen.Double[0, 0.1]);

    private static readonly Gen<YearRates> InnerRates = Gen.Select(
        Gen.Double[0.005, 0.95], Gen.Double[0.02, 0.98], Gen.Double[-3, 4], Gen.Double[0.01, 2],
        (germination, survival, log, arrivals) => new YearRates(germination, survival, Math.Exp(log), arrivals));

    [Fact]
    public void Match_an_independent_calculation()
    {
        var wheat = HiddenSeedBank.InCrop("wheat", 0.15, 0.7, 2).Build().TransitionsIn("wheat");

        Assert.Equal([0.78625, 0.21375, 0, 0], wheat.Plants(2).Probabilities, Within(1e-10));
        Assert.Equal([0.2152516291, 0.5223486511, 0.2623997198, 0], wheat.Plants(3).Probabilities, Within(1e-10));
        Assert.Equal(
            [0.0054826845, 0.0869247359, 0.9075829529, 0.0000096267], wheat.Plants(4).Probabilities, Within(1e-10));
        Assert.Equal(
            [0.0000000012, 0.0000002415, 0.0990784782, 0.9009212790], wheat.Plants(6).Probabilities, Within(1e-10));
        Assert.Equal(0.0464818316, wheat.Probability(4, 3, 3), 1e-10);
        Assert.Equal(0.8453560143, wheat.Probability(4, 3, 4), 1e-10);
        Assert.Equal(0.0157451067, wheat.Probability(4, 3, 5), 1e-10);
    }

    [Theory]
    [InlineData(0.15, 0.7, 2, 0)]
    [InlineData(0.6, 0.05, 0.02, 0)]
    [InlineData(0.003, 0.99, 40, 0.3)]
    [InlineData(0, 0.5, 3, 0)]
    [InlineData(1, 0.5, 0.3, 0)]
    [InlineData(0.3, 0, 1, 0)]
    [InlineData(0.3, 1, 0, 0)]
    [InlineData(0, 0, 0, 0)]
    [InlineData(0, 1, 5, 2)]
    [InlineData(1, 1, 0, 0)]
    public void Match_a_sum_over_all_counts(double germination, double survival, double fecundity, double arrivals) =>
        AssertMatchesBruteForce(new(germination, survival, fecundity), arrivals, [0, 2, 20, 60, 100], 500, [0, 2, 20]);

    [Fact]
    public void Match_a_sum_over_all_counts_for_any_classes()
    {
        var bounds = Gen.Int[1, 12].Array[0, 10].Select(gaps => gaps.Aggregate(
            new List<int> { 0 }, (list, gap) => [.. list, list[^1] + gap]).ToArray());
        Gen.Select(Rate, Rate, Gen.OneOf(Gen.Const(0.0), Gen.Double[0, 8]), bounds, bounds, Gen.Int[1, 40]).ForAll(c =>
            AssertMatchesBruteForce(
                new(c.Item1, c.Item2, c.Item3), c.Item6 % 3 * 0.4, c.Item4, c.Item4[^1] + c.Item6, c.Item5));
    }

    [Fact]
    public void Hold_for_counts_whose_first_terms_underflow()
    {
        // Every seed germinates or stays, and each plant sheds one seed on average: the mean and variance are known.
        var model = HiddenSeedBank.InCrop("wheat", 0.5, 1, 1)
            .SeedClasses(AbundanceClasses.UpTo(0, 2999, 3000)).LargestSeedBank(3001).Build();
        var next = model.TransitionsIn("wheat").NextSeedBank(3);

        Assert.Equal(1, Enumerable.Range(1, 4).Sum(d => model.TransitionsIn("wheat").Probability(3, 4, d)), 1e-9);
        Assert.Equal(1 / Math.Sqrt(2 * Math.PI * 1500), next.Of(3), 1e-5);
    }

    [Fact]
    public void Derivatives_match_finite_differences()
    {
        var kernel = new ExactKernel(Grid);
        InnerRates.ForAll(rates =>
        {
            var (table, slopes) = (new double[Grid.Cells], new double[4 * Grid.Cells]);
            kernel.Fill(rates, table, slopes);
            Func<double, YearRates>[] moves =
            [
                h => rates with { Germination = rates.Germination + h },
                h => rates with { Survival = rates.Survival + h },
                h => rates with { Fecundity = rates.Fecundity + h },
                h => rates with { Arrivals = rates.Arrivals + h },
            ];
            for (var i = 0; i < moves.Length; i++)
            {
                var (up, down) = (Table(kernel, moves[i](1e-7)), Table(kernel, moves[i](-1e-7)));
                foreach (var cell in Enumerable.Range(0, Grid.Cells).Where(cell => table[cell] > 1e-200))
                {
                    var slope = slopes[(i * Grid.Cells) + cell];
                    Assert.Equal(
                        (up[cell] - down[cell]) / 2e-7, slope, 1e-3 * (table[cell] + (0.01 * Math.Abs(slope))));
                }
            }
        }, cases: 40);
    }

    [Fact]
    public void The_shortened_sum_stays_within_its_tolerance()
    {
        var (full, shortened) = (new ExactKernel(Grid), new ExactKernel(Grid, 1e-9));
        InnerRates.ForAll(rates => Assert.Equal(Table(full, rates), Table(shortened, rates), Within(2e-9)));
    }

    [Fact]
    public void The_shortened_sum_has_the_slopes_of_the_full_one_and_keeps_small_chances()
    {
        var (full, shortened) = (new ExactKernel(Grid), new ExactKernel(Grid, 1e-9));
        InnerRates.ForAll(rates =>
        {
            var (expected, actual) = (WithSlopes(full, rates), WithSlopes(shortened, rates));
            Assert.Equal(expected, actual, Within(1e-5));
            // Only the open plant class is cut short, so the others keep their relative accuracy.
            var closed = Enumerable.Range(0, Grid.Cell(0, Grid.Plants.Count - 1, 0));
            Assert.All(closed, cell => Assert.Equal(expected[cell], actual[cell], (1e-7 * expected[cell]) + 1e-120));
        });

        static double[] WithSlopes(ExactKernel kernel, YearRates rates)
        {
            var tables = new double[5 * Grid.Cells];
            kernel.Fill(rates, tables.AsSpan(0, Grid.Cells), tables.AsSpan(Grid.Cells));
            return tables;
        }
    }

    [Fact]
    public void Simulated_transitions_are_within_sampling_error_of_exact_ones()
    {
        var rates = new YearRates(0.15, 0.7, 2, 0.2);
        var (exact, simulated) =
            (Table(new ExactKernel(Grid), rates), Table(new SimulatedKernel(Grid, 30_000, 1), rates));

        Assert.NotEqual(exact, simulated);
        Assert.All(exact.Zip(simulated), pair => Assert.Equal(
            pair.First,
            pair.Second,
            (4 * Math.Sqrt(Math.Abs(pair.First * (1 - pair.First)) / 30_000)) + (2.0 / 30_000)));
    }

    private static Func<double, double, bool> Within(double distance) => (a, b) => Math.Abs(a - b) <= distance;

    private static double[] Table(ITransitionKernel kernel, YearRates rates)
    {
        var table = new double[Grid.Cells];
        kernel.Fill(rates, table);
        return table;
    }

    /// <summary>To 1e-10 of each probability's own size, down to those near underflow.</summary>
    private static void AssertMatchesBruteForce(WeedTraits traits, double arrivals, int[] seeds, int top, int[] plants)
    {
        var expected = BruteForce.Transitions(traits, arrivals, seeds, top, plants);
        var actual = HiddenSeedBank.InCrop("crop", traits).SeedsFromOutside(arrivals).LargestSeedBank(top)
            .SeedClasses(AbundanceClasses.UpTo(seeds)).PlantClasses(AbundanceClasses.UpTo(plants))
            .Build().TransitionsIn("crop");
        for (var c = 0; c <= seeds.Length; c++)
        {
            for (var p = 0; p <= plants.Length; p++)
            {
                for (var d = 0; d <= seeds.Length; d++)
                {
                    var (sum, exact) = (expected[c, p, d], actual.Probability(c + 1, p + 1, d + 1));
                    Assert.True(
                        Math.Abs(sum - exact) <= (1e-10 * sum) + 1e-200, $"[{c}, {p}, {d}]: {exact}, not {sum}");
                }
            }
        }
    }
}
