namespace WeedDynamics.Notebook;

/// <summary>How a paper's statement stands beside what the notebook computes.</summary>
public enum Verdict
{
    /// <summary>Less than one unit of the last printed digit away, or a stated inequality holds.</summary>
    Reproduced,

    /// <summary>Not that close, but inside the range that the rounding of the printed inputs allows.</summary>
    WithinRounding,

    /// <summary>Outside that range, or a statement that does not hold. A finding, not a failure.</summary>
    Differs,

    /// <summary>An unpublished input was fitted to reach this value, so agreement is no evidence.</summary>
    Calibrated,

    /// <summary>A statement about shape or order that holds on assumed parameters.</summary>
    Qualitative,

    /// <summary>The inputs are unpublished.</summary>
    NotCheckable,
}
