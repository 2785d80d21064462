using System.Collections.Concurrent;

namespace WeedDynamics.Surveys;

/// <summary>One species of a survey, made ready to fit. Threads may share it.</summary>
internal sealed class FitProblem
{
    /// <param name="survey">The records.</param>
    /// <param name="species">The weed.</param>
    /// <param name="options">The model and the search.</param>
    /// <param name="crops">The crops of the model, if more than the survey has.</param>
    public FitProblem(Survey survey, string species, SurveyFitOptions options, IReadOnlyList<string>? crops = null)
    {
        (Survey, Species, Options) = (survey, species, options);
        crops ??= survey.Crops;
        if (!survey.PlantClasses.AreWhole)
            throw new FitException(ClassGrid.NotWhole(survey.PlantClasses));
        Grid = new ClassGrid(options.SeedClasses, survey.PlantClasses, options.LargestSeedBank);
        Space = new ParameterSpace(crops, Grid, options);
        Tree = new SeriesTree(survey, species, crops);

        Tallies = CropTally.Of(survey, survey.IndexOf(species), crops);
        if (Tallies.All(tally => tally.Present == 0))
        {
            var what = Tallies.All(tally => tally.Surveyed == 0) ? "surveyed" : "seen";
            throw new FitException($"{species} was never {what}, so its traits cannot be estimated.");
        }
    }

    public Survey Survey { get; }

    public string Species { get; }

    public SurveyFitOptions Options { get; }

    public ClassGrid Grid { get; private set; }

    public ParameterSpace Space { get; }

    public SeriesTree Tree { get; }

    public CropTally[] Tallies { get; }

    /// <summary>Whether so many histories differ that a random start is too slow on all of them.</summary>
    public bool IsLarge => Tree.Nodes.Length > 25_000;

    /// <summary>Whether a step in all traits, which computes every crop's transitions, is too slow to repeat.</summary>
    public bool HasManyCrops => Space.Crops.Count > 12;

    /// <summary>Whether steps cost so much that it pays to measure the curvature, and then to trust it.</summary>
    public bool IsDear => IsLarge || HasManyCrops;

    /// <summary>The class shares, beside a fit with this log-likelihood. One initial weight is not free.</summary>
    public Baseline BaselineAt(double height) => new(Survey, Species, 2 * (Space.Count - 1 - height));

    /// <summary>The same records and parameters, to climb with another largest seed bank.</summary>
    public FitProblem WithCap(int largestSeedBank)
    {
        var copy = (FitProblem)MemberwiseClone();
        copy.Grid = new ClassGrid(Grid.Seeds, Grid.Plants, largestSeedBank);
        return copy;
    }
}

/// <summary>The years in one crop: all of them, those with a survey, and those in which the weed was seen.</summary>
internal readonly record struct CropTally(int Years, int Surveyed, int Present)
{
    public static CropTally[] Of(Survey survey, int column, IReadOnlyList<string> crops)
    {
        var byCrop = survey.Records.ToLookup(record => record.Crop, record => record[column].Class);
        return [.. crops.Select(crop => new CropTally(
            byCrop[crop].Count(), byCrop[crop].Count(seen => seen > 0), byCrop[crop].Count(seen => seen > 1)))];
    }
}

/// <summary>Where a search ended: the parameters, their log-likelihood, and whether it had stopped rising.</summary>
internal sealed record Peak(double[] Values, double Height, bool Converged);

/// <summary>Lends work space to the pieces of a search. A climb's result never depends on which one it gets.</summary>
internal sealed class ClimberPool(FitProblem problem)
{
    private readonly ConcurrentStack<Climber> idle = [];

    public FitProblem Problem => problem;

    public T With<T>(Func<Climber, T> use)
    {
        var climber = idle.TryPop(out var spare) ? spare : new Climber(problem);
        var result = use(climber);
        idle.Push(climber);
        return result;
    }
}
