namespace WeedDynamics.SeedBanks;

/// <summary>
/// How a life cycle responds to a small change in one parameter. A sensitivity is the change for each unit of the
/// parameter. An elasticity is the per cent change for each per cent of the parameter.
/// </summary>
public sealed class LifeCycleSensitivity
{
    internal LifeCycleSensitivity(LifeCycle lifeCycle, LifeCycleParameter parameter, double growth, double? equilibrium)
    {
        Parameter = parameter;
        Value = lifeCycle[parameter];
        GrowthRateSensitivity = growth;
        GrowthRateElasticity = lifeCycle.GrowthRate > 0 ? growth * Value / lifeCycle.GrowthRate : null;
        EquilibriumSensitivity = equilibrium;
        EquilibriumElasticity = lifeCycle.Equilibrium > 0 ? equilibrium * Value / lifeCycle.Equilibrium : null;
    }

    /// <summary>The trait or tactic.</summary>
    public LifeCycleParameter Parameter { get; }

    /// <summary>Its present value.</summary>
    public double Value { get; }

    /// <summary>The derivative of the growth rate.</summary>
    public double GrowthRateSensitivity { get; }

    /// <summary>The elasticity of the growth rate, or null if the growth rate is 0.</summary>
    public double? GrowthRateElasticity { get; }

    /// <summary>The derivative of the equilibrium, or null if there is none or the growth rate is exactly 1.</summary>
    public double? EquilibriumSensitivity { get; }

    /// <summary>The elasticity of the equilibrium, or null unless the seed bank settles above 0.</summary>
    public double? EquilibriumElasticity { get; }
}
