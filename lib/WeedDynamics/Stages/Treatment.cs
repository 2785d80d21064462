using WeedDynamics.Numerics;

namespace WeedDynamics.Stages;

/// <summary>
/// A change to named transitions, such as a herbicide or a crop. It acts in every period unless <see cref="In"/>
/// says when. Apply it with <see cref="StageModel.With"/>, which checks the names.
/// </summary>
public sealed class Treatment
{
    private readonly Change[] changes;

    private Treatment(params Change[] changes) => this.changes = changes;

    /// <summary>Multiplies one transition by a factor: 0.1 is a tenfold reduction.</summary>
    public static Treatment Scale(string from, string to, double factor) =>
        Scaling(Require.Name(from, "stage"), Require.Name(to, "stage"), null, factor);

    /// <summary>Multiplies every way of surviving a period in one stage, whether by staying or by moving on.</summary>
    public static Treatment ScaleSurvival(string stage, double factor) =>
        Scaling(Require.Name(stage, "stage"), null, TransitionKind.Survival, factor);

    /// <summary>Multiplies all reproduction, by every stage.</summary>
    public static Treatment ScaleReproduction(double factor) =>
        Scaling(null, null, TransitionKind.Reproduction, factor);

    /// <summary>Gives one transition a new value, adding it where the model lacks it.</summary>
    /// <param name="from">The stage at the start of the period.</param>
    /// <param name="to">The stage at its end.</param>
    /// <param name="value">The new value.</param>
    /// <param name="kind">
    /// Sets only the survival or only the reproduction in that entry. By default the whole entry is set, and is of
    /// the kind that the model already gives it, or unspecified if the model gives none or both.
    /// </param>
    public static Treatment Set(string from, string to, double value, TransitionKind? kind = null) => new(new Change(
        Require.Name(from, "stage"),
        Require.Name(to, "stage"),
        kind,
        Require.NonNegative(value, $"The value for \"{from}\" to \"{to}\""),
        Replaces: true));

    /// <summary>The same treatment, with the parts that have no timing yet acting only in these periods.</summary>
    public Treatment In(params IEnumerable<string> periods)
    {
        string[] named = [.. periods];
        if (named.Length == 0)
            throw new ArgumentException("Name at least one period in which the treatment acts.");
        return changes.All(change => change.Periods.Count > 0)
            ? throw new InvalidOperationException(
                "The treatment is already timed. List all its periods in one In(...).")
            : new([.. changes.Select(change => change.Periods.Count > 0 ? change : change with { Periods = named })]);
    }

    /// <summary>This treatment followed by another.</summary>
    public Treatment And(Treatment other) => new([.. changes, .. other.changes]);

    /// <summary>The changes, in words.</summary>
    public override string ToString() => string.Join("; ", changes);

    internal StageModel ApplyTo(StageModel model) => changes.Aggregate(model, (so, change) => change.ApplyTo(so));

    private static Treatment Scaling(string? from, string? to, TransitionKind? kind, double factor)
    {
        var change = new Change(from, to, kind, factor, Replaces: false);
        Require.NonNegative(factor, $"The factor for {change.Target}");
        return new(change);
    }
}
