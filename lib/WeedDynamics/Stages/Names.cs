using System.Collections.ObjectModel;
using WeedDynamics.Numerics;
using WeedDynamics.Stages.Algebra;

namespace WeedDynamics.Stages;

/// <summary>The distinct names of a model's stages or periods, in order.</summary>
internal sealed class Names
{
    private readonly Dictionary<string, int> positions = [];
    private readonly string what;

    public Names(IEnumerable<string> names, string what)
    {
        this.what = what;
        All = [.. names];
        foreach (var name in All)
        {
            if (!positions.TryAdd(Require.Name(name, what), positions.Count))
                throw new ArgumentException($"The {what} \"{name}\" is listed twice. Give each its own name.");
        }
    }

    public IReadOnlyList<string> All { get; }

    public int Count => positions.Count;

    public string this[int index] => All[index];

    public int IndexOf(string name) =>
        name is not null && positions.TryGetValue(name, out var index) ? index : Require.IndexOf(name!, All, what);

    /// <summary>The position of a name, or the first position when no name is given.</summary>
    public int IndexOrFirst(string? name) => name is null ? 0 : IndexOf(name);

    /// <summary>The distinct positions of some names, or all positions when no name is given.</summary>
    public int[] IndicesOrAll(IEnumerable<string> names) =>
        names.Select(IndexOf).Distinct().ToArray() is { Length: > 0 } some ? some : [.. Enumerable.Range(0, Count)];

    public ReadOnlyDictionary<string, double> Label(Func<int, double> value)
    {
        var labelled = new OrderedDictionary<string, double>(Count);
        for (var i = 0; i < Count; i++)
            labelled.Add(All[i], value(i));
        return new(labelled);
    }

    /// <summary>A population as a vector. Stages that it leaves out are empty.</summary>
    public Wide[] Vector(IReadOnlyDictionary<string, double> population)
    {
        ArgumentNullException.ThrowIfNull(population);
        var vector = new Wide[Count];
        foreach (var (name, number) in population)
            vector[IndexOf(name)] = Require.NonNegative(number, $"The starting number of \"{name}\"");
        return vector;
    }
}
