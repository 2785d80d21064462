using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Lane = System.Runtime.Intrinsics.Vector512<double>;

namespace WeedDynamics.Surveys;

/// <summary>
/// Square matrices of one size, padded with zeros to whole <see cref="Lanes"/> and kept in blocks of eight by eight.
/// A row that they work on is a span of vectors.
/// </summary>
internal readonly struct LaneSquares(int count, int size)
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;
    private const int Width = Lanes.Width;

    private readonly int vectors = Lanes.Needed(size);
    private readonly Aligned<Lane> values = new(count * Lanes.Needed(size) * Lanes.Needed(size) * Width);

    /// <summary>The number of entries from one square to the next.</summary>
    public int Stride => vectors * vectors * Width * Width;

    public Span<double> Entries => MemoryMarshal.Cast<Lane, double>(values.Span);

    /// <summary>Where an entry lies within its square.</summary>
    public int PlaceOf(int row, int column) =>
        (((((row / Width * vectors) + (column / Width)) * Width) + (row % Width)) * Width) + (column % Width);

    /// <summary>Sets a row to weights × square, divided by its sum, and returns that sum.</summary>
    [MethodImpl(Inline)]
    public double SetShares(Span<Lane> row, Span<Lane> weights, int square)
    {
        var total = Lane.Zero;
        for (var v = 0; v < row.Length; v++)
            total += row[v] = Product(weights, square, v);
        var sum = Lanes.Sum(total);
        foreach (ref var part in row)
            part *= 1 / sum;
        return sum;
    }

    /// <summary>Adds weights × square to a row.</summary>
    [MethodImpl(Inline)]
    public void AddProduct(Span<Lane> row, Span<Lane> weights, int square)
    {
        for (var v = 0; v < row.Length; v++)
            row[v] += Product(weights, square, v);
    }

    /// <summary>Adds the outer product of a column and a row to a square.</summary>
    [MethodImpl(Inline)]
    public void AddOuterProduct(int square, Span<Lane> column, Span<Lane> row)
    {
        for (var u = 0; u < column.Length; u++)
        {
            for (var v = 0; v < row.Length; v++)
            {
                var block = Block(square, u, v, row.Length);
                var weights = Lanes.Numbers(ref column[u]);
                var part = row[v];
                for (var i = 0; i < Width; i += 2)
                {
                    block[i] = Lanes.MultiplyAdd(weights[i], part, block[i]);
                    block[i + 1] = Lanes.MultiplyAdd(weights[i + 1], part, block[i + 1]);
                }
            }
        }
    }

    [MethodImpl(Inline)]
    private Lane Product(Span<Lane> weights, int square, int v)
    {
        var sum = Lanes.Combine(ref weights[0], Block(square, 0, v, weights.Length));
        for (var u = 1; u < weights.Length; u++)
            sum += Lanes.Combine(ref weights[u], Block(square, u, v, weights.Length));
        return sum;
    }

    [MethodImpl(Inline)]
    private Span<Lane> Block(int square, int u, int v, int side) =>
        values.Span.Slice(((((square * side) + u) * side) + v) * Width, Width);
}
