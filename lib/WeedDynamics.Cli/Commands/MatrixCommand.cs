using System.CommandLine;

namespace WeedDynamics.Cli.Commands;

/// <summary><c>weeds matrix FILE</c></summary>
internal static class MatrixCommand
{
    public static Command Create()
    {
        var command =
            new Command("matrix", "Give the growth rate, structure and elasticities of one matrix or a year of them.");
        return new AnalysisOptions(command, MatrixInput.Roles)
            .Runs((_, file, options, _) => MatrixAnalysis.Of(file, options));
    }
}
