namespace WeedDynamics.Surveys;

/// <summary>The estimated traits of one weed in one crop.</summary>
public sealed class CropEstimates
{
    internal CropEstimates(string crop, CropTally tally, ReadOnlySpan<TraitEstimate> traits)
    {
        (Crop, Surveys, Sightings) = (crop, tally.Surveyed, tally.Present);
        (Germination, SeedSurvival, Fecundity) = (traits[0], traits[1], traits[2]);
    }

    /// <summary>The crop.</summary>
    public string Crop { get; }

    /// <summary>The number of records of this crop in which the weed was looked for.</summary>
    public int Surveys { get; }

    /// <summary>The number of those in which it was seen.</summary>
    public int Sightings { get; }

    /// <summary>σ: the chance that a seed becomes a standing plant.</summary>
    public TraitEstimate Germination { get; }

    /// <summary>s: the chance that a seed which does not germinate survives the year.</summary>
    public TraitEstimate SeedSurvival { get; }

    /// <summary>φ: the mean number of seeds that a plant adds to the bank.</summary>
    public TraitEstimate Fecundity { get; }

    /// <summary>The three values together. Null if one of them has no estimate.</summary>
    public WeedTraits? Traits =>
        (Germination.Value, SeedSurvival.Value, Fecundity.Value) is ({ } germination, { } survival, { } fecundity)
            ? new WeedTraits(germination, survival, fecundity)
            : null;
}
