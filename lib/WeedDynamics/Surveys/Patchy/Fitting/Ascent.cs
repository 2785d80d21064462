using Matrix = MathNet.Numerics.LinearAlgebra.Matrix<double>;
using Vector = MathNet.Numerics.LinearAlgebra.Vector<double>;

namespace WeedDynamics.Surveys;

/// <summary>
/// BFGS on an unbounded function, from a given curvature. Math.NET's always starts from the identity, which costs
/// many times the steps where a good guess is at hand.
/// </summary>
internal static class Ascent
{
    private const int MostSteps = 500;
    private const double LongestStep = 1.5;

    /// <param name="function">The height and gradient at a point.</param>
    /// <param name="at">The start.</param>
    /// <param name="covariance">The inverse curvature. A parameter whose row is 0 stays where it is.</param>
    /// <param name="tolerance">The gain that is no longer worth a step.</param>
    /// <param name="isQuadratic">Whether the gain that the curvature promises can be trusted without a trial.</param>
    public static Summit Climb(
        Func<Vector, (double Height, Vector Slopes)> function,
        Vector at,
        Matrix covariance,
        double tolerance,
        bool isQuadratic)
    {
        var inverse = covariance.ToRowArrays();
        var (height, slopes) = function(at);
        var calm = 0;
        for (var steps = 0; steps < MostSteps && calm < 2; steps++)
        {
            var step = Times(inverse, slopes);
            step *= LongestStep / Math.Max(LongestStep, step.AbsoluteMaximum());
            var promised = step * slopes;
            if (isQuadratic && promised < tolerance)
                return new Summit(at, height, Converged: true);
            var (reached, next) = function(at + step);
            for (var cuts = 0; !(reached >= height + (1e-4 * promised) && double.IsFinite(next * next)); cuts++)
            {
                if (cuts == 12 || promised < tolerance / 100)
                    return new Summit(at, height, Converged: cuts < 12 || promised < tolerance);
                var parabola = 0.5 * promised / (promised - (reached - height));
                var cut = parabola > 0.1 ? Math.Min(parabola, 0.5) : 0.1;
                (step, promised) = (step * cut, promised * cut);
                (reached, next) = function(at + step);
            }

            calm = promised < tolerance ? calm + 1 : 0;
            // The slope is taken to ease by a fifth at least, which keeps the curvature positive.
            var change = slopes - next;
            change += slopes * Math.Max(0, 0.2 - (step * change / promised));
            if (promised > 0)
                Curvatures.Learn(inverse, step.AsArray(), change.AsArray(), new double[at.Count]);
            (at, height, slopes) = (at + step, reached, next);
        }

        return new Summit(at, height, calm == 2);
    }

    private static Vector Times(double[][] rows, Vector vector) =>
        Vector.Build.Dense(Array.ConvertAll(rows, row => Lanes.Dot(row, vector.AsArray())));
}

/// <summary>Where an ascent ended, and whether it had stopped rising.</summary>
internal sealed record Summit(Vector At, double Height, bool Converged);
