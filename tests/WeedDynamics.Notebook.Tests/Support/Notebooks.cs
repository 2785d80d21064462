using System.Text.Json.Nodes;
using WeedDynamics.Cli.Running;

namespace WeedDynamics.Notebook.Tests;

/// <summary>Makes and runs notebooks for tests.</summary>
internal static class Notebooks
{
    public const string Setup = """
        #load "setup.csx"
        using WeedDynamics;
        using WeedDynamics.Notebook;
        """;

    /// <summary>Generous, since tests share the machine: it is there to end a hang, not to time anything.</summary>
    private static readonly TimeSpan CellLimit = TimeSpan.FromMinutes(30);

    /// <summary>The JSON of a notebook with these code cells.</summary>
    public static string WithCells(params IEnumerable<string> cells) => new JsonObject
    {
        ["cells"] = new JsonArray([.. cells.Select(code =>
            new JsonObject { ["cell_type"] = "code", ["metadata"] = new JsonObject(), ["source"] = code })]),
        ["metadata"] = new JsonObject(),
        ["nbformat"] = 4,
        ["nbformat_minor"] = 4,
    }.ToJsonString();

    /// <summary>Runs a notebook, and fails the test if a cell fails.</summary>
    public static async Task<NotebookRun> RunAsync(NotebookDocument notebook)
    {
        var run = await new NotebookRunner(TextWriter.Null, CellLimit).RunAsync(notebook, CancellationToken.None);
        Assert.True(run.Failure is null, run.Failure);
        return run;
    }

    /// <summary>Runs code cells as if they were a notebook in a folder.</summary>
    public static Task<NotebookRun> RunAsync(string folder, IEnumerable<string> cells) =>
        RunAsync(NotebookDocument.Parse(WithCells(cells), Path.Combine(folder, "test.ipynb")));

    /// <summary>The blocks of C# in Markdown.</summary>
    public static IEnumerable<string> CodeIn(string markdown) =>
        markdown.ReplaceLineEndings("\n").Split("```csharp\n").Skip(1).Select(block => block.Split("```")[0]);
}
