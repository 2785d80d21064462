namespace WeedDynamics.SeedBanks;

/// <summary>A way to control the weed, with its efficacy: 0 does nothing and 1 removes everything.</summary>
public sealed record Tactic
{
    internal Tactic(LifeCycleParameter kind, double efficacy) => (Kind, Efficacy) = (kind, kind.Check(efficacy));

    /// <summary>Which tactic this is.</summary>
    public LifeCycleParameter Kind { get; }

    /// <summary>The share that it removes.</summary>
    public double Efficacy { get; }

    /// <summary>Sow late, and destroy this share of the seedlings first (c₁ of D'Amico et al. 2018).</summary>
    public static Tactic DelayedSeeding(double efficacy) => new(LifeCycleParameter.DelayedSeeding, efficacy);

    /// <summary>Remove this share of the plants after seedlings have thinned (η of Zhang et al. 2013).</summary>
    public static Tactic PlantRemoval(double efficacy) => new(LifeCycleParameter.PlantRemoval, efficacy);

    /// <summary>Prevent this share of seed production with a herbicide (c₂ of D'Amico et al. 2018).</summary>
    public static Tactic Herbicide(double efficacy) => new(LifeCycleParameter.Herbicide, efficacy);

    /// <summary>Prevent this share of seed production with a competitive crop (c₃ of D'Amico et al. 2018).</summary>
    public static Tactic CropCompetition(double efficacy) => new(LifeCycleParameter.CropCompetition, efficacy);

    /// <summary>Catch and remove this share of the new seed at harvest (c₄ of D'Amico et al. 2018).</summary>
    public static Tactic SeedCatching(double efficacy) => new(LifeCycleParameter.SeedCatching, efficacy);
}
