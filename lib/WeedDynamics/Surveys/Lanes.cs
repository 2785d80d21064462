using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace WeedDynamics.Surveys;

/// <summary>
/// Work space of eight numbers at a time. The width is fixed, so that sums are taken in the same order on every
/// processor; the runtime splits the vectors where the hardware is narrower.
/// </summary>
internal static class Lanes
{
    public const int Width = 8;

    /// <summary>
    /// The number of terms after which a recurrence starts afresh from logarithms. This recovers a series whose
    /// first terms underflow.
    /// </summary>
    public const int Restart = 52;

    /// <summary>
    /// A loop keeps its vectors in registers only in a method that calls nothing, so it is left on its own.
    /// </summary>
    public const MethodImplOptions InnerLoop = MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization;

    /// <summary>How many vectors hold so many numbers.</summary>
    public static int Needed(int numbers) => (numbers + Width - 1) / Width;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<Vector512<double>> Vectors(Span<double> values) =>
        MemoryMarshal.Cast<double, Vector512<double>>(values);

    /// <summary>A vector's numbers, read from where it lies, which is quicker than taking it apart.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<T> Numbers<T>(ref Vector512<T> vector) =>
        MemoryMarshal.CreateSpan(ref Unsafe.As<Vector512<T>, T>(ref vector), Width);

    /// <summary>a·b + c, in one instruction where the processor has one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<double> MultiplyAdd(Vector512<double> a, Vector512<double> b, Vector512<double> c) =>
        Fma.IsSupported ? Vector512.MultiplyAddEstimate(a, b, c) : (a * b) + c;

    /// <inheritdoc cref="MultiplyAdd(Vector512{double}, Vector512{double}, Vector512{double})"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<double> MultiplyAdd(double a, Vector512<double> b, Vector512<double> c) =>
        MultiplyAdd(Vector512.Create(a), b, c);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<double> Load(double[] values, int start) => Vector512.Create(values, start);

    /// <summary>The numbers above a floor, and 0 for the rest. Products that underflow are very slow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<double> Above(Vector512<double> floor, Vector512<double> x) =>
        Vector512.ConditionalSelect(Vector512.GreaterThan(x, floor), x, Vector512<double>.Zero);

    /// <summary>eˣ, or 0 where that is below 1e-304: the runtime's own takes a slow path there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Vector512<double> Exp(Vector512<double> x)
    {
        var large = Vector512.GreaterThan(x, Vector512.Create(-700.0));
        return Vector512.Exp(x & large) & large;
    }

    /// <summary>The sum of a vector's numbers, in a third of the runtime's instructions.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Sum(Vector512<double> x)
    {
        var four = x.GetLower() + x.GetUpper();
        return Vector128.Sum(four.GetLower() + four.GetUpper());
    }

    /// <summary>The sum of eight rows, each times one of eight weights.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<double> Combine(ref Vector512<double> weights, ReadOnlySpan<Vector512<double>> rows)
    {
        var x = Numbers(ref weights);
        var odd = MultiplyAdd(x[3], rows[3], x[1] * rows[1]);
        var even = MultiplyAdd(x[2], rows[2], x[0] * rows[0]);
        return MultiplyAdd(x[7], rows[7], MultiplyAdd(x[5], rows[5], odd))
            + MultiplyAdd(x[6], rows[6], MultiplyAdd(x[4], rows[4], even));
    }

    /// <summary>The sum of products, over the length of the first span.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        var (sums, i) = (Vector512<double>.Zero, 0);
        for (; i + Width <= a.Length; i += Width)
            sums += Vector512.Create(a[i..]) * Vector512.Create(b[i..]);
        var sum = Sum(sums);
        for (; i < a.Length; i++)
            sum += a[i] * b[i];
        return sum;
    }
}
