using WeedDynamics.Numerics;

namespace WeedDynamics.Surveys;

/// <summary>The probability of each abundance class.</summary>
public sealed class ClassDistribution
{
    internal ClassDistribution(AbundanceClasses classes, double[] weights)
    {
        var total = weights.Sum();
        Classes = classes;
        Probabilities = [.. weights.Select(weight => weight / total)];
        MostLikely = Array.IndexOf(weights, weights.Max()) + 1;
    }

    /// <summary>The classes.</summary>
    public AbundanceClasses Classes { get; }

    /// <summary>The probabilities in order of class. They sum to 1.</summary>
    public IReadOnlyList<double> Probabilities { get; }

    /// <summary>The number of the likeliest class, from 1.</summary>
    public int MostLikely { get; }

    /// <summary>The probability of one class, numbered from 1.</summary>
    public double Of(int classNumber) =>
        Probabilities[(int)Require.Between(classNumber, 1, Classes.Count, "The class") - 1];
}
