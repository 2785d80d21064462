using System.Text;
using System.Text.RegularExpressions;

namespace WeedDynamics.Cli.Report;

/// <summary>
/// Typesets the subset of LaTeX that the notebooks use as MathML. Anything else is shown as its source.
/// </summary>
internal sealed partial class MathMl
{
    private const string Thin = "<mspace width=\"0.17em\"/>";
    private const int MostTokens = 2000;

    private readonly string[] tokens;
    private int next;
    private string? tag;

    private MathMl(string tex) => tokens = [.. Token().Matches(tex).Select(match => match.Value)];

    public static string Render(string tex, bool display)
    {
        try
        {
            var parser = new MathMl(tex);
            var row = parser.tokens.Length <= MostTokens ? parser.Row() : throw new FormatException();
            if (parser.Peek() is not null)
                throw new FormatException();
            var math =
                $"<math{(display ? " display=\"block\"" : "")} alttext=\"{Html.Encode(tex.Trim())}\">{row}</math>";
            var number = parser.tag is null ? "" : $"<span>({parser.tag})</span>";
            return display ? $"<span class=\"equation\"><span>{math}</span>{number}</span>" : math;
        }
        catch (FormatException)
        {
            return $"<code class=\"tex-source\">{Html.Encode(tex.Trim())}</code>";
        }
    }

    private string? Peek()
    {
        while (next < tokens.Length && string.IsNullOrWhiteSpace(tokens[next]))
            next++;
        return next < tokens.Length ? tokens[next] : null;
    }

    private string Take() => Peek() is null ? throw new FormatException() : tokens[next++];

    private bool TakeIf(string token) => Peek() == token && Take() == token;

    private string Then(string result, string token) => TakeIf(token) ? result : throw new FormatException();

    private string Row()
    {
        var row = new StringBuilder();
        while (Peek() is not (null or "}" or "&" or @"\\" or @"\right" or @"\end"))
            row.Append(Scripted());
        return $"<mrow>{row}</mrow>";
    }

    private string Scripted()
    {
        var first = Peek()!;
        var body = first is "^" or "_" ? "<mrow></mrow>" : Atom();
        string? below = null, above = null;
        while (Peek() is "_" or "^" or "'")
        {
            var mark = Take();
            if (mark == "_")
                below = Argument();
            else
                above += mark == "'" ? "<mo>′</mo>" : Argument();
        }

        var stacked = first is @"\sum" or @"\prod" or @"\underbrace";
        var scripted = (below, above) switch
        {
            (null, null) => body,
            (_, null) => Element(stacked ? "munder" : "msub", body + below),
            (null, _) => Element(stacked ? "mover" : "msup", body + Element("mrow", above)),
            _ => Element(stacked ? "munderover" : "msubsup", body + below + Element("mrow", above)),
        };
        return first[0] == '\\' && TexSymbols.Functions.Contains(first[1..]) && Peek() != "("
            ? scripted + Thin
            : scripted;
    }

    /// <summary>Without braces an argument is one character, so \frac12 is a half.</summary>
    private string Argument()
    {
        if (Peek() is not { Length: > 1 } digits || !char.IsAsciiDigit(digits[0]))
            return Atom();
        tokens[next] = digits[1..];
        return Element("mn", digits[..1]);
    }

    private string Atom() => Take() switch
    {
        "{" => Then(Row(), "}"),
        "}" or "&" or "^" or "_" or @"\" => throw new FormatException(),
        "~" => Command(" "),
        "-" => "<mo>−</mo>",
        "*" => "<mo>∗</mo>",
        "/" => "<mi mathvariant=\"normal\">/</mi>",
        ['\\', .. var name] => Command(name),
        var digits when char.IsAsciiDigit(digits[0]) => Element("mn", digits),
        var letter when char.IsLetter(letter[0]) => Element("mi", letter),
        var sign => Operator(sign),
    };

    private string Command(string name) => name switch
    {
        "frac" or "tfrac" => Element("mfrac", Argument() + Argument()),
        "dfrac" => $"<mfrac displaystyle=\"true\">{Argument()}{Argument()}</mfrac>",
        "binom" => $"<mrow><mo>(</mo><mfrac linethickness=\"0\">{Argument()}{Argument()}</mfrac><mo>)</mo></mrow>",
        "sqrt" when TakeIf("[") => Root(Then(Atom(), "]")),
        "sqrt" => Element("msqrt", Argument()),
        "text" or "textrm" => Element("mtext", Words().Replace(' ', '\u00a0')),
        "mathrm" or "operatorname" or "mathsf" =>
            Argument().Replace("<mi>", "<mi mathvariant=\"normal\">", StringComparison.Ordinal),
        "mathbf" or "boldsymbol" => Argument()
            .Replace("<mi>", "<mi mathvariant=\"normal\" style=\"font-weight:bold\">", StringComparison.Ordinal),
        "bar" or "overline" => $"<mrow class=\"overline\">{Argument()}</mrow>",
        "mathit" => Argument(),
        "underbrace" => $"<munder>{Argument()}<mo>⏟</mo></munder>",
        "left" => Element("mrow", Fence() + Then(Row(), @"\right") + Fence()),
        "big" or "bigl" or "bigr" or "Big" or "Bigl" or "Bigr" => Atom(),
        "begin" => Grid(Words()),
        "tag" => Tag(),
        _ when TexSymbols.Letters.TryGetValue(name, out var letter) => Element("mi", letter),
        _ when TexSymbols.Upright.TryGetValue(name, out var letter) => $"<mi mathvariant=\"normal\">{letter}</mi>",
        _ when TexSymbols.Operators.TryGetValue(name, out var sign) => Operator(sign),
        _ when TexSymbols.Accents.TryGetValue(name, out var accent) =>
            $"<mover accent=\"true\">{Argument()}<mo>{accent}</mo></mover>",
        _ when TexSymbols.Spaces.TryGetValue(name, out var width) => $"<mspace width=\"{width}\"/>",
        _ when TexSymbols.Functions.Contains(name) => Element("mi", name),
        _ => throw new FormatException(),
    };

    private string Root(string index) => Element("mroot", Argument() + index);

    private string Tag()
    {
        tag = Words();
        return "";
    }

    private string Fence() => TakeIf(".") ? "" : Atom().Replace(" stretchy=\"false\"", "", StringComparison.Ordinal);

    /// <summary>The plain text between braces, encoded.</summary>
    private string Words()
    {
        var words = new StringBuilder(Then("", "{"));
        for (; next < tokens.Length && tokens[next] != "}"; next++)
        {
            words.Append(tokens[next] switch
            {
                @"\%" or @"\&" or @"\_" or @"\ " => tokens[next][1..],
                ['\\', ..] or "{" or "$" => throw new FormatException(),
                var plain => plain,
            });
        }

        return Then(Html.Encode(words.ToString()), "}");
    }

    /// <summary>
    /// A matrix or aligned lines. The style sheet draws a matrix's brackets, which many fonts cannot stretch.
    /// </summary>
    private string Grid(string kind)
    {
        if (kind is not ("matrix" or "bmatrix" or "pmatrix" or "aligned" or "cases"))
            throw new FormatException();
        var rows = new StringBuilder();
        do
        {
            rows.Append("<mtr>");
            do
                rows.Append(Element("mtd", Row()));
            while (TakeIf("&"));
            rows.Append("</mtr>");
        }
        while (TakeIf(@"\\") && Peek() != @"\end");
        var table = Then($"<mtable class=\"{kind}\">{rows}</mtable>", @"\end");
        return Words() != kind ? throw new FormatException()
            : kind == "cases" ? $"<mrow><mo>{{</mo>{table}</mrow>" : table;
    }

    private static string Operator(string sign) => $"<mo stretchy=\"false\">{Html.Encode(sign)}</mo>";

    private static string Element(string name, string content) => $"<{name}>{content}</{name}>";

    [GeneratedRegex(@"\\[A-Za-z]+|\\.|[0-9]+(?:\.[0-9]+)?|\s+|.", RegexOptions.Singleline)]
    private static partial Regex Token();
}
