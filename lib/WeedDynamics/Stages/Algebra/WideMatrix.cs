namespace WeedDynamics.Stages.Algebra;

/// <summary>A square matrix with no negative entry. Columns are "from" and rows are "to".</summary>
internal sealed class WideMatrix(int size)
{
    private readonly Wide[] entries = new Wide[size * size];

    public int Size => size;

    public ref Wide this[int to, int from] => ref entries[(to * size) + from];

    public static WideMatrix Identity(int size)
    {
        var identity = new WideMatrix(size);
        for (var i = 0; i < size; i++)
            identity[i, i] = 1;
        return identity;
    }

    /// <summary>The matrix of the steps taken in order: the first step is the rightmost factor.</summary>
    public static WideMatrix Product(int size, IEnumerable<Step> steps)
    {
        var (product, next) = (Identity(size), new WideMatrix(size));
        foreach (var step in steps)
        {
            Array.Clear(next.entries);
            foreach (var (from, to, value) in step.Links)
                AddScaled(next.Row(to), value, product.Row(from));
            (product, next) = (next, product);
        }

        return product;
    }

    public static void AddScaled(Span<Wide> target, Wide factor, ReadOnlySpan<Wide> source)
    {
        for (var i = 0; i < source.Length; i++)
        {
            if (!source[i].IsZero)
                target[i] += factor * source[i];
        }
    }

    public Span<Wide> Row(int to) => entries.AsSpan(to * size, size);

    public WideMatrix Copy()
    {
        var copy = new WideMatrix(size);
        entries.CopyTo(copy.entries, 0);
        return copy;
    }

    public WideMatrix Transposed()
    {
        var transposed = new WideMatrix(size);
        for (var i = 0; i < size; i++)
        {
            for (var j = 0; j < size; j++)
                transposed[j, i] = this[i, j];
        }

        return transposed;
    }

    /// <summary>The rows and columns of the given stages.</summary>
    public WideMatrix Block(IReadOnlyList<int> members)
    {
        var block = new WideMatrix(members.Count);
        for (var i = 0; i < members.Count; i++)
        {
            for (var j = 0; j < members.Count; j++)
                block[i, j] = this[members[i], members[j]];
        }

        return block;
    }

    /// <summary>The entries that are not zero.</summary>
    public Step ToStep()
    {
        var links = new List<Link>();
        for (var to = 0; to < size; to++)
        {
            for (var from = 0; from < size; from++)
            {
                if (!this[to, from].IsZero)
                    links.Add(new(from, to, this[to, from]));
            }
        }

        return new([.. links]);
    }
}
