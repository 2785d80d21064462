namespace WeedDynamics.Surveys;

/// <summary>How a simulated survey carries the seed bank from one year to the next.</summary>
public enum SurveySimulation
{
    /// <summary>As a class, from which each year draws a new count. This is what the likelihood assumes.</summary>
    ByClass,

    /// <summary>As a count, which may leave the top class far behind. This is what a field does.</summary>
    SeedBySeed,
}
