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
        sums = Lanes.Take(ref buffer, grid.Cells * Kinds);
        sums[..(withSlopes ? sums.Length : grid.Cells)].Clear();
    }

    public static int Size(ClassGrid grid) => (grid.Cells * Kinds) + grid.Plants.Count;

    /// <summary>Turns to the eight plant counts from <paramref name="first"/>, which may span several classes.</summary>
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

    /// <summary>Adds one seed class: J and z J by z, and their sums over the z beyond the last bound.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public readonly void Add(
        int from,
        scoped in SeedRain rain,
        scoped ReadOnlySpan<Vector512<double>> joint,
        scoped ReadOnlySpan<Vector512<double>> weighted,
        Vector512<double> beyond,
        Vector512<double> beyondWeighted)
    {
        Vector512<double> shedIn = default, survivorsIn = default;
        var (top, cells) = (grid.Seeds.Count - 1, grid.Cells);
        for (var to = 0; to <= top; to++)
        {
            var landing = rain.Landing(to);
            var count = Math.Min(landing.Length, joint.Length);
            var (chance, bySurvivors) = to == top ? (beyond, beyondWeighted) : default;
            Vector512<double> shedOut = default, survivorsOut = default;
            if (!withSlopes)
            {
                for (var z = 0; z < count; z++)
                    chance += joint[z] * landing[z];
            }
            else if (to == top)
            {
                for (var z = 0; z < count; z++)
                {
                    chance += joint[z] * landing[z];
                    bySurvivors += weighted[z] * landing[z];
                }
            }
            else
            {
                var toBound = rain.Exactly[..landing.Length];
                var moment = weighted[0];
                for (var z = 0; z < count; z++)
                {
                    var (here, lands, fills) = (joint[z], landing[z], toBound[toBound.Length - 1 - z]);
                    chance += here * lands;
                    bySurvivors += moment * lands;
                    shedOut += here * fills;
                    moment = weighted[z + 1];
                    survivorsOut += moment * fills;
                }
            }

            for (var p = firstClass; p <= lastClass; p++)
            {
                var (cell, mask) = (grid.Cell(from, p, to), masks[p]);
                sums[(Chance * cells) + cell] += chance & mask;
                if (!withSlopes)
                    continue;
                sums[(ByPlants * cells) + cell] += (chance * plants) & mask;
                sums[(BySurvivors * cells) + cell] += bySurvivors & mask;
                sums[(SurvivorFlow * cells) + cell] += (survivorsIn - survivorsOut) & mask;
                sums[(ShedFlow * cells) + cell] += ((shedIn - shedOut) * plants) & mask;
                sums[(ArrivalFlow * cells) + cell] += (shedIn - shedOut) & mask;
            }

            (shedIn, survivorsIn) = (shedOut, survivorsOut);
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
}
