namespace WeedDynamics.Notebook;

/// <summary>The verdicts' names in claims.json and the report, and their meanings.</summary>
internal static class Verdicts
{
    public static IReadOnlyList<Verdict> All { get; } = Enum.GetValues<Verdict>();

    public static string Key(this Verdict verdict) => Json.Word(verdict);

    public static Verdict Parse(string key) => All.Single(verdict => verdict.Key() == key);

    public static string Badge(this Verdict verdict) =>
        $"<span class=\"weeds-badge weeds-{verdict.Key()}\" title=\"{verdict.Meaning()}\">{verdict.Key()}</span>";

    public static string Meaning(this Verdict verdict) => verdict switch
    {
        Verdict.Reproduced => "Less than one unit of the last printed digit away, or a stated inequality holds.",
        Verdict.WithinRounding => "Inside the range that the rounding of the printed inputs allows.",
        Verdict.Differs => "Outside that range, or the statement does not hold.",
        Verdict.Calibrated => "An unpublished input was fitted to reach this value, so agreement is no evidence.",
        Verdict.Qualitative => "A statement about shape or order that holds on assumed parameters.",
        _ => "The inputs are unpublished.",
    };
}
