using System.Text.Json.Nodes;

namespace WeedDynamics.Notebook;

// A value over two axes.
public sealed partial class Figure
{
    private const int MostLabelledCells = 150;

    private static readonly string[] Deep = ["#fbfbe3", "#c7e9b4", "#63c3bf", "#2b8cbe", "#27408b"];

    /// <summary>For cells with numbers in them, which must stay readable on every colour.</summary>
    private static readonly string[] Pale = ["#fbfbe3", "#c7e9b4", "#7fcdbb", "#459fd6"];

    /// <summary>Colours the plane by a value. Null leaves a cell blank.</summary>
    /// <param name="scale">What the colours measure, with its unit.</param>
    /// <param name="x">The values along the horizontal axis.</param>
    /// <param name="y">The values along the vertical axis.</param>
    /// <param name="value">The value at one x and y.</param>
    /// <param name="from">The low end of the scale. Give panels the same ends to compare them.</param>
    /// <param name="to">The high end of the scale.</param>
    public Figure HeatMap(
        string scale, IEnumerable<double> x, IEnumerable<double> y, Func<double, double, double?> value,
        double? from = null, double? to = null)
    {
        var grid = Sample([.. x], [.. y], value);
        return Add(new("", null, (canvas, _) =>
            canvas.Traces.Insert(0, Heat(scale, grid, from, to, Deep).With("zsmooth", "best"))));
    }

    /// <summary>Colours a grid of named columns and rows by a value, and writes the values in it if they fit.</summary>
    /// <inheritdoc path="/param"
    /// cref="HeatMap(string, IEnumerable{double}, IEnumerable{double}, Func{double,double,double?}, double?,double?)"/>
    public Figure HeatMap(
        string scale, IEnumerable<string> x, IEnumerable<string> y, Func<string, string, double?> value,
        double? from = null, double? to = null)
    {
        (string[] columns, string[] rows) = ([.. x], [.. y]);
        var grid = Sample(
            [.. columns.Select((_, i) => (double)i)],
            [.. rows.Select((_, i) => (double)i)],
            (i, j) => value(columns[(int)i], rows[(int)j]));
        var labelled = columns.Length <= 12 && columns.Length * rows.Length <= MostLabelledCells;
        static string Short(double cell) => double.IsNaN(cell) ? ""
            : cell != 0 && Math.Abs(cell) < 0.001 ? "≈0"
            : Text.Number(cell, Math.Abs(cell) < 1 ? 2 : 4);
        var colours = labelled ? Pale : Deep;
        var named = XNames(columns).YNames(rows);
        return named.Add(new("", null, (canvas, _) => canvas.Traces.Add(Heat(scale, grid, from, to, colours)
            .With("xgap", labelled ? 1 : 0).With("ygap", labelled ? 1 : 0)
            .With("texttemplate", labelled ? "%{text}" : null)
            .With("textfont", new JsonObject { ["size"] = 11, ["color"] = "#111" })
            .With("text", new JsonArray([.. grid.Z.Select(row => Theme.Labels(row.Select(Short)))])))));
    }

    /// <summary>Adds labelled lines along which a value equals each level.</summary>
    public Figure Contours(
        string name,
        IEnumerable<double> x,
        IEnumerable<double> y,
        Func<double, double, double?> value,
        IEnumerable<double> levels,
        Stroke stroke = Stroke.Solid,
        Colour? colour = null)
    {
        var grid = Sample([.. x], [.. y], value);
        double[] at = [.. levels];
        void Draw(Canvas canvas, string ink)
        {
            foreach (var level in at)
            {
                canvas.Traces.Add(grid.Trace("contour").With("name", Theme.Label(name))
                    .With("showscale", false).With("hoverinfo", "skip")
                    .With("line", Theme.Line(ink, stroke).With("width", 1.6))
                    .With("contours", new JsonObject
                    {
                        ["coloring"] = "none",
                        ["start"] = level,
                        ["end"] = level,
                        ["size"] = 1,
                        ["showlabels"] = at.Length > 1,
                        ["labelfont"] = new JsonObject { ["size"] = 11, ["color"] = ink },
                    }));
            }
        }

        return Add(new(name, colour, Draw) { Key = stroke.ToString() });
    }

    private static Surface Sample(double[] xs, double[] ys, Func<double, double, double?> value) =>
        new(xs, ys, [.. ys.Select(y => xs.Select(x => value(x, y) ?? double.NaN).ToArray())]);

    private static JsonObject Heat(string scale, Surface grid, double? from, double? to, string[] rising)
    {
        double[] finite = [.. grid.Z.SelectMany(row => row).Where(double.IsFinite).DefaultIfEmpty()];
        var (low, high) = (from ?? finite.Min(), to ?? finite.Max());
        var diverges = low < 0 && high > 0;
        string[] colours = diverges ? ["#e8853a", "#f7f7f2", "#4aa0d8"] : rising;
        var reach = Math.Max(-low, high);
        return grid.Trace("heatmap").With("name", Theme.Label(scale))
            .With("hoverongaps", false).With("hoverinfo", "x+y+z")
            .With("zmin", diverges ? -reach : low).With("zmax", diverges ? reach : high > low ? high : low + 1)
            .With("colorscale", new JsonArray(
                [.. colours.Select((c, i) => new JsonArray((double)i / (colours.Length - 1), c))]))
            .With("colorbar", new JsonObject
            {
                ["title"] = new JsonObject { ["text"] = Theme.Label(scale), ["side"] = "right" },
                ["thickness"] = 12,
                ["outlinewidth"] = 0,
                ["exponentformat"] = "none",
            });
    }

    private sealed record Surface(double[] X, double[] Y, double[][] Z)
    {
        public JsonObject Trace(string type) => new()
        {
            ["type"] = type,
            ["x"] = Theme.Numbers(X),
            ["y"] = Theme.Numbers(Y),
            ["z"] = new JsonArray([.. Z.Select(Theme.Numbers)]),
        };
    }
}
