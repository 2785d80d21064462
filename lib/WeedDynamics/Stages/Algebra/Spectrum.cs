using MathNet.Numerics;

namespace WeedDynamics.Stages.Algebra;

/// <summary>
/// The dominant eigenvalue of any matrix without negative entries. The matrix is split into irreducible blocks, and
/// which eigenvectors exist follows from which blocks attain the largest root and how those are connected.
/// </summary>
internal sealed class Spectrum
{
    /// <summary>Roots this close, relative to their size, are equal as far as rounding lets us tell.</summary>
    public const double Tie = 1e-11;

    private readonly WideMatrix matrix;
    private readonly Graph graph;
    private readonly Wide runnerUp;

    public Spectrum(WideMatrix matrix)
    {
        this.matrix = matrix;
        graph = Graph.Of(matrix);
        var blocks = graph.Components();
        var roots = blocks.ConvertAll(block => Perron.Root(matrix.Block(block)));
        foreach (var root in roots)
            Root = Wide.Max(Root, root);
        for (var i = 0; i < blocks.Count; i++)
        {
            if (roots[i] > Root * (1 - Tie))
                Leaders.Add(blocks[i]);
            else
                runnerUp = Wide.Max(runnerUp, roots[i]);
        }

        Leaders.Sort((a, b) => a[0] - b[0]);
    }

    public Wide Root { get; }

    /// <summary>The blocks that attain the root. None when the root is 0, and one when it is simple.</summary>
    public List<List<int>> Leaders { get; } = [];

    /// <summary>The number of steps after which the leading blocks' structure repeats; 1 when it settles.</summary>
    public long CycleLength => Euclid.LeastCommonMultiple(Leaders.ConvertAll(block => (long)graph.CycleLength(block)));

    /// <summary>The right eigenvector without negative entries, or null when there is not exactly one.</summary>
    public Wide[]? Right()
    {
        // Only a leading block that feeds no other leading block carries such a vector (Frobenius-Victory).
        var last = Leaders.Count == 1
            ? Leaders
            : Leaders.FindAll(block => !graph.Downstream(block).Intersect(Leaders.Select(other => other[0])).Any());
        return last.Count == 1 ? Eigenvector(matrix, last[0], graph.Downstream(last[0])) : null;
    }

    /// <summary>The left eigenvector, or null unless the root is simple.</summary>
    public Wide[]? Left() =>
        Leaders.Count == 1 ? Eigenvector(matrix.Transposed(), Leaders[0], graph.Upstream(Leaders[0])) : null;

    /// <summary>The largest modulus among the other eigenvalues, for a simple root; null if the search fails.</summary>
    public Wide? SecondModulus(Wide[] right, Wide[] left) =>
        Subdominant.RelativeModulus(matrix, Leaders[0], Root, right, left) is { } share
            ? Wide.Max(runnerUp, Root * share)
            : default(Wide?);

    private Wide[] Eigenvector(WideMatrix a, List<int> block, List<int> fed)
    {
        var vector = new Wide[a.Size];
        var core = Perron.Vector(a.Block(block), Root);
        for (var i = 0; i < block.Count; i++)
            vector[block[i]] = core[i];

        var inflow = new Wide[fed.Count];
        for (var i = 0; i < fed.Count; i++)
            inflow[i] = Wide.Dot(a.Row(fed[i]), vector);
        var rest = Resolvent.Of(a.Block(fed), Root)!.Solve(inflow); // Every block in there has a smaller root.
        for (var i = 0; i < fed.Count; i++)
            vector[fed[i]] = rest[i];
        return vector;
    }
}
