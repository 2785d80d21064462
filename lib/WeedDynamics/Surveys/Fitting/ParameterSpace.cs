namespace WeedDynamics.Surveys;

/// <summary>
/// The parameters of a fit as one vector: σ, s and φ for each crop, the options that are estimated, and a weight
/// for each class of the initial seed bank.
/// <para>
/// The search moves an angle for each, the value being a function of sin² of the angle. The ends of a range, where
/// many estimates lie, are then ordinary maxima that an unconstrained method reaches quickly.
/// </para>
/// </summary>
internal sealed class ParameterSpace
{
    public const int TraitsPerCrop = 3;

    private static readonly string[] TraitNames = ["germination", "seed survival", "fecundity"];

    private readonly SurveyFitOptions options;
    private readonly ClassGrid grid;
    private readonly Scale[] scales;

    public ParameterSpace(IReadOnlyList<string> crops, ClassGrid grid, SurveyFitOptions options)
    {
        (Crops, this.grid, this.options) = (crops, grid, options);
        var fillsTopClass = Math.Max(2.0 * grid.Seeds.LastBound, 50);
        var mostSeeds = options.LargestFecundity ?? fillsTopClass;
        List<Scale> all = [];
        foreach (var _ in crops)
            all.AddRange(new Scale(1, 0.02), Scale.Share, new Scale(mostSeeds, 0.5));
        if (options.MissedPlants)
        {
            Missed = all.Count;
            all.Add(Scale.Share);
        }

        if (options.SeedsFromOutside)
        {
            Arrivals = all.Count;
            all.Add(new Scale(fillsTopClass, 0.1));
        }

        FirstWeight = all.Count;
        scales = [.. all, .. Enumerable.Repeat(Scale.Share, grid.Seeds.Count)];
    }

    public IReadOnlyList<string> Crops { get; }

    public int Count => scales.Length;

    public int? Missed { get; }

    public int? Arrivals { get; }

    /// <summary>Where the initial seed bank starts, and so the number of traits and options.</summary>
    public int FirstWeight { get; }

    public double Largest(int i) => scales[i].Largest;

    /// <summary>Whether a parameter is a number of seeds, whose upper limit is ours and not nature's.</summary>
    public bool IsSeedCount(int i) => i == Arrivals || (CropOf(i) is not null && i % TraitsPerCrop == 2);

    public int? CropOf(int i) => i < TraitsPerCrop * Crops.Count ? i / TraitsPerCrop : null;

    public string NameOf(int i) =>
        CropOf(i) is { } crop ? $"{TraitNames[i % TraitsPerCrop]} in {Crops[crop]}"
        : i == Missed ? "the chance of missing the plants"
        : i == Arrivals ? "the number of seeds from outside"
        : $"the initial share of seed class {i - FirstWeight + 1}";

    /// <summary>The value at an angle, and its derivative.</summary>
    public (double Value, double Slope) ValueAt(int i, double angle)
    {
        var (scale, (sin, cos)) = (scales[i], Math.SinCos(angle));
        if (scale.Bend == 0)
            return (sin * sin, 2 * sin * cos);
        var rise = scale.Knee * Math.Exp(scale.Bend * sin * sin);
        return (Math.Min(rise - scale.Knee, scale.Largest), rise * scale.Bend * 2 * sin * cos);
    }

    /// <summary>The angle of a value, from 0 to π/2.</summary>
    public double AngleOf(int i, double value)
    {
        var scale = scales[i];
        var share = scale.Bend == 0 ? value : Math.Log(1 + (value / scale.Knee)) / scale.Bend;
        return Math.Asin(Math.Sqrt(Math.Clamp(share, 0, 1)));
    }

    public YearRates RatesIn(int crop, ReadOnlySpan<double> values)
    {
        var traits = values[(TraitsPerCrop * crop)..];
        return new YearRates(traits[0], traits[1], traits[2], Arrivals is { } i ? values[i] : 0);
    }

    public HiddenSeedBank ModelAt(double[] values)
    {
        var weights = values[FirstWeight..];
        var total = weights.Sum();
        var traits = Crops.Zip(values.Chunk(TraitsPerCrop)).ToDictionary();
        return HiddenSeedBank.InCrops(Crops, crop => new(traits[crop][0], traits[crop][1], traits[crop][2]))
            .SeedClasses(grid.Seeds).PlantClasses(grid.Plants).LargestSeedBank(grid.Top)
            .InitialSeedBank(weights.Select(weight => weight / total))
            .MissedPlants(Missed is { } missed ? values[missed] : 0)
            .SeedsFromOutside(Arrivals is { } arrivals ? values[arrivals] : 0)
            .Build();
    }

    public double[] ValuesOf(HiddenSeedBank model)
    {
        if (!model.SeedClasses.SameAs(grid.Seeds))
        {
            throw new ArgumentException(
                $"The model to start from has seed classes {model.SeedClasses}, but the fit has {grid.Seeds}.");
        }

        List<double> values = [];
        foreach (var traits in Crops.Select(model.TraitsIn))
            values.AddRange(traits.Germination, traits.SeedSurvival, traits.Fecundity);
        if (options.MissedPlants)
            values.Add(model.MissedPlants);
        if (options.SeedsFromOutside)
            values.Add(model.SeedsFromOutside);
        values.AddRange(model.InitialSeedBank.Probabilities);
        return [.. values.Select((value, i) => Math.Min(value, Largest(i)))];
    }

    /// <summary>A range from 0 that is searched evenly below its knee and logarithmically above it.</summary>
    private readonly record struct Scale(double Largest, double Knee)
    {
        public static Scale Share => new(1, double.PositiveInfinity);

        public double Bend { get; } = Math.Log(1 + (Largest / Knee));
    }
}
