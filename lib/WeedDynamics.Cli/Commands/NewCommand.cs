using System.CommandLine;
using WeedDynamics.Cli.Output;
using WeedDynamics.Cli.Running;

namespace WeedDynamics.Cli.Commands;

/// <summary><c>weeds new DIR</c></summary>
internal static class NewCommand
{
    public static Command Create()
    {
        var target = new Argument<string>("DIR")
        {
            Description = "The folder to make, or to bring up to date. Files that you changed are kept.",
        };
        var command = new Command("new", "Make a working folder with the notebooks, their data and the library.")
        {
            target,
        };
        command.SetAction((parsed, cancellation) =>
        {
            var name = parsed.GetRequiredValue(target);
            var folder = new OutputFolder(name, "new", parsed.InvocationConfiguration.Error);
            foreach (var (file, source) in Workspace.BundledFiles())
                folder.Add(file, File.ReadAllBytes(source), IfTheirs.Keep);
            folder.Commit(cancellation);
            parsed.InvocationConfiguration.Output.WriteLine(
                $"{name} is ready. Open it in your editor and start with notebooks/00-start-here.ipynb. "
                + "docs/editors.md shows how.");
            return Task.FromResult(Weeds.Done);
        });
        return command;
    }
}
