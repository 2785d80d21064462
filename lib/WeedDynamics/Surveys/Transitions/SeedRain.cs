using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace WeedDynamics.Surveys;

/// <summary>
/// The Poisson number of new seeds, for eight means at once, as far as the last seed class bound. The tables run
/// backwards from that bound, so that the chances which z survivors need are a slice indexed by z.
/// </summary>
internal readonly ref struct SeedRain
{
    private readonly Span<Vector512<double>> exactly;
    private readonly Span<Vector512<double>> upTo;
    private readonly Span<Vector512<double>> moreThan;
    private readonly Span<Vector512<double>> entering;
    private readonly ClassGrid grid;
    private readonly int bound;

    public SeedRain(ClassGrid grid, scoped ref Span<Vector512<double>> buffer)
    {
        (this.grid, bound) = (grid, grid.Seeds.LastBound);
        exactly = Lanes.Take(ref buffer, bound + 1);
        upTo = Lanes.Take(ref buffer, bound + 1);
        moreThan = Lanes.Take(ref buffer, bound + 1);
        entering = Lanes.Take(ref buffer, (grid.Seeds.Count - 1) * (bound + 1));
    }

    /// <summary>The chance that z survivors and the new seeds together reach the top class, by z.</summary>
    public ReadOnlySpan<Vector512<double>> ReachingTop => moreThan;

    /// <summary>
    /// The chance, at the last of the eight means, that the new seeds alone stay below the top class.
    /// </summary>
    public double BelowTop => upTo[0][Lanes.Width - 1];

    public static int Size(ClassGrid grid) => (2 + grid.Seeds.Count) * (grid.Seeds.LastBound + 1);

    /// <summary>The chance that z survivors and the new seeds make exactly <paramref name="count"/>, by z.</summary>
    public ReadOnlySpan<Vector512<double>> Making(int count) => exactly[(bound - count)..];

    /// <summary>The chance that z survivors and the new seeds make at most <paramref name="count"/>, by z.</summary>
    public ReadOnlySpan<Vector512<double>> MakingUpTo(int count) => upTo[(bound - count)..];

    /// <summary>The chance that the new seeds lift z survivors into a closed class from below it, by z.</summary>
    public Span<Vector512<double>> Entering(int seedClass) =>
        entering.Slice(seedClass * (bound + 1), grid.Seeds.Lowest(seedClass));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Fall(Vector512<double> mean, double[] reciprocals, double precision)
    {
        var logMean = Vector512.Max(Vector512.Log(mean), Vector512.Create(LogTables.Of(0)));
        for (var k = 0; k <= bound; k += Lanes.Restart)
        {
            var first = Lanes.Exp((logMean * k) - mean - Vector512.Create(LogTables.Factorial(k)));
            Continue(k, first, mean, reciprocals.AsSpan(k + 1, Math.Min(Lanes.Restart, bound + 1 - k)));
        }

        SumUpperTails(mean, precision);
        for (var d = 1; d < grid.Seeds.Count - 1; d++)
            FillEntering(Entering(d), bound - grid.Seeds.Lowest(d) + 1, bound - grid.MostSeeds(d));
    }

    [MethodImpl(Lanes.InnerLoop)]
    private void Continue(int k, Vector512<double> first, Vector512<double> mean, ReadOnlySpan<double> reciprocals)
    {
        var terms = exactly;
        var sums = upTo;
        var (term, rate, sum) = (first, mean, k == 0 ? Vector512<double>.Zero : sums[bound - k + 1]);
        for (int i = 0, at = bound - k; i < reciprocals.Length; i++, at--)
        {
            terms[at] = term;
            sums[at] = sum += term;
            term *= rate * reciprocals[i];
        }
    }

    /// <summary>
    /// Beyond the bound: by difference where the tail is large, and term by term where that would lose digits.
    /// </summary>
    [MethodImpl(Lanes.InnerLoop)]
    private void SumUpperTails(Vector512<double> mean, double precision)
    {
        var terms = exactly;
        var tails = moreThan;
        var rest = Vector512<double>.One - upTo[0];
        var small = Vector512.LessThan(rest, Vector512.Create(ExactKernel.SmallShare));
        var (term, sum) = (terms[0] & small, Vector512<double>.Zero);
        for (var k = bound + 1; Vector512.GreaterThanAny(term, sum * precision); k++)
            sum += term *= mean * (1.0 / k);

        sum = Vector512.ConditionalSelect(small, sum, rest);
        for (var at = 0; at < tails.Length; at++)
        {
            tails[at] = sum;
            sum += terms[at];
        }
    }

    /// <summary>
    /// Of the two equal differences, the one between the smaller numbers keeps its relative accuracy.
    /// </summary>
    [MethodImpl(Lanes.InnerLoop)]
    private void FillEntering(Span<Vector512<double>> chance, int shortOf, int within)
    {
        var below = upTo;
        var above = moreThan;
        for (var z = 0; z < chance.Length; z++)
        {
            var (notTooMany, enough) = (below[within + z], above[shortOf + z]);
            chance[z] = Vector512.ConditionalSelect(
                Vector512.LessThan(notTooMany, enough), notTooMany - below[shortOf + z], enough - above[within + z]);
        }
    }
}
