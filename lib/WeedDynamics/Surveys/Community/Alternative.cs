namespace WeedDynamics.Surveys;

/// <summary>The direction of correlation that a test looks for.</summary>
public enum Alternative
{
    /// <summary>Either direction: a two-sided, or bilateral, test.</summary>
    TwoSided,

    /// <summary>A positive correlation: a one-sided, or unilateral, test.</summary>
    Positive,

    /// <summary>A negative correlation: a one-sided, or unilateral, test.</summary>
    Negative,
}
