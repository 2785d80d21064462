namespace WeedDynamics.Stages;

/// <summary>Whether a transition moves an individual or makes new ones.</summary>
public enum TransitionKind
{
    /// <summary>The same individual stays in its stage or moves to another. The value is a probability.</summary>
    Survival,

    /// <summary>New individuals are made. The value is their number for each parent.</summary>
    Reproduction,

    /// <summary>A matrix entry that may be either, or the sum of both.</summary>
    Unspecified,
}
