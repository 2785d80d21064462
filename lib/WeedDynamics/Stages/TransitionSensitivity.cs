namespace WeedDynamics.Stages;

/// <summary>How much the yearly growth rate depends on one transition in one period.</summary>
public sealed class TransitionSensitivity
{
    private readonly Transition transition;

    internal TransitionSensitivity(Transition transition, double? sensitivity, double? elasticity) =>
        (this.transition, Sensitivity, Elasticity) = (transition, sensitivity, elasticity);

    /// <inheritdoc cref="Transition.Period"/>
    public string Period => transition.Period;

    /// <inheritdoc cref="Transition.From"/>
    public string From => transition.From;

    /// <inheritdoc cref="Transition.To"/>
    public string To => transition.To;

    /// <inheritdoc cref="Transition.Kind"/>
    public TransitionKind Kind => transition.Kind;

    /// <inheritdoc cref="Transition.Value"/>
    public double Value => transition.Value;

    /// <summary>∂λ/∂b: the change in λ for each unit of change in the value.</summary>
    public double? Sensitivity { get; }

    /// <summary>(b/λ)·∂λ/∂b: per cent change in λ for 1 per cent in the value. Each period's sum to 1.</summary>
    public double? Elasticity { get; }
}
