using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Four = System.Runtime.Intrinsics.Vector256<double>;
using Lane = System.Runtime.Intrinsics.Vector512<double>;

namespace WeedDynamics.Surveys;

/// <summary>
/// Where eight neighbouring points of the grid go in a year. Each lands in a cell between two points, and a cubic
/// B-spline shares its chance among the four points around. The next seed bank rises with this one, and no more
/// than in proportion, so the eight land within eight cells.
/// </summary>
[StructLayout(LayoutKind.Sequential)]
internal struct Landing
{
    /// <summary>Each point's cell, counted from <see cref="First"/>, and how far across it the point lands.</summary>
    private Vector512<long> cells;
    private Lane across;

    /// <summary>Marks the points that were not stopped by an end of the grid.</summary>
    public Lane IsFree { get; private set; }

    public int First { get; private set; }

    public int Last { get; private set; }

    /// <summary>Turns the shares that <see cref="Move"/> left in some cells into chances, and clears them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Collect(Span<Four> shares, int first, int last, double weight, Span<double> moved)
    {
        // What earlier cells have given to the next three points.
        double next = 0, second = 0, third = 0;
        var points = moved[(first - 1)..(last + 3)];
        shares = shares[first..(last + 1)];
        for (var i = 0; i < shares.Length; i++)
        {
            var share = MemoryMarshal.CreateSpan(ref Unsafe.As<Four, double>(ref shares[i]), 4);
            points[i] += weight * (next + share[0]);
            next = second + share[1];
            second = third + share[2];
            third = share[3];
            shares[i] = Four.Zero;
        }

        points[^3] += weight * next;
        points[^2] += weight * second;
        points[^1] += weight * third;
    }

    /// <param name="places">In steps from the grid's first point.</param>
    /// <param name="size">The number of points in the grid.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(Lane places, int size)
    {
        var inside = Vector512.ConditionalSelect(Vector512.GreaterThan(places, Lane.One), places, Lane.One);
        inside = Vector512.MinNative(inside, Vector512.Create(size - 2 - 1e-9));
        var floors = Vector512.Floor(inside);
        // A record that is all but impossible may break the order, and there nothing is lost by restoring it.
        var (low, high) = (floors[0], floors[Lanes.Width - 1]);
        (low, high) = (double.MinNative(low, high), double.MaxNative(low, high));
        high = double.MinNative(high, low + Lanes.Width - 1);
        floors = Vector512.MinNative(Vector512.MaxNative(floors, Vector512.Create(low)), Vector512.Create(high));
        cells = Vector512.ConvertToInt64Native(floors - Vector512.Create(low));
        across = Vector512.MinNative(Vector512.MaxNative(inside - floors, Lane.Zero), Lane.One);
        IsFree = Vector512.Equals(inside, places);
        (First, Last) = (double.ConvertToIntegerNative<int>(low), double.ConvertToIntegerNative<int>(high));
    }

    /// <summary>Adds each chance to its cell as four shares. Overlapping stores would stall the processor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Move(ref Lane chances, Span<Four> shares)
    {
        Span<double> chance = Lanes.Numbers(ref chances), place = Lanes.Numbers(ref across);
        var cell = Lanes.Numbers(ref cells);
        shares = shares[First..];
        for (var i = 0; i < Lanes.Width; i++)
        {
            var t = Vector256.Create(place[i]);
            var spline = Vector256.Create(-1 / 6.0, 0.5, -0.5, 1 / 6.0);
            spline = MultiplyAdd(spline, t, Vector256.Create(0.5, -1, 0.5, 0));
            spline = MultiplyAdd(spline, t, Vector256.Create(-0.5, 0, 0.5, 0));
            spline = MultiplyAdd(spline, t, Vector256.Create(1 / 6.0, 4 / 6.0, 1 / 6.0, 0));
            ref var sum = ref shares[(int)cell[i]];
            sum = MultiplyAdd(spline, Vector256.Create(chance[i]), sum);
        }
    }

    /// <summary>The spline through values on the grid, where the points land, and its slope there.</summary>
    /// <param name="values">One for each point of the grid, and a vector more.</param>
    /// <param name="slope">Receives the slope.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Lane Read(ReadOnlySpan<double> values, out Lane slope)
    {
        var near = values.Slice(First - 1, Lanes.Width + 3);
        var a = Vector512.ShuffleNative(Vector512.Create(near), cells);
        var b = Vector512.ShuffleNative(Vector512.Create(near[1..]), cells);
        var c = Vector512.ShuffleNative(Vector512.Create(near[2..]), cells);
        var d = Vector512.ShuffleNative(Vector512.Create(near[3..]), cells);
        var (t, s) = (across, Lane.One - across);
        slope = (0.5 * ((s * s * (b - a)) + (t * t * (d - c)))) + ((Vector512.Create(0.5) + (t * s)) * (c - b));
        // As a sum of positive terms, since the values may differ by many orders of magnitude.
        var nearB = Vector512.Create(2 / 3.0) - (t * t * (Lane.One - (0.5 * t)));
        var nearC = Vector512.Create(2 / 3.0) - (s * s * (Lane.One - (0.5 * s)));
        return (((s * s * s * a) + (t * t * t * d)) * (1 / 6.0)) + (nearB * b) + (nearC * c);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Four MultiplyAdd(Four a, Four b, Four c) =>
        Fma.IsSupported ? Vector256.MultiplyAddEstimate(a, b, c) : (a * b) + c;
}
