using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using WeedDynamics.Numerics;

namespace WeedDynamics.Competition;

/// <summary>Least squares for the hyperbola in ln β and ln Ω, on the yields or on their reciprocals.</summary>
internal sealed class HyperbolaRegression
{
    // β is sought between a response that is straight, and one that is flat, to 1 part in this many.
    private const double Reach = 1e4;

    private readonly double[] _densities;
    private readonly double[] _observed;
    private readonly bool _reciprocal;

    public HyperbolaRegression(IReadOnlyList<(double Density, double Yield)> plots, DensityFitMethod method)
    {
        _reciprocal = method == DensityFitMethod.Reciprocals;
        _densities = [.. plots.Select(plot => plot.Density)];
        _observed = [.. plots.Select(plot => Transform(plot.Yield))];
        Straightest = -Math.Log(Reach * _densities.Max());
        Flattest = Math.Log(Reach / _densities.Min());
    }

    /// <summary>The lowest ln β that is tried.</summary>
    public double Straightest { get; }

    /// <summary>The highest ln β that is tried.</summary>
    public double Flattest { get; }

    public static Estimate FromLogarithm(Estimate log) => new(
        Math.Exp(log.Value),
        Math.Exp(log.Value) * log.StandardError,
        log.Lower is { } lower ? Math.Exp(lower) : null,
        log.Upper is < 700 and var upper ? Math.Exp(upper) : null);

    public LeastSquaresFit Fit()
    {
        var start = Grid().MinBy(logBeta => SumOfSquares(logBeta, BestLogOmega(logBeta)));
        return LeastSquares.Fit(
            [new("β", start, Straightest, Flattest), new("Ω", BestLogOmega(start))],
            values => Predict(values[0], values[1]),
            _observed);
    }

    /// <summary>ln β when ln Ω is taken from elsewhere, with an error that includes the error of that ln Ω.</summary>
    public (Estimate LogBeta, FitStatus Status) FitBeta(double logOmega, double? logOmegaError)
    {
        var start = Grid().MinBy(logBeta => SumOfSquares(logBeta, logOmega));
        var fit = LeastSquares.Fit(
            [new("β", start, Straightest, Flattest)], values => Predict(values[0], logOmega), _observed);
        var value = fit.Values[0];
        if (fit.Estimates[0].StandardError is not { } own || logOmegaError is not { } borrowed)
            return (new(value, null, null, null), fit.Status);

        // A prediction changes with ln Ω in proportion to itself, and with ln β in proportion to itself times 1 − RS.
        var byOmega = Predict(value, logOmega);
        var byBeta = byOmega.Select((each, i) => each / (1 + Math.Exp(value) * _densities[i])).ToArray();
        var error = double.Hypot(own, borrowed * Dot(byBeta, byOmega) / Dot(byBeta, byBeta));
        var reach = StudentT.InvCDF(0, 1, fit.DegreesOfFreedom, 0.975) * error;
        return (new(value, error, value - reach, value + reach), fit.Status);
    }

    /// <summary>Whether an F test at 5 % finds this ln β, with its best Ω, no worse than the fit.</summary>
    public bool CannotReject(double logBeta, LeastSquaresFit fit)
    {
        if (fit.ResidualStandardError is not (> 0 and var spread))
            return false;
        var worse = Math.Max(0, SumOfSquares(logBeta, BestLogOmega(logBeta)) - fit.SumOfSquares);
        return StudentT.CDF(0, 1, fit.DegreesOfFreedom, Math.Sqrt(worse) / spread) <= 0.975;
    }

    private static double Dot(double[] a, double[] b) => a.Zip(b, (x, y) => x * y).Sum();

    private double[] Grid() => Generate.LinearSpaced(81, Straightest, Flattest);

    private double Transform(double yield) => _reciprocal ? 1 / yield : yield;

    private double[] Predict(double logBeta, double logOmega)
    {
        double beta = Math.Exp(logBeta), omega = Math.Exp(logOmega);
        return Array.ConvertAll(_densities, density => Transform(omega * DensityResponse.Share(beta * density)));
    }

    private double BestLogOmega(double logBeta)
    {
        var shape = Predict(logBeta, 0);
        return Math.Log(Transform(Dot(shape, _observed) / Dot(shape, shape)));
    }

    private double SumOfSquares(double logBeta, double logOmega) => Distance.SSD(Predict(logBeta, logOmega), _observed);
}
