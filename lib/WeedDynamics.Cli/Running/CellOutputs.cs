using System.Text;
using System.Text.Json.Nodes;

namespace WeedDynamics.Cli.Running;

/// <summary>
/// Turns a kernel's events into a cell's outputs: printed text is joined, and an update replaces its original.
/// </summary>
internal sealed class CellOutputs(NotebookCell cell)
{
    private const int MostPrinted = 1_000_000;

    /// <summary>The kernel holds every event until its cell ends, so a flood would use up the memory.</summary>
    private const long MostEvents = 250_000, MostCharacters = 200_000_000;

    private readonly Dictionary<string, JsonObject> displays = [];
    private readonly StringBuilder printed = new();
    private string? stream;
    private long events, characters, printedInAll;

    public bool IsFlooded => events > MostEvents || characters > MostCharacters;

    public void Add(JsonNode happened)
    {
        var text = (string?)happened["text"] ?? "";
        events++;
        characters += text.Length + (happened["data"]?.AsObject().Sum(form => $"{form.Value}".Length) ?? 0);
        var name = (string?)happened["stream"];
        if (name != stream)
            Flush();
        stream = name;
        if (name is not null)
        {
            if (printedInAll < MostPrinted)
            {
                printed.Append(text);
                printedInAll += text.Length;
                if (printedInAll >= MostPrinted)
                    printed.Append("\n(The rest is left out.)\n");
            }

            return;
        }

        var id = (string?)happened["id"] ?? "";
        if (id.Length == 0 || !displays.TryGetValue(id, out var output))
        {
            output = displays[id] = new() { ["output_type"] = "display_data", ["metadata"] = new JsonObject() };
            cell.Outputs.Add(output);
        }

        output["data"] = happened["data"]!.DeepClone();
    }

    public void Flush()
    {
        if (printed.Length > 0)
        {
            cell.Outputs.Add(
                new JsonObject { ["output_type"] = "stream", ["name"] = stream, ["text"] = printed.ToString() });
        }

        printed.Clear();
    }
}
