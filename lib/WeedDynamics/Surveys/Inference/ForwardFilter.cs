using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace WeedDynamics.Surveys;

/// <summary>
/// The likelihood of Eqs. 1 and 2 by the scaled forward recursion, and its derivatives by the backward one.
/// It allocates nothing once built, and each thread needs its own.
/// </summary>
internal sealed class ForwardFilter
{
    /// <summary>Below this chance of one year's record, terms that underflowed could have mattered.</summary>
    private const double SmallestScale = 1e-200;

    private readonly SeriesTree tree;
    private readonly ClassGrid grid;
    private readonly int classes;
    private readonly int vectors;
    private readonly int stride;

    // One matrix for each symbol, rows padded to whole vectors.
    private readonly double[] steps;
    private readonly double[] transposed;
    private readonly double[] stepSlopes;

    // One row for each node.
    private readonly double[] forward;
    private readonly double[] backward;
    private readonly double[] inverseScales;

    public ForwardFilter(SeriesTree tree, ClassGrid grid)
    {
        (this.tree, this.grid, classes) = (tree, grid, grid.Seeds.Count);
        vectors = (classes + Lanes.Width - 1) / Lanes.Width;
        stride = vectors * Lanes.Width;
        steps = new double[tree.Crops * tree.Outcomes * classes * stride];
        transposed = new double[steps.Length];
        stepSlopes = new double[steps.Length];
        forward = new double[tree.Nodes.Length * stride];
        backward = new double[forward.Length];
        inverseScales = new double[tree.Nodes.Length];
    }

    /// <summary>After <see cref="RunBackward"/>, the derivative in each probability of the initial seed bank.</summary>
    public ReadOnlySpan<double> InitialSlopes => backward.AsSpan(0, classes);

    /// <summary>Sets one crop's transitions, and the chance that a survey misses the plants.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SetCrop(int crop, ReadOnlySpan<double> table, double missed)
    {
        for (var from = 0; from < classes; from++)
        {
            for (var to = 0; to < classes; to++)
            {
                var present = 0.0;
                for (var p = 1; p < grid.Plants.Count; p++)
                {
                    var chance = table[grid.Cell(from, p, to)];
                    present += chance;
                    Set(crop, p + 1, from, to, (1 - missed) * chance);
                }

                var absent = table[grid.Cell(from, 0, to)];
                Set(crop, 1, from, to, absent + (missed * present));
                Set(crop, Sighting.NotSurveyed, from, to, absent + present);
            }
        }
    }

    /// <summary>The log-likelihood, or −∞ if some record is impossible or too unlikely for scaled arithmetic.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Run(ReadOnlySpan<double> initial)
    {
        initial.CopyTo(forward);
        var nodes = tree.Nodes;
        var rows = AsVectors(forward);
        var matrices = AsVectors(steps);
        var (logLikelihood, product) = (0.0, 1.0);
        for (var n = 1; n < nodes.Length; n++)
        {
            var node = nodes[n];
            var before = forward.AsSpan(node.Parent * stride, classes);
            var total = Vector512<double>.Zero;
            for (var v = 0; v < vectors; v++)
                total += rows[(n * vectors) + v] = Combine(before, matrices, (node.Symbol * classes * vectors) + v);
            var scale = Vector512.Sum(total);
            if (!(scale > SmallestScale))
                return double.NegativeInfinity;
            var inverse = inverseScales[n] = 1 / scale;
            for (var v = 0; v < vectors; v++)
                rows[(n * vectors) + v] *= inverse;

            // Most nodes belong to one series, and share a logarithm.
            if (node.Series > 1)
                logLikelihood += node.Series * Math.Log(scale);
            else if ((product *= scale) < 1e-100)
                (logLikelihood, product) = (logLikelihood + Math.Log(product), 1);
        }

        return logLikelihood + Math.Log(product);
    }

    /// <summary>Finds the derivatives of the last <see cref="Run"/>, which must have been finite.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void RunBackward()
    {
        Array.Clear(backward);
        Array.Clear(stepSlopes);
        var nodes = tree.Nodes;
        var rows = AsVectors(backward);
        var matrices = AsVectors(transposed);
        var slopes = AsVectors(stepSlopes);
        for (var n = nodes.Length - 1; n > 0; n--)
        {
            var node = nodes[n];
            var before = forward.AsSpan(node.Parent * stride, classes);
            var matrix = node.Symbol * classes * vectors;
            for (var v = 0; v < vectors; v++)
            {
                ref var row = ref rows[(n * vectors) + v];
                var after = row = (row + Vector512.Create((double)node.Ends)) * inverseScales[n];
                for (int from = 0, at = matrix + v; from < before.Length; from++, at += vectors)
                    slopes[at] += after * before[from];
            }

            var weights = backward.AsSpan(n * stride, classes);
            for (var v = 0; v < vectors; v++)
                rows[(node.Parent * vectors) + v] += Combine(weights, matrices, matrix + v);
        }
    }

    /// <summary>
    /// After <see cref="RunBackward"/>, writes the derivative in each cell of one crop's table, and returns that
    /// crop's part of the derivative in the chance of missing the plants.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double CellSlopes(int crop, ReadOnlySpan<double> table, double missed, Span<double> slopes)
    {
        var missedSlope = 0.0;
        for (var from = 0; from < classes; from++)
        {
            for (var to = 0; to < classes; to++)
            {
                var unseen = stepSlopes[At(crop, Sighting.NotSurveyed, from, to)];
                var absent = stepSlopes[At(crop, 1, from, to)];
                slopes[grid.Cell(from, 0, to)] = unseen + absent;
                for (var p = 1; p < grid.Plants.Count; p++)
                {
                    var (cell, seen) = (grid.Cell(from, p, to), stepSlopes[At(crop, p + 1, from, to)]);
                    slopes[cell] = unseen + (missed * absent) + ((1 - missed) * seen);
                    missedSlope += table[cell] * (absent - seen);
                }
            }
        }

        return missedSlope;
    }

    private static Span<Vector512<double>> AsVectors(double[] values) =>
        MemoryMarshal.Cast<double, Vector512<double>>(values.AsSpan());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector512<double> Combine(ReadOnlySpan<double> weights, Span<Vector512<double>> rows, int at)
    {
        var sum = Vector512<double>.Zero;
        for (var i = 0; i < weights.Length; i++, at += vectors)
            sum += rows[at] * weights[i];
        return sum;
    }

    private int At(int crop, int outcome, int row, int column) =>
        (((((crop * tree.Outcomes) + outcome) * classes) + row) * stride) + column;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Set(int crop, int outcome, int from, int to, double chance) =>
        steps[At(crop, outcome, from, to)] = transposed[At(crop, outcome, to, from)] = chance;
}
