namespace WeedDynamics.SeedBanks;

/// <summary>A seed bank that is the same year after year, and whether others are drawn to it.</summary>
public sealed class SteadyState
{
    internal SteadyState(double seedBank, double eigenvalue) => (SeedBank, Eigenvalue) = (seedBank, eigenvalue);

    /// <summary>In seeds/m².</summary>
    public double SeedBank { get; }

    /// <summary>The factor by which a small departure from this state grows in a year (λ). Never negative.</summary>
    public double Eigenvalue { get; }

    /// <summary>True if the eigenvalue is below 1, so that small departures fade.</summary>
    public bool IsStable => Eigenvalue < 1;
}
