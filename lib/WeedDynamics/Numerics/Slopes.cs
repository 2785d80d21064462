using MathNet.Numerics.LinearAlgebra;

namespace WeedDynamics.Numerics;

/// <summary>The Jacobian of a model by second-order differences that stay inside the parameters' bounds.</summary>
internal sealed class Slopes(IReadOnlyList<Unknown> unknowns, Func<double[], double[]> predict)
{
    private const double RelativeStep = 6e-6;

    /// <summary>A row for each prediction and a column for each parameter, which is 0 if it has no effect.</summary>
    public Matrix<double> At(double[] values)
    {
        var centre = Vector<double>.Build.Dense(predict(values));
        return Matrix<double>.Build.DenseOfColumnVectors(unknowns.Select((_, j) => Column(values, j, centre)));
    }

    private Vector<double> Column(double[] values, int j, Vector<double> centre)
    {
        var (unknown, size) = (unknowns[j], centre.InfinityNorm());
        var widest = Math.Min(
            1e-3 * Math.Max(Math.Abs(values[j]), unknown.TypicalSize), (unknown.Upper - unknown.Lower) / 4);

        // A step in proportion to a value near 0 is lost in rounding, so it widens until its effect shows.
        var step = Math.Min(Math.Max(RelativeStep * Math.Abs(values[j]), 1e-12 * widest), widest);
        var change = Change();
        while (step < widest && change.InfinityNorm() < 1e-7 * size)
        {
            step = Math.Min(step * 30, widest);
            change = Change();
        }

        return change.InfinityNorm() > 1e-13 * size ? change / step : Vector<double>.Build.Dense(centre.Count);

        Vector<double> Change()
        {
            var (up, down) = (Moved(step), Moved(-step));
            if (up is not null && down is not null)
                return (up - down) / 2;

            var sign = up is null ? -1 : 1;
            return (up ?? down) is { } near && Moved(2 * sign * step) is { } far
                ? (4 * (near - centre) - (far - centre)) * (sign / 2.0)
                : Vector<double>.Build.Dense(centre.Count);
        }

        Vector<double>? Moved(double by)
        {
            var moved = (double[])values.Clone();
            moved[j] += by;
            if (moved[j] < unknown.Lower || moved[j] > unknown.Upper)
                return null;

            var predicted = predict(moved);
            return predicted.All(double.IsFinite) ? Vector<double>.Build.Dense(predicted) : null;
        }
    }
}
