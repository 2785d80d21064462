using System.Text.Json.Nodes;

namespace WeedDynamics.Notebook.Tests.Commands;

/// <summary>Runs one analysis command on files that a test writes.</summary>
public abstract class AnalysisTests(string command) : IDisposable
{
    private protected Scratch Scratch { get; } = new();

    public void Dispose()
    {
        Scratch.Dispose();
        GC.SuppressFinalize(this);
    }

    internal static string Example(string name) => Checkout.PathOf($"data/examples/{name}.csv");

    private protected static double[] Numbers(JsonNode? list, string? key = null) =>
        [.. list!.AsArray().Select(item => (double)(key is null ? item : item![key])!)];

    private protected static string Warnings(JsonNode result) =>
        string.Join("\n", result["warnings"]!.AsArray().Select(each => (string?)each));

    private protected static void AssertClose(double[] expected, double[] actual, double tolerance)
    {
        Assert.Equal(expected.Length, actual.Length);
        Assert.All(expected.Zip(actual), pair => Assert.Equal(pair.First, pair.Second, tolerance));
    }

    private protected Task<Outcome> RunAsync(string text, params string[] options) =>
        Outcome.OfWeeds([command, Scratch.Write("data.csv", text), .. options]);

    private protected Task<JsonNode> JsonAsync(string text, params string[] options) =>
        JsonOfFileAsync(Scratch.Write("data.csv", text), options);

    private protected async Task<JsonNode> JsonOfFileAsync(string path, params string[] options)
    {
        var outcome = await Outcome.OfWeeds([command, path, "--json", .. options]);
        Assert.True(outcome.Status == 0, outcome.Error);
        return JsonNode.Parse(outcome.Output)!;
    }

    private protected async Task AssertRefusedAsync(string expected, string text, params string[] options)
    {
        var outcome = await RunAsync(text, options);
        Assert.Contains(expected, outcome.Error);
        Assert.Equal((2, ""), (outcome.Status, outcome.Output));
    }
}
