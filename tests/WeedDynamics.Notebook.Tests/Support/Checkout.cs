using WeedDynamics.Cli.Running;

namespace WeedDynamics.Notebook.Tests;

/// <summary>The checkout that the tests were built in.</summary>
internal static class Checkout
{
    public static Workspace Workspace { get; } = Workspace.Around(AppContext.BaseDirectory);

    public static string PathOf(string relative) => Path.GetFullPath(Path.Combine(Workspace.Root, relative));

    public static string NotebookOf(string paper) => Workspace.Notebooks([paper])[0];
}
