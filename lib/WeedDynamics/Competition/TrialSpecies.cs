namespace WeedDynamics.Competition;

/// <summary>Reads a trial's plots from the side of the crop or of the weed.</summary>
internal sealed record TrialSpecies(string Name, Func<TrialPlot, double> Density, Func<TrialPlot, double?> Yield)
{
    public static TrialSpecies Crop { get; } = new("crop", plot => plot.CropDensity, plot => plot.CropYield);

    public static TrialSpecies Weed { get; } = new("weed", plot => plot.WeedDensity, plot => plot.WeedYield);

    public static IReadOnlyList<TrialSpecies> Both { get; } = [Crop, Weed];

    public TrialSpecies Other => ReferenceEquals(this, Crop) ? Weed : Crop;

    public static bool IsMixture(TrialPlot plot) => plot.CropDensity > 0 && plot.WeedDensity > 0;

    public IEnumerable<TrialPlot> PureStands(IEnumerable<TrialPlot> plots) =>
        plots.Where(plot => Density(plot) > 0 && Other.Density(plot) == 0 && Yield(plot) is not null);
}
