using MathNet.Numerics.LinearAlgebra;

namespace WeedDynamics.Numerics;

/// <summary>
/// Bounded nonlinear least squares: Levenberg-Marquardt with Moré's column scaling, holding a parameter at its bound
/// for as long as the slope pushes it outwards. Math.NET's minimiser maps bounds through a sine or a square root, whose
/// slope vanishes there, so that it can stay on a bound that it starts on and still report success.
/// </summary>
internal static class LeastSquares
{
    private const int MostSteps = 500;

    /// <summary>Finds the values of the unknowns whose predictions come closest to the observations.</summary>
    /// <param name="unknowns">The parameters, in the order in which <paramref name="predict"/> receives them.</param>
    /// <param name="predict">
    /// One prediction for each observation. It is never called outside the bounds, and may return NaN where the model
    /// has no value. To weight or take logarithms, transform both the predictions and the observations.
    /// </param>
    /// <param name="observed">The observations.</param>
    /// <param name="otherStarts">More places to search from. The earliest of the best results is kept.</param>
    /// <param name="maxSteps">The most steps to take from each start.</param>
    /// <exception cref="FitException">There are no observations, or no start gives finite predictions.</exception>
    public static LeastSquaresFit Fit(
        IReadOnlyList<Unknown> unknowns,
        Func<double[], double[]> predict,
        IReadOnlyList<double> observed,
        IEnumerable<double[]>? otherStarts = null,
        int maxSteps = MostSteps)
    {
        var best = Minimise(unknowns, predict, observed, otherStarts, maxSteps);
        var jacobian = new Slopes(unknowns, predict).At(best.Values);
        return new(unknowns, best.Values, observed, best.Residuals, jacobian, best.Settled);
    }

    /// <summary>The search of <see cref="Fit"/> alone, for refits that need no uncertainty.</summary>
    public static Point Minimise(
        IReadOnlyList<Unknown> unknowns,
        Func<double[], double[]> predict,
        IReadOnlyList<double> observed,
        IEnumerable<double[]>? otherStarts = null,
        int maxSteps = MostSteps)
    {
        if (observed.Count == 0)
            throw new FitException("There are no observations to fit.");

        var data = Vector<double>.Build.DenseOfEnumerable(observed.Select(y => Require.Finite(y, "An observation")));
        var slopes = new Slopes(unknowns, predict);
        Point? best = null;
        foreach (var start in (otherStarts ?? []).Prepend([.. unknowns.Select(u => u.Start)]))
        {
            var end = Descend(At([.. start.Select((x, j) => unknowns[j].Clamp(x))]));
            if (end.SumOfSquares < (best?.SumOfSquares ?? double.PositiveInfinity) * (1 - 1e-9))
                best = end;
        }

        return best ?? throw new FitException("The model gives no finite prediction from any of its starting values.");

        Point At(double[] values) => new(values, data - Vector<double>.Build.Dense(predict(values)));

        Point Descend(Point point)
        {
            var scale = new double[unknowns.Count];
            var damping = 1e-3;
            for (var step = 0; step < maxSteps && double.IsFinite(point.SumOfSquares); step++)
            {
                var jacobian = slopes.At(point.Values);
                var lengths = jacobian.ColumnNorms(2);
                var downhill = jacobian.EnumerateColumns().Select(point.Residuals.DotProduct).ToArray();
                var free = Enumerable.Range(0, unknowns.Count)
                    .Where(j => lengths[j] > 0 && !IsHeld(unknowns[j], point.Values[j], downhill[j]))
                    .ToArray();
                if (free.All(j => Math.Abs(downhill[j]) <= 1e-10 * lengths[j] * Math.Sqrt(point.SumOfSquares)))
                    return point with { Settled = true };

                // The scale forgets slowly, so that one steep place early on does not freeze a parameter for good.
                foreach (var j in free)
                    scale[j] = Math.Max(scale[j] / 2, lengths[j]);

                Point next;
                while (!((next = At(Step(unknowns, point, jacobian, free, scale, damping))).SumOfSquares
                    < point.SumOfSquares))
                {
                    damping *= 4;
                    if (damping > 1e16)
                        return point with { Settled = true };
                }

                if (damping < 1 && next.SumOfSquares > point.SumOfSquares * (1 - 1e-14))
                    return next with { Settled = true };

                (point, damping) = (next, Math.Max(damping / 5, 1e-18));
            }

            return point;
        }
    }

    private static bool IsHeld(Unknown unknown, double value, double direction) =>
        (value <= unknown.Lower && direction < 0) || (value >= unknown.Upper && direction > 0);

    private static double[] Step(
        IReadOnlyList<Unknown> unknowns,
        Point from,
        Matrix<double> jacobian,
        int[] free,
        double[] scale,
        double damping)
    {
        var values = (double[])from.Values.Clone();
        while (free.Length > 0)
        {
            var system = new Triangle(free.Length);
            for (var i = 0; i < jacobian.RowCount; i++)
                system.Add(k => jacobian[i, free[k]] / scale[free[k]], from.Residuals[i]);
            for (var i = 0; i < free.Length; i++)
                system.Add(k => k == i ? Math.Sqrt(damping) : 0);
            var move = system.Solve();

            // The others' moves assume that a blocked parameter moves too, so they are solved again without it.
            var unblocked = free.Where((j, k) => !IsHeld(unknowns[j], values[j], move[k])).ToArray();
            if (unblocked.Length == free.Length)
            {
                foreach (var (k, j) in free.Index().Where(each => double.IsFinite(move[each.Index])))
                    values[j] = unknowns[j].Clamp(values[j] + move[k] / scale[j]);
                break;
            }

            free = unblocked;
        }

        return values;
    }

    internal sealed record Point(double[] Values, Vector<double> Residuals, bool Settled = false)
    {
        public double SumOfSquares { get; } = Residuals.DotProduct(Residuals);
    }
}
