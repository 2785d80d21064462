namespace WeedDynamics.Stages.Algebra;

/// <summary>
/// The dominant eigenvalue and eigenvector of an irreducible block. A general eigensolver is accurate only relative
/// to the largest entry, and so can give a rare stage a negative share; these methods are accurate entry by entry.
/// </summary>
internal static class Perron
{
    private const double Resolution = 4.5e-16;

    /// <summary>
    /// Noda's inverse iteration, which keeps the root between the Collatz-Wielandt bounds. A step that does not
    /// halve the bracket is followed by a bisection, so the search always ends.
    /// </summary>
    public static Wide Root(WideMatrix block)
    {
        if (block.Size == 1)
            return block[0, 0];
        var x = Wide.Ones(block.Size);
        var (low, high) = Bounds(block, x);
        var bisect = false;
        for (var width = (high / low).Log; width > 4 * Resolution;)
        {
            var shift = bisect ? (low * high).Sqrt() : high * (1 - Resolution);
            if (Resolvent.Of(block, shift) is { } resolvent)
            {
                x = resolvent.Solve(x);
                var bounds = Bounds(block, x);
                (low, high) = (Wide.Max(low, bounds.Low), Wide.Min(shift, bounds.High));
            }
            else
            {
                low = shift;
            }

            var narrowed = (high / low).Log;
            (bisect, width) = (!bisect && narrowed > width / 2, narrowed);
        }

        return high;
    }

    /// <summary>The positive right eigenvector, on any scale, by inverse iteration just above the root.</summary>
    public static Wide[] Vector(WideMatrix block, Wide root)
    {
        var x = Wide.Ones(block.Size);
        if (block.Size == 1)
            return x;
        var margin = 8 * Resolution;
        Resolvent? resolvent;
        while ((resolvent = Resolvent.Of(block, root * (1 + margin))) is null)
            margin *= 4;

        // A pass gains up to 15 digits, and shares may differ by thousands of digits.
        for (var pass = 0; pass < 2000; pass++)
        {
            var next = resolvent.Solve(x);
            Wide least = next[0] / x[0], most = least;
            for (var i = 1; i < x.Length; i++)
                (least, most) = (Wide.Min(least, next[i] / x[i]), Wide.Max(most, next[i] / x[i]));
            x = next;
            if (most < least * (1 + 1e-12))
                break;
        }

        return x;
    }

    private static (Wide Low, Wide High) Bounds(WideMatrix block, Wide[] x)
    {
        Wide low = Wide.Dot(block.Row(0), x) / x[0], high = low;
        for (var i = 1; i < x.Length; i++)
        {
            var ratio = Wide.Dot(block.Row(i), x) / x[i];
            (low, high) = (Wide.Min(low, ratio), Wide.Max(high, ratio));
        }

        return (low, high);
    }
}
