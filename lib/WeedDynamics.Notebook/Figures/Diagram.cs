using System.Collections.Immutable;
using System.Numerics;
using static System.FormattableString;

namespace WeedDynamics.Notebook;

/// <summary>
/// Boxes and arrows, drawn as SVG so that the words shrink with the picture. Points are complex numbers.
/// </summary>
internal sealed record Diagram(ImmutableList<Diagram.Box> Nodes, ImmutableList<Diagram.Link> Arrows)
{
    private const double UnitX = 210, UnitY = 130, LineHeight = 17, LetterWidth = 7.6;

    public Box this[string name] => Nodes.Find(node => node.Name == name) ?? throw new ArgumentException(
        $"There is no box \"{name}\". Choose from: {string.Join(", ", Nodes.Select(node => node.Name))}.");

    public string ToSvg()
    {
        var corners = Nodes.SelectMany(node => new[] { node.Centre - node.Half, node.Centre + node.Half });
        List<Complex> extent = [.. corners.DefaultIfEmpty()];
        var body = string.Concat(Arrows.Select(arrow => Draw(arrow, extent))) + string.Concat(Nodes.Select(Draw));
        var (left, top) = (extent.Min(p => p.Real) - 8, extent.Min(p => p.Imaginary) - 8);
        var (width, height) = (extent.Max(p => p.Real) + 8 - left, extent.Max(p => p.Imaginary) + 8 - top);
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" "
            + Invariant($"viewBox=\"{left:0} {top:0} {width:0} {height:0}\" ")
            + Invariant($"width=\"{width:0}\" height=\"{height:0}\" ")
            + $"font-family=\"system-ui, sans-serif\" text-anchor=\"middle\" fill=\"currentColor\">{body}</svg>";
    }

    private static string Draw(Box node)
    {
        var (corner, ink) = (node.Centre - node.Half, Theme.Palette[(int)node.Colour]);
        return Invariant($"<rect x=\"{corner.Real:0}\" y=\"{corner.Imaginary:0}\" ")
            + Invariant($"width=\"{2 * node.Half.Real:0}\" height=\"{2 * node.Half.Imaginary:0}\" ")
            + $"rx=\"9\" fill=\"{ink}\" fill-opacity=\"0.16\" stroke=\"{ink}\" stroke-width=\"1.6\"/>"
            + Words(node.Text, node.Centre, 14);
    }

    private static string Draw(Link arrow, List<Complex> extent)
    {
        var (start, first, second, end, outward) = arrow.From == arrow.To ? Loop(arrow) : Bow(arrow);
        var middle = (start + 3 * first + 3 * second + end) / 8;
        var half = HalfSize(arrow.Label) * 0.9;
        var label =
            middle + outward * (5 + Math.Abs(outward.Real) * half.Real + Math.Abs(outward.Imaginary) * half.Imaginary);
        extent.AddRange([middle, label - half, label + half]);
        var back = (second - end) / (second - end).Magnitude;
        var dash = arrow.Stroke switch { Stroke.Dashed => "7 4", Stroke.Dotted => "2 4", _ => "none" };
        return $"<path d=\"M{At(start)} C{At(first)} {At(second)} {At(end + 6 * back)}\" "
            + "fill=\"none\" stroke=\"#858585\" "
            + $"stroke-width=\"{(arrow.Stroke == Stroke.Faint ? "0.7" : "1.7")}\" stroke-dasharray=\"{dash}\"/>"
            + $"<path d=\"M{At(end)} L{At(end + back * new Complex(11, 4.5))} "
            + $"L{At(end + back * new Complex(11, -4.5))}Z\" fill=\"#858585\"/>"
            + Words(arrow.Label, label, 12);
    }

    private static (Complex, Complex, Complex, Complex, Complex) Bow(Link arrow)
    {
        var span = arrow.To.Centre - arrow.From.Centre;
        var left = -Complex.ImaginaryOne * span;
        var control = arrow.From.Centre + span / 2 + left * arrow.Bend * 2;
        var (start, end) = (arrow.From.EdgeTowards(control), arrow.To.EdgeTowards(control));
        var outward = left / left.Magnitude * (arrow.Bend < 0 ? -1 : 1);
        return (start, (start + 2 * control) / 3, (end + 2 * control) / 3, end, outward);
    }

    private static (Complex, Complex, Complex, Complex, Complex) Loop(Link arrow)
    {
        var outward = new Complex(0, arrow.Bend < 0 ? 1 : -1);
        var edge = arrow.From.Centre + outward * (arrow.From.Half.Imaginary + 2);
        return (edge - 13, edge - 32 + outward * 42, edge + 32 + outward * 42, edge + 13, outward);
    }

    private static string Words(string text, Complex centre, int size)
    {
        var lines = text.Split('\n');
        double Y(int line) => centre.Imaginary + (line - (lines.Length - 1) / 2.0) * (size + 3) + size * 0.35;
        return string.Concat(lines.Select((line, i) => Invariant(
            $"<text x=\"{centre.Real:0}\" y=\"{Y(i):0}\" font-size=\"{size}\">{Html.Encode(line)}</text>")));
    }

    private static Complex HalfSize(string text) =>
        new(text.Split('\n').Max(line => line.Length) * LetterWidth / 2, text.Split('\n').Length * LineHeight / 2);

    private static string At(Complex point) => Invariant($"{point.Real:0.#},{point.Imaginary:0.#}");

    internal sealed record Box(string Name, double X, double Y, string Text, Colour Colour)
    {
        public Complex Centre => new(X * UnitX, -Y * UnitY);

        public Complex Half => HalfSize(Text) + new Complex(14, 10);

        public Complex EdgeTowards(Complex point)
        {
            var way = point - Centre;
            return Centre + way * Math.Min(
                (Half.Real + 3) / Math.Abs(way.Real), (Half.Imaginary + 3) / Math.Abs(way.Imaginary));
        }
    }

    internal sealed record Link(Box From, Box To, string Label, Stroke Stroke, double Bend);
}
