namespace WeedDynamics.Notebook;

/// <summary>One grid of a <see cref="Table"/>, with the words around it.</summary>
internal sealed record TablePart(string[] Columns, object?[][] Rows)
{
    public Caption? Caption { get; init; }

    public bool ShowsHeader { get; init; } = true;

    public int Digits { get; init; } = 4;

    public string[] Notes { get; init; } = [];

    public string[] Warnings { get; init; } = [];

    /// <summary>Columns of numbers are set flush right.</summary>
    public bool IsNumeric(int column) => ShowsHeader && Rows.Any(row => IsNumber(row[column]));

    private static bool IsNumber(object? value) => value is double or int or long or Estimate or PrintedNumber;
}
