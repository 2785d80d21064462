using System.CommandLine;
using WeedDynamics.Cli.Running;

namespace WeedDynamics.Cli.Commands;

/// <summary><c>weeds reproduce [PAPER...]</c></summary>
internal static class ReproduceCommand
{
    public static Command Create()
    {
        var names = new Argument<string[]>("PAPER")
        {
            Description = "The papers to run, such as ryegrass. All, if none is named.",
        };
        var command = new Command(
            "reproduce", "Run the papers' notebooks, and write a report of which claims come out.")
        {
            names,
        };
        var options = new ReportOptions(command);
        command.SetAction(async (parsed, cancellation) =>
        {
            var notebooks = Workspace.Around(Environment.CurrentDirectory).Notebooks(parsed.GetValue(names) ?? []);
            return await options.Job(parsed).RunAsync(notebooks, cancellation) ? Weeds.Done : Weeds.Failed;
        });
        return command;
    }
}
