namespace WeedDynamics.Notebook;

/// <summary>Decides between reproduced, within-rounding and differs. Nobody picks a tolerance.</summary>
internal static class Judge
{
    public static Claim Number(string paper, Statement statement, Func<double?> calculate, string? note)
    {
        var printed = PrintedNumber.TryParse(statement.Printed) ?? throw new ArgumentException(
            $"{statement.Where}, {statement.Words}: the printed value \"{statement.Printed}\" is not a number. "
            + "Write it as 2357, 0.150, 3.34e-4, 12% or < 20.");
        Claim Result(double? computed, Verdict verdict, params string?[] notes) =>
            new(paper, statement, computed, verdict, Sentences([.. notes, note]));

        if (calculate() is not { } value || !double.IsFinite(value))
            return Result(null, Verdict.Differs, "The calculation gives no finite value.", Cause(statement, note));
        if (printed.IsReproducedBy(value))
            return Result(value, Verdict.Reproduced);
        if (Rounding.RangeOf(() => calculate() ?? double.NaN) is not var (low, high))
            return Result(value, Verdict.Differs, Cause(statement, note));

        // Enough digits to compare the ends with the printed value, and to tell them apart.
        var least = Math.Clamp(printed.SignificantDigits + 1, 3, 12);
        var digits = Enumerable.Range(least, 3).FirstOrDefault(n => Text.Number(low, n) != Text.Number(high, n), least);
        var range = $"Rounding of the printed inputs allows {Text.Number(low, digits)} to {Text.Number(high, digits)}.";
        return printed.IsWithin(low, high)
            ? Result(value, Verdict.WithinRounding, range)
            : Result(value, Verdict.Differs, range, Cause(statement, note));
    }

    public static Claim Predicate(
        string paper, Statement statement, bool holds, Verdict ifHolds, double? computed, string? note) =>
        new(
            paper,
            statement,
            computed,
            holds ? ifHolds : Verdict.Differs,
            Sentences(holds ? null : Cause(statement, note), note));

    public static string Sentences(params string?[] parts) => string.Join(" ", parts
        .Where(part => !string.IsNullOrWhiteSpace(part))
        .Select(part => part!.Trim())
        .Select(part => part[^1] is '.' or '?' or '!' ? part : part + "."));

    private static string? Cause(Statement statement, string? note) =>
        !string.IsNullOrWhiteSpace(statement.Cause) ? statement.Cause : note is null ? "No cause was found." : null;
}
