namespace WeedDynamics.SeedBanks;

/// <summary>When a field's yield loss first passes a limit, and the control that would keep it from doing so.</summary>
public sealed class LossThreshold
{
    internal LossThreshold()
    {
    }

    /// <summary>The limit, in per cent of the yield.</summary>
    public double Loss { get; internal init; }

    /// <summary>The weed plants/m² that cause this loss. Null if no density does.</summary>
    public double? Plants { get; internal init; }

    /// <summary>The seeds/m² that give that many plants under present control. Null if no seed bank does.</summary>
    public double? SeedBank { get; internal init; }

    /// <summary>The first year with a loss above the limit, counted from 0. Null if there is none.</summary>
    public int? YearCrossed { get; internal init; }

    /// <summary>The tactic that <see cref="ControlNeeded"/> refers to.</summary>
    public LifeCycleParameter Tactic { get; internal init; }

    /// <summary>
    /// The least efficacy of the tactic, in place of its present one and used every year from year 0, that keeps the
    /// loss within the limit for ever. Null if this tactic cannot.
    /// </summary>
    public double? ControlNeeded { get; internal init; }

    /// <summary>Why any value is null, and the cautions of a fitted curve.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];
}
