namespace WeedDynamics.Surveys;

/// <summary>A rank correlation and its test, from <see cref="Spearman.Test"/>.</summary>
public sealed class SpearmanTest
{
    internal SpearmanTest(double rho, double pValue, int pairs, Alternative alternative, IReadOnlyList<string> warnings)
    {
        Rho = rho;
        PValue = pValue;
        Pairs = pairs;
        Alternative = alternative;
        Warnings = warnings;
    }

    /// <summary>Spearman's ρ, from −1 (opposite order) to 1 (same order).</summary>
    public double Rho { get; }

    /// <summary>The chance of a correlation at least this strong if the two quantities were unrelated.</summary>
    public double PValue { get; }

    /// <summary>The number of pairs, n.</summary>
    public int Pairs { get; }

    /// <summary>The direction that was tested.</summary>
    public Alternative Alternative { get; }

    /// <summary>Reasons to treat <see cref="PValue"/> with care.</summary>
    public IReadOnlyList<string> Warnings { get; }
}
