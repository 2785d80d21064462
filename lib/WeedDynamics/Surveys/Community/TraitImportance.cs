namespace WeedDynamics.Surveys;

/// <summary>
/// How much a regression forest needs each trait to predict the growth rate: the rise in a tree's squared error on
/// unseen cases when that trait is shuffled, over the variance of the growth rate. About 0 means not at all.
/// </summary>
public sealed class TraitImportance
{
    internal TraitImportance(double[] importance, double varianceExplained, int sets)
    {
        (Germination, SeedSurvival, Fecundity) = (importance[0], importance[1], importance[2]);
        VarianceExplained = varianceExplained;
        Warnings = varianceExplained < 0.5
            ? [$"On {sets} sets of traits the forest explains less than half the variance, so its ranking is weak."]
            : [];
    }

    /// <summary>The importance of σ.</summary>
    public double Germination { get; }

    /// <summary>The importance of s.</summary>
    public double SeedSurvival { get; }

    /// <summary>The importance of φ.</summary>
    public double Fecundity { get; }

    /// <summary>The share of the variance of the growth rate that the forest explains in unseen cases.</summary>
    public double VarianceExplained { get; }

    /// <summary>Reasons to treat the ranking with care.</summary>
    public IReadOnlyList<string> Warnings { get; }
}
