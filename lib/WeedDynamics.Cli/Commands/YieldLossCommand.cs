using System.CommandLine;

namespace WeedDynamics.Cli.Commands;

/// <summary><c>weeds yield-loss FILE</c></summary>
internal static class YieldLossCommand
{
    public static Command Create()
    {
        var command = new Command("yield-loss", "Fit curves of crop yield loss against weed density.");
        return new AnalysisOptions(command, YieldLossAnalysis.Roles)
            .Runs((_, file, options, _) => YieldLossAnalysis.Of(file, options));
    }
}
