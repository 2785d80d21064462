namespace WeedDynamics.Competition;

/// <summary>
/// Works out the design of one harvest, and from it the pure stand that each mixture is compared with.
/// </summary>
internal static class RelativeYieldsOfTrial
{
    // Thirds written as 0.33 and 0.66 still make a whole.
    private const double Slack = 0.015;

    public static MixtureSeries Of(
        IReadOnlyList<TrialPlot> plots, DensityResponse? cropFit, DensityResponse? weedFit, Action<string> warn)
    {
        SortedList<double, double> crops = Means(TrialSpecies.Crop), weeds = Means(TrialSpecies.Weed);
        var mixtures = plots.Where(TrialSpecies.IsMixture).GroupBy(plot => (plot.CropDensity, plot.WeedDensity))
            .OrderBy(group => group.Key).ToList();
        var ends = ReplacementEnds([.. mixtures.Select(group => group.Key)], [.. crops.Keys], [.. weeds.Keys]);
        HashSet<string> warned = [];
        List<MixtureYield> yields = [.. mixtures.Select((mixture, i) => new MixtureYield(
            plots[0].Day,
            Compare(TrialSpecies.Crop, mixture, ends?[i].Crop, crops, cropFit),
            Compare(TrialSpecies.Weed, mixture, ends?[i].Weed, weeds, weedFit)))];
        if (ends is null && yields.Any(each => each.RelativeYieldTotal is not null))
        {
            warn("The mixtures are not a replacement series, so each species is compared with a pure stand of its own "
                + "density. A relative yield total above 1 then does not show that the species avoid each other.");
        }

        return new(
            ends is null ? MixtureDesign.Additive : MixtureDesign.Replacement, "crop", "weed", yields.AsReadOnly());

        SortedList<double, double> Means(TrialSpecies side) => new(side.PureStands(plots).GroupBy(side.Density)
            .ToDictionary(group => group.Key, group => group.Average(side.Yield)!.Value));

        SpeciesYield Compare(
            TrialSpecies side, IEnumerable<TrialPlot> mixture, double? end, SortedList<double, double> pure,
            DensityResponse? fit)
        {
            var (density, yield) = (side.Density(mixture.First()), mixture.Average(side.Yield));
            if (pure.TryGetValue(end ?? density, out var measured))
                return new(density, yield, end ?? density, measured);
            if (fit is not null)
            {
                WarnOnce($"Where the {side.Name} has no pure stand of the same density, the fitted curve stands in.");
                return new(density, yield, density, fit.Yield(density));
            }

            if (pure.Count != 1)
                return new(density, yield, null, null);
            WarnOnce($"The {side.Name}'s relative yields compare with its only pure stand, at another density.");
            return new(density, yield, pure.Keys[0], pure.Values[0]);
        }

        void WarnOnce(string text)
        {
            if (warned.Add(text))
                warn(text);
        }
    }

    /// <summary>
    /// The densities of the pure stands between which each mixture lies, or null if some mixture does not.
    /// </summary>
    private static List<(double Crop, double Weed)>? ReplacementEnds(
        List<(double Crop, double Weed)> mixtures, double[] crops, double[] weeds)
    {
        // Series at one or several total densities, each with its own two pure stands.
        var totals = mixtures.ConvertAll(m => (Nearest(crops, m.Crop + m.Weed), Nearest(weeds, m.Crop + m.Weed)));
        if (mixtures.Zip(totals).All(each => AtTotal(each.First, each.Second)))
            return totals;

        // One series between pure stands of different densities. The first mixture decides which could pair up.
        var first = mixtures[0];
        var pairs = crops.Where(crop => crop > first.Crop)
            .Select(crop => (Crop: crop, Weed: Nearest(weeds, first.Weed / (1 - first.Crop / crop))));
        return pairs.Where(pair => mixtures.TrueForAll(m => IsWhole(m.Crop / pair.Crop + m.Weed / pair.Weed)))
            .Select(pair => mixtures.ConvertAll(_ => pair)).FirstOrDefault();

        static bool AtTotal((double Crop, double Weed) mixture, (double Crop, double Weed) pure) =>
            IsWhole((mixture.Crop + mixture.Weed) / pure.Crop) && IsWhole((mixture.Crop + mixture.Weed) / pure.Weed);
    }

    private static bool IsWhole(double share) => Math.Abs(share - 1) <= Slack;

    private static double Nearest(double[] sorted, double wanted)
    {
        var found = Array.BinarySearch(sorted, wanted);
        var above = found >= 0 ? found : ~found;
        return sorted[Math.Max(above - 1, 0)..Math.Min(above + 1, sorted.Length)]
            .DefaultIfEmpty(double.NaN).MinBy(density => Math.Abs(density - wanted));
    }
}
