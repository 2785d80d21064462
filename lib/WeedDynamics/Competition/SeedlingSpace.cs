namespace WeedDynamics.Competition;

/// <summary>
/// How much space seedlings start with when they emerge among older plants. On bare soil it is RS₀ = β₀Z/(β₀Z + 1).
/// Seedlings that emerge at the same moment do not hinder each other.
/// </summary>
public enum SeedlingSpace
{
    /// <summary>RS₀ times the space still free. Even the shortest delay therefore costs them something.</summary>
    ShareOfFreeSpace,

    /// <summary>The whole of RS₀, or all the free space if that is less.</summary>
    AsOnBareSoil,
}
