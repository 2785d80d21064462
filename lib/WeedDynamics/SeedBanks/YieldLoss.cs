using WeedDynamics.Numerics;
using static System.FormattableString;

namespace WeedDynamics.SeedBanks;

/// <summary>Makes curves of crop yield loss against weed density. Starting values are found from the data.</summary>
public static class YieldLoss
{
    internal const string WeedFreeYield = "weedFreeYield";

    private static readonly double[] StartingBends = [0.5, 0.1, 0.9, 0.99];

    /// <summary>Fits the hyperbola, the saturating exponential and the power law to observed losses.</summary>
    /// <param name="densities">Weed plants/m² in each plot.</param>
    /// <param name="losses">Per cent of the yield lost. A plot that out-yields the control has a negative loss.</param>
    /// <exception cref="FitException">There are fewer than two different densities above 0.</exception>
    public static YieldLossComparison FitLosses(IEnumerable<double> densities, IEnumerable<double> losses)
    {
        var (xs, ys) = Pair(densities, losses, "loss", (loss, name) => double.IsFinite(loss) && loss <= 100
            ? loss
            : throw Require.OutOfRange(loss, name, "a percentage of at most 100"));
        if (xs.Where(x => x > 0).Distinct().Count() < 2)
            throw new FitException("A yield loss curve needs losses at two or more different weed densities above 0.");

        List<string> warnings = [];
        if (ys.Max() is > 0 and <= 1)
            warnings.Add("No loss is above 1 %. Losses are read as per cent: if these are shares, multiply by 100.");

        return Compare(xs, ys, weedFreeYield: null, warnings);
    }

    /// <summary>Fits the same curves to yields, as weedFreeYield·(1 − loss/100), estimating that yield too.</summary>
    /// <param name="densities">Weed plants/m² in each plot.</param>
    /// <param name="yields">The crop's yield in each plot, in any one unit.</param>
    /// <exception cref="FitException">There are fewer than three different densities, or no yield at all.</exception>
    public static YieldLossComparison FitYields(IEnumerable<double> densities, IEnumerable<double> yields)
    {
        var (xs, ys) = Pair(densities, yields, "yield", Require.NonNegative);
        if (xs.Distinct().Count() < 3)
            throw new FitException("A yield loss curve needs yields at three or more different weed densities.");
        if (ys.Max() == 0)
            throw new FitException("Every yield is 0, so there is no weed-free yield to measure a loss from.");

        List<string> warnings = [];
        if (xs.Min() > 0)
            warnings.Add("No plot is weed-free, so the weed-free yield and every loss rest on the shape of the curve.");

        return Compare(xs, ys, ys.Max(), warnings);
    }

    /// <summary>Cousens' (1985) hyperbola with known parameters, such as those from a published trial.</summary>
    /// <param name="initialSlope">i: the per cent lost to each plant/m² when weeds are few.</param>
    /// <param name="maximumLoss">a: the per cent lost when weeds are very many.</param>
    public static YieldLossCurve Hyperbola(double initialSlope, double maximumLoss) => new(
        YieldLossShape.Hyperbola,
        [
            ("i", new Estimate(Require.NonNegative(initialSlope, nameof(initialSlope)), null, null, null)),
            ("a", new Estimate(Require.Between(maximumLoss, 0, 100, nameof(maximumLoss)), null, null, null)),
        ],
        highestDensity: null);

    private static (double[] Densities, double[] Values) Pair(
        IEnumerable<double> densities, IEnumerable<double> values, string what, Func<double, string, double> check)
    {
        ArgumentNullException.ThrowIfNull(densities);
        ArgumentNullException.ThrowIfNull(values);
        double[] xs =
            [.. densities.Select((x, k) => Require.NonNegative(x, Invariant($"The density of plot {k + 1}")))];
        double[] ys = [.. values.Select((y, k) => check(y, Invariant($"The {what} of plot {k + 1}")))];
        return xs.Length == ys.Length
            ? (xs, ys)
            : throw new ArgumentException(
                Invariant($"There are {xs.Length} densities but {ys.Length} values of {what}. They must pair up."));
    }

    private static YieldLossComparison Compare(
        double[] densities, double[] observed, double? weedFreeYield, List<string> warnings)
    {
        var weedy = densities.Zip(observed)
            .Where(plot => plot.First > 0)
            .Select(plot => (Density: plot.First, Loss: 100 * (1 - plot.Second / weedFreeYield) ?? plot.Second))
            .ToList();
        var typical = (
            Density: Math.Exp(weedy.Average(plot => Math.Log(plot.Density))),
            Loss: Math.Clamp(weedy.Average(plot => plot.Loss), 0.1, 99));
        Unknown[] yield = weedFreeYield is { } start ? [new(WeedFreeYield, start, 0)] : [];

        if (observed.Length == 2 + yield.Length)
            warnings.Add("There are only as many plots as parameters, so none is left to test the curves with.");

        return new(
            Fit(YieldLossShape.Hyperbola), Fit(YieldLossShape.Exponential), Fit(YieldLossShape.PowerLaw), warnings);

        YieldLossFit Fit(YieldLossShape shape)
        {
            // The last start has levelled off by the lowest density, where scattered plots often have their best fit.
            var starts = StartingBends.Select(bend => shape.Through(typical, bend))
                .Append(shape.Through((weedy.Min(plot => plot.Density), typical.Loss), StartingBends[^1]))
                .Select(start => start.Concat(yield).ToArray()).ToArray();
            var fit = LeastSquares.Fit(
                starts[0],
                p => Array.ConvertAll(
                    densities, x => weedFreeYield is null ? shape.LossAt(p, x) : p[2] * (1 - shape.LossAt(p, x) / 100)),
                observed,
                starts.Skip(1).Select(unknowns => unknowns.Select(u => u.Start).ToArray()));
            return new YieldLossFit(shape, starts[0], fit, densities, observed);
        }
    }
}
