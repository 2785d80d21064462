namespace WeedDynamics.Surveys;

/// <summary>One year of one field in the design of a survey.</summary>
/// <param name="Field">The field's name.</param>
/// <param name="Year">The year.</param>
/// <param name="Crop">The crop grown, which stands for all that year's management.</param>
/// <param name="Surveyed">Whether the plants are counted that year.</param>
public sealed record FieldYear(string Field, int Year, string Crop, bool Surveyed = true);
