using System.Collections.Immutable;
using System.Text.Json.Nodes;

namespace WeedDynamics.Notebook;

/// <summary>One plot of a figure. It is a pair of axes unless it has spokes, a diagram or a ready-made chart.</summary>
internal sealed record Panel(Axis X, Axis Y)
{
    public string? Title { get; init; }

    public ImmutableList<Mark> Marks { get; init; } = [];

    public bool StacksBars { get; init; }

    public bool HasEqualScales { get; init; }

    public int? Height { get; init; }

    public string[]? Spokes { get; init; }

    public Diagram? Diagram { get; init; }

    public string? ChartJson { get; init; }
}

/// <summary>One axis of a panel. With categories, the positions 0, 1, 2 and so on carry their names.</summary>
internal sealed record Axis(string Label)
{
    public bool IsLog { get; init; }

    public bool IsHidden { get; init; }

    public double? From { get; init; }

    public double? To { get; init; }

    public string[]? Categories { get; init; }
}

/// <summary>
/// One thing drawn on a panel. Its colour is settled last, so that a name keeps one colour across panels.
/// </summary>
internal sealed record Mark(string Name, Colour? Colour, Action<Canvas, string> Draw)
{
    /// <summary>
    /// The legend's symbol: a stroke, a point's symbol or "area". Null keeps the mark out of the legend.
    /// </summary>
    public string? Key { get; init; }

    public double[] X { get; init; } = [];

    public double[] Y { get; init; } = [];
}

/// <summary>The Plotly objects of one panel, which marks add to.</summary>
internal sealed record Canvas(Panel Panel)
{
    public JsonArray Traces { get; } = [];

    public JsonArray Shapes { get; } = [];

    public JsonArray Annotations { get; } = [];
}
