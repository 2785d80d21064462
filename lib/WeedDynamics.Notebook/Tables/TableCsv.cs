using System.Globalization;

namespace WeedDynamics.Notebook;

/// <summary>A table as CSV, with every digit. An estimate becomes four columns, and a missing value a blank.</summary>
internal static class TableCsv
{
    public static string Render(TablePart part)
    {
        bool[] estimates = [.. part.Columns.Select((_, c) => part.Rows.Any(row => row[c] is Estimate))];
        var header = part.Columns.SelectMany((name, c) =>
            estimates[c] ? [name, $"{name} SE", $"{name} lower", $"{name} upper"] : new object?[] { name });
        var rows = part.Rows.Select(row => row.SelectMany((value, c) =>
            value is Estimate e ? [e.Value, e.StandardError, e.Lower, e.Upper]
            : estimates[c] ? [value, null, null, null]
            : new[] { value }));
        return string.Concat(rows.Prepend(header).Select(row => string.Join(",", row.Select(Field)) + "\n"));
    }

    private static string Field(object? value) => value switch
    {
        null or double.NaN => "",
        double or int or long or PrintedNumber => Convert.ToString(value, CultureInfo.InvariantCulture)!,
        _ => Quoted(Text.Value(value, digits: 15)),
    };

    private static string Quoted(string text)
    {
        if (text.TrimStart() is ['=' or '+' or '-' or '@', ..] || text is ['\t' or '\r', ..])
            text = "'" + text;
        // A European Excel splits at semicolons, so what follows one could start a formula too.
        return !text.Any(",;\t\"\r\n".Contains) ? text : $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
    }
}
