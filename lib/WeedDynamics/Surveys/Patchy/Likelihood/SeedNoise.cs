using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Lane = System.Runtime.Intrinsics.Vector512<double>;

namespace WeedDynamics.Surveys;

/// <summary>
/// The factor exp(τε) on next year's seed bank, as a convolution on the grid. It is the same for every record, so
/// a year's transition is never built: <see cref="Landing"/> moves the chances, and this spreads them.
/// </summary>
internal sealed class SeedNoise(SeedGrid grid)
{
    /// <summary>Keeps every point possible, and the arithmetic clear of slow subnormal numbers.</summary>
    private const double LeastChance = 1e-30;

    /// <summary>The chance of going so many steps up or down, and its derivative in τ.</summary>
    private readonly Band chances = new(grid.Size), slopes = new(grid.Size);

    public SeedNoise Set(double noise)
    {
        // The cubic spline that puts a moved chance back on the grid has a variance of its own.
        var rest = Math.Sqrt((noise * noise) - (grid.Step * grid.Step / 3));
        var half = Array.FindAll(grid.Bell(0, rest), point => point.Offset >= 0);
        chances.Set(Array.ConvertAll(half, point => point.Chance));
        slopes.Set(Array.ConvertAll(half, point => point.BySpread * noise / rest));
        return this;
    }

    /// <summary>The chances after the noise, from those before it. None leaves the ends of the grid.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Spread(Span<double> before, Span<double> after)
    {
        Span<Lane> from = Lanes.Vectors(before), to = Lanes.Vectors(after);
        var (band, below, above) = (chances, Lane.Zero, Lane.Zero);
        for (var v = 0; v < to.Length; v++)
            to[v] = Vector512.Create(LeastChance);
        for (var u = 0; u < from.Length; u++)
        {
            if (from[u] == Lane.Zero)
                continue;
            below = Lanes.MultiplyAdd(from[u], band.Below[u], below);
            above = Lanes.MultiplyAdd(from[u], band.Above[u], above);
            for (int v = Math.Max(u - band.Reach, 0), end = Math.Min(u + band.Reach + 1, to.Length); v < end; v++)
                to[v] += band.From(ref from[u], v - u);
        }

        to[0] += Vector512.CreateScalar(Lanes.Sum(below));
        to[^1] += Lane.Zero.WithElement(Lanes.Width - 1, Lanes.Sum(above));
    }

    /// <summary>The backward step of <see cref="Spread"/>, which returns the derivative in τ.</summary>
    /// <param name="before">The chances that were spread.</param>
    /// <param name="byAfter">The derivative of the log-likelihood in each chance after the noise.</param>
    /// <param name="byBefore">Receives that in each chance before it, wherever there were any.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double SpreadBack(Span<double> before, Span<double> byAfter, Span<double> byBefore)
    {
        Span<Lane> from = Lanes.Vectors(before), to = Lanes.Vectors(byAfter), result = Lanes.Vectors(byBefore);
        var (band, change, byNoise) = (chances, slopes, Lane.Zero);
        for (var u = 0; u < from.Length; u++)
        {
            result[u] = Lane.Zero;
            if (from[u] == Lane.Zero)
                continue;
            var sum = (byAfter[0] * band.Below[u]) + (byAfter[^1] * band.Above[u]);
            var slope = (byAfter[0] * change.Below[u]) + (byAfter[^1] * change.Above[u]);
            for (int v = Math.Max(u - band.Reach, 0), end = Math.Min(u + band.Reach + 1, to.Length); v < end; v++)
            {
                sum += band.From(ref to[v], u - v);
                slope += change.From(ref to[v], u - v);
            }

            result[u] = sum;
            byNoise = Lanes.MultiplyAdd(from[u], slope, byNoise);
        }

        return Lanes.Sum(byNoise);
    }

    /// <summary>A matrix whose entries depend only on the distance between two points, in squares of eight.</summary>
    private sealed class Band(int size)
    {
        /// <summary>A square for each distance in vectors, from −<see cref="Reach"/> upwards.</summary>
        private readonly Aligned<Lane> squares = new(2 * size);

        private readonly Aligned<double> below = new(size), above = new(size);

        /// <summary>How many vectors apart two points can be, and still have a weight.</summary>
        public int Reach { get; private set; }

        /// <summary>From each point, the sum of the weights that fall below the grid.</summary>
        public Span<Lane> Below => Lanes.Vectors(below.Span);

        public Span<Lane> Above => Lanes.Vectors(above.Span);

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Set(double[] byDistance)
        {
            const int Width = Lanes.Width;
            Reach = Math.Min((byDistance.Length + Width - 2) / Width, (size / Width) - 1);
            var centre = (Reach + 1) * Width;
            var line = new double[2 * centre];
            for (var d = 0; d < Math.Min(byDistance.Length, centre); d++)
                line[centre - d] = line[centre + d] = byDistance[d];
            for (var row = 0; row < ((2 * Reach) + 1) * Width; row++)
                squares.Span[row] = Lanes.Load(line, Width + row - (2 * (row % Width)));

            var tail = 0.0;
            for (var d = Math.Max(byDistance.Length - 1, size); d > 0; d--)
            {
                tail += d < byDistance.Length ? byDistance[d] : 0;
                if (d <= size)
                    below.Span[d - 1] = above.Span[size - d] = tail;
            }
        }

        /// <summary>What eight points give to the eight that lie so many vectors higher.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Lane From(ref Lane points, int distance) =>
            Lanes.Combine(ref points, squares.Span.Slice((Reach + distance) * Lanes.Width, Lanes.Width));
    }
}
