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
    /// <summary>The number of terms after which a recurrence starts afresh from logarithms.</summary>
    public const int Restart = 64;

    /// <summary>A part smaller than this share of its whole is summed directly, never found by subtraction.</summary>
    public const double SmallShare = 0.01;

    private readonly int bound = grid.Seeds.LastBound;
    private readonly double precision = Math.Max(tolerance, 1e-17);
    private readonly ThinnedClasses living = new(grid);
    private readonly ThinnedClasses standing = new(grid);
    private readonly double[] logFactorials = Table(grid.Top + grid.Seeds.LastBound + 16, LogTables.Factorial);
    private readonly double[] reciprocals = Table(grid.Top + 2, n => 1.0 / n);
    private readonly double[][] atLeast = [.. Enumerable.Range(0, grid.Seeds.Count).Select(c => new double[grid.MostSeeds(c) + 2])];
    private readonly bool[] finished = new bool[grid.Seeds.Count];
    private readonly double[] buffer =
        Lanes.Allocate(SeedRain.Size(grid) + CellSums.Size(grid) + (3 * (grid.Seeds.LastBound + 2)));

    public void Fill(YearRates rates, Span<double> table) => Fill(rates, table, []);

    /// <summary>
    /// Also writes, unless <paramref name="slopes"/> is empty, four tables of derivatives, in the order of
    /// <see cref="YearRates"/>. They need 0 &lt; σ &lt; 1 and s > 0.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Fill(YearRates rates, Span<double> table, Span<double> slopes)
    {
        var space = Lanes.Aligned(buffer);
        var rain = new SeedRain(grid, ref space);
        var sums = new CellSums(grid, ref space, withSlopes: !slopes.IsEmpty);
        var split = Lanes.Take(ref space, bound + 2);
        var joint = Lanes.Take(ref space, bound + 2);
        var weighted = Lanes.Take(ref space, bound + 2);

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
                var count = Math.Min(bound + 2, grid.MostSeeds(c) - first + 1);
                var (total, totalWeighted) = Join(living[c], first, split[..count], joint, weighted);
                if (count < joint.Length)
                    weighted[count] = Vector512<double>.Zero;
                var (beyond, beyondWeighted) = c == top && count == bound + 2
                    ? ManySurvivors(rates, first, seedShare, split[^1], total, totalWeighted)
                    : default;
                sums.Add(c, rain, joint[..count], weighted, beyond, beyondWeighted);
                finished[c] = TryFinish(c, first + Lanes.Width, rain.BelowTop, sums);
            }
        }

        sums.Write(rates, table, slopes);
    }

    private static double[] Table(int length, Func<int, double> at) => [.. Enumerable.Range(0, length).Select(at)];

    /// <summary>P(x, z) and z P(x, z) by z, with their sums up to the last class bound.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (Vector512<double>, Vector512<double>) Join(
        double[] alive, int first, Span<Vector512<double>> split, Span<Vector512<double>> joint, Span<Vector512<double>> weighted)
    {
        Vector512<double> total = default, totalWeighted = default, survivors = default;
        for (var z = 0; z < split.Length; z++, survivors += Vector512<double>.One)
        {
            var chance = joint[z] = split[z] * Lanes.Load(alive, first + z);
            var moment = weighted[z] = chance * survivors;
            if (z > bound)
                break;
            total += chance;
            totalWeighted += moment;
        }

        return (total, totalWeighted);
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
        var seeds = Vector512.CreateSequence((double)first, 1);
        var logPlants = (seeds * LogTables.Of(plantShare)) - Lanes.Load(logFactorials, first);
        var logSeed = LogTables.Of(seedShare);
        var term = Vector512<double>.Zero;
        for (var z = 0; z < split.Length; z++, seeds += Vector512<double>.One)
        {
            split[z] = term = z % Restart == 0
                ? Vector512.Exp(
                    logPlants + Lanes.Load(logFactorials, first + z) + Vector512.Create((z * logSeed) - logFactorials[z]))
                : term * (seeds * (seedShare * reciprocals[z]));
        }
    }

    /// <summary>The sums of P(x, z) and z P(x, z) over z above the last bound, which only the top class reaches.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (Vector512<double>, Vector512<double>) ManySurvivors(
        YearRates rates, int first, double seedShare, Vector512<double> split, Vector512<double> few, Vector512<double> fewWeighted)
    {
        var (alive, plants) = (living[grid.Seeds.Count - 1], standing[grid.Seeds.Count - 1]);
        var all = Lanes.Load(plants, first);
        var allWeighted = Lanes.Load(plants, first + 1) * Vector512.CreateSequence(first + 1.0, 1)
            * (rates.Stays / rates.Germination);
        var small = Vector512.LessThan(all - few, all * SmallShare);

        Vector512<double> sum = default, sumWeighted = default;
        var seeds = Vector512.CreateSequence(first + bound + 1.0, 1);
        split &= small;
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

        return (
            Vector512.ConditionalSelect(small, sum, all - few),
            Vector512.ConditionalSelect(small, sumWeighted, allWeighted - fewWeighted));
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
