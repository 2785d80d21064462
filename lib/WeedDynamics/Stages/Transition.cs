namespace WeedDynamics.Stages;

/// <summary>One arrow of the life cycle in one period.</summary>
public sealed class Transition
{
    internal Transition(string period, string from, string to, TransitionKind kind, double value) =>
        (Period, From, To, Kind, Value) = (period, from, to, kind, value);

    /// <summary>The period in which it happens.</summary>
    public string Period { get; }

    /// <summary>The stage at the start of the period.</summary>
    public string From { get; }

    /// <summary>The stage at the end of the period.</summary>
    public string To { get; }

    /// <summary>Survival or reproduction.</summary>
    public TransitionKind Kind { get; }

    /// <summary>Individuals in <see cref="To"/> for each one in <see cref="From"/>.</summary>
    public double Value { get; }
}
