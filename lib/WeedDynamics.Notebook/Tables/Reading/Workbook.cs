using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace WeedDynamics.Notebook;

/// <summary>Reads one worksheet of an Excel workbook into cells.</summary>
internal static partial class Workbook
{
    public static CellGrid Read(
        MemoryStream content, string file, string? sheet, IReadOnlyList<string> expected, Remarks remarks)
    {
        // The package asks for Windows-1252 by number, even for xlsx.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            if (content.GetBuffer() is [(byte)'P', ..])
                CheckUnpackedSize(content, file);
            content.Position = 0;
            using var reader = ExcelReaderFactory.CreateReader(content);
            return sheet is null ? BestSheet(reader, file, expected, remarks) : NamedSheet(reader, file, sheet);
        }
        catch (InvalidPasswordException)
        {
            throw new InputException($"{file} is protected by a password. Save a copy without one.");
        }
        catch (Exception e) when (e is not (InputException or OutOfMemoryException))
        {
            // A damaged archive comes out of the package as almost any kind of exception.
            throw new InputException($"{file} is damaged, or is not an Excel workbook. Save it again as xlsx or CSV.");
        }
    }

    /// <summary>The stated sizes are enough, since .NET unpacks no entry past its stated size.</summary>
    private static void CheckUnpackedSize(MemoryStream content, string file)
    {
        using var archive = new ZipArchive(content, ZipArchiveMode.Read, leaveOpen: true);
        if (archive.Entries.Sum(entry => (double)entry.Length) > InputLimits.Bytes)
            throw InputLimits.TooLarge(file);
    }

    private static CellGrid NamedSheet(IExcelDataReader reader, string file, string sheet)
    {
        var names = new List<string>();
        do
        {
            names.Add(Names.Clean(reader.Name));
            if (names[^1].Equals(Names.Clean(sheet), StringComparison.OrdinalIgnoreCase))
                return ReadSheet(reader, file);
        }
        while (reader.NextResult());

        throw new InputException($"{file} has no sheet {Names.Quote(sheet)}. Choose from: {Names.List(names)}.");
    }

    private static CellGrid BestSheet(
        IExcelDataReader reader, string file, IReadOnlyList<string> expected, Remarks remarks)
    {
        var sheets = new List<(string Name, CellGrid Grid, int Matches)>();
        do
        {
            var isVisible = reader.VisibleState is not ("hidden" or "veryhidden");
            if (isVisible && ReadSheet(reader, file) is { RowCount: > 0 } grid)
                sheets.Add((Names.Clean(reader.Name), grid, TableLayout.BestMatch(grid, expected).Matches));
        }
        while (reader.NextResult());

        if (sheets.Count == 0)
            return new CellGrid(file, separator: null);
        var best = sheets.MaxBy(sheet => (sheet.Matches, sheet.Grid.RowCount > 1));
        if (sheets.Count > 1)
        {
            var message = $"{file}: only the sheet {Names.Quote(best.Name)} was read. Choose another with --sheet: " +
                $"{Names.List(sheets.Where(sheet => sheet != best).Select(sheet => sheet.Name))}.";
            if (sheets.Count(sheet => sheet.Matches == best.Matches) > 1)
                remarks.Warn(message);
            else
                remarks.Note(message);
        }

        return best.Grid;
    }

    private static CellGrid ReadSheet(IExcelDataReader reader, string file)
    {
        var source = reader.ResultsCount > 1 ? $"{file}, sheet {Names.Quote(reader.Name)}" : file;
        if (reader.RowCount > InputLimits.Rows + InputLimits.HeaderSearch)
            throw InputLimits.TooLong(source);
        if ((long)reader.RowCount * reader.FieldCount > InputLimits.Bytes)
        {
            throw new InputException(
                $"{source} spans {reader.RowCount} rows by {reader.FieldCount} columns, which is over the limit of " +
                "100 MB unpacked. Delete stray cells far from the table, or copy the table to a new workbook.");
        }

        var grid = new CellGrid(source, separator: null);
        for (var row = 1; reader.Read(); row++)
        {
            for (var column = 0; column < reader.FieldCount; column++)
            {
                var value = reader.GetValue(column);
                grid.AddCell(Text(value, reader, column), isNumber: value is double or int);
            }

            grid.EndRow(row);
        }

        return grid;
    }

    private static string? Text(object? value, IExcelDataReader reader, int column) => value switch
    {
        double share when Math.Abs(share) < 1e15
            && ShowsPerCent(reader.GetNumberFormatString(column, CultureInfo.InvariantCulture)) =>
            string.Create(CultureInfo.InvariantCulture, $"{(decimal)share * 100:G29}%"),
        null => reader.GetCellError(column) switch
        {
            null => null,
            CellError.NA => "#N/A",
            CellError.DIV0 => "#DIV/0!",
            var error => $"#{error}!",
        },
        DateTime date => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture),
    };

    /// <summary>
    /// A per cent sign in quotes or after a backslash is only a label, and does not scale the number.
    /// </summary>
    private static bool ShowsPerCent(string? format) =>
        format is not null && format.Contains('%') && Literal().Replace(format, "").Contains('%');

    [GeneratedRegex("""
        "[^"]*"|\\.
        """)]
    private static partial Regex Literal();
}
