using System.Numerics;
using System.Text.Json.Nodes;

namespace WeedDynamics.Notebook;

// Lines, points, bands and bars. Series with one name share a colour and a legend entry; "" has no entry.
public sealed partial class Figure
{
    /// <summary>Adds a line through pairs of values. NaN leaves a gap.</summary>
    public Figure Line<T>(
        string name, IEnumerable<T> x, IEnumerable<double> y, Stroke stroke = Stroke.Solid, Colour? colour = null)
        where T : INumber<T>
    {
        var (xs, ys) = Pairs(name, x, y);
        void Draw(Canvas canvas, string ink) =>
            canvas.Traces.Add(Trace(name, xs, ys, "lines").With("line", Theme.Line(ink, stroke)));
        return Add(new(name, colour, Draw)
        {
            Key = stroke.ToString(),
            X = xs,
            Y = ys,
        });
    }

    /// <summary>Adds the line of a function. Null leaves a gap.</summary>
    public Figure Line<T>(
        string name, IEnumerable<T> x, Func<T, double?> y, Stroke stroke = Stroke.Solid, Colour? colour = null)
        where T : INumber<T> => Line(name, x, double.CreateChecked, y, stroke, colour);

    /// <summary>Adds a line through rows: <c>Line("Model", years, y => y.Year, y => y.Seeds)</c>.</summary>
    public Figure Line<T>(
        string name, IEnumerable<T> rows, Func<T, double> x, Func<T, double?> y,
        Stroke stroke = Stroke.Solid, Colour? colour = null)
    {
        T[] all = [.. rows];
        return Line(name, all.Select(x), all.Select(row => y(row) ?? double.NaN), stroke, colour);
    }

    /// <summary>Adds points at pairs of values.</summary>
    public Figure Points<T>(
        string name, IEnumerable<T> x, IEnumerable<double> y, Symbol symbol = Symbol.Dot, Colour? colour = null)
        where T : INumber<T>
    {
        var (xs, ys) = Pairs(name, x, y);
        return Points(name, xs.Zip(ys), pair => pair.First, pair => pair.Second, symbol, colour);
    }

    /// <summary>Adds a point for each row. With <paramref name="label"/>, hovering over a point names it.</summary>
    public Figure Points<T>(
        string name,
        IEnumerable<T> rows,
        Func<T, double> x,
        Func<T, double?> y,
        Symbol symbol = Symbol.Dot,
        Colour? colour = null,
        Func<T, string>? label = null)
    {
        T[] all = [.. rows];
        var (xs, ys) = Pairs(name, all.Select(x), all.Select(row => y(row) ?? double.NaN));
        string[]? labels = label is null ? null : [.. all.Select(label)];
        void Draw(Canvas canvas, string ink) => canvas.Traces.Add(Trace(name, xs, ys, "markers")
            .With("text", labels is null ? null : Theme.Labels(labels))
            .With("cliponaxis", !FitsRange(canvas.Panel, xs, ys))
            .With("marker", new JsonObject
            {
                ["color"] = ink,
                ["symbol"] = symbol.Name(),
                ["size"] = (xs.Length > 150 ? 5 : 8) + (symbol == Symbol.Triangle ? 2 : 0),
                ["opacity"] = xs.Length > 50 ? 0.65 : 0.9,
                ["line"] = new JsonObject
                {
                    ["color"] = ink,
                    ["width"] = symbol is Symbol.Ring or Symbol.Cross ? 1.6 : 0,
                },
            }));
        return Add(new(name, colour, Draw) { Key = symbol.ToString(), X = xs, Y = ys });
    }

    /// <summary>Adds a vertical bar from a lower to an upper value for each row: an interval around a point.</summary>
    public Figure Intervals<T>(
        string name, IEnumerable<T> rows, Func<T, double> x, Func<T, double?> lower, Func<T, double?> upper,
        Colour? colour = null)
    {
        T[] all = [.. rows];
        double[] xs = [.. all.Select(x).SelectMany(at => new[] { at, at, double.NaN })];
        double[] ys =
            [.. all.SelectMany(row => new[] { lower(row) ?? double.NaN, upper(row) ?? double.NaN, double.NaN })];
        return Add(new(name, colour, (canvas, ink) => canvas.Traces.Add(Trace(name, xs, ys, "lines")
            .With("line", new JsonObject { ["color"] = Theme.Translucent(ink, 0.65), ["width"] = 1.6 })))
        {
            X = xs,
            Y = ys,
        });
    }

    /// <summary>Shades the area between two lines. NaN in either leaves that place out.</summary>
    public Figure Band<T>(
        string name, IEnumerable<T> x, IEnumerable<double> lower, IEnumerable<double> upper, Colour? colour = null)
        where T : INumber<T>
    {
        var (xs, lows) = Pairs(name, x, lower);
        var rows = xs.Zip(lows, Pairs(name, xs, upper).Y);
        return Band(name, rows, at => at.First, at => at.Second, at => at.Third, colour);
    }

    /// <summary>Shades the area between a lower and an upper value. Rows where either is null are left out.</summary>
    public Figure Band<T>(
        string name, IEnumerable<T> rows, Func<T, double> x, Func<T, double?> lower, Func<T, double?> upper,
        Colour? colour = null)
    {
        (double X, double Low, double High)[] all = [.. rows
            .Select(row => (X: x(row), Low: lower(row) ?? double.NaN, High: upper(row) ?? double.NaN))
            .Where(row => double.IsFinite(row.Low + row.High))];
        double[] xs = [.. all.Select(row => row.X), .. all.Select(row => row.X).Reverse()];
        double[] ys = [.. all.Select(row => row.Low), .. all.Select(row => row.High).Reverse()];
        return Add(new(name, colour, (canvas, ink) => canvas.Traces.Insert(0, Trace(name, xs, ys, "none")
            .With("fill", "toself").With("fillcolor", Theme.Translucent(ink, 0.2)).With("hoverinfo", "skip")))
        {
            Key = "Area",
            X = xs,
            Y = ys,
        });
    }

    /// <summary>
    /// Adds a bar for each category. Several series stand side by side, unless <see cref="Stacked"/>.
    /// </summary>
    public Figure Bars(string name, IEnumerable<string> categories, IEnumerable<double> heights, Colour? colour = null)
    {
        string[] names = [.. categories];
        var (_, ys) = Pairs(name, names.Select((_, i) => i), heights);
        return Change(panel =>
        {
            string[] all = [.. (panel.X.Categories ?? []).Union(names)];
            double[] xs = [.. names.Select(category => (double)Array.IndexOf(all, category))];
            return panel with
            {
                X = panel.X with { Categories = all },
                Marks = panel.Marks.Add(BarMark(name, xs, ys, colour)),
            };
        });
    }

    /// <summary>Adds a histogram: the share of the values in each of so many equal bins.</summary>
    public Figure Histogram(string name, IEnumerable<double> values, int bins = 30, Colour? colour = null)
    {
        double[] finite = [.. values.Where(double.IsFinite)];
        if (finite.Length == 0 || bins < 1)
        {
            throw new ArgumentException(
                $"\"{name}\" has {finite.Length} values and {bins} bins, but needs 1 or more of each.");
        }

        var low = finite.Min();
        var width = finite.Max() > low ? (finite.Max() - low) / bins : 1;
        var shares = new double[bins];
        foreach (var value in finite)
            shares[Math.Min((int)((value - low) / width), bins - 1)] += 1.0 / finite.Length;
        return Add(BarMark(name, [.. shares.Select((_, i) => low + (i + 0.5) * width)], shares, colour, width));
    }

    /// <summary>Piles the bars of several series on one another.</summary>
    public Figure Stacked() => Change(panel => panel with { StacksBars = true });

    /// <summary>Adds a closed shape to a radar chart, with a value for each spoke.</summary>
    public Figure Polygon(string name, IEnumerable<double> values, Stroke stroke = Stroke.Solid, Colour? colour = null)
    {
        double[] radii = [.. values];
        if (Content.Frames.SelectMany(frame => frame.Panels).Any(panel => panel.Spokes?.Length != radii.Length))
        {
            throw new ArgumentException(
                $"\"{name}\" has {radii.Length} values, but needs a radar chart with as many spokes.");
        }

        void Draw(Canvas canvas, string ink) => canvas.Traces.Add(new JsonObject
        {
            ["type"] = "scatterpolar",
            ["mode"] = "lines",
            ["name"] = Theme.Label(name),
            ["r"] = Theme.Numbers(radii.Append(radii[0])),
            ["theta"] = Theme.Labels(canvas.Panel.Spokes!.Append(canvas.Panel.Spokes![0])),
            ["line"] = Theme.Line(ink, stroke).With("width", 1.6),
        });
        return Add(new(name, colour, Draw) { Key = stroke.ToString(), Y = radii });
    }

    private static Mark BarMark(string name, double[] xs, double[] ys, Colour? colour, double? width = null) =>
        new(name, colour, (canvas, ink) => canvas.Traces.Add(Trace(name, xs, ys, mode: null)
            .With("type", "bar").With("width", width).With("offset", -width / 2)
            .With("marker", new JsonObject { ["color"] = Theme.Translucent(ink, width is null ? 0.9 : 0.6) })))
        {
            Key = "Bar",
            X = xs,
            Y = [0, .. ys],
        };

    /// <summary>Points on the frame are drawn whole, unless the range leaves some out.</summary>
    private static bool FitsRange(Panel panel, double[] xs, double[] ys) =>
        !xs.Any(x => x < panel.X.From || x > panel.X.To) && !ys.Any(y => y < panel.Y.From || y > panel.Y.To);

    private static JsonObject Trace(string name, double[] xs, double[] ys, string? mode) =>
        new JsonObject { ["name"] = Theme.Label(name), ["x"] = Theme.Numbers(xs), ["y"] = Theme.Numbers(ys) }
            .With("mode", mode);

    private static (double[] X, double[] Y) Pairs<T>(string name, IEnumerable<T> x, IEnumerable<double> y)
        where T : INumber<T>
    {
        (double[] xs, double[] ys) = ([.. x.Select(double.CreateChecked)], [.. y]);
        return xs.Length == ys.Length
            ? (xs, ys)
            : throw new ArgumentException(
                $"\"{name}\" has {xs.Length} x values and {ys.Length} y values, but needs as many of each.");
    }
}
