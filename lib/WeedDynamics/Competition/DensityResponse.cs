using WeedDynamics.Numerics;

namespace WeedDynamics.Competition;

/// <summary>
/// The yield-density hyperbola of one species at one harvest: O = Ω·βZ/(βZ + 1) (Spitters and van den Bergh 1982,
/// Eq. 1).
/// </summary>
/// <param name="beta">β, the space of a free-growing plant, in the inverse of the unit of density.</param>
/// <param name="omega">Ω, the yield at infinite density.</param>
public sealed class DensityResponse(double beta, double omega)
{
    /// <summary>β, the space of a free-growing plant. At a density of 1/β the yield is half of Ω.</summary>
    public double Beta { get; } = Require.Positive(beta, "β");

    /// <summary>Ω, the yield at infinite density.</summary>
    public double Omega { get; } = Require.Positive(omega, "Ω");

    /// <summary>Estimates β and Ω from pure stands of at least two densities, harvested on one day.</summary>
    /// <exception cref="FitException">There are fewer than two densities, or no yield above 0.</exception>
    public static DensityFit Fit(
        IEnumerable<(double Density, double Yield)> plots, DensityFitMethod method = DensityFitMethod.LeastSquares) =>
        new(plots, method);

    /// <summary>
    /// Estimates β and Ω for each harvest of a spacing trial, then smooths Ω over time and estimates β again.
    /// </summary>
    /// <exception cref="FitException">Fewer than two harvests give an estimate of Ω.</exception>
    public static HarvestSeries FitHarvests(
        IEnumerable<(double Day, double Density, double Yield)> plots,
        DensityFitMethod method = DensityFitMethod.LeastSquares) => new(plots, method);

    /// <summary>RS, the share of the space that a pure stand holds (Eq. 3).</summary>
    public double Space(double density) => Share(Crowding(density));

    /// <summary>The share of the space that one plant of a pure stand holds (Eq. 4). At density 0 it is β.</summary>
    public double SpacePerPlant(double density) => Beta / (Crowding(density) + 1);

    /// <summary>O, the yield of a pure stand (Eq. 1).</summary>
    public double Yield(double density) => Omega * Space(density);

    /// <summary>
    /// De Wit's (1960) yield in a mixture: Ω·βZ/(1 + βZ + ΣβⱼZⱼ). It holds when the species' β curves are similar,
    /// that is, the same but for a factor.
    /// </summary>
    /// <param name="density">The density of this species.</param>
    /// <param name="others">Each other species with its density.</param>
    public double YieldInMixture(
        double density, params IEnumerable<(DensityResponse Species, double Density)> others) =>
        Omega * Share(Crowding(density) / (1 + others.Sum(other => other.Species.Crowding(other.Density))));

    internal static double Share(double crowding) => crowding < 1 ? crowding / (crowding + 1) : 1 / (1 + 1 / crowding);

    private double Crowding(double density) => Beta * Require.NonNegative(density, "The density");
}
