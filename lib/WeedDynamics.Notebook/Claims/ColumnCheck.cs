namespace WeedDynamics.Notebook;

/// <summary>How to compute one column of a printed table.</summary>
/// <param name="column">The column's header in the data file.</param>
/// <param name="computed">
/// Its value in one row, built from the paper's tables so that their rounding can be allowed for.
/// </param>
/// <param name="cause">The likely cause, shown for the cells that differ.</param>
public sealed class ColumnCheck(string column, Func<PrintedRow, double?> computed, string? cause = null)
{
    internal string Column => column;

    internal Func<PrintedRow, double?> Computed => computed;

    internal string? Cause => cause;
}
