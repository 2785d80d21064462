namespace WeedDynamics.SeedBanks;

/// <summary>One observed seed bank, sampled before that year's seeds germinate.</summary>
/// <param name="Field">The field or plot. Counts are compared from year to year within a field.</param>
/// <param name="Year">The year of the count.</param>
/// <param name="Seeds">Seeds/m².</param>
public sealed record SeedBankCount(string Field, int Year, double Seeds);
