using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace WeedDynamics.Surveys;

/// <summary>
/// For each seed class, the distribution of Binomial(Y, q) with Y uniform in the class. For a class from a to b the
/// sum over Y has a closed form: P(m) = [P(Binomial(b + 1, q) > m) − P(Binomial(a, q) > m)] / (q (b − a + 1)).
/// </summary>
internal sealed class ThinnedClasses
{
    private readonly ClassGrid grid;
    private readonly double least;
    private readonly double[][] chances;

    /// <summary>For each class, the ratios of one binomial coefficient of b + 1 to the one before.</summary>
    private readonly double[][] ratios;

    private readonly double[] terms;
    private Tails lower;
    private Tails upper;

    /// <param name="grid">The classes.</param>
    /// <param name="least">A smaller chance counts as 0.</param>
    public ThinnedClasses(ClassGrid grid, double least)
    {
        (this.grid, this.least) = (grid, Math.Max(least, 1e-305));
        int[] trials = [.. Enumerable.Range(0, grid.Seeds.Count).Select(c => grid.MostSeeds(c) + 1)];
        // The zeros past a class's end let a vector be loaded from any count in it.
        chances = Array.ConvertAll(trials, n => new double[n + Lanes.Width + 1]);
        ratios = Array.ConvertAll(trials, n => Enumerable.Range(0, n).Select(m => (n - m) / (m + 1.0)).ToArray());
        terms = new double[grid.Top + Lanes.Width + 1];
        lower = new Tails(new double[terms.Length], new double[terms.Length]);
        upper = new Tails(new double[terms.Length], new double[terms.Length]);
    }

    /// <summary>The probability of each count, for one seed class.</summary>
    public double[] this[int seedClass] => chances[seedClass];

    /// <summary>Takes both q and 1 − q, as neither can be had accurately from the other when it is tiny.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Thin(double kept, double lost)
    {
        for (var c = 0; c < chances.Length; c++)
        {
            var (first, last, chance) = (grid.Seeds.Lowest(c), grid.MostSeeds(c), chances[c]);
            if (kept < 1e10 * least)
            {
                Array.Clear(chance);
                chance[0] = 1;
                continue;
            }

            (lower, upper) = (upper, lower);
            Sum(ratios[c], kept, lost, upper);
            var scale = 1 / (kept * (last - first + 1));
            // Of the two equal differences, the one between the smaller numbers keeps its relative accuracy.
            for (var m = 0; m < first; m += Lanes.Width)
            {
                var (above, below) = (Lanes.Load(upper.Above, m), Lanes.Load(lower.UpTo, m));
                (scale * Vector512.ConditionalSelect(
                    Vector512.LessThan(above, below),
                    above - Lanes.Load(lower.Above, m),
                    below - Lanes.Load(upper.UpTo, m))).CopyTo(chance, m);
            }

            for (var m = first; m <= last; m += Lanes.Width)
                (scale * Lanes.Load(upper.Above, m)).CopyTo(chance, m);
            chance.AsSpan(last + 1).Clear();
        }
    }

    /// <summary>Works outwards from the mode, and leaves the far tails at 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Sum(double[] ratio, double kept, double lost, Tails tails)
    {
        var (trials, term, floor) = (ratio.Length, terms, least);
        var mode = Math.Min((int)((trials + 1) * kept), trials);
        var atMode = term[mode] = LogTables.BinomialTerm(mode, trials, kept, lost);
        var (low, high) = (mode, mode);
        for (var (running, odds) = (atMode, kept / lost); high < trials && (running *= odds * ratio[high]) > floor;)
            term[++high] = running;
        for (var (running, odds) = (atMode, lost / kept); low > 0 && (running *= odds * ratio[trials - low]) > floor;)
            term[--low] = running;

        Span<double> live = term.AsSpan(low, high - low + 1);
        Span<double> upTo = tails.UpTo.AsSpan(low, live.Length), beyond = tails.Above.AsSpan(low, live.Length);
        var (below, above) = (0.0, 0.0);
        for (int up = 0, down = live.Length - 1; up < live.Length; up++, down--)
        {
            upTo[up] = below += live[up];
            beyond[down] = above;
            above += live[down];
        }

        tails.UpTo.AsSpan(0, low).Clear();
        tails.Above.AsSpan(0, low).Fill(above);
        tails.UpTo.AsSpan(high + 1, trials - high).Fill(below);
        tails.Above.AsSpan(high + 1, trials - high).Clear();
    }

    private readonly record struct Tails(double[] UpTo, double[] Above);
}
