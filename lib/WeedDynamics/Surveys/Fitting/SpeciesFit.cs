namespace WeedDynamics.Surveys;

/// <summary>One species among several that were fitted: its fit, or the reason why it has none.</summary>
public sealed class SpeciesFit
{
    internal SpeciesFit(string species, SurveyFit? fit, string? reason) =>
        (Species, Fit, Reason) = (species, fit, reason);

    /// <summary>The weed.</summary>
    public string Species { get; }

    /// <summary>The fit. Null if no estimate can be made.</summary>
    public SurveyFit? Fit { get; }

    /// <summary>Why there is no fit. Null if there is one.</summary>
    public string? Reason { get; }
}
