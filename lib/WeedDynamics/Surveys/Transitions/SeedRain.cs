using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Lane = System.Runtime.Intrinsics.Vector512<double>;

namespace WeedDynamics.Surveys;

/// <summary>
/// The Poisson number of new seeds, for eight means at once, as far as the last seed class bound. The tables run
/// backwards from that bound, so that the chances which z survivors need are a slice indexed by z.
/// </summary>
/// <param name="grid">The classes.</param>
/// <param name="precision">The share of a tail that may be left out.</param>
/// <param name="least">A smaller chance counts as 0.</param>
internal sealed class SeedRain(ClassGrid grid, double precision, double least)
{
    private readonly int bound = grid.Seeds.LastBound;
    private readonly Aligned<Lane> exactly = new(grid.Seeds.LastBound + 1);
    private readonly Aligned<Lane> upTo = new(grid.Seeds.LastBound + 1);
    private readonly Aligned<Lane> moreThan = new(grid.Seeds.LastBound + 1);
    private readonly Aligned<Lane>[] landing =
        [.. Enumerable.Range(0, grid.Seeds.Count - 1).Select(c => new Aligned<Lane>(grid.MostSeeds(c) + 1))];

    /// <summary>The chance that z survivors and the new seeds together reach the top class, by z.</summary>
    public ReadOnlySpan<Lane> ReachingTop => moreThan.Span;

    /// <summary>The chance, at the last mean, that the new seeds alone stay below the top class.</summary>
    public double BelowTop => upTo.Span[0][Lanes.Width - 1];

    /// <summary>The chance that z survivors and the new seeds make exactly <paramref name="count"/>, by z.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<Lane> Making(int count) => exactly.Span[(bound - count)..];

    /// <summary>The chance that z survivors and the new seeds land in a closed class, by z.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<Lane> Landing(int seedClass) => landing[seedClass].Span;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Fall(Lane mean, double[] reciprocals)
    {
        var logMean = Vector512.Max(Vector512.Log(mean), Vector512.Create(LogTables.Of(0)));
        for (var k = 0; k <= bound; k += Lanes.Restart)
        {
            var first = Lanes.Exp((logMean * k) - mean - Vector512.Create(LogTables.Factorial(k)));
            Continue(k, first, mean, reciprocals.AsSpan(k + 1, Math.Min(Lanes.Restart, bound + 1 - k)));
        }

        SumUpperTails(mean);
        for (var d = 0; d < landing.Length; d++)
            FillLanding(landing[d].Span, grid.Seeds.Lowest(d));
    }

    [MethodImpl(Lanes.InnerLoop)]
    private void Continue(int k, Lane first, Lane mean, ReadOnlySpan<double> reciprocals)
    {
        Span<Lane> terms = exactly.Span, sums = upTo.Span;
        var (term, rate, floor, sum) = (first, mean, Vector512.Create(least), k == 0 ? Lane.Zero : sums[bound - k + 1]);
        for (int i = 0, at = bound - k; i < reciprocals.Length; i++, at--)
        {
            var kept = terms[at] = Lanes.Above(floor, term);
            sums[at] = sum += kept;
            term *= rate * reciprocals[i];
        }
    }

    /// <summary>
    /// Beyond the bound: by difference where the tail is large, and term by term where that would lose digits.
    /// </summary>
    [MethodImpl(Lanes.InnerLoop)]
    private void SumUpperTails(Lane mean)
    {
        Span<Lane> tails = moreThan.Span, terms = exactly.Span[..tails.Length];
        var rest = Lane.One - upTo.Span[0];
        var small = Vector512.LessThan(rest, Vector512.Create(ExactKernel.SmallShare));
        var (term, sum) = (terms[0] & small, Lane.Zero);
        for (var k = bound + 1; Vector512.GreaterThanAny(term, sum * precision); k++)
            sum += term *= mean * (1.0 / k);

        sum = Vector512.ConditionalSelect(small, sum, rest);
        for (var at = 0; at < tails.Length; at++)
        {
            tails[at] = sum;
            sum += terms[at];
        }
    }

    /// <summary>Of two equal differences, that of the smaller numbers keeps its relative accuracy.</summary>
    [MethodImpl(Lanes.InnerLoop)]
    private void FillLanding(Span<Lane> chance, int lowest)
    {
        Span<Lane> notTooMany = upTo.Span[^chance.Length..], tooMany = moreThan.Span[^chance.Length..];
        Span<Lane> tooFew = upTo.Span[^lowest..], enough = moreThan.Span[^lowest..];
        for (var z = 0; z < tooFew.Length; z++)
        {
            chance[z] = Vector512.ConditionalSelect(
                Vector512.LessThan(notTooMany[z], enough[z]), notTooMany[z] - tooFew[z], enough[z] - tooMany[z]);
        }

        for (var z = lowest; z < chance.Length; z++)
            chance[z] = notTooMany[z];
    }
}
