using WeedDynamics.Cli.Output;
using WeedDynamics.Cli.Running;

namespace WeedDynamics.Cli.Report;

/// <summary>
/// What an analysis command writes with --out: a page, CSV files, and a notebook with what it needs to run.
/// </summary>
internal sealed class AnalysisReport
{
    private const string Page = "index.html";

    private readonly string command;
    private readonly string input;
    private readonly string target;
    private readonly OutputFolder folder;

    /// <summary>Refuses a folder that cannot be used, before any work is done.</summary>
    public AnalysisReport(string command, string input, string target, TextWriter warnings)
    {
        (this.command, this.input, this.target) = (command, input, target);
        folder = new OutputFolder(target, command, warnings);
        folder.Protect(input);
        folder.CheckFree(Page);
    }

    /// <summary>Writes everything or nothing, and returns the path of the page.</summary>
    /// <param name="analysis">The result.</param>
    /// <param name="settings">The values of the notebook's variables, besides the file.</param>
    /// <param name="cancellation">Stops the writing.</param>
    public string Write(
        Analysis analysis, IEnumerable<(string Name, object Value)> settings, CancellationToken cancellation)
    {
        // A file inside the folder moves with it. Any other stays where it is.
        var inside = Path.GetRelativePath(folder.Root, input);
        var file = inside.StartsWith("..", StringComparison.Ordinal) ? Path.GetFullPath(input) : inside;
        var notebook = AnalysisNotebook.Fill(command, [("file", file), .. settings]);
        var notebookFile = folder.Add($"{command}.ipynb", notebook.ToJson(), IfTheirs.WriteBeside);
        foreach (var (name, source) in Workspace.BundledFiles().Where(bundled => IsNeededToRun(bundled.Name)))
            folder.Add(name, File.ReadAllBytes(source), IfTheirs.Keep);

        // Without a byte-order mark, Excel garbles accents.
        List<string> tables = [.. analysis.Exports()
            .Select(each =>
                folder.Add($"{command}-{each.Name}.csv", '\uFEFF' + each.Table.ToCsv(), IfTheirs.WriteBeside))];
        PageFrame.AddAssets(folder);
        folder.Add(Page, Render(analysis, notebook.Title, notebookFile, tables));
        folder.Commit(cancellation);
        return Path.Combine(target, Page);
    }

    private static bool IsNeededToRun(string name) =>
        name is AnalysisNotebook.Setup || name.Split('/')[0] is "artifacts" or ".config" or ".vscode";

    private string Render(Analysis analysis, string title, string notebook, List<string> tables)
    {
        var name = Names.Clean(Path.GetFileName(input));
        var warnings = string.Concat(
            analysis.Warnings.Select(text => $"<p class=\"weeds-warning\"><b>Warning:</b> {Html.Encode(text)}</p>"));
        var figures = string.Concat(analysis.Plot().Select(figure => Output(figure)));
        var notes = string.Concat(analysis.Notes.Select(note => $"<li>{Html.Encode(note)}</li>"));
        var example = analysis.Source == DrawnFrom.YourData ? "" : " <b>This is an example, not field data.</b>";
        var version = Provenance.VersionOf(typeof(Analysis).Assembly);
        var body = $"""
            <h1>{Html.Encode(title)}</h1>
            <p>From <b>{Html.Encode(name)}</b>, by weeds {command} {version}.{example}</p>
            {(warnings == "" ? "" : "<h2>Warnings</h2>" + Html.Block("weeds-table", warnings).Markup)}
            <h2>Results</h2>
            {Output(analysis.Summary())}
            <h2>Figures</h2>
            {figures}
            {(notes == "" ? "" : $"<h2>How the file was read</h2><ul>{notes}</ul>")}
            <h2>Carry on</h2>
            <p>The notebook {PageFrame.Link(notebook, notebook)} gives these results again, and runs from this folder.
            The tables, with every digit: {string.Join(", ", tables.Select(table => PageFrame.Link(table, table)))}.</p>
            """;
        return PageFrame.Render($"{name}: {title}", [PageFrame.Link(notebook, "Notebook")], body);

        static string Output(object shown) => $"<div class=\"output\">{Views.ToHtml(shown).Markup}</div>\n";
    }
}
