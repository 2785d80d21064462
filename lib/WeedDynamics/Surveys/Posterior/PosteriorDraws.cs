using MathNet.Numerics.Statistics;

namespace WeedDynamics.Surveys;

/// <summary>The posterior of one parameter: its draws, their summary, and whether the chains can be trusted.</summary>
public sealed class PosteriorDraws
{
    internal PosteriorDraws(string name, double[][] chains)
    {
        double[] sorted = [.. chains.SelectMany(chain => chain).Order()];
        double Quantile(double share) => SortedArrayStatistics.QuantileCustom(sorted, share, QuantileDefinition.R7);
        Name = name;
        Chains = [.. chains.Select(chain => chain.AsReadOnly())];
        (Mean, Median, Lower, Upper) = (sorted.Average(), Quantile(0.5), Quantile(0.025), Quantile(0.975));
        (RHat, EffectiveSampleSize) = ChainDiagnostics.Of(chains);
    }

    /// <summary>The parameter in words, such as "germination in wheat".</summary>
    public string Name { get; }

    /// <summary>The draws of each chain, in order.</summary>
    public IReadOnlyList<IReadOnlyList<double>> Chains { get; }

    /// <summary>The posterior mean.</summary>
    public double Mean { get; }

    /// <summary>The posterior median.</summary>
    public double Median { get; }

    /// <summary>The lower end of the central 95 % credible interval.</summary>
    public double Lower { get; }

    /// <summary>The upper end of the central 95 % credible interval.</summary>
    public double Upper { get; }

    /// <summary>Split R-hat: near 1 if the halves of all chains agree. Null if no chain moved.</summary>
    public double? RHat { get; }

    /// <summary>The number of independent draws that would be as informative. Null if no chain moved.</summary>
    public double? EffectiveSampleSize { get; }
}
