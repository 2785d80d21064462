namespace WeedDynamics.Surveys;

/// <summary>One species among several that were fitted: its fits, or the reasons why it has none.</summary>
public sealed class SpeciesFit
{
    internal SpeciesFit(string species, SurveyFit? fit, string? reason) =>
        (Species, Fit, Reason) = (species, fit, reason);

    /// <summary>The weed.</summary>
    public string Species { get; }

    /// <summary>The fit of the paper's model. Null if it was not asked for, or if no estimate can be made.</summary>
    public SurveyFit? Fit { get; }

    /// <summary>Why the paper's model could not be fitted. Null if it was, or was not asked for.</summary>
    public string? Reason { get; }

    /// <summary>The fit of the patchy model, from the analysis of a file. Null if there is none.</summary>
    public PatchyFit? Patchy { get; internal set; }

    /// <summary>The scores in held-out fields, from the analysis of a file. Null if there are none.</summary>
    public ForecastScores? Scores { get; internal init; }

    /// <summary>
    /// The fitted model that predicts better, and the patchy one if they could not be compared. Neither leads
    /// unless it beats the class shares, so this may be null.
    /// </summary>
    public SurveyModel? Leader => Better(Fit is { Baseline.Beaten: true }, Patchy is { Loses: false });

    /// <summary>The model to forecast by: the leader, or else the less bad one.</summary>
    internal SurveyModel? Forecaster => Leader ?? Better(Fit is not null, Patchy is not null);

    internal string? PatchyReason { get; init; }

    internal int Sightings { get; init; }

    private SurveyModel? Better(bool paper, bool patchy) =>
        paper && (!patchy || Scores?.Paper > Scores?.Patchy) ? SurveyModel.Paper : patchy ? SurveyModel.Patchy : null;
}
