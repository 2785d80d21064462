using System.Runtime.CompilerServices;

namespace WeedDynamics.Surveys;

/// <summary>
/// For each seed class, the distribution of Binomial(Y, q) with Y uniform in the class. For a class from a to b the
/// sum over Y has a closed form: P(m) = [P(Binomial(b + 1, q) > m) − P(Binomial(a, q) > m)] / (q (b − a + 1)).
/// </summary>
internal sealed class ThinnedClasses
{
    private readonly ClassGrid grid;
    private readonly double[][] chances;
    private readonly double[] reciprocals;
    private readonly double[] terms;
    private Tails lower;
    private Tails upper;

    public ThinnedClasses(ClassGrid grid)
    {
        this.grid = grid;
        // The zeros past a class's end let a vector be loaded from any count in it.
        chances =
            [.. Enumerable.Range(0, grid.Seeds.Count).Select(c => new double[grid.MostSeeds(c) + Lanes.Width + 2])];
        terms = new double[grid.Top + 2];
        reciprocals = new double[grid.Top + 3];
        for (var n = 1; n < reciprocals.Length; n++)
            reciprocals[n] = 1.0 / n;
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
            if (kept < 1e-290)
            {
                Array.Clear(chance);
                chance[0] = 1;
                continue;
            }

            (lower, upper) = (upper, lower);
            Sum(last + 1, kept, lost, upper);
            var scale = 1 / (kept * (last - first + 1));
            // Of the two equal differences, the one between the smaller numbers keeps its relative accuracy.
            for (var m = 0; m < first; m++)
            {
                chance[m] = scale * (upper.Above[m] < lower.UpTo[m]
                    ? upper.Above[m] - lower.Above[m]
                    : lower.UpTo[m] - upper.UpTo[m]);
            }

            for (var m = first; m <= last; m++)
                chance[m] = scale * upper.Above[m];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Sum(int trials, double kept, double lost, Tails tails)
    {
        var term = terms.AsSpan(0, trials + 1);
        var inverse = reciprocals;
        term.Clear();
        var mode = Math.Min((int)((trials + 1) * kept), trials);
        var atMode = term[mode] = LogTables.BinomialTerm(mode, trials, kept, lost);
        var (running, odds) = (atMode, kept / lost);
        for (var m = mode + 1; m <= trials && running > 1e-305; m++)
            term[m] = running *= odds * (trials - m + 1) * inverse[m];
        (running, odds) = (atMode, lost / kept);
        for (var m = mode - 1; m >= 0 && running > 1e-305; m--)
            term[m] = running *= odds * (m + 1) * inverse[trials - m];

        var (below, above) = (0.0, 0.0);
        for (var m = 0; m <= trials; m++)
        {
            tails.UpTo[m] = below += term[m];
            tails.Above[trials - m] = above;
            above += term[trials - m];
        }
    }

    private readonly record struct Tails(double[] UpTo, double[] Above);
}
