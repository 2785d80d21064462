using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace WeedDynamics.Surveys;

/// <summary>An array that starts on a cache line. A vector that straddles two lines takes far longer to load.</summary>
internal readonly struct Aligned<T>
    where T : unmanaged
{
    private const int Line = 64;

    private readonly double[] buffer;
    private readonly int skip;

    public Aligned(int length)
    {
        // Pinned, or the collector would move it off the line.
        var bytes = ((long)length * Unsafe.SizeOf<T>()) + (2 * Line);
        buffer = GC.AllocateArray<double>(checked((int)(bytes / sizeof(double))), pinned: true);
        (skip, Length) = ((int)(-Unsafe.ByteOffset(ref Unsafe.NullRef<double>(), ref buffer[0]) & (Line - 1)), length);
    }

    public int Length { get; }

    public Span<T> Span
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => MemoryMarshal.CreateSpan(
            ref Unsafe.As<double, T>(ref Unsafe.AddByteOffset(ref MemoryMarshal.GetArrayDataReference(buffer), skip)),
            Length);
    }
}
