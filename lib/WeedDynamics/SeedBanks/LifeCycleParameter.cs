namespace WeedDynamics.SeedBanks;

/// <summary>
/// The numbers that make up a <see cref="LifeCycle"/>: the weed's traits, then the efficacy of each tactic. All are
/// shares from 0 to 1, except fecundity and the two crowdings, which are 0 or more.
/// </summary>
public enum LifeCycleParameter
{
    /// <summary>The share of the seed bank that germinates and emerges each year.</summary>
    Emergence,

    /// <summary>The share of uncrowded seedlings that become adult plants.</summary>
    SeedlingSurvival,

    /// <summary>How much seedlings thin each other, in m² per seedling: survival halves at 1/crowding.</summary>
    SeedlingCrowding,

    /// <summary>The seeds made by a plant that grows alone.</summary>
    Fecundity,

    /// <summary>How much adults crowd each other, in m² per plant: fecundity halves at 1/crowding.</summary>
    PlantCrowding,

    /// <summary>The share of new seed that falls to the ground, and does not leave with the harvest.</summary>
    Shattering,

    /// <summary>The share of fallen seed lost, to predators for example, before it enters the soil.</summary>
    SeedLoss,

    /// <summary>The share of the old, ungerminated seed that dies in a year. It spares new seed.</summary>
    SeedBankMortality,

    /// <summary>The share of all seed, old and new alike, that survives the winter.</summary>
    WinterSurvival,

    /// <summary>Tactic: the share of seedlings destroyed before a late crop is sown, and before they crowd.</summary>
    DelayedSeeding,

    /// <summary>Tactic: the share of plants removed after seedlings have thinned, and before they set seed.</summary>
    PlantRemoval,

    /// <summary>Tactic: the share of seed production that a herbicide prevents.</summary>
    Herbicide,

    /// <summary>Tactic: the share of seed production that a competitive crop prevents.</summary>
    CropCompetition,

    /// <summary>Tactic: the share of new seed caught and removed at harvest.</summary>
    SeedCatching,
}
