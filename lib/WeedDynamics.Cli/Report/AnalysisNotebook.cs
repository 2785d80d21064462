using System.Globalization;
using System.Text.RegularExpressions;
using WeedDynamics.Cli.Running;
using WeedDynamics.Surveys;

namespace WeedDynamics.Cli.Report;

/// <summary>A notebook from notebooks/your-data, with the user's file and options in place of the example's.</summary>
internal static class AnalysisNotebook
{
    /// <summary>Where the setup script lies, seen from the filled-in notebook.</summary>
    public const string Setup = "notebooks/setup.csx";

    /// <summary>Each setting replaces the value in its one-line declaration, in the cell tagged "parameters".</summary>
    public static NotebookDocument Fill(string command, IEnumerable<(string Name, object Value)> settings)
    {
        var notebook =
            NotebookDocument.Read(Path.Combine(Workspace.Bundled.Root, "notebooks", "your-data", $"{command}.ipynb"));
        var first = notebook.Cells.First(cell => cell.IsCode);
        first.Source = first.Source.Replace("../setup.csx", Setup, StringComparison.Ordinal);
        var parameters = notebook.Cells.Single(cell => cell.Tags.Contains("parameters"));
        foreach (var (name, value) in settings)
        {
            var declaration = new Regex($"^(\\S+ {name} = )[^;\n]*;", RegexOptions.Multiline);
            parameters.Source = declaration.Replace(parameters.Source, line => $"{line.Groups[1]}{Literal(value)};");
        }

        return notebook;
    }

    private static string Literal(object value) => value switch
    {
        string text => $"\"{string.Concat(text.Select(Escape))}\"",
        bool yes => yes ? "true" : "false",
        int number => number.ToString(CultureInfo.InvariantCulture),
        Enum choice => $"{choice.GetType().Name}.{choice}",
        string[] names => $"[{string.Join(", ", names.Select(Literal))}]",
        SurveyFitOptions fit => "new SurveyFitOptions " +
            $"{{ Intervals = {Literal(fit.Intervals)}, Starts = {Literal(fit.Starts)}, RandomSeed = {Literal(fit.RandomSeed)} }}",
        ReadOptions options when !Properties(options).Any() => "new ReadOptions()",
        ReadOptions options => $"new ReadOptions\n{{\n    {string.Join(",\n    ", Properties(options))},\n}}",
        _ => throw new NotSupportedException($"A {value.GetType().Name} cannot be written as C#."),
    };

    private static IEnumerable<string> Properties(ReadOptions options)
    {
        if (options.Sheet is { } sheet)
            yield return $"Sheet = {Literal(sheet)}";
        if (options.DecimalMark is { } mark)
            yield return $"DecimalMark = '{mark}'";
        var columns = options.Columns.Select(column => $"[{Literal(column.Key)}] = {Literal(column.Value)}");
        if (options.Columns.Count > 0)
            yield return $"Columns = {{ {string.Join(", ", columns)} }}";
    }

    /// <summary>
    /// Letters of any script stay readable. Whatever else is not plain ASCII might end the line or hide text.
    /// </summary>
    private static string Escape(char c) => c switch
    {
        '"' or '\\' => $"\\{c}",
        >= ' ' and <= '~' => $"{c}",
        _ => char.IsLetterOrDigit(c) ? $"{c}" : $"\\u{(int)c:X4}",
    };
}
