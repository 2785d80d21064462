using System.Text.Json.Nodes;

namespace WeedDynamics.Cli.Running;

/// <summary>A notebook after running: its outputs, what it recorded in its journal, and its failure if any.</summary>
internal sealed record NotebookRun(NotebookDocument Notebook, IReadOnlyList<JsonNode> Journal, string? Failure)
{
    /// <summary>A claim that was checked twice counts once, as last checked.</summary>
    public IReadOnlyList<Claim> Claims { get; } = [.. Journal.Select(entry => entry["claim"]).OfType<JsonNode>()
        .Select(Claim.FromJson).GroupBy(claim => (claim.Paper, claim.Id)).Select(checks => checks.Last())];

    /// <summary>The notebook's file name without its ending, which also names its page.</summary>
    public string Name => Path.GetFileNameWithoutExtension(Notebook.FileName);

    public IEnumerable<JsonNode> Entries(string kind) => Journal.Select(entry => entry[kind]).OfType<JsonNode>();
}
