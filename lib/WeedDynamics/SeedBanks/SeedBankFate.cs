namespace WeedDynamics.SeedBanks;

/// <summary>What becomes of a seed bank in the long run.</summary>
public enum SeedBankFate
{
    /// <summary>It shrinks towards zero.</summary>
    DiesOut,

    /// <summary>It grows when small, until crowding holds it at the equilibrium.</summary>
    Settles,

    /// <summary>It grows and nothing is crowded, so there is no equilibrium.</summary>
    GrowsWithoutLimit,

    /// <summary>Gains equal losses at every density, so it stays wherever it starts.</summary>
    NeverChanges,
}
