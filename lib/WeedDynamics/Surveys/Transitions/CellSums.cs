using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace WeedDynamics.Surveys;

/// <summary>
/// The running sums of <see cref="ExactKernel"/>. A cell's probability is Σ J T, with J = P(x plants, z survivors)
/// and T the chance that the new seeds then land in the next class. One more seed, shed or surviving, changes the
/// class only at a bound, so the derivatives in φ and s are net flows across the cell's two bounds.
/// </summary>
internal ref struct CellSums
{
    private const int Chance = 0, ByPlants = 1, BySurvivors = 2, SurvivorFlow = 3, ShedFlow = 4, ArrivalFlow = 5;
    private const int Kinds = 6;

    private readonly Span<Vector512<double>> sums;
    private readonly Span<Vector512<double>> masks;
    private readonly ClassGrid grid;
    private readonly bool withSlopes;
    private Vector512<double> plants;
    private int firstClass;
    private int lastClass;

    public CellSums(ClassGrid grid, scoped ref Span<Vector512<double>> buffer, bool withSlopes)
    {
        (this.grid, this.withSlopes) = (grid, withSlopes);
        masks = Lanes.Take(ref buffer, grid.Plants.Count);
        sums = Lanes.Take(ref buffer, Size(grid, withSlopes) - masks.Length);
        sums.Clear();
    }

    public static int Size(ClassGrid grid, bool withSlopes) =>
        (grid.Cells * (withSlopes ? Kinds : 1)) + grid.Plants.Count;

    /// <summary>
    /// Turns to the eight plant counts from <paramref name="first"/>, which may span several classes.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void MoveTo(int first)
    {
        plants = Vector512.CreateSequence((double)first, 1);
        (firstClass, lastClass) = (grid.Plants.ClassOf(first) - 1, grid.Plants.ClassOf(first + Lanes.Width - 1) - 1);
        for (var p = firstClass; p <= lastClass; p++)
        {
            masks[p] = Vector512.GreaterThanOrEqual(plants, Vector512.Create((double)grid.Plants.Lowest(p)))
                & Vector512.LessThanOrEqual(plants, Vector512.Create((double)grid.Plants.Highest(p, int.MaxValue)));
        }
    }

    /// <summary>Adds one seed class.</summary>
    /// <param name="from">The seed class.</param>
    /// <param name="rain">The new seeds.</param>
    /// <param name="joint">J by z, and one more entry, which only the flows use.</param>
    /// <param name="beyond">The sums over the z beyond the last bound.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public readonly void Add(
        int from, scoped in SeedRain rain, scoped ReadOnlySpan<Vector512<double>> joint, in SurvivorSums beyond)
    {
        Vector512<double> shedIn = default, survivorsIn = default;
        var (top, cells, count) = (grid.Seeds.Count - 1, grid.Cells, joint.Length - 1);
        for (var to = 0; to <= top; to++)
        {
            var sum = to == top ? beyond : default;
            if (to == top)
            {
                Accumulate(ref sum, joint, 0, count, rain.ReachingTop, rain.ReachingTop);
                (sum.ShedOut, sum.SurvivorsOut) = (default, default);
            }
            else
            {
                var most = grid.MostSeeds(to);
                var inside = Math.Min(grid.Seeds.Lowest(to), count);
                Accumulate(ref sum, joint, 0, inside, rain.Entering(to), rain.Making(most));
                Accumulate(ref sum, joint, inside, Math.Min(most + 1, count), rain.MakingUpTo(most), rain.Making(most));
            }

            for (var p = firstClass; p <= lastClass; p++)
            {
                var (cell, mask) = (grid.Cell(from, p, to), masks[p]);
                sums[(Chance * cells) + cell] += sum.Chance & mask;
                if (!withSlopes)
                    continue;
                sums[(ByPlants * cells) + cell] += (sum.Chance * plants) & mask;
                sums[(BySurvivors * cells) + cell] += sum.BySurvivors & mask;
                sums[(SurvivorFlow * cells) + cell] += (survivorsIn - sum.SurvivorsOut) & mask;
                sums[(ShedFlow * cells) + cell] += ((shedIn - sum.ShedOut) * plants) & mask;
                sums[(ArrivalFlow * cells) + cell] += (shedIn - sum.ShedOut) & mask;
            }

            (shedIn, survivorsIn) = (sum.ShedOut, sum.SurvivorsOut);
        }
    }

    /// <summary>Gives all further plant counts to the top classes: their chance, and σ times its derivative.</summary>
    public readonly void AddRest(int from, double chance, double slope)
    {
        var cell = grid.Cell(from, grid.Plants.Count - 1, grid.Seeds.Count - 1);
        sums[(Chance * grid.Cells) + cell] += Vector512.CreateScalar(chance);
        if (withSlopes)
            sums[(ByPlants * grid.Cells) + cell] += Vector512.CreateScalar(slope);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public readonly void Write(YearRates rates, Span<double> table, Span<double> slopes)
    {
        var cells = grid.Cells;
        for (var cell = 0; cell < cells; cell++)
        {
            table[cell] = Vector512.Sum(sums[(Chance * cells) + cell]);
            if (!withSlopes)
                continue;
            var flow = sums[(SurvivorFlow * cells) + cell];
            var fewerSurvivors = sums[(BySurvivors * cells) + cell] - (flow * (1 - rates.Survival));
            slopes[cell] = Vector512.Sum(
                (sums[(ByPlants * cells) + cell] * (1 / rates.Germination)) - (fewerSurvivors * (1 / rates.Stays)));
            slopes[cells + cell] = Vector512.Sum(flow) / rates.Survival;
            slopes[(2 * cells) + cell] = Vector512.Sum(sums[(ShedFlow * cells) + cell]);
            slopes[(3 * cells) + cell] = Vector512.Sum(sums[(ArrivalFlow * cells) + cell]);
        }
    }

    [MethodImpl(Lanes.InnerLoop)]
    private static void AccumulateAll(
        ref SurvivorSums sum,
        ReadOnlySpan<Vector512<double>> joint,
        int first,
        ReadOnlySpan<Vector512<double>> lands,
        ReadOnlySpan<Vector512<double>> fills)
    {
        var (chance, bySurvivors, shedOut, survivorsOut) = (sum.Chance, sum.BySurvivors, sum.ShedOut, sum.SurvivorsOut);
        var survivors = Vector512.Create((double)first);
        var here = joint[first];
        var moment = here * survivors;
        var later = joint.Slice(first + 1, lands.Length);
        fills = fills[..lands.Length];
        for (var i = 0; i < lands.Length; i++)
        {
            chance += here * lands[i];
            bySurvivors += moment * lands[i];
            shedOut += here * fills[i];
            here = later[i];
            moment = here * (survivors += Vector512<double>.One);
            survivorsOut += moment * fills[i];
        }

        (sum.Chance, sum.BySurvivors, sum.ShedOut, sum.SurvivorsOut) = (chance, bySurvivors, shedOut, survivorsOut);
    }

    /// <summary>Adds a range of z, given the chances of landing in the class and of filling it exactly.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly void Accumulate(
        ref SurvivorSums sum,
        scoped ReadOnlySpan<Vector512<double>> joint,
        int first,
        int end,
        scoped ReadOnlySpan<Vector512<double>> lands,
        scoped ReadOnlySpan<Vector512<double>> fills)
    {
        if (first == end)
            return;
        if (withSlopes)
            AccumulateAll(ref sum, joint, first, lands[first..end], fills[first..]);
        else
            sum.Chance += Lanes.Dot(joint[first..end], lands[first..]);
    }
}

/// <summary>
/// Sums over z for one cell: Σ J T, Σ z J T, and the flows out of it if one more seed is shed or survives.
/// </summary>
internal struct SurvivorSums
{
    public Vector512<double> Chance;
    public Vector512<double> BySurvivors;
    public Vector512<double> ShedOut;
    public Vector512<double> SurvivorsOut;
}
