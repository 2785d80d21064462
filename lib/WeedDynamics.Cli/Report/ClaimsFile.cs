using System.Text.Json.Nodes;
using WeedDynamics.Cli.Running;

namespace WeedDynamics.Cli.Report;

/// <summary>claims.json. It holds no time, path or version, so that two runs give the same bytes.</summary>
internal static class ClaimsFile
{
    public const string Name = "claims.json";

    private const int FormatVersion = 1;

    public static string Render(IEnumerable<NotebookRun> runs) => new JsonObject
    {
        ["formatVersion"] = FormatVersion,
        ["claims"] = new JsonArray([.. runs.SelectMany(run => run.Claims).Select(claim => claim.ToJson())]),
    }.ToJsonString(NotebookDocument.FileFormat) + "\n";
}
