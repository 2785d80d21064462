using WeedDynamics.Cli.Running;

namespace WeedDynamics.Cli.Report;

/// <summary>The page of an analysis command.</summary>
internal static class AnalysisPage
{
    private const string Caution = "<p>Read the <a href=\"#warnings\">warnings</a> before you use these results.</p>";

    public static string Render(
        Analysis analysis, string command, string input, string title, string notebook, List<string> tables)
    {
        var name = Names.Clean(Path.GetFileName(input));
        var notes = string.Concat(analysis.Notes.Select(note => $"<li>{Html.Encode(note)}</li>"));
        var example = analysis.Source == DrawnFrom.YourData ? "" : " <b>This is an example, not field data.</b>";
        var version = Provenance.VersionOf(typeof(Analysis).Assembly);
        var body = $"""
            <h1>{Html.Encode(title)}</h1>
            <p>From <b>{Html.Encode(name)}</b>, by weeds {command} {version}.{example}</p>
            {(analysis is SurveyAnalysis survey ? BySpecies(survey) : Results(analysis))}
            {(notes == "" ? "" : $"<h2>How the file was read</h2><ul>{notes}</ul>")}
            <h2>Carry on</h2>
            <p>The notebook {PageFrame.Link(notebook, notebook)} gives these results again, and runs from this folder.
            The tables, with every digit: {string.Join(", ", tables.Select(table => PageFrame.Link(table, table)))}.</p>
            """;
        return PageFrame.Render($"{name}: {title}", [PageFrame.Link(notebook, "Notebook")], body);
    }

    private static string Results(Analysis analysis) => $"""
        {Warnings(analysis.MainWarnings, "<h2>Warnings</h2>")}
        <h2>Results</h2>
        {Output(analysis.Summary())}
        <h2>Figures</h2>
        {string.Concat(analysis.Plot().Select(Output))}
        """;

    /// <summary>A survey may have dozens of species, so it opens with their comparison and folds the rest.</summary>
    private static string BySpecies(SurveyAnalysis survey)
    {
        var sections = survey.Sections().ToList();
        var folded = sections.Select(section => $"""
            <details class="weeds-species"{(sections.Count == 1 ? " open" : "")}>
            <summary><b>{Html.Encode(section.Title)}</b>
            <span>{Html.Encode(section.Gist)}{Count(section)}</span></summary>
            {Warnings(section.Warnings)}{string.Concat(section.Outputs.Select(Output))}
            </details>

            """);
        return $"""
            {(survey.MainWarnings.Count == 0 ? "" : Caution)}
            <div class="weeds-comparison">{Output(survey.Comparison())}</div>
            {(survey.Overview() is { } figure ? Output(figure) : "")}
            {Warnings(survey.MainWarnings, "<h2 id=\"warnings\">Warnings</h2>")}
            {(sections.Count == 0 ? "" : "<h2>Each species</h2>")}
            {string.Concat(folded)}
            """;

        static string Count(SurveyAnalysis.Section section) =>
            section.Warnings.Count switch { 0 => "", 1 => "; 1 warning", var count => $"; {count} warnings" };
    }

    private static string Warnings(IReadOnlyList<string> warnings, string heading = "") => warnings.Count == 0
        ? ""
        : heading + Html.Block("weeds-table", string.Concat(warnings.Select(text =>
            $"<p class=\"weeds-warning\"><b>Warning:</b> {Html.Encode(text)}</p>"))).Markup;

    private static string Output(object shown) => $"<div class=\"output\">{Views.ToHtml(shown).Markup}</div>\n";
}
