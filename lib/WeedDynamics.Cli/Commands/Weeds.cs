using System.CommandLine;

namespace WeedDynamics.Cli.Commands;

/// <summary>The command line: its commands, and how an error becomes a message and an exit status.</summary>
internal static class Weeds
{
    public const int Done = 0, Failed = 1, BadInput = 2, Interrupted = 130;

    public static async Task<int> RunAsync(
        string[] args, TextWriter output, TextWriter error, CancellationToken cancellation = default)
    {
        var root = new Command(
            "weeds", "Reproduces five papers on weed population ecology, and runs their models on your data.")
        {
            new System.CommandLine.Help.HelpOption(),
            new VersionOption(),
            ReproduceCommand.Create(),
            RunCommand.Create(),
            NewCommand.Create(),
            SeedBankCommand.Create(),
            MatrixCommand.Create(),
            CompetitionCommand.Create(),
            YieldLossCommand.Create(),
            SurveyCommand.Create(),
        };
        var parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Errors.Count > 0 && parsed.Action is System.CommandLine.Invocation.ParseErrorAction)
        {
            var command = parsed.CommandResult.Command;
            foreach (var problem in parsed.Errors)
                error.WriteLine($"error: {problem.Message}");
            error.WriteLine(command == root
                ? $"The commands are {string.Join(", ", root.Subcommands.Select(c => c.Name))}. See weeds --help."
                : $"See weeds {command.Name} --help.");
            return BadInput;
        }

        try
        {
            return await parsed.InvokeAsync(
                new InvocationConfiguration
                {
                    Output = output,
                    Error = TextWriter.Synchronized(error),
                    EnableDefaultExceptionHandler = false,
                    ProcessTerminationTimeout = TimeSpan.FromSeconds(10),
                },
                cancellation);
        }
        catch (Exception problem) when (StatusOf(problem.GetBaseException()) is { } status)
        {
            var cause = problem is AggregateException ? problem.GetBaseException() : problem;
            error.WriteLine(status == Interrupted ? "Interrupted. Nothing was written." : $"error: {cause.Message}");
            return status;
        }
    }

    private static int? StatusOf(Exception problem) => problem switch
    {
        OperationCanceledException => Interrupted,
        FitException => Failed,
        InputException or ArgumentException or InvalidOperationException or IOException
            or UnauthorizedAccessException => BadInput,
        _ => null,
    };
}
