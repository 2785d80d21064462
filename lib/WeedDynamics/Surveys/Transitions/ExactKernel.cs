using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace WeedDynamics.Surveys;

/// <summary>
/// Exact class transitions and their derivatives. With x plants and z surviving seeds,
/// P(x, z | class) = P(x + z seeds do not die | class) × Binomial(x; x + z, σ / (σ + (1 − σ)s)).
/// The sum runs over eight values of x at a time, and over z only as far as the last class bound, since more
/// survivors than that are in the top class whatever is shed. Small probabilities keep their relative accuracy.
/// </summary>
internal sealed class ExactKernel : ITransitionKernel
{
    /// <summary>A part smaller than this share of its whole is summed directly, never found by subtraction.</summary>
    public const double SmallShare = 0.01;

    /// <summary>With a tolerance, a smaller factor counts as 0, so that no product of two underflows.</summary>
    private const double LeastFactor = 1e-140;

    private readonly ClassGrid grid;
    private readonly int bound;
    private readonly double tolerance, precision, least;
    private readonly ThinnedClasses living, standing;
    private readonly SeedRain rain;
    private readonly CellSums sums;
    private readonly double[] logFactorials, reciprocals;
    private readonly double[][] atLeast;
    private readonly bool[] finished;
    private readonly Aligned<Vector512<double>> splits, joint;

    /// <param name="grid">The classes.</param>
    /// <param name="tolerance">
    /// The share of the top plant class's probability that may be left out. At 0 only what underflows is.
    /// </param>
    public ExactKernel(ClassGrid grid, double tolerance = 0)
    {
        (this.grid, this.tolerance, bound) = (grid, tolerance, grid.Seeds.LastBound);
        (precision, least) = (Math.Max(tolerance, 1e-17), tolerance > 0 ? LeastFactor : 0);
        (living, standing) = (new(grid, least), new(grid, least));
        (rain, sums) = (new(grid, precision, least), new(grid, tolerance));
        logFactorials = Table(grid.Top + bound + 16, LogTables.Factorial);
        reciprocals = Table(grid.Top + 3, n => 1.0 / n);
        atLeast = [.. Enumerable.Range(0, grid.Seeds.Count).Select(c => new double[grid.MostSeeds(c) + 2])];
        (finished, splits, joint) = (new bool[grid.Seeds.Count], new(bound + 2), new(bound + 2));
    }

    public void Fill(YearRates rates, Span<double> table) => Fill(rates, table, []);

    /// <summary>
    /// Also writes, unless <paramref name="slopes"/> is empty, four tables of derivatives, in the order of
    /// <see cref="YearRates"/>. They need 0 &lt; σ &lt; 1 and s > 0.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Fill(YearRates rates, Span<double> table, Span<double> slopes)
    {
        sums.Start(rates, slopes: !slopes.IsEmpty);
        var lives = rates.Germination + rates.Stays;
        var (plantShare, seedShare) = lives > 0 ? (rates.Germination / lives, rates.Stays / lives) : (0, 1);
        living.Thin(lives, rates.Dies);
        standing.Thin(rates.Germination, 1 - rates.Germination);
        SumPlantTails();

        var top = grid.Seeds.Count - 1;
        var split = splits.Span;
        for (var first = 0; finished.Contains(false); first += Lanes.Width)
        {
            var x = Vector512.CreateSequence((double)first, 1);
            rain.Fall((x * rates.Fecundity) + Vector512.Create(rates.Arrivals), reciprocals);
            Split(first, plantShare, seedShare, split);
            sums.MoveTo(first);
            for (var c = 0; c <= top; c++)
            {
                if (finished[c])
                    continue;
                // The last entry has one survivor too many: for the class, where it is 0, or for the last bound.
                var chances = joint.Span[..Math.Min(bound + 2, grid.MostSeeds(c) - first + 2)];
                Join(living[c].AsSpan(first), chances, out var few, out var toTop);
                if (c == top && first + bound < grid.Top)
                    AddManySurvivors(rates, first, seedShare, few, ref toTop);
                var onlyTop = sums.Add(c, rain, chances, toTop);
                finished[c] = TryFinish(c, first + Lanes.Width, onlyTop ? 0 : rain.BelowTop);
            }
        }

        sums.Write(table, slopes);
    }

    private static double[] Table(int length, Func<int, double> at) => [.. Enumerable.Range(0, length).Select(at)];

    /// <summary>
    /// Writes P(x, z) by z, and sums all but the last z: as they are, and where the new seeds reach the top class.
    /// </summary>
    [MethodImpl(Lanes.InnerLoop)]
    private void Join(
        ReadOnlySpan<double> alive, Span<Vector512<double>> chances, out SurvivorSums all, out SurvivorSums toTop)
    {
        var reaching = rain.ReachingTop[..(chances.Length - 1)];
        var split = splits.Span[..reaching.Length];
        ref var seeds = ref MemoryMarshal.GetReference(alive[..(reaching.Length + Lanes.Width)]);
        Vector512<double> total = default, weighted = default, top = default, topWeighted = default;
        var (floor, survivors) = (Vector512.Create(least), Vector512<double>.Zero);
        for (var z = 0; z < reaching.Length; z++, survivors += Vector512<double>.One)
        {
            var chance = chances[z] = Lanes.Above(floor, split[z] * Vector512.LoadUnsafe(ref seeds, (nuint)z));
            var moment = chance * survivors;
            total += chance;
            weighted += moment;
            top = Lanes.MultiplyAdd(chance, reaching[z], top);
            topWeighted = Lanes.MultiplyAdd(moment, reaching[z], topWeighted);
        }

        chances[^1] = Lanes.Above(floor, splits.Span[reaching.Length] * Vector512.Create(alive[reaching.Length..]));
        (all.Chance, all.BySurvivors, toTop.Chance, toTop.BySurvivors) = (total, weighted, top, topWeighted);
    }

    /// <summary>
    /// Continues the recurrence of <see cref="Split"/> from its first term, at this many living seeds.
    /// </summary>
    [MethodImpl(Lanes.InnerLoop)]
    private void Continue(
        Vector512<double> first,
        int alive,
        double seedShare,
        ReadOnlySpan<double> reciprocals,
        Span<Vector512<double>> split)
    {
        var (term, seeds, floor) = (first, Vector512.CreateSequence(alive + 1.0, 1), Vector512.Create(least));
        for (var z = 0; z < split.Length; z++, seeds += Vector512<double>.One)
        {
            split[z] = Lanes.Above(floor, term);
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

    /// <summary>Adds P(x, z) and z P(x, z) for z above the last bound, which only the top class reaches.</summary>
    [MethodImpl(Lanes.InnerLoop)]
    private void AddManySurvivors(
        YearRates rates, int first, double seedShare, in SurvivorSums few, ref SurvivorSums toTop)
    {
        var (alive, plants) = (living[grid.Seeds.Count - 1], standing[grid.Seeds.Count - 1]);
        var all = Lanes.Load(plants, first);
        var allWeighted = Lanes.Load(plants, first + 1) * Vector512.CreateSequence(first + 1.0, 1)
            * (rates.Stays / rates.Germination);
        var small = Vector512.LessThan(all - few.Chance, all * SmallShare);

        Vector512<double> sum = default, sumWeighted = default;
        var seeds = Vector512.CreateSequence(first + bound + 1.0, 1);
        var split = splits.Span[^1] & small;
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

        toTop.Chance += Vector512.ConditionalSelect(small, sum, all - few.Chance);
        toTop.BySurvivors += Vector512.ConditionalSelect(small, sumWeighted, allWeighted - few.BySurvivors);
    }

    /// <summary>Ends a class's sum once more plants are too unlikely, or are sure to fill the top seed class.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryFinish(int c, int next, double belowTop)
    {
        var (open, isAll) = (grid.Plants.LastBound + 1, next > grid.MostSeeds(c));
        if (!isAll && (next < open || atLeast[c][next] * belowTop > tolerance * atLeast[c][open]))
            return false;
        var (rest, slope) = !isAll && belowTop < 0.5 ? (atLeast[c][next], next * standing[c][next]) : (0, 0);
        sums.Finish(c, rest, slope);
        return true;
    }
}
