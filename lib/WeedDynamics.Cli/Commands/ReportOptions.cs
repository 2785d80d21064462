using System.CommandLine;
using System.Globalization;
using WeedDynamics.Cli.Report;

namespace WeedDynamics.Cli.Commands;

/// <summary>The options that reproduce and run share.</summary>
internal sealed class ReportOptions
{
    private readonly Option<string> folder = new("--out")
    {
        Description = "The folder for the report.",
        HelpName = "DIR",
        DefaultValueFactory = _ => "report",
    };

    private readonly Option<double> cellTimeout = new("--cell-timeout")
    {
        Description = "Stop a cell that runs for longer than this.",
        HelpName = "SECONDS",
        DefaultValueFactory = _ => ReportJob.DefaultCellLimit.TotalSeconds,
        CustomParser = result =>
        {
            var text = result.Tokens[0].Value;
            if (!double.TryParse(text, CultureInfo.InvariantCulture, out var seconds)
                || seconds is not (> 0 and <= 1e6))
            {
                result.AddError(
                    $"--cell-timeout is {text}, but must be a number of seconds above 0 and up to 1000000.");
            }

            return seconds;
        },
    };

    private readonly Option<string?> figures = new("--figures")
    {
        Description = "Also write every figure to a file, using Chromium or Chrome.",
    };

    public ReportOptions(Command command)
    {
        figures.AcceptOnlyFromAmong("svg", "png");
        command.Add(folder);
        command.Add(cellTimeout);
        command.Add(figures);
    }

    public ReportJob Job(ParseResult parsed) =>
        new(parsed.InvocationConfiguration.Output, parsed.InvocationConfiguration.Error)
        {
            Folder = parsed.GetRequiredValue(folder),
            CellLimit = TimeSpan.FromSeconds(parsed.GetValue(cellTimeout)),
            FigureFormat = parsed.GetValue(figures),
        };
}
