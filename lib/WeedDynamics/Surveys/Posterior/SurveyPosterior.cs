using WeedDynamics.Numerics;

namespace WeedDynamics.Surveys;

/// <summary>The posterior of one weed's traits and initial seed bank, under uniform priors.</summary>
public sealed class SurveyPosterior
{
    private readonly IReadOnlyList<string> cropNames;

    internal SurveyPosterior(SurveyFit fit, PosteriorDraws[] draws)
    {
        var (problem, space) = (fit.Problem, fit.Problem.Space);
        (Species, cropNames, Parameters) = (problem.Species, space.Crops, draws.AsReadOnly());
        Crops =
            [.. cropNames.Select((crop, i) => new CropPosterior(crop, draws.AsSpan(i * ParameterSpace.TraitsPerCrop)))];
        InitialSeedBank = [.. draws.Skip(space.FirstWeight)];
        MissedPlants = space.Missed is { } missed ? draws[missed] : null;
        SeedsFromOutside = space.Arrivals is { } arrivals ? draws[arrivals] : null;

        bool NoEstimate(int i) => i < space.FirstWeight && fit.Estimates[i].Value is null;
        (string Problem, Func<int, bool> Has)[] checks =
        [
            ("the chains disagree (R-hat above 1.05), so run them for longer", i => !(draws[i].RHat <= 1.05)),
            ("fewer than 100 effective draws", i => draws[i] is { RHat: <= 1.05, EffectiveSampleSize: < 100 }),
            ("little but the prior, as the fit gives no estimate", NoEstimate),
            ("the prior's upper limit shapes the result",
                i => !NoEstimate(i) && space.IsSeedCount(i) && draws[i].Upper > 0.8 * space.Largest(i)),
        ];
        Warnings =
        [
            .. problem.Survey.Warnings,
            .. from check in checks
               let names = Enumerable.Range(0, draws.Length).Where(check.Has).Select(space.NameOf).ToList()
               where names.Count > 0
               select $"{Species}: {check.Problem}: {string.Join("; ", names)}.",
        ];
    }

    /// <summary>The weed.</summary>
    public string Species { get; }

    /// <summary>The traits in each crop.</summary>
    public IReadOnlyList<CropPosterior> Crops { get; }

    /// <summary>The probability of each seed class in a field's first year, in order of class.</summary>
    public IReadOnlyList<PosteriorDraws> InitialSeedBank { get; }

    /// <summary>The chance that a survey misses the plants. Null unless that option was fitted.</summary>
    public PosteriorDraws? MissedPlants { get; }

    /// <summary>The seeds/m² that arrive from outside each year. Null unless that option was fitted.</summary>
    public PosteriorDraws? SeedsFromOutside { get; }

    /// <summary>All of the above in one list.</summary>
    public IReadOnlyList<PosteriorDraws> Parameters { get; }

    /// <summary>What a reader of this posterior should know.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>The traits in one crop.</summary>
    public CropPosterior In(string crop) => Crops[Require.IndexOf(crop, cropNames, "crop")];
}
