using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace WeedDynamics.Surveys;

/// <summary>
/// The likelihood of Eqs. 1 and 2 by the scaled forward recursion, and its derivatives by the backward one.
/// It allocates nothing once built, and each thread needs its own.
/// </summary>
/// <remarks>
/// For a year n with the parent year p, A(n)[i, j] is the chance of going from seed class i to j while showing what was
/// recorded in n. α(n) is the distribution of the seed class given the records so far.
/// <code>
/// c(n) = Σ α(p)·A(n)      α(n) = α(p)·A(n) / c(n)      ln L = Σ series(n)·ln c(n)
/// β(n) = (ends(n) + Σ A(k)·β(k)) / c(n), over the children k of n      ∂ln L/∂A(n) = α(p)ᵀ·β(n)
/// </code>
/// </remarks>
internal sealed class ForwardFilter
{
    /// <summary>Below this chance of one year's record, terms that underflowed could have mattered.</summary>
    private const double SmallestScale = 1e-200;

    private readonly SeriesTree tree;
    private readonly int classes;
    private readonly int vectors;

    // A, its transpose and ∂ln L/∂A: a square for each symbol.
    private readonly LaneSquares steps, transposed, stepSlopes;

    /// <summary>Where each pair of seed classes lies in a square, and in a transposed one.</summary>
    private readonly (int Straight, int Transposed)[] places;

    // α, β and c: a row for each node.
    private readonly Aligned<double> alpha, beta;
    private readonly double[] scales;

    public ForwardFilter(SeriesTree tree, ClassGrid grid)
    {
        (this.tree, classes, vectors) = (tree, grid.Seeds.Count, Lanes.Needed(grid.Seeds.Count));
        var (symbols, nodes) = (tree.Crops * tree.Outcomes, tree.Nodes.Length);
        (steps, transposed, stepSlopes) = (new(symbols, classes), new(symbols, classes), new(symbols, classes));
        places = [.. Enumerable.Range(0, classes * classes)
            .Select(i => (steps.PlaceOf(i / classes, i % classes), steps.PlaceOf(i % classes, i / classes)))];
        var numbers = nodes * vectors * Lanes.Width;
        (alpha, beta, scales) = (new(numbers), new(numbers), new double[nodes]);
    }

    /// <summary>After <see cref="RunBackward()"/>, the derivative in each share of the initial seed bank.</summary>
    public ReadOnlySpan<double> InitialSlopes => beta.Span[..classes];

    /// <summary>Sets one crop's transitions, and the chance that a survey misses the plants.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SetCrop(int crop, ReadOnlySpan<double> table, double missed)
    {
        Span<double> forwards = Squares(steps, crop), backwards = Squares(transposed, crop);
        var (stride, outcomes, pairs) = (steps.Stride, tree.Outcomes, places);
        for (var pair = 0; pair < pairs.Length; pair++)
        {
            // The squares are those of no survey, of no plants, and of each higher plant class.
            var ((at, across), absent, present) = (pairs[pair], table[pair], 0.0);
            for (var seen = 2; seen < outcomes; seen++)
            {
                var chance = table[((seen - 1) * pairs.Length) + pair];
                present += chance;
                forwards[(seen * stride) + at] = backwards[(seen * stride) + across] = (1 - missed) * chance;
            }

            forwards[stride + at] = backwards[stride + across] = absent + (missed * present);
            forwards[at] = backwards[across] = absent + present;
        }
    }

    /// <summary>The log-likelihood, or −∞ if some record is impossible or too unlikely for scaled arithmetic.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Run(ReadOnlySpan<double> initial)
    {
        initial.CopyTo(alpha.Span);
        // Given as a constant, the usual width lets the compiler drop the loops over a row.
        if (!(vectors == 1 ? RunForward(1) : RunForward(vectors)))
            return double.NegativeInfinity;

        var (nodes, logLikelihood, product) = (tree.Nodes, 0.0, 1.0);
        for (var n = 1; n < nodes.Length; n++)
        {
            // Logarithms are slow, so the many nodes that belong to one series share one.
            if (nodes[n].Series > 1)
                logLikelihood += nodes[n].Series * Math.Log(scales[n]);
            else if ((product *= scales[n]) < 1e-100)
                (logLikelihood, product) = (logLikelihood + Math.Log(product), 1);
        }

        return logLikelihood + Math.Log(product);
    }

    /// <summary>Finds the derivatives of the last <see cref="Run"/>, which must have been finite.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void RunBackward()
    {
        beta.Span.Clear();
        stepSlopes.Entries.Clear();
        if (vectors == 1)
            RunBackward(1);
        else
            RunBackward(vectors);
    }

    /// <summary>
    /// After <see cref="RunBackward()"/>, writes the derivative in each cell of one crop's table, and returns that
    /// crop's part of the derivative in the chance of missing the plants.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double CellSlopes(int crop, ReadOnlySpan<double> table, double missed, Span<double> slopes)
    {
        var byStep = Squares(stepSlopes, crop);
        var (stride, outcomes, pairs, missedSlope) = (steps.Stride, tree.Outcomes, places, 0.0);
        for (var pair = 0; pair < pairs.Length; pair++)
        {
            var at = pairs[pair].Straight;
            var (unseen, absent) = (byStep[at], byStep[stride + at]);
            slopes[pair] = unseen + absent;
            for (var seen = 2; seen < outcomes; seen++)
            {
                var (cell, shown) = (((seen - 1) * pairs.Length) + pair, byStep[(seen * stride) + at]);
                slopes[cell] = unseen + (missed * absent) + ((1 - missed) * shown);
                missedSlope += table[cell] * (absent - shown);
            }
        }

        return missedSlope;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Span<Vector512<double>> Row(Span<Vector512<double>> rows, int node, int width) =>
        rows.Slice(node * width, width);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool RunForward(int width)
    {
        var alphas = Lanes.Vectors(alpha.Span);
        var nodes = tree.Nodes;
        for (var n = 1; n < nodes.Length; n++)
        {
            scales[n] = steps.SetShares(Row(alphas, n, width), Row(alphas, nodes[n].Parent, width), nodes[n].Symbol);
            if (!(scales[n] > SmallestScale))
                return false;
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void RunBackward(int width)
    {
        Span<Vector512<double>> alphas = Lanes.Vectors(alpha.Span), betas = Lanes.Vectors(beta.Span);
        var nodes = tree.Nodes;
        for (var n = nodes.Length - 1; n > 0; n--)
        {
            // Children come after their parent, so row n already holds the sum over them.
            var node = nodes[n];
            var here = Row(betas, n, width);
            foreach (ref var part in here)
                part = (part + Vector512.Create((double)node.Ends)) * (1 / scales[n]);
            stepSlopes.AddOuterProduct(node.Symbol, Row(alphas, node.Parent, width), here);
            transposed.AddProduct(Row(betas, node.Parent, width), here, node.Symbol);
        }
    }

    private Span<double> Squares(LaneSquares squares, int crop) =>
        squares.Entries.Slice(crop * tree.Outcomes * squares.Stride, tree.Outcomes * squares.Stride);
}
