namespace WeedDynamics.SeedBanks;

/// <summary>Three yield loss curves fitted to the same data.</summary>
public sealed class YieldLossComparison
{
    internal YieldLossComparison(
        YieldLossFit hyperbola, YieldLossFit exponential, YieldLossFit powerLaw, IEnumerable<string> dataWarnings)
    {
        (Hyperbola, Exponential, PowerLaw) = (hyperbola, exponential, powerLaw);

        // All have equally many parameters, so this is the order of AIC. Fits that tie keep the order given.
        YieldLossFit[] all = [hyperbola, exponential, powerLaw];
        var tied = all.Min(curve => curve.SumOfSquares) * (1 + 1e-9)
            + 1e-18 * hyperbola.Points.Sum(point => point.Observed * point.Observed);
        Curves = [.. all.OrderBy(curve => Math.Max(curve.SumOfSquares, tied))];
        var rivals = Curves.Skip(1).Where(curve => curve.Aic - Best.Aic < 2).Select(curve => curve.Name).ToList();
        string[] closeCall = rivals.Count == 0
            ? []
            : [$"The data hardly favour {Best.Name} over {string.Join(" or ", rivals)}: AIC differs by less than 2."];
        var curveWarnings = Curves.SelectMany(curve => curve.Warnings.Select(text => $"{curve.Name}: {text}"));
        Warnings = [.. dataWarnings, .. NoTrend(Best), .. closeCall, .. curveWarnings];
    }

    /// <summary>Cousens' (1985) rectangular hyperbola, i·D / (1 + i·D/a).</summary>
    public YieldLossFit Hyperbola { get; }

    /// <summary>The saturating exponential, a·(1 − exp(−i·D/a)).</summary>
    public YieldLossFit Exponential { get; }

    /// <summary>The power law, c·D^b.</summary>
    public YieldLossFit PowerLaw { get; }

    /// <summary>All three, with the closest fit first.</summary>
    public IReadOnlyList<YieldLossFit> Curves { get; }

    /// <summary>The closest fit, which has the lowest AIC.</summary>
    public YieldLossFit Best => Curves[0];

    /// <summary>Reasons for caution about the data and about each curve.</summary>
    public IReadOnlyList<string> Warnings { get; }

    private static IEnumerable<string> NoTrend(YieldLossFit best)
    {
        var losses = best.Points.Where(point => point.Density > 0).Select(point => best.LossAt(point.Density)).ToList();
        if (losses.Max() < 1e-9)
            yield return "These plots show no loss to weeds: the closest curve is 0 at every density.";
        else if (losses.Min() > losses.Max() * (1 - 1e-6))
            yield return "Loss does not rise with density in these plots, so no curve can say where it begins.";
    }
}
