using WeedDynamics.Stages.Algebra;

namespace WeedDynamics.Stages;

/// <summary>The transition matrix of a period or a whole year, with survival and reproduction added up.</summary>
public sealed class StageMatrix
{
    private readonly Names stages;
    private readonly WideMatrix entries;

    internal StageMatrix(string name, Names stages, WideMatrix entries)
    {
        (Name, this.stages, this.entries) = (name, stages, entries);
        Warnings = entries.ToStep().Links.Any(link => link.Value.Finite is null)
            ? ["Some entries are above 1.8E+308, the largest number that can be stored, and are left out."]
            : [];
    }

    /// <summary>The stretch of time that the matrix covers.</summary>
    public string Name { get; }

    /// <summary>The stages, in the model's order.</summary>
    public IReadOnlyList<string> Stages => stages.All;

    /// <summary>Why an entry is null.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Individuals in one stage at the end for each in another at the start; null if too large.</summary>
    public double? this[string from, string to] => entries[stages.IndexOf(to), stages.IndexOf(from)].Finite;
}
