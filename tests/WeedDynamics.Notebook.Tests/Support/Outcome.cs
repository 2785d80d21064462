using WeedDynamics.Cli.Commands;

namespace WeedDynamics.Notebook.Tests;

/// <summary>What one call of the command line gave.</summary>
internal sealed record Outcome(int Status, string Output, string Error)
{
    public static async Task<Outcome> OfWeeds(params string[] args)
    {
        using StringWriter output = new(), error = new();
        var status = await Weeds.RunAsync(args, output, error, TestContext.Current.CancellationToken);
        return new(status, output.ToString(), error.ToString());
    }
}
