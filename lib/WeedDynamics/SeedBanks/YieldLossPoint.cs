namespace WeedDynamics.SeedBanks;

/// <summary>One observation beside a fitted curve: a loss in per cent, or a yield, whichever was fitted.</summary>
public sealed class YieldLossPoint
{
    internal YieldLossPoint(double density, double observed, double residual) =>
        (Density, Observed, Residual) = (density, observed, residual);

    /// <summary>Weed plants/m².</summary>
    public double Density { get; }

    /// <summary>The observed loss or yield.</summary>
    public double Observed { get; }

    /// <summary>The value of the curve's formula.</summary>
    public double Fitted => Observed - Residual;

    /// <summary>Observed minus fitted.</summary>
    public double Residual { get; }
}
