using System.Globalization;

namespace WeedDynamics.Notebook;

/// <summary>A table as aligned text, for a terminal.</summary>
internal static class TableText
{
    public static string Render(TablePart part)
    {
        List<string[]> cells =
            [.. part.Rows.Select(row => row.Select(v => OneLine(Text.Value(v, part.Digits))).ToArray())];
        if (part.ShowsHeader)
            cells.Insert(0, [.. part.Columns.Select(OneLine)]);
        int[] widths = [.. part.Columns.Select((_, c) => cells.Select(row => Width(row[c])).DefaultIfEmpty().Max())];
        bool[] numeric = [.. part.Columns.Select((_, c) => part.IsNumeric(c))];
        if (part.ShowsHeader)
            cells.Insert(1, [.. widths.Select(width => new string('-', width))]);

        string Pad(string text, int column)
        {
            var spaces = new string(' ', widths[column] - Width(text));
            return numeric[column] ? spaces + text : text + spaces;
        }

        string?[] lines =
        [
            part.Caption?.Words,
            part.Caption?.SourceLine,
            .. cells.Select(row => string.Join("  ", row.Select(Pad)).TrimEnd()),
            .. part.Notes,
            .. part.Warnings.Select(warning => "Warning: " + warning),
        ];
        return string.Concat(lines.OfType<string>().Select(line => OneLine(line) + "\n"));
    }

    /// <summary>Control characters in a user's names would break the layout or drive the terminal.</summary>
    private static string OneLine(string text) => string.Concat(text.Select(c => char.IsControl(c) ? ' ' : c));

    private static int Width(string text) => new StringInfo(text).LengthInTextElements;
}
