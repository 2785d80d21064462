using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Lane = System.Runtime.Intrinsics.Vector512<double>;

namespace WeedDynamics.Surveys;

/// <summary>
/// The running sums of <see cref="ExactKernel"/>. A cell's probability is Σ J T, with J = P(x plants, z survivors)
/// and T the chance that the new seeds then land in the next class. One more seed, shed or surviving, changes the
/// class only at a bound, so the derivatives in φ and s are net flows across the cell's two bounds.
/// </summary>
/// <param name="grid">The classes.</param>
/// <param name="tolerance">A sum ends once its terms are falling, and have fallen below this share of it.</param>
internal sealed class CellSums(ClassGrid grid, double tolerance)
{
    private readonly int classes = grid.Seeds.Count;

    /// <summary>For each pair of seed classes, the sums in the plant class that has been reached.</summary>
    private readonly Aligned<Terms> running = new(grid.Seeds.Count * grid.Seeds.Count);

    private readonly bool[] ended = new bool[grid.Seeds.Count * grid.Seeds.Count];
    private readonly Aligned<Lane> masks = new(grid.Plants.Count);
    private readonly double[] counts = [.. Enumerable.Range(0, grid.Seeds.LastBound + 3).Select(z => (double)z)];
    private readonly int[] most = [.. Enumerable.Range(0, grid.Seeds.Count).Select(grid.MostSeeds)];

    /// <summary>The table of chances, and then those of the four derivatives.</summary>
    private readonly double[] tables = new double[5 * grid.Cells];

    private (double PerGermination, double PerStay, double PerSurvival, double Death) factors;
    private bool withSlopes;
    private int first;

    /// <summary>The plant classes of the first of the eight counts, and of the count after them.</summary>
    private int firstClass, nextClass;

    public void Start(YearRates rates, bool slopes)
    {
        (factors, withSlopes) =
            ((1 / rates.Germination, 1 / rates.Stays, 1 / rates.Survival, 1 - rates.Survival), slopes);
        Array.Clear(tables);
        Array.Clear(ended);
    }

    /// <summary>Turns to the eight plant counts from this one, which may span several classes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void MoveTo(int count)
    {
        var plants = Vector512.CreateSequence((double)(first = count), 1);
        (firstClass, nextClass) = (grid.Plants.ClassOf(first) - 1, grid.Plants.ClassOf(first + Lanes.Width) - 1);
        for (var p = firstClass; p <= nextClass; p++)
        {
            masks.Span[p] = Vector512.GreaterThanOrEqual(plants, Vector512.Create((double)grid.Plants.Lowest(p)))
                & Vector512.LessThanOrEqual(plants, Vector512.Create((double)grid.Plants.Highest(p, int.MaxValue)));
        }
    }

    /// <summary>Adds one seed class, and returns whether more plants would all lead to the top seed class.</summary>
    /// <param name="from">The seed class.</param>
    /// <param name="rain">The new seeds.</param>
    /// <param name="joint">J by z, and one more entry, which only the flows use.</param>
    /// <param name="toTop">The sums for the top seed class.</param>
    [MethodImpl(Lanes.InnerLoop)]
    public bool Add(int from, SeedRain rain, ReadOnlySpan<Lane> joint, in SurvivorSums toTop)
    {
        var plants = Vector512.CreateSequence((double)first, 1);
        var (shedIn, survivorsIn, allEnded) = (Lane.Zero, Lane.Zero, true);
        var mayEnd = tolerance > 0 && first + Lanes.Width - 2 > grid.Plants.LastBound;
        for (var to = 0; to < classes; to++)
        {
            var pair = (from * classes) + to;
            Lane chance = default, bySurvivors = default, shedOut = default, survivorsOut = default;
            if (to == classes - 1)
            {
                (chance, bySurvivors) = (toTop.Chance, toTop.BySurvivors);
            }
            else if (!ended[pair])
            {
                var lands = rain.Landing(to)[..Math.Min(most[to] + 1, joint.Length - 1)];
                var fills = rain.Making(most[to])[..lands.Length];
                var later = joint.Slice(1, lands.Length);
                var survivors = counts.AsSpan(1, lands.Length);
                var (here, moment) = (joint[0], Lane.Zero);
                for (var z = 0; z < lands.Length; z++)
                {
                    chance = Lanes.MultiplyAdd(here, lands[z], chance);
                    bySurvivors = Lanes.MultiplyAdd(moment, lands[z], bySurvivors);
                    shedOut = Lanes.MultiplyAdd(here, fills[z], shedOut);
                    here = later[z];
                    moment = here * survivors[z];
                    survivorsOut = Lanes.MultiplyAdd(moment, fills[z], survivorsOut);
                }
            }

            var (flow, shed) = (survivorsIn - survivorsOut, shedIn - shedOut);
            (shedIn, survivorsIn) = (shedOut, survivorsOut);
            var byGermination =
                (chance * plants * factors.PerGermination) - ((bySurvivors - (flow * factors.Death)) * factors.PerStay);
            ref var sum = ref running.Span[pair];
            for (var p = firstClass; p <= nextClass; p++)
            {
                var mask = masks.Span[p];
                sum.Chance += chance & mask;
                sum.ByGermination += byGermination & mask;
                sum.BySurvival += (flow * factors.PerSurvival) & mask;
                sum.ByFecundity += (shed * plants) & mask;
                sum.ByArrivals += shed & mask;
                if (p < nextClass)
                    Close(ref sum, grid.Cell(from, p, to));
            }

            if (to == classes - 1 || ended[pair])
                continue;
            var last = chance[Lanes.Width - 1];
            ended[pair] = mayEnd && last < 0.5 * chance[Lanes.Width - 2] && last < tolerance * Lanes.Sum(sum.Chance);
            allEnded &= ended[pair];
        }

        return allEnded;
    }

    /// <summary>Ends a seed class, and gives all further plant counts to the top classes.</summary>
    /// <param name="from">The seed class.</param>
    /// <param name="chance">The chance of those counts.</param>
    /// <param name="slope">σ times its derivative.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Finish(int from, double chance, double slope)
    {
        for (var to = 0; to < classes; to++)
            Close(ref running.Span[(from * classes) + to], grid.Cell(from, nextClass, to));
        var cell = grid.Cell(from, grid.Plants.Count - 1, classes - 1);
        tables[cell] += chance;
        tables[grid.Cells + cell] += slope * factors.PerGermination;
    }

    public void Write(Span<double> table, Span<double> slopes)
    {
        tables.AsSpan(0, grid.Cells).CopyTo(table);
        tables.AsSpan(grid.Cells, slopes.Length).CopyTo(slopes);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Close(ref Terms sum, int cell)
    {
        var cells = tables.Length / 5;
        tables[cell] = Lanes.Sum(sum.Chance);
        if (withSlopes && (sum.Chance | sum.BySurvival | sum.ByArrivals) != Lane.Zero)
        {
            tables[cells + cell] = Lanes.Sum(sum.ByGermination);
            tables[(2 * cells) + cell] = Lanes.Sum(sum.BySurvival);
            tables[(3 * cells) + cell] = Lanes.Sum(sum.ByFecundity);
            tables[(4 * cells) + cell] = Lanes.Sum(sum.ByArrivals);
        }

        sum.Chance = sum.ByGermination = sum.BySurvival = sum.ByFecundity = sum.ByArrivals = Lane.Zero;
    }

    private struct Terms
    {
        public Lane Chance, ByGermination, BySurvival, ByFecundity, ByArrivals;
    }
}

/// <summary>Sums over the number of survivors, z: a chance, and the same with each term times z.</summary>
internal struct SurvivorSums
{
    public Lane Chance;
    public Lane BySurvivors;
}
