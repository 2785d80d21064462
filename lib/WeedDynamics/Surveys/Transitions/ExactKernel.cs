using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace WeedDynamics.Surveys;

/// <summary>
/// Exact class transitions and their derivatives. With x plants and z surviving seeds,
/// P(x, z | class) = P(x + z seeds do not die | class) × Binomial(x; x + z, σ / (σ + (1 − σ)s)).
/// The sum runs over eight values of x at a time, and over z only as far as the last class bound, since more
/// survivors than that are in the top class whatever is shed. Small probabilities keep their relative accuracy.
/// </summary>
/// <param name="grid">The classes.</param>
/// <param name="tolerance">
/// The share of the top plant class's probability that may be left out. At 0 only what underflows is.
/// </param>
internal sealed class ExactKernel(ClassGrid grid, double tolerance = 0) : ITransitionKernel
{
    /// <summary>A part smaller than this share of its whole is summed directly, never found by subtraction.</summary>
    public const double SmallShare = 0.01;

    private readonly int bound = grid.Seeds.LastBound;
    private readonly double precision = Math.Max(tolerance, 1e-17);
    private readonly ThinnedClasses living = new(grid);
    private readonly ThinnedClasses standing = new(grid);
    private readonly double[] logFactorials = Table(grid.Top + grid.Seeds.LastBound + 16, LogTables.Factorial);
    private readonly double[] reciprocals = Table(grid.Top + 3, n => 1.0 / n);
    private readonly double[][] atLeast =
        [.. Enumerable.Range(0, grid.Seeds.Count).Select(c => new double[grid.MostSeeds(c) + 2])];
    private readonly bool[] finished = new bool[grid.Seeds.Count];
    private double[] buffer = [];

    public void Fill(YearRates rates, Span<double> table) => Fill(rates, table, []);

    /// <summary>
    /// Also writes, unless <paramref name="slopes"/> is empty, four tables of derivatives, in the order of
    /// <see cref="YearRates"/>. They need 0 &lt; σ &lt; 1 and s > 0.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Fill(YearRates rates, Span<double> table, Span<double> slopes)
    {
        var space = Lanes.Aligned(
            ref buffer, SeedRain.Size(grid) + CellSums.Size(grid, withSlopes: !slopes.IsEmpty) + (2 * (bound + 2)));
        var rain = new SeedRain(grid, ref space);
        var sums = new CellSums(grid, ref space, withSlopes: !slopes.IsEmpty);
        var split = Lanes.Take(ref space, bound + 2);
        var joint = Lanes.Take(ref space, bound + 2);

        var lives = rates.Germination + rates.Stays;
        var (plantShare, seedShare) = lives > 0 ? (rates.Germination / lives, rates.Stays / lives) : (0, 1);
        living.Thin(lives, rates.Dies);
        standing.Thin(rates.Germination, 1 - rates.Germination);
        SumPlantTails();

        var top = grid.Seeds.Count - 1;
        for (var first = 0; finished.Contains(false); first += Lanes.Width)
        {
            var x = Vector512.CreateSequence((double)first, 1);
            rain.Fall((x * rates.Fecundity) + Vector512.Create(rates.Arrivals), reciprocals, precision);
            Split(first, plantShare, seedShare, split);
            sums.MoveTo(first);
            for (var c = 0; c <= top; c++)
            {
                if (finished[c])
                    continue;
                // The last entry has one survivor too many: for the class, where it is 0, or for the last bound.
                var chances = joint[..Math.Min(bound + 2, grid.MostSeeds(c) - first + 2)];
                var few = Join(living[c].AsSpan(first), split, chances);
                var many = c == top && first + bound < grid.Top
                    ? ManySurvivors(rates, first, seedShare, split[^1], few)
                    : default;
                sums.Add(c, rain, chances, many);
                finished[c] = TryFinish(c, first + Lanes.Width, rain.BelowTop, sums);
            }
        }

        sums.Write(rates, table, slopes);
    }

    private static double[] Table(int length, Func<int, double> at) => [.. Enumerable.Range(0, length).Select(at)];

    /// <summary>Writes P(x, z) by z, and returns its sums over all but the last z.</summary>
    [MethodImpl(Lanes.InnerLoop)]
    private static SurvivorSums Join(
        ReadOnlySpan<double> alive, ReadOnlySpan<Vector512<double>> split, Span<Vector512<double>> joint)
    {
        split = split[..joint.Length];
        Vector512<double> total = default, weighted = default, chance = default, survivors = -Vector512<double>.One;
        for (var z = 0; z < joint.Length; z++)
        {
            total += chance;
            weighted += chance * survivors;
            survivors += Vector512<double>.One;
            joint[z] = chance = split[z] * Vector512.Create(alive.Slice(z, Lanes.Width));
        }

        return new SurvivorSums { Chance = total, BySurvivors = weighted };
    }

    /// <summary>
    /// Continues the recurrence of <see cref="Split"/> from its first term, at this many living seeds.
    /// </summary>
    [MethodImpl(Lanes.InnerLoop)]
    private static void Continue(
        Vector512<double> first,
        int living,
        double seedShare,
        ReadOnlySpan<double> reciprocals,
        Span<Vector512<double>> split)
    {
        var (term, seeds) = (first, Vector512.CreateSequence(living + 1.0, 1));
        for (var z = 0; z < split.Length; z++, seeds += Vector512<double>.One)
        {
            split[z] = term;
            term *= seeds * (seedShare * reciprocals[z]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SumPlantTails()
    {
        for (var c = 0; c < atLeast.Length; c++)
        {
            var (tail, chance, sum) = (atLeast[c], standing[c], 0.0);
            for (var x = tail.Length - 2; x >= 0; x--)
                tail[x] = sum += chance[x];
            finished[c] = false;
        }
    }

    /// <summary>The chance that x + z living seeds are x plants and z survivors, by z.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Split(int first, double plantShare, double seedShare, Span<Vector512<double>> split)
    {
        var plants = Vector512.CreateSequence((double)first, 1);
        var logPlants = (plants * LogTables.Of(plantShare)) - Lanes.Load(logFactorials, first);
        var logSeed = LogTables.Of(seedShare);
        for (var z = 0; z < split.Length; z += Lanes.Restart)
        {
            var log =
                logPlants + Lanes.Load(logFactorials, first + z) + Vector512.Create((z * logSeed) - logFactorials[z]);
            var part = split[z..Math.Min(z + Lanes.Restart, split.Length)];
            Continue(Lanes.Exp(log), first + z, seedShare, reciprocals.AsSpan(z + 1), part);
        }
    }

    /// <summary>
    /// The sums of P(x, z) and z P(x, z) over z above the last bound, which only the top class reaches.
    /// </summary>
    [MethodImpl(Lanes.InnerLoop)]
    private SurvivorSums ManySurvivors(
        YearRates rates, int first, double seedShare, Vector512<double> next, in SurvivorSums few)
    {
        var (alive, plants) = (living[grid.Seeds.Count - 1], standing[grid.Seeds.Count - 1]);
        var all = Lanes.Load(plants, first);
        var allWeighted = Lanes.Load(plants, first + 1) * Vector512.CreateSequence(first + 1.0, 1)
            * (rates.Stays / rates.Germination);
        var small = Vector512.LessThan(all - few.Chance, all * SmallShare);

        Vector512<double> sum = default, sumWeighted = default;
        var seeds = Vector512.CreateSequence(first + bound + 1.0, 1);
        var split = next & small;
        for (var z = bound + 1; first + z <= grid.Top; z++)
        {
            var term = split * Lanes.Load(alive, first + z);
            sum += term;
            sumWeighted += term * z;
            if (!Vector512.GreaterThanAny(term, sum * precision))
                break;
            seeds += Vector512<double>.One;
            split *= seeds * (seedShare * reciprocals[z + 1]);
        }

        return new SurvivorSums
        {
            Chance = Vector512.ConditionalSelect(small, sum, all - few.Chance),
            BySurvivors = Vector512.ConditionalSelect(small, sumWeighted, allWeighted - few.BySurvivors),
        };
    }

    /// <summary>Ends a class's sum once more plants are too unlikely, or are sure to fill the top seed class.</summary>
    private bool TryFinish(int c, int next, double belowTop, in CellSums sums)
    {
        if (next > grid.MostSeeds(c))
            return true;
        var open = grid.Plants.LastBound + 1;
        if (next < open || atLeast[c][next] * belowTop > tolerance * atLeast[c][open])
            return false;
        if (belowTop < 0.5)
            sums.AddRest(c, atLeast[c][next], next * standing[c][next]);
        return true;
    }
}
