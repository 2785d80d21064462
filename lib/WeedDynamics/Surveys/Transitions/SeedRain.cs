using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace WeedDynamics.Surveys;

/// <summary>The Poisson number of new seeds, for eight means at once, as far as the last seed class bound.</summary>
internal readonly ref struct SeedRain
{
    private readonly Span<Vector512<double>> exactly;
    private readonly Span<Vector512<double>> upTo;
    private readonly Span<Vector512<double>> atLeast;
    private readonly Span<Vector512<double>> landing;
    private readonly ClassGrid grid;
    private readonly int bound;

    public SeedRain(ClassGrid grid, scoped ref Span<Vector512<double>> buffer)
    {
        this.grid = grid;
        bound = grid.Seeds.LastBound;
        exactly = Lanes.Take(ref buffer, bound + 2);
        upTo = Lanes.Take(ref buffer, bound + 2);
        atLeast = Lanes.Take(ref buffer, bound + 2);
        landing = Lanes.Take(ref buffer, grid.Seeds.Count * (bound + 2));
    }

    /// <summary>The chance of exactly k new seeds, by k.</summary>
    public ReadOnlySpan<Vector512<double>> Exactly => exactly;

    /// <summary>The chance, at the last of the eight means, that the new seeds alone stay below the top class.</summary>
    public double BelowTop => upTo[bound][Lanes.Width - 1];

    public static int Size(ClassGrid grid) => (3 + grid.Seeds.Count) * (grid.Seeds.LastBound + 2);

    /// <summary>The chance that z survivors and the new seeds together fall in one class, by z.</summary>
    public Span<Vector512<double>> Landing(int seedClass) =>
        landing.Slice(seedClass * (bound + 2), grid.Seeds.Highest(seedClass, bound) + 1);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Fall(Vector512<double> mean, double[] reciprocals, double precision)
    {
        var logMean = Vector512.Max(Vector512.Log(mean), Vector512.Create(LogTables.Of(0)));
        var (term, sum) = (Vector512<double>.Zero, Vector512<double>.Zero);
        for (var k = 0; k < exactly.Length; k++)
        {
            // Restarting from the logarithm recovers a series whose first terms underflow.
            term = k % ExactKernel.Restart == 0
                ? Vector512.Exp((logMean * k) - mean - Vector512.Create(LogTables.Factorial(k)))
                : term * (mean * reciprocals[k]);
            exactly[k] = term;
            upTo[k] = sum += term;
        }

        sum = atLeast[bound + 1] = BeyondBound(mean, precision);
        for (var k = bound; k >= 0; k--)
            atLeast[k] = sum += exactly[k];

        for (var d = 0; d < grid.Seeds.Count - 1; d++)
        {
            var chance = Landing(d);
            var (low, high) = (grid.Seeds.Lowest(d), chance.Length - 1);
            for (var z = 0; z < low; z++)
            {
                var (fromBelow, fromAbove) = (upTo[high - z], atLeast[low - z]);
                chance[z] = Vector512.ConditionalSelect(
                    Vector512.LessThan(fromBelow, fromAbove),
                    fromBelow - upTo[low - z - 1],
                    fromAbove - atLeast[high - z + 1]);
            }

            for (var z = low; z <= high; z++)
                chance[z] = upTo[high - z];
        }

        var top = Landing(grid.Seeds.Count - 1);
        for (var z = 0; z < top.Length; z++)
            top[z] = atLeast[bound + 1 - z];
    }

    /// <summary>The upper tail: by difference where it is large, and term by term where that would lose digits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Vector512<double> BeyondBound(Vector512<double> mean, double precision)
    {
        var rest = Vector512<double>.One - upTo[bound];
        var small = Vector512.LessThan(rest, Vector512.Create(ExactKernel.SmallShare));
        var term = exactly[bound + 1] & small;
        var sum = term;
        for (var k = bound + 2; Vector512.GreaterThanAny(term, sum * precision); k++)
            sum += term *= mean * (1.0 / k);
        return Vector512.ConditionalSelect(small, sum, rest);
    }
}
