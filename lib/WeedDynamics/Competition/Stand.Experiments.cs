using WeedDynamics.Numerics;

namespace WeedDynamics.Competition;

// The experiments that can be laid out with a stand.
public sealed partial class Stand
{
    /// <summary>
    /// The crop at its density with more and more of one weed (Sec. 2.1 of the paper). Each relative yield compares
    /// with the same density of that species without the other. Any further species stay as they are.
    /// </summary>
    public MixtureSeries AdditiveSeries(string crop, string weed, IEnumerable<double> weedDensities)
    {
        var density = Density(crop);
        var mixtures = weedDensities.Select(added => Mixture(crop, weed, (density, added), (density, added)));
        return new(MixtureDesign.Additive, crop, weed, [.. mixtures]);
    }

    /// <summary>
    /// From the pure weed to the pure crop, replacing one by the other (Sec. 2.2). The pure stands have the densities
    /// that the two species have in this stand. Any further species stay as they are.
    /// </summary>
    /// <param name="crop">The species whose share of the sowing rises from 0 to 1.</param>
    /// <param name="weed">The species that it replaces.</param>
    /// <param name="steps">The number of equal steps between the two pure stands.</param>
    public MixtureSeries ReplacementSeries(string crop, string weed, int steps = 10)
    {
        Require.AtLeast(steps, 2, "The number of steps");
        var pure = (Crop: Require.Positive(Density(crop), $"The density of {crop}"),
            Weed: Require.Positive(Density(weed), $"The density of {weed}"));
        var mixtures = Enumerable.Range(0, steps + 1)
            .Select(i => Mixture(crop, weed, (pure.Crop * i / steps, pure.Weed * (steps - i) / steps), pure));
        return new(MixtureDesign.Replacement, crop, weed, [.. mixtures]);
    }

    /// <summary>
    /// The day on which one more removal gives the highest crop yield (Fig. 11), searched from the first weed's
    /// emergence to harvest. Of equally good days it gives the first.
    /// </summary>
    /// <inheritdoc cref="Weeding.Removal" path="/param[@name!='day']"/>
    public BestRemoval BestRemoval(
        double efficacy = 1, double? regrowthAfter = null, double? regrowthDensity = null, string? weed = null)
    {
        var weedFree = WeedFreeYield();
        var any = Removal(0);
        var first = With(any)._plan.Populations.Where(any.ActsOn).Min(population => (double?)population.Emergence)
            ?? throw new InvalidOperationException("The stand has no weed to remove. Add a Weed.");
        var (day, yield) = DaySearch.Best(
            day => With(Removal(day)).CropYield / weedFree, first, Days, jumps: Harvest.WeedEmergences());
        return new(day, yield, CropYield / weedFree);

        Weeding Removal(double day) => Weeding.Removal(day, efficacy, regrowthAfter, regrowthDensity, weed);
    }

    /// <summary>The days on which the crop must be free of weeds (Sec. 5.2, Fig. 12).</summary>
    /// <param name="acceptableLoss">The share of the weed-free yield that may be lost on either curve.</param>
    public CriticalPeriod CriticalPeriod(double acceptableLoss = 0.05)
    {
        if (!(acceptableLoss > 0 && acceptableLoss < 1))
            throw Require.OutOfRange(acceptableLoss, "The acceptable loss", "above 0 and below 1 (0.05 for 5 %)");
        var least = (1 - acceptableLoss) * WeedFreeYield();
        if (CropYield >= least)
            return new(this, acceptableLoss, null, null);
        return new(
            this,
            acceptableLoss,
            DaySearch.LastGood(day => With(Weeding.WeedFree(from: day)).CropYield >= least, 0, Days),
            DaySearch.LastGood(day => With(Weeding.WeedFree(until: day)).CropYield >= least, Days, 0));
    }

    private MixtureYield Mixture(
        string crop, string weed, (double Crop, double Weed) sown, (double Crop, double Weed) pure)
    {
        if (crop == weed)
            throw new ArgumentException($"A series needs two species, but both are \"{crop}\".");
        var mixture = Sown(sown.Crop, sown.Weed);
        return new(
            Days,
            new(sown.Crop, mixture.Yield(crop), pure.Crop, Sown(pure.Crop, 0).Yield(crop)),
            new(sown.Weed, mixture.Yield(weed), pure.Weed, Sown(0, pure.Weed).Yield(weed)));

        Stand Sown(double crops, double weeds) => WithDensity(crop, crops).WithDensity(weed, weeds);
    }
}
