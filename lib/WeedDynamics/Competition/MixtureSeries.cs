namespace WeedDynamics.Competition;

/// <summary>How mixtures are laid out, which decides the pure stands that they are compared with.</summary>
public enum MixtureDesign
{
    /// <summary>One species is added to the other. Each is compared with a pure stand of its own density.</summary>
    Additive,

    /// <summary>
    /// One species replaces the other. Each is compared with the pure stand at its end of the series.
    /// </summary>
    Replacement,
}

/// <summary>The yields and relative yields of two species in a series of mixtures, from a model or a trial.</summary>
public sealed class MixtureSeries
{
    internal MixtureSeries(MixtureDesign design, string crop, string weed, IReadOnlyList<MixtureYield> mixtures) =>
        (Design, CropName, WeedName, Mixtures) = (design, crop, weed, mixtures);

    /// <summary>How the mixtures are laid out.</summary>
    public MixtureDesign Design { get; }

    /// <summary>The name of the first species.</summary>
    public string CropName { get; }

    /// <summary>The name of the second species.</summary>
    public string WeedName { get; }

    /// <summary>One for each pair of densities. For a trial, the yields are means over its replicates.</summary>
    public IReadOnlyList<MixtureYield> Mixtures { get; }
}

/// <summary>What two species yield in one mixture.</summary>
public sealed class MixtureYield
{
    internal MixtureYield(double? day, SpeciesYield crop, SpeciesYield weed) => (Day, Crop, Weed) = (day, crop, weed);

    /// <summary>The day of harvest, or null if the trial gives none.</summary>
    public double? Day { get; }

    /// <summary>The first species.</summary>
    public SpeciesYield Crop { get; }

    /// <summary>The second species.</summary>
    public SpeciesYield Weed { get; }

    /// <summary>
    /// RYT, the sum of the two relative yields, or null if either is. In a replacement series, 1 means that the species
    /// share one resource and more than 1 that they partly avoid each other (Sec. 5.3 of the paper).
    /// </summary>
    public double? RelativeYieldTotal => Crop.RelativeYield + Weed.RelativeYield;
}

/// <summary>What one species yields in a mixture, beside the pure stand that it is compared with.</summary>
public sealed class SpeciesYield
{
    internal SpeciesYield(double density, double? yield, double? pureDensity, double? pureYield) =>
        (Density, Yield, PureStandDensity, PureStandYield) = (density, yield, pureDensity, pureYield);

    /// <summary>Its density in the mixture.</summary>
    public double Density { get; }

    /// <summary>O, its yield in the mixture, or null if that was not measured.</summary>
    public double? Yield { get; }

    /// <summary>The density of the pure stand, or null if there is none.</summary>
    public double? PureStandDensity { get; }

    /// <summary>M, the yield of the pure stand, or null if there is none.</summary>
    public double? PureStandYield { get; }

    /// <summary>RY = O/M, or null if a yield is missing or the pure stand gave nothing.</summary>
    public double? RelativeYield => PureStandYield > 0 ? Yield / PureStandYield : null;
}
