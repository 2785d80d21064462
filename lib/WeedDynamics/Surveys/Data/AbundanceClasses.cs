using System.Globalization;
using WeedDynamics.Numerics;

namespace WeedDynamics.Surveys;

/// <summary>Classes of counts per m², numbered from 1. Class 1 is always "none", and the last is open.</summary>
public sealed class AbundanceClasses
{
    /// <summary>
    /// The work on transitions grows with the bounds; this keeps a mistyped one from running for hours.
    /// </summary>
    internal const int LargestBound = 100_000;

    private readonly int[] bounds;

    private AbundanceClasses(int[] bounds)
    {
        this.bounds = bounds;
        Labels = [.. Enumerable.Range(0, Count).Select(Label)];
    }

    /// <summary>0, 1-2, 3-20 and 21 or more plants/m²: the Barralis scale as Borgy et al. (2015) use it.</summary>
    public static AbundanceClasses Plants { get; } = UpTo(0, 2, 20);

    /// <summary>0, 1-2, 3-20, 21-60, 61-100 and 101 or more seeds/m², as in Borgy et al. (2015).</summary>
    public static AbundanceClasses Seeds { get; } = UpTo(0, 2, 20, 60, 100);

    /// <summary>The number of classes, with the open one.</summary>
    public int Count => bounds.Length + 1;

    /// <summary>The range of each class as text, such as "3-20" or "21+".</summary>
    public IReadOnlyList<string> Labels { get; }

    /// <summary>The largest count below the open class.</summary>
    internal int LastBound => bounds[^1];

    /// <summary>Classes from their largest counts: <c>UpTo(0, 2, 20)</c> is 0, 1-2, 3-20 and 21 or more.</summary>
    public static AbundanceClasses UpTo(params IEnumerable<int> largestCounts)
    {
        int[] bounds = [.. largestCounts];
        if (bounds is not [0, ..] || bounds.Zip(bounds.Skip(1)).Any(pair => pair.First >= pair.Second))
        {
            throw new ArgumentException(
                $"Class bounds must start at 0 and rise, as in 0, 2, 20, but they are: {string.Join(", ", bounds)}.");
        }

        Require.Between(bounds[^1], 0, LargestBound, "The last class bound");
        return new AbundanceClasses(bounds);
    }

    /// <summary>
    /// The class of a density. It is rounded to a count, but anything above zero is at least class 2.
    /// </summary>
    public int ClassOf(double density)
    {
        if (Require.NonNegative(density, "The density") == 0)
            return 1;
        var index = 1;
        while (index < bounds.Length && density >= bounds[index] + 0.5)
            index++;
        return index + 1;
    }

    /// <inheritdoc/>
    public override string ToString() => string.Join(", ", Labels);

    /// <summary>The smallest count of a class. Inside the library, classes are indexed from 0.</summary>
    internal int Lowest(int index) => index == 0 ? 0 : bounds[index - 1] + 1;

    /// <summary>The largest count of a class, with the open class ending at <paramref name="top"/>.</summary>
    internal int Highest(int index, int top) => index < bounds.Length ? bounds[index] : top;

    internal bool SameAs(AbundanceClasses other) => bounds.AsSpan().SequenceEqual(other.bounds);

    private string Label(int index) =>
        index == bounds.Length ? string.Create(CultureInfo.InvariantCulture, $"{Lowest(index)}+")
        : Lowest(index) == bounds[index] ? bounds[index].ToString(CultureInfo.InvariantCulture)
        : string.Create(CultureInfo.InvariantCulture, $"{Lowest(index)}-{bounds[index]}");
}
