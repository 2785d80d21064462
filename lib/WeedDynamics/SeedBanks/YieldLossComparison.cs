namespace WeedDynamics.SeedBanks;

/// <summary>Three yield loss curves fitted to the same data.</summary>
public sealed class YieldLossComparison
{
    internal YieldLossComparison(
        YieldLossFit hyperbola, YieldLossFit exponential, YieldLossFit powerLaw, IEnumerable<string> dataWarnings)
    {
        (Hyperbola, Exponential, PowerLaw) = (hyperbola, exponential, powerLaw);

        // All have equally many parameters, so this is the order of AIC. Exact fits tie, and keep the order given.
        Curves = [.. new[] { hyperbola, exponential, powerLaw }.OrderBy(c => c.Aic ?? double.NegativeInfinity)];
        var rivals = Curves.Skip(1).Where(curve => curve.Aic - Best.Aic < 2).Select(curve => curve.Name).ToList();
        string[] closeCall = rivals.Count == 0
            ? []
            : [$"The data hardly favour {Best.Name} over {string.Join(" or ", rivals)}: AIC differs by less than 2."];
        Warnings =
            [.. dataWarnings, .. closeCall, .. Curves.SelectMany(c => c.Warnings.Select(text => $"{c.Name}: {text}"))];
    }

    /// <summary>Cousens' (1985) rectangular hyperbola, i·D / (1 + i·D/a).</summary>
    public YieldLossFit Hyperbola { get; }

    /// <summary>The saturating exponential, a·(1 − exp(−i·D/a)).</summary>
    public YieldLossFit Exponential { get; }

    /// <summary>The power law, c·D^b.</summary>
    public YieldLossFit PowerLaw { get; }

    /// <summary>All three, with the closest fit first.</summary>
    public IReadOnlyList<YieldLossFit> Curves { get; }

    /// <summary>The curve with the lowest AIC.</summary>
    public YieldLossFit Best => Curves[0];

    /// <summary>Reasons for caution about the data and about each curve.</summary>
    public IReadOnlyList<string> Warnings { get; }
}
