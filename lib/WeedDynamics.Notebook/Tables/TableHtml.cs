using System.Text;

namespace WeedDynamics.Notebook;

/// <summary>A table as HTML.</summary>
internal static class TableHtml
{
    private const int MostRows = 1000;
    private const int RowsWithoutScrolling = 32;

    public static Html Render(Table table) => new(string.Concat(table.Parts.Select(part => Render(part).Markup)));

    private static Html Render(TablePart part)
    {
        string[] align = [.. part.Columns.Select((_, c) => part.IsNumeric(c) ? " class=\"weeds-number\"" : "")];
        var html = new StringBuilder();
        if (part.Caption is not null)
            html.Append("<div class=\"weeds-caption\">").Append(part.Caption.ToHtml()).Append("</div>");
        html.Append(part.Rows.Length > RowsWithoutScrolling
            ? "<div class=\"weeds-scroll weeds-long\">"
            : "<div class=\"weeds-scroll\">");
        html.Append("<table>");
        if (part.ShowsHeader)
        {
            html.Append("<thead><tr>")
                .AppendJoin("", part.Columns.Select((name, c) => $"<th{align[c]}>{Html.Encode(name)}</th>"))
                .Append("</tr></thead>");
        }

        html.Append("<tbody>");
        foreach (var row in part.Rows.Take(MostRows))
        {
            html.Append("<tr>")
                .AppendJoin("", row.Select((value, c) => $"<td{align[c]}>{Cell(value, part.Digits)}</td>"))
                .Append("</tr>");
        }

        html.Append("</tbody></table></div>");

        string[] cut =
            part.Rows.Length > MostRows ? [$"These are the first {MostRows} of {part.Rows.Length} rows."] : [];
        html.AppendJoin("", cut.Concat(part.Notes).Select(note => $"<p class=\"weeds-note\">{Html.Encode(note)}</p>"));
        html.AppendJoin(
            "", part.Warnings.Select(w => $"<p class=\"weeds-warning\"><b>Warning:</b> {Html.Encode(w)}</p>"));
        return Html.Block("weeds-table", html.ToString());
    }

    private static string Cell(object? value, int digits) =>
        value is Html html ? html.Markup : Html.Encode(Text.Value(value, digits));
}
