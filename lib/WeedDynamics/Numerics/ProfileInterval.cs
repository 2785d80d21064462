namespace WeedDynamics.Numerics;

/// <summary>
/// The 95 % profile t interval of a least squares estimate (Bates and Watts 1988): the values that, with the other
/// parameters fitted again, are not significantly worse than the best. It follows a curved model, and respects bounds.
/// </summary>
internal static class ProfileInterval
{
    /// <summary>The estimate of unknown j with its profile interval, which may end at a bound.</summary>
    public static Estimate Of(
        int j,
        LeastSquaresFit fit,
        IReadOnlyList<Unknown> unknowns,
        Func<double[], double[]> predict,
        IReadOnlyList<double> observed)
    {
        var estimate = fit.Estimates[j];
        if (estimate.StandardError is not (> 0 and var error) || fit.Aic is null)
            return estimate;

        var t = Intervals.T(fit.DegreesOfFreedom);
        var allowed = fit.SumOfSquares * (1 + t * t / fit.DegreesOfFreedom);
        return estimate with { Lower = End(unknowns[j].Lower), Upper = End(unknowns[j].Upper) };

        double End(double bound)
        {
            var inside = estimate.Value;
            for (var reach = error; inside != bound; reach *= 3)
            {
                var next = unknowns[j].Clamp(estimate.Value + Math.CopySign(reach, bound - estimate.Value));

                // Bisection needs no smoothness, which a profile loses where another parameter meets a bound.
                if (!IsAllowed(next))
                    return Boundary.LastGood(IsAllowed, inside, next, 1e-9 * Math.Abs(next - inside));

                inside = next;
            }

            return bound;
        }

        bool IsAllowed(double value)
        {
            var held = unknowns.Select(
                (u, k) => k == j ? new Unknown(u.Name, value, value, value) : u with { Start = fit.Values[k] });
            try
            {
                return LeastSquares.Minimise([.. held], predict, observed).SumOfSquares <= allowed;
            }
            catch (FitException)
            {
                // The model has no finite prediction at this value, so the data exclude it.
                return false;
            }
        }
    }
}
