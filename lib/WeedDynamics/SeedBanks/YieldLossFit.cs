using WeedDynamics.Numerics;
using static System.FormattableString;

namespace WeedDynamics.SeedBanks;

/// <summary>A yield loss curve fitted by least squares, with its uncertainty.</summary>
public sealed class YieldLossFit : YieldLossCurve
{
    private readonly LeastSquaresFit fit;

    internal YieldLossFit(
        YieldLossShape shape, Unknown[] unknowns, LeastSquaresFit fit, double[] densities, double[] observed)
        : base(shape, [.. unknowns.Select(u => (u.Name, fit[u.Name]))], densities.Max())
    {
        this.fit = fit;
        Points = [.. densities.Select((density, k) => new YieldLossPoint(density, observed[k], fit.Residuals[k]))];
        Warnings = [.. Concerns()];
    }

    /// <summary>The yield without weeds, in the unit of the data. Null if losses were fitted, not yields.</summary>
    public Estimate? WeedFreeYield => Parameters.GetValueOrDefault(YieldLoss.WeedFreeYield);

    /// <summary>The observations in their original order, each with its fitted value and residual.</summary>
    public IReadOnlyList<YieldLossPoint> Points { get; }

    /// <summary>Akaike's information criterion as R reports it; lower is better. Null for an exact fit.</summary>
    public double? Aic => fit.Aic;

    /// <summary>The scatter about the curve, in the unit of the data. Null with no observations to spare.</summary>
    public double? ResidualStandardError => fit.ResidualStandardError;

    /// <summary>Why the fit stopped.</summary>
    public FitStatus Status => fit.Status;

    /// <summary>Reasons for caution about this curve.</summary>
    public IReadOnlyList<string> Warnings { get; }

    internal double SumOfSquares => fit.SumOfSquares;

    /// <summary>
    /// The mean loss in per cent at a weed density, with its 95 % interval by the delta method. A curve that has shrunk
    /// to no loss at all has no interval.
    /// </summary>
    /// <inheritdoc cref="YieldLossCurve.LossAt" path="/param"/>
    public Estimate EstimateLossAt(double density, bool extrapolate = false)
    {
        var loss = LossAt(density, extrapolate);
        if (loss == 0 && density > 0)
            return new(0, null, null, null);

        var estimate = fit.Derive(p => Shape.LossAt(p, density), 0, 100);
        return estimate with { Value = loss, Lower = estimate.Lower is { } lower ? Math.Min(lower, loss) : null };
    }

    private IEnumerable<string> Concerns()
    {
        if (Status == FitStatus.OutOfSteps)
            yield return LeastSquaresFit.OutOfStepsWarning;

        if (fit.Undetermined.Count > 0)
            yield return $"The data cannot determine {string.Join(" or ", fit.Undetermined)}.";

        foreach (var (name, estimate) in Parameters.Where(p => !fit.Undetermined.Contains(p.Key)))
        {
            if (fit.AtBound.Contains(name))
            {
                yield return Invariant($"{name} stopped at its limit of {estimate.Value:G4}")
                    + (name == "a" && estimate.Value > 0 ? " %, because the losses do not level off sooner" : "")
                    + ". Standard errors and intervals are only a rough guide.";
            }
            else if (estimate.StandardError > estimate.Value)
            {
                yield return $"The data say little about {name}: its standard error is larger than its value.";
            }
        }

        if (DensityAt(100, extrapolate: true) is { } total && total < HighestDensity)
            yield return Invariant($"The formula passes 100 % at {total:G3} plants/m². Losses are cut off there.");
    }
}
