namespace WeedDynamics.Stages;

/// <summary>A count made in the field at the end of a period.</summary>
/// <param name="Year">The year of the projection, counted from 1.</param>
/// <param name="Period">The period that had just ended.</param>
/// <param name="Number">The individuals counted, on the same area as the model's numbers.</param>
public sealed record StageCount(int Year, string Period, double Number);
