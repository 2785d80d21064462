using System.Text.Json.Nodes;

namespace WeedDynamics.Notebook;

/// <summary>The Plotly layout of one panel: its axes, ticks and margins.</summary>
internal static class PanelLayout
{
    /// <param name="canvas">The panel with its marks drawn.</param>
    /// <param name="marks">
    /// The marks of this panel at every position of the slider, so that the axes stay still.
    /// </param>
    public static JsonObject Of(Canvas canvas, Mark[] marks)
    {
        var panel = canvas.Panel;
        var layout = new JsonObject
        {
            ["paper_bgcolor"] = Theme.Clear,
            ["plot_bgcolor"] = Theme.Clear,
            ["showlegend"] = false,
            ["hovermode"] = "closest",
            ["font"] = new JsonObject { ["family"] = "system-ui, sans-serif", ["size"] = 12, ["color"] = "#222" },
        };
        var xs = Shown(panel.X, marks.SelectMany(mark => mark.X));
        var ys = Shown(panel.Y, marks.SelectMany(mark => mark.Y));
        if (panel.Spokes is not null)
            return layout.With("margin", Margin(34, 34, 20, 20)).With("polar", Polar(panel, ys));

        // Unseen points at the extremes make Plotly choose the same range at every position.
        if (marks.Length > panel.Marks.Count && xs.Length > 0 && ys.Length > 0)
        {
            canvas.Traces.Add(new JsonObject { ["mode"] = "markers", ["opacity"] = 0, ["hoverinfo"] = "skip" }
                .With("x", Theme.Numbers([xs.Min(), xs.Max()])).With("y", Theme.Numbers([ys.Min(), ys.Max()])));
        }

        var y = Axis(panel.Y, ys).With("scaleanchor", panel.HasEqualScales ? "x" : null);
        return layout
            .With("margin", panel.X.IsHidden ? Margin(8, 8, 8, 8) : Margin(56, 14, 18, 44))
            .With("barmode", panel.StacksBars ? "stack" : "group")
            .With("xaxis", Axis(panel.X, xs))
            .With("yaxis", panel.Y.Categories is null ? y : y.With("autorange", "reversed"))
            .With("shapes", canvas.Shapes)
            .With("annotations", canvas.Annotations);
    }

    private static double[] Shown(Axis axis, IEnumerable<double> values) =>
        [.. values.Where(value => double.IsFinite(value) && (!axis.IsLog || value > 0))];

    private static JsonObject Axis(Axis axis, double[] values)
    {
        var json = new JsonObject
        {
            ["title"] = new JsonObject { ["text"] = Theme.Label(axis.Label), ["standoff"] = 8 },
            ["type"] = axis.IsLog ? "log" : "linear",
            ["visible"] = !axis.IsHidden,
            ["automargin"] = true,
            ["gridcolor"] = Theme.Grid,
            ["showline"] = true,
            ["linecolor"] = Theme.Guide,
            ["ticks"] = "outside",
            ["ticklen"] = 3,
            ["tickcolor"] = Theme.Guide,
            ["zeroline"] = false,
        };
        if (axis.Categories is { } names)
        {
            return Limit(json, axis).With("showgrid", false)
                .With("tickvals", Theme.Numbers(names.Select((_, i) => (double)i)))
                .With("ticktext", Theme.Labels(names));
        }

        var (low, high) = (axis.From ?? values.DefaultIfEmpty(1).Min(), axis.To ?? values.DefaultIfEmpty(1).Max());
        json["exponentformat"] =
            high > 2e6 || (high > 0 && high < 1e-4) || (axis.IsLog && low < 1e-4) ? "power" : "none";
        if (axis.IsLog && low > 0)
            LogTicks(json, Math.Log10(low), Math.Log10(high));
        else if (high - low is > 0 and <= 6 && values.Distinct().Count() > 2 && values.All(double.IsInteger))
            json["dtick"] = 1;
        return Limit(json, axis);
    }

    /// <summary>Plotly's own labels between the decades are a bare 2 and 5, which are easily misread.</summary>
    private static void LogTicks(JsonObject json, double low, double high)
    {
        if (high - low > 2.5)
        {
            json["dtick"] = Math.Ceiling((high - low) / 7);
        }
        else if (high - low > 0.7)
        {
            double[] ticks = [.. Enumerable.Range((int)Math.Floor(low) - 1, 6)
                .SelectMany(n => new[] { 1, 2, 5.0 }.Select(m => m * Math.Pow(10, n)))];
            json.With("tickvals", Theme.Numbers(ticks))
                .With("ticktext", Theme.Labels(ticks.Select(tick => Text.Number(tick))));
        }
    }

    private static JsonObject Limit(JsonObject json, Axis axis)
    {
        double Scaled(double? end) => end is not { } value ? double.NaN : axis.IsLog ? Math.Log10(value) : value;
        return (axis.From, axis.To) switch
        {
            (null, null) => json,
            (0, null) => json.With("rangemode", "tozero"),
            _ => json.With("range", Theme.Numbers([Scaled(axis.From), Scaled(axis.To)])),
        };
    }

    private static JsonObject Polar(Panel panel, double[] radii) => new()
    {
        ["bgcolor"] = Theme.Clear,
        ["radialaxis"] = new JsonObject
        {
            ["range"] = new JsonArray(panel.Y.From ?? 0, panel.Y.To ?? 1.05 * radii.DefaultIfEmpty(1).Max()),
            ["visible"] = false,
        },
        ["angularaxis"] = new JsonObject
        {
            ["type"] = "category",
            ["direction"] = "clockwise",
            ["gridcolor"] = Theme.Grid,
            ["linecolor"] = Theme.Grid,
            ["ticks"] = "",
            ["tickfont"] = new JsonObject { ["size"] = 10 },
        },
    };

    private static JsonObject Margin(int left, int right, int top, int bottom) =>
        new() { ["l"] = left, ["r"] = right, ["t"] = top, ["b"] = bottom };
}
