namespace WeedDynamics.Stages;

/// <summary>What happens in one period. Whatever is not listed is 0, so a stage with no listed fate dies.</summary>
public sealed class PeriodBuilder
{
    internal PeriodBuilder()
    {
    }

    internal List<(string From, string To, TransitionKind Kind, double Value)> Entries { get; } = [];

    /// <summary>The probability that an individual survives the period and is still in the same stage.</summary>
    public PeriodBuilder Stays(string stage, double probability) => Becomes(stage, stage, probability);

    /// <summary>The probability that an individual survives the period and ends it in another stage.</summary>
    public PeriodBuilder Becomes(string from, string to, double probability) =>
        Entry(from, to, probability, TransitionKind.Survival);

    /// <summary>The offspring alive at the end of the period, for each parent at its start.</summary>
    public PeriodBuilder Produces(string parent, string offspring, double number) =>
        Entry(parent, offspring, number, TransitionKind.Reproduction);

    /// <summary>
    /// An entry of the period's matrix, as read from a table. Without its kind, the growth rate and its
    /// sensitivities still exist, but the net reproductive rate and the generation time do not.
    /// </summary>
    public PeriodBuilder Entry(string from, string to, double value, TransitionKind kind = TransitionKind.Unspecified)
    {
        Entries.Add((from, to, kind, value));
        return this;
    }
}
