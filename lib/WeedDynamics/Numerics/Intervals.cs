using System.Collections.Concurrent;
using MathNet.Numerics.Distributions;

namespace WeedDynamics.Numerics;

/// <summary>The 95 % intervals that several models share.</summary>
internal static class Intervals
{
    private static readonly double Z = Normal.InvCDF(0, 1, 0.975);

    // Each value costs Math.NET a root search, which is dearer than a small fit.
    private static readonly ConcurrentDictionary<int, double> KnownT = new();

    /// <summary>The standard errors that an interval reaches to either side.</summary>
    public static double T(int degreesOfFreedom) =>
        KnownT.GetOrAdd(degreesOfFreedom, freedom => StudentT.InvCDF(0, 1, freedom, 0.975));

    /// <summary>A value with its t interval.</summary>
    public static Estimate Around(double value, double error, int degreesOfFreedom)
    {
        var reach = T(degreesOfFreedom) * error;
        return new(value, error, value - reach, value + reach);
    }

    /// <summary>A share with Wilson's interval, which stays between 0 and 1 and is never empty.</summary>
    public static Estimate Share(int successes, int trials)
    {
        var share = (double)successes / trials;
        var (variance, pull) = (share * (1 - share) / trials, Z * Z / trials);
        var centre = (share + pull / 2) / (1 + pull);
        var reach = Z * Math.Sqrt(variance + pull / (4.0 * trials)) / (1 + pull);
        return new(share, Math.Sqrt(variance), share == 0 ? 0 : centre - reach, share == 1 ? 1 : centre + reach);
    }

    /// <summary>The estimate of a quantity from that of its logarithm. An upper end that overflows is null.</summary>
    public static Estimate FromLogarithm(Estimate log) => new(
        Math.Exp(log.Value),
        Math.Exp(log.Value) * log.StandardError,
        log.Lower is { } lower ? Math.Exp(lower) : null,
        log.Upper is { } upper && double.IsFinite(Math.Exp(upper)) ? Math.Exp(upper) : null);
}
