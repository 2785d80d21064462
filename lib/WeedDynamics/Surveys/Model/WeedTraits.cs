using WeedDynamics.Numerics;

namespace WeedDynamics.Surveys;

/// <summary>The three life history traits of one weed in one crop.</summary>
public sealed record WeedTraits
{
    /// <summary>Checks and holds the three traits.</summary>
    public WeedTraits(double germination, double seedSurvival, double fecundity) =>
        (Germination, SeedSurvival, Fecundity) = (germination, seedSurvival, fecundity);

    /// <summary>σ: the chance that a seed becomes a standing plant this year, after weed control.</summary>
    public double Germination { get; init => field = Require.Share(value, "Germination"); }

    /// <summary>s: the chance that a seed which does not germinate is alive next year.</summary>
    public double SeedSurvival { get; init => field = Require.Share(value, "Seed survival"); }

    /// <summary>φ: the mean number of seeds that a plant adds to the seed bank.</summary>
    public double Fecundity { get; init => field = Require.Between(value, 0, 1e9, "Fecundity"); }
}
