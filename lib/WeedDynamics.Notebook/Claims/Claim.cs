using System.Globalization;
using System.Text.Json.Nodes;

namespace WeedDynamics.Notebook;

/// <summary>One thing that a paper states, beside what the notebook computed.</summary>
public sealed class Claim
{
    internal Claim(string paper, Statement statement, double? computed, Verdict verdict, string note)
    {
        (Paper, Id, Where, Statement, Printed) =
            (paper, statement.Id, statement.Where, statement.Words, statement.Printed);
        (Computed, Verdict, Note) = (Rounded(computed), verdict, note);
    }

    /// <summary>The paper's name, which is its folder in data/.</summary>
    public string Paper { get; }

    /// <summary>The claim's name, unique within its paper and stable between releases.</summary>
    public string Id { get; }

    /// <summary>The place in the paper, such as "Fig. 3" or "Sec. 2.4".</summary>
    public string Where { get; }

    /// <summary>What is stated, in our words.</summary>
    public string Statement { get; }

    /// <summary>The value as printed; empty for a statement without one.</summary>
    public string Printed { get; }

    /// <summary>What the notebook computed, to 12 significant digits.</summary>
    public double? Computed { get; }

    /// <summary>How the two compare.</summary>
    public Verdict Verdict { get; }

    /// <summary>The rounding range, the likely cause of a difference, or what is missing.</summary>
    public string Note { get; }

    /// <summary>The id of the claim's element in a page.</summary>
    internal string Anchor => $"claim-{Id}";

    /// <summary>The computed value with a digit or two more than was printed.</summary>
    internal string ComputedText => Computed is { } value
        ? Text.Number(value, Math.Clamp((PrintedNumber.TryParse(Printed)?.SignificantDigits ?? 0) + 1, 4, 12))
        : "";

    internal static Claim FromJson(JsonNode json)
    {
        string Field(string key) => (string?)json[key] ?? "";
        var statement = new Statement(Field("id"), Field("where"), Field("statement"), Field("printed"));
        return new(
            Field("paper"), statement, (double?)json["computed"], Verdicts.Parse(Field("verdict")), Field("note"));
    }

    internal JsonObject ToJson() => new()
    {
        ["paper"] = Paper,
        ["id"] = Id,
        ["where"] = Where,
        ["statement"] = Statement,
        ["printed"] = Printed,
        ["computed"] = Computed,
        ["verdict"] = Verdict.Key(),
        ["note"] = Note,
    };

    private static double? Rounded(double? value) => value is { } number && double.IsFinite(number)
        ? double.Parse(number.ToString("G12", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture) + 0.0
        : null;
}
