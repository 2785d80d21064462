namespace WeedDynamics.Notebook;

/// <summary>
/// A paper's statement that awaits its check. Each method enters it in the ledger and shows the verdict.
/// </summary>
public sealed class OpenClaim
{
    private readonly Paper paper;
    private readonly Statement statement;

    internal OpenClaim(Paper paper, Statement statement) => (this.paper, this.statement) = (paper, statement);

    /// <summary>The printed value as a number.</summary>
    public double Printed => PrintedNumber.TryParse(statement.Printed) is { } number
        ? Rounding.Read($"{paper.Name}/claims/{statement.Id}", number)
        : throw new InvalidOperationException($"The claim \"{statement.Id}\" has no printed number.");

    /// <summary>
    /// Compares a calculation with the printed value, allowing for the rounding of the printed inputs.
    /// </summary>
    /// <param name="computed">
    /// The calculation. It is run again with each printed number that it reads moved by half a unit of its last
    /// digit, so it should build its model from the paper's tables and not use one built earlier.
    /// </param>
    /// <param name="note">Anything the reader should know, whatever the verdict.</param>
    public void Check(Func<double?> computed, string? note = null) =>
        paper.Enter(Judge.Number(paper.Name, statement, computed, note));

    /// <summary>
    /// Compares a number with the printed value. With no calculation to run again, there is no rounding range.
    /// </summary>
    /// <param name="computed">The number; null if it does not exist.</param>
    /// <param name="note">Anything the reader should know, whatever the verdict.</param>
    public void Check(double? computed, string? note = null) => Check(() => computed, note);

    /// <summary>Tests a statement on the paper's own numbers: reproduced if it holds, otherwise differs.</summary>
    /// <param name="holds">The test's result.</param>
    /// <param name="computed">A number that shows by how much.</param>
    /// <param name="note">Anything the reader should know, whatever the verdict.</param>
    public void Check(bool holds, double? computed = null, string? note = null) =>
        paper.Enter(Judge.Predicate(paper.Name, statement, holds, Verdict.Reproduced, computed, note));

    /// <summary>
    /// Tests a statement about shape or order on assumed parameters: qualitative if it holds, otherwise differs.
    /// </summary>
    /// <inheritdoc cref="Check(bool, double?, string?)" path="/param"/>
    public void Qualitative(bool holds, double? computed = null, string? note = null) =>
        paper.Enter(Judge.Predicate(paper.Name, statement, holds, Verdict.Qualitative, computed, note));

    /// <summary>
    /// Enters a value that an unpublished input was fitted to reach. It differs if the fit fell short.
    /// </summary>
    /// <param name="computed">The value after fitting.</param>
    /// <param name="fitted">What was fitted, and to what value.</param>
    public void Calibrated(double computed, string fitted)
    {
        var reached = PrintedNumber.TryParse(statement.Printed)?.IsReproducedBy(computed) ?? true;
        paper.Enter(Judge.Predicate(paper.Name, statement, reached, Verdict.Calibrated, computed, $"Fitted: {fitted}"));
    }

    /// <summary>Enters a statement whose inputs are unpublished.</summary>
    /// <param name="missing">The inputs that a check would need.</param>
    /// <param name="note">Anything else the reader should know.</param>
    public void NotCheckable(string missing, string? note = null) =>
        paper.Enter(
            new Claim(paper.Name, statement, null, Verdict.NotCheckable, Judge.Sentences($"Needs {missing}", note)));
}
