using System.Text.Json.Nodes;

namespace WeedDynamics.Notebook;

// Guides and words on a pair of axes, and the parts of a diagram.
public sealed partial class Figure
{
    /// <summary>Adds a dotted line across the panel, such as a threshold.</summary>
    public Figure HorizontalLine(double y, string label = "") =>
        !double.IsFinite(y) ? this : Add(new("", null, (canvas, _) =>
        {
            canvas.Shapes.Add(Guide().With("xref", "paper").With("x0", 0).With("x1", 1).With("y0", y).With("y1", y));
            canvas.Annotations.Add(Words(label).With("xref", "paper").With("x", 0)
                .With("xanchor", "left").With("xshift", 4)
                .With("y", Position(canvas.Panel.Y, y)).With("yanchor", "bottom"));
        })
        {
            Y = [y],
        });

    /// <summary>Adds a dotted line down the panel, such as the day of an event.</summary>
    public Figure VerticalLine(double x, string label = "") =>
        !double.IsFinite(x) ? this : Add(new("", null, (canvas, _) =>
        {
            canvas.Shapes.Add(Guide().With("yref", "paper").With("y0", 0).With("y1", 1).With("x0", x).With("x1", x));
            canvas.Annotations.Add(Above(label, Position(canvas.Panel.X, x)));
        })
        {
            X = [x],
        });

    /// <summary>Shades a stretch of the horizontal axis, such as a period.</summary>
    public Figure Shade(double from, double to, string label = "") =>
        !double.IsFinite(from + to) ? this : Add(new("", null, (canvas, _) =>
        {
            canvas.Shapes.Add(Guide().With("type", "rect").With("layer", "below").With("fillcolor", Theme.Grid)
                .With("line", new JsonObject { ["width"] = 0 })
                .With("yref", "paper").With("y0", 0).With("y1", 1).With("x0", from).With("x1", to));
            canvas.Annotations.Add(Above(label, (Position(canvas.Panel.X, from) + Position(canvas.Panel.X, to)) / 2));
        }));

    /// <summary>Writes a few words just above a place on the axes.</summary>
    public Figure Label(double x, double y, string text) =>
        !double.IsFinite(x + y) ? this : Add(new("", null, (canvas, _) =>
            canvas.Annotations.Add(Words(text)
                .With("x", Position(canvas.Panel.X, x)).With("y", Position(canvas.Panel.Y, y))
                .With("yanchor", "bottom").With("yshift", 3))));

    /// <summary>Adds a box to a diagram. Neighbours go one unit apart; y grows upwards.</summary>
    /// <param name="name">The box's name, which arrows refer to.</param>
    /// <param name="x">Its place from left to right.</param>
    /// <param name="y">Its place from bottom to top.</param>
    /// <param name="text">What it shows, if not its name. "\n" starts a new line.</param>
    /// <param name="colour">Its colour.</param>
    public Figure Node(string name, double x, double y, string? text = null, Colour colour = Colour.Green) =>
        ChangeDiagram(diagram => diagram with { Nodes = diagram.Nodes.Add(new(name, x, y, text ?? name, colour)) });

    /// <summary>Adds an arrow between two boxes of a diagram, or a loop on one.</summary>
    /// <param name="from">The box that it leaves.</param>
    /// <param name="to">The box that it reaches.</param>
    /// <param name="label">Its words. "\n" starts a new line.</param>
    /// <param name="stroke">How it is drawn.</param>
    /// <param name="bend">
    /// How far it bows to its left, as a share of its length; negative for its right. A negative loop hangs below.
    /// </param>
    public Figure Arrow(string from, string to, string label = "", Stroke stroke = Stroke.Solid, double bend = 0) =>
        ChangeDiagram(diagram => diagram with
        {
            Arrows = diagram.Arrows.Add(new(diagram[from], diagram[to], label, stroke, bend)),
        });

    private Figure ChangeDiagram(Func<Diagram, Diagram> change) => Change(panel => panel with
    {
        Diagram = change(
            panel.Diagram ?? throw new InvalidOperationException("Boxes and arrows need Figure.Diagram().")),
    });

    private static JsonObject Guide() => new()
    {
        ["type"] = "line",
        ["line"] = new JsonObject { ["color"] = Theme.Guide, ["width"] = 1.2, ["dash"] = "3px,3px" },
    };

    private static JsonObject Words(string text) =>
        new()
        {
            ["text"] = Theme.Label(text),
            ["visible"] = text.Length > 0,
            ["showarrow"] = false,
            ["font"] = new JsonObject { ["size"] = 11 },
        };

    private static JsonObject Above(string text, double x) =>
        Words(text).With("x", x).With("yref", "paper").With("y", 1).With("yanchor", "bottom");

    /// <summary>Plotly places words on a logarithmic axis by their logarithm.</summary>
    private static double Position(Axis axis, double value) =>
        axis.IsLog ? Math.Log10(Math.Max(value, double.Epsilon)) : value;
}
