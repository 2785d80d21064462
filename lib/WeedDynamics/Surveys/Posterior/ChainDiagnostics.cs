using MathNet.Numerics.Statistics;

namespace WeedDynamics.Surveys;

/// <summary>
/// Split R-hat, and the effective sample size with Geyer's initial monotone sequence of autocorrelations.
/// </summary>
internal static class ChainDiagnostics
{
    public static (double? RHat, double? EffectiveSize) Of(double[][] chains)
    {
        var length = chains[0].Length / 2;
        var halves = chains.SelectMany(chain => new[] { chain[..length], chain[^length..] }).ToArray();
        var means = halves.Select(half => half.Average()).ToArray();
        var within = halves.Average(half => half.Variance());
        if (!(within > 0))
            return (null, null);
        var pooled = (within * (length - 1) / length) + means.Variance();

        var centred = halves.Select((half, i) => half.Select(draw => draw - means[i]).ToArray()).ToArray();
        double Correlation(int lag) =>
            1 - ((within - (centred.Average(half => Lanes.Dot(half.AsSpan(lag), half)) / (length - 1))) / pooled);
        var (time, pair) = (-1.0, double.PositiveInfinity);
        for (var lag = 0; lag + 1 < length; lag += 2)
        {
            pair = Math.Min(pair, Correlation(lag) + Correlation(lag + 1));
            if (pair <= 0)
                break;
            time += 2 * pair;
        }

        return (Math.Sqrt(pooled / within), halves.Length * length / Math.Max(time, 1));
    }
}
