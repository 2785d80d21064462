namespace WeedDynamics.Stages;

/// <summary>One matrix entry's part in the difference between two growth rates.</summary>
public sealed class Contribution
{
    internal Contribution(string period, string from, string to, double change, double? effect) =>
        (Period, From, To, Change, Effect) = (period, from, to, change, effect);

    /// <inheritdoc cref="Transition.Period"/>
    public string Period { get; }

    /// <inheritdoc cref="Transition.From"/>
    public string From { get; }

    /// <inheritdoc cref="Transition.To"/>
    public string To { get; }

    /// <summary>The entry in the scenario, less the entry in the reference.</summary>
    public double Change { get; }

    /// <summary>The change in λ that is due to it. Null where λ has no sensitivity.</summary>
    public double? Effect { get; }
}
