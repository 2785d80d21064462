using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Lane = System.Runtime.Intrinsics.Vector512<double>;

namespace WeedDynamics.Surveys;

/// <summary>
/// One crop, year and record, from each point of the grid: the record's chance, and where the seed bank goes
/// before the noise. Records that are alike share a table, and add up their derivatives in it.
/// </summary>
/// <param name="grid">The seed banks.</param>
/// <param name="shares">Work space, one for each point, which the tables of one thread share.</param>
internal sealed class YearTable(SeedGrid grid, Aligned<Vector256<double>> shares)
{
    /// <summary>Points with smaller shares of the chances are not worth moving.</summary>
    private const double Negligible = 1e-13;

    private readonly Aligned<Part> parts = new(grid.Size / Lanes.Width);

    private (int Count, double Dispersion, (double, double) Value) coefficient;
    private int crop;
    private double area;
    private double fecundity;

    /// <summary>The mean count for each seed/m².</summary>
    private double perSeed;

    /// <param name="rates">The model.</param>
    /// <param name="inCrop">The crop's index.</param>
    /// <param name="seen">The record.</param>
    /// <param name="emergence">u, the year's effect on ln e.</param>
    /// <param name="seedBank">v, its effect on the next ln S.</param>
    /// <param name="neighbour">A table just filled, which saves work if it has the same count.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public YearTable Fill(
        PatchyRates rates, int inCrop, Counted seen, double emergence, double seedBank, YearTable? neighbour = null)
    {
        (crop, area) = (inCrop, seen.Area);
        var k = rates.Dispersion;
        var logScale = rates.Emergence[crop] + emergence + Math.Log(area / k);
        var (scale, perStep) = (Math.Exp(logScale), 1 / grid.Step);
        (perSeed, fecundity) = (scale * k, Math.Exp(rates.Fecundity[crop]));
        if (seen.Least == seen.Most)
        {
            coefficient = neighbour?.coefficient is { } known && (known.Count, known.Dispersion) == (seen.Least, k)
                ? known
                : (seen.Least, k, PlantChances.Coefficient(seen.Least, k));
        }

        Span<Lane> seeds = Lanes.Vectors(grid.Seeds), logs = Lanes.Vectors(grid.Logs);
        var points = parts.Span;
        for (var v = 0; v < points.Length; v++)
        {
            ref var here = ref points[v].Plants;
            if (seen.Least == seen.Most)
                here.SetCount(seen.Least, coefficient.Value, scale * seeds[v], logs[v] + Vector512.Create(logScale), k);
            else
                here.SetRange(seen, scale * seeds[v], k);
            var parents = (rates.LocalSeeding * here.Count) + ((1 - rates.LocalSeeding) * perSeed * seeds[v]);
            var shed = fecundity * parents / (Vector512.Create(area) + (rates.Crowding * parents));
            var next = LaneMath.Log((rates.Carryover * seeds[v]) + shed + Vector512.Create(rates.Arrivals + 1e-300));
            points[v].Next.Set((next + Vector512.Create(seedBank - grid.Lowest)) * perStep, grid.Size);
            points[v].ByChance = points[v].ByPlace = Lane.Zero;
        }

        return this;
    }

    /// <summary>Multiplies the chances of the seed bank by those of the record, and returns their sum.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Weigh(Span<double> bank, Span<double> weighed)
    {
        Span<Lane> before = Lanes.Vectors(bank), after = Lanes.Vectors(weighed);
        var points = parts.Span;
        var total = Lane.Zero;
        for (var v = 0; v < points.Length; v++)
            total += after[v] = before[v] * points[v].Plants.Chance;
        return Lanes.Sum(total);
    }

    /// <summary>Adds the chances to where they land. The weight turns them into shares of 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Move(Span<double> weighed, double weight, Span<double> moved)
    {
        var points = parts.Span;
        var chances = Lanes.Vectors(weighed);
        var cells = shares.Span;
        var (first, last) = (grid.Size, 0);
        for (var v = 0; v < points.Length; v++)
        {
            if (!Counts(chances[v] * weight))
                continue;
            ref var next = ref points[v].Next;
            next.Move(ref chances[v], cells);
            (first, last) = (Math.Min(first, next.First), Math.Max(last, next.Last));
        }

        if (first <= last)
            Landing.Collect(cells, first, last, weight, moved);
    }

    /// <summary>The backward step of <see cref="Weigh"/> and <see cref="Move"/>. It adds to the derivatives.</summary>
    /// <param name="weighed">The chances that were moved.</param>
    /// <param name="weight">The weight that they were moved with.</param>
    /// <param name="byMoved">The derivative of the log-likelihood in each moved chance. Empty in a last year.</param>
    /// <param name="byBank">Receives the derivative in each chance of the seed bank before the record.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void StepBack(Span<double> weighed, double weight, ReadOnlySpan<double> byMoved, Span<double> byBank)
    {
        var points = parts.Span;
        Span<Lane> chances = Lanes.Vectors(weighed), result = Lanes.Vectors(byBank);
        for (var v = 0; v < points.Length; v++)
        {
            ref var here = ref points[v];
            var (share, future, slope) = (chances[v] * weight, Lane.One, Lane.Zero);
            if (!Counts(share))
            {
                result[v] = Lane.Zero;
                continue;
            }

            if (!byMoved.IsEmpty)
                future = here.Next.Read(byMoved, out slope);
            here.ByChance = Lanes.MultiplyAdd(share, future, here.ByChance);
            here.ByPlace = Lanes.MultiplyAdd(share, slope, here.ByPlace);
            result[v] = future * weight * here.Plants.Chance;
        }
    }

    /// <summary>Turns the derivatives that the records have left here into those in the rates.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddSlopes(PatchyRates rates, int year, PatchyRates slopes)
    {
        var seeds = Lanes.Vectors(grid.Seeds);
        var points = parts.Span;
        var (local, perStep) = (rates.LocalSeeding, 1 / grid.Step);
        Lane r = default, a = default, m = default, k = default, w = default, e = default, f = default, shift = default;
        for (var v = 0; v < points.Length; v++)
        {
            var weight = points[v].ByChance;
            if (weight == Lane.Zero)
                continue;
            ref var here = ref points[v].Plants;
            var byLog = (points[v].ByPlace & points[v].Next.IsFree) * perStep;
            var mean = perSeed * seeds[v];
            var parents = (local * here.Count) + ((1 - local) * mean);
            var room = Lane.One / (Vector512.Create(area) + (rates.Crowding * parents));
            var shed = fecundity * parents * room;
            var byNext = byLog / ((rates.Carryover * seeds[v]) + shed + Vector512.Create(rates.Arrivals));
            var byParents = byNext * (fecundity * area) * room * room;
            shift += byLog;
            r += byNext * seeds[v];
            m += byNext;
            f += byNext * shed;
            a -= byNext * shed * parents * room;
            w += byParents * (here.Count - mean);
            e += (weight * here.LogChanceByMean)
                + (byParents * ((local * here.CountByMean) + ((1 - local) * mean)));
            k += (weight * here.LogChanceByDispersion) + (byParents * local * here.CountByDispersion);
        }

        slopes.Carryover += Lanes.Sum(r);
        slopes.Crowding += Lanes.Sum(a);
        slopes.Arrivals += Lanes.Sum(m);
        slopes.Dispersion += Lanes.Sum(k);
        slopes.LocalSeeding += Lanes.Sum(w);
        slopes.Emergence[crop] += Lanes.Sum(e);
        slopes.Fecundity[crop] += Lanes.Sum(f);
        slopes.YearEmergence[year] += Lanes.Sum(e);
        slopes.YearSeedBank[year] += Lanes.Sum(shift);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Counts(Lane shares) => Vector512.GreaterThanAny(shares, Vector512.Create(Negligible));

    /// <summary>Eight points of the grid. Its size keeps each one on a cache line.</summary>
    [StructLayout(LayoutKind.Sequential, Size = 12 * 64)]
    private struct Part
    {
        public PlantChances Plants;

        /// <summary>The derivatives of the log-likelihood in the log of each chance, and in each place.</summary>
        public Lane ByChance, ByPlace;

        /// <summary>At ln(r·S + f·x/(1 + a·x) + m) + v.</summary>
        public Landing Next;
    }
}
