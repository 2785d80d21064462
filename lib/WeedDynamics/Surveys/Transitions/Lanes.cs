using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace WeedDynamics.Surveys;

/// <summary>
/// Work space of eight numbers at a time. The width is fixed, so that sums are taken in the same order on every
/// processor; the runtime splits the vectors where the hardware is narrower.
/// </summary>
internal static class Lanes
{
    public const int Width = 8;

    public static double[] Allocate(int vectors) => new double[(vectors + 1) * Width];

    /// <summary>
    /// The buffer as vectors that start on a cache line, where loads are twice as fast. The collector may move the
    /// buffer, so a later call may start elsewhere in it: keep nothing there between calls.
    /// </summary>
    public static Span<Vector512<double>> Aligned(double[] buffer)
    {
        var address = Unsafe.ByteOffset(ref Unsafe.NullRef<double>(), ref buffer[0]);
        var skip = (int)(-address & 63) / sizeof(double);
        return MemoryMarshal.Cast<double, Vector512<double>>(buffer.AsSpan(skip, buffer.Length - Width));
    }

    /// <summary>Cuts the next vectors off the front of a buffer.</summary>
    public static Span<Vector512<double>> Take(scoped ref Span<Vector512<double>> buffer, int count)
    {
        var taken = buffer[..count];
        buffer = buffer[count..];
        return taken;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<double> Load(double[] values, int start) => Vector512.Create(values, start);

    /// <summary>The sum of products, over the length of the first span.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        var (sums, i) = (Vector512<double>.Zero, 0);
        for (; i + Width <= a.Length; i += Width)
            sums += Vector512.Create(a[i..]) * Vector512.Create(b[i..]);
        var sum = Vector512.Sum(sums);
        for (; i < a.Length; i++)
            sum += a[i] * b[i];
        return sum;
    }
}
