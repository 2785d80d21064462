using MathNet.Numerics.Statistics;

namespace WeedDynamics.SeedBanks;

/// <summary>
/// Simulated futures of one field. Each year's value is their median, and its interval holds 95 % of them.
/// </summary>
public sealed class SeedBankForecast
{
    internal SeedBankForecast(double[][] seedBanks, double[][] plants, IReadOnlyList<string> warnings)
    {
        Years = [.. seedBanks[0].Select((_, year) => (double)year)];
        SeedBank = Summarise(seedBanks);
        Plants = Summarise(plants);
        Warnings = warnings;
    }

    /// <summary>The years, from 0.</summary>
    public IReadOnlyList<double> Years { get; }

    /// <summary>The seed bank at the start of each of <see cref="Years"/>, in seeds/m².</summary>
    public IReadOnlyList<Estimate> SeedBank { get; }

    /// <summary>The adult plants in each of <see cref="Years"/>, per m².</summary>
    public IReadOnlyList<Estimate> Plants { get; }

    /// <summary>Reasons for caution, including those of the fit.</summary>
    public IReadOnlyList<string> Warnings { get; }

    private static Estimate[] Summarise(double[][] runs) =>
    [
        .. Enumerable.Range(0, runs[0].Length)
            .Select(year => runs.Select(run => run[year]).QuantileCustomFunc(QuantileDefinition.R7))
            .Select(quantile => new Estimate(quantile(0.5), null, quantile(0.025), quantile(0.975))),
    ];
}
