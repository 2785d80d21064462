using System.Globalization;
using System.Text.Json.Nodes;

namespace WeedDynamics.Notebook;

/// <summary>The look that all figures share, and values in the form that Plotly takes.</summary>
internal static class Theme
{
    public const string Guide = "rgba(128,128,128,0.85)";
    public const string Grid = "rgba(128,128,128,0.18)";
    public const string Clear = "rgba(0,0,0,0)";

    /// <summary>In the order of <see cref="Colour"/>, then more for figures with many series.</summary>
    public static readonly string[] Palette =
        ["#1479b8", "#d55e00", "#009e73", "#e69f00", "#cc79a7", "#56b4e9", "#858585", "#a6761d", "#7570d3", "#b5b000"];

    public static string Translucent(string colour, double opacity) => string.Create(
        CultureInfo.InvariantCulture,
        $"rgba({string.Join(",", Convert.FromHexString(colour[1..]))},{opacity})");

    /// <summary>Plotly reads tags in its text, so a user's brackets are escaped. A line break stays one.</summary>
    public static string Label(string text) => Html.Encode(text)
        .Replace("&quot;", "\"", StringComparison.Ordinal)
        .Replace("\n", "<br>", StringComparison.Ordinal);

    public static JsonArray Labels(IEnumerable<string> texts) => [.. texts.Select(text => (JsonNode)Label(text))];

    /// <summary>Seven digits are more than a screen shows. What is not finite becomes a gap.</summary>
    public static JsonArray Numbers(IEnumerable<double> values) => [.. values.Select(value => double.IsFinite(value)
        ? (JsonNode)double.Parse(value.ToString("G7", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture)
        : null)];

    public static JsonObject Line(string colour, Stroke stroke) => new()
    {
        ["color"] = stroke == Stroke.Faint ? Translucent(colour, 0.35) : colour,
        ["width"] = stroke == Stroke.Faint ? 1 : 2.2,
        ["dash"] = stroke switch { Stroke.Dashed => "8px,5px", Stroke.Dotted => "2px,4px", _ => "solid" },
    };

    /// <summary>Sets a property, unless the value is null.</summary>
    public static JsonObject With(this JsonObject json, string key, JsonNode? value)
    {
        if (value is not null)
            json[key] = value;
        return json;
    }

    public static string Name(this Symbol symbol) => symbol switch
    {
        Symbol.Ring => "circle-open",
        Symbol.Square => "square",
        Symbol.Triangle => "triangle-up",
        Symbol.Diamond => "diamond",
        Symbol.Cross => "x-thin-open",
        _ => "circle",
    };
}
