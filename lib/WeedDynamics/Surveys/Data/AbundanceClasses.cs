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

    private readonly double[] bounds;

    private AbundanceClasses(double[] bounds)
    {
        (this.bounds, AreWhole) = (bounds, Array.TrueForAll(bounds, double.IsInteger));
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

    /// <summary>Whether the bounds are counts in 1 m². Only such classes have a lowest and a highest count.</summary>
    internal bool AreWhole { get; }

    /// <summary>The fewest whole m² in which every class holds some count.</summary>
    internal double LeastArea =>
        Math.Ceiling(bounds.Zip(bounds.Skip(1), (low, high) => 1 / (high - low)).Append(1).Max() - 1e-6);

    /// <summary>The largest count below the open class.</summary>
    internal int LastBound => (int)bounds[^1];

    /// <summary>Classes from their largest counts: <c>UpTo(0, 2, 20)</c> is 0, 1-2, 3-20 and 21 or more.</summary>
    public static AbundanceClasses UpTo(params IEnumerable<int> largestCounts) =>
        UpToDensities(largestCounts.Select(count => (double)count));

    /// <summary>
    /// Classes from their largest plants/m², which may have decimals: <c>UpToDensities(0, 0.1, 1)</c> is none, up to
    /// 0.1, up to 1, and more. Only the patchy model takes bounds that are not whole.
    /// </summary>
    public static AbundanceClasses UpToDensities(params IEnumerable<double> largestDensities)
    {
        double[] bounds = [.. largestDensities];
        if (bounds is not [0, ..] || !bounds.Zip(bounds.Skip(1)).All(pair => pair.First < pair.Second))
        {
            throw new ArgumentException("Class bounds must start at 0 and rise, as in 0, 2, 20, but they are: "
                + $"{string.Join(", ", bounds.Select(Text))}.");
        }

        Require.Between(bounds[^1], 0, LargestBound, "The last class bound");
        var classes = new AbundanceClasses(bounds);
        return classes.LeastArea * bounds[^1] <= LargestBound && classes.LeastArea <= SurveyBuilder.LargestArea
            ? classes
            : throw new ArgumentException($"One of the classes {classes} is too narrow. Join it to the next.");
    }

    /// <summary>
    /// The class of a density. With whole bounds it is rounded to a count. Anything above zero is at least class 2.
    /// </summary>
    public int ClassOf(double density)
    {
        if (Require.NonNegative(density, "The density") == 0)
            return 1;
        var index = 1;
        while (index < bounds.Length && density >= Threshold(index + 1))
            index++;
        return index + 1;
    }

    /// <inheritdoc/>
    public override string ToString() => string.Join(", ", Labels);

    /// <summary>The density at which a class begins. With decimals, a bound itself is in the class below.</summary>
    internal double Threshold(int index) => AreWhole ? bounds[index - 1] + 0.5 : bounds[index - 1] * (1 + 1e-7);

    /// <summary>The smallest count of a class. Inside the library, classes are indexed from 0.</summary>
    internal int Lowest(int index) => index == 0 ? 0 : (int)bounds[index - 1] + 1;

    /// <summary>The largest count of a class, with the open class ending at <paramref name="top"/>.</summary>
    internal int Highest(int index, int top) => index < bounds.Length ? (int)bounds[index] : top;

    internal bool SameAs(AbundanceClasses other) => bounds.AsSpan().SequenceEqual(other.bounds);

    private static string Text(double bound) => bound.ToString("0.########", CultureInfo.InvariantCulture);

    private string Label(int index)
    {
        var from = index == 0 ? 0 : bounds[index - 1] + (AreWhole ? 1 : 0);
        return index == bounds.Length ? $"{Text(from)}+"
            : from == bounds[index] ? Text(from)
            : $"{Text(from)}-{Text(bounds[index])}";
    }
}
