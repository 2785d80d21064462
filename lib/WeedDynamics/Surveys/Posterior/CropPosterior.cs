namespace WeedDynamics.Surveys;

/// <summary>
/// The posterior of one weed's traits in one crop. Draws at the same place in a chain belong together.
/// </summary>
public sealed class CropPosterior
{
    internal CropPosterior(string crop, ReadOnlySpan<PosteriorDraws> traits) =>
        (Crop, Germination, SeedSurvival, Fecundity) = (crop, traits[0], traits[1], traits[2]);

    /// <summary>The crop.</summary>
    public string Crop { get; }

    /// <summary>σ: the chance that a seed becomes a standing plant.</summary>
    public PosteriorDraws Germination { get; }

    /// <summary>s: the chance that a seed which does not germinate survives the year.</summary>
    public PosteriorDraws SeedSurvival { get; }

    /// <summary>φ: the mean number of seeds that a plant adds to the bank.</summary>
    public PosteriorDraws Fecundity { get; }
}
