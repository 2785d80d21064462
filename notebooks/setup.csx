// Loads the library into a notebook. If it is not built, the compiler's error starts with the text of this #line.
#line 1 "The library is not built yet. In the project's folder, run: dotnet build lib/WeedDynamics.Cli    Then restart the kernel. "
#r "../artifacts/lib/WeedDynamics.dll"
#r "../artifacts/lib/WeedDynamics.Notebook.dll"
#r "../artifacts/lib/FSharp.Core.dll"
#r "../artifacts/lib/DynamicObj.dll"
#r "../artifacts/lib/Plotly.NET.dll"
#r "../artifacts/lib/Plotly.NET.CSharp.dll"
#r "../artifacts/lib/Deedle.dll"
#r "../artifacts/lib/MathNet.Numerics.dll"
#line default

WeedsSetup.Run();

static class WeedsSetup
{
    public static void Run([System.Runtime.CompilerServices.CallerFilePath] string script = "")
    {
        var folder = System.IO.Path.GetDirectoryName(script);
        var library = System.IO.Path.GetFullPath(System.IO.Path.Combine(folder, "../artifacts/lib"));
        if (!System.Linq.Enumerable.Any(System.Runtime.Loader.AssemblyLoadContext.All, context => context.Name == library))
            System.Runtime.Loader.AssemblyLoadContext.Default.Resolving += new Library(library).Find;
        Connect(folder);
    }

    // Kept apart from Run, which must have its loader in place before the runtime meets the library's types.
    [System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.NoInlining)]
    static void Connect(string folder)
    {
        Microsoft.DotNet.Interactive.Formatting.Formatter.Register<object>(
            (value, writer) => writer.Write(value is Microsoft.AspNetCore.Html.IHtmlContent
                ? Microsoft.DotNet.Interactive.Formatting.Formatter.ToDisplayString(value, "text/plain")
                : WeedDynamics.Notebook.NotebookHost.ToHtml(value)),
            "text/html");
        WeedDynamics.Notebook.NotebookHost.Connect(
            folder,
            Show,
            () => Microsoft.DotNet.Interactive.KernelInvocationContext.Current?.CancellationToken ?? default);
    }

    // The kernel's own display() gives its first event no id, so an update could not replace it.
    static System.Action<object> Show(object value)
    {
        var cell = Microsoft.DotNet.Interactive.KernelInvocationContext.Current;
        var id = System.Guid.NewGuid().ToString();
        cell?.Publish(new Microsoft.DotNet.Interactive.Events.DisplayedValueProduced(
            value, cell.Command, [new("text/html", WeedDynamics.Notebook.NotebookHost.ToHtml(value))], id));
        return next => cell?.Publish(new Microsoft.DotNet.Interactive.Events.DisplayedValueUpdated(
            next, id, cell.Command, [new("text/html", WeedDynamics.Notebook.NotebookHost.ToHtml(next))]));
    }

    // The kernel ships an older FSharp.Core than Plotly.NET and Deedle need, so the library loads in a context of its own.
    class Library(string folder) : System.Runtime.Loader.AssemblyLoadContext(folder)
    {
        public System.Reflection.Assembly Find(System.Runtime.Loader.AssemblyLoadContext asker, System.Reflection.AssemblyName name) =>
            Load(name);

        protected override System.Reflection.Assembly Load(System.Reflection.AssemblyName name)
        {
            var path = System.IO.Path.Combine(Name, name.Name + ".dll");
            return System.IO.File.Exists(path) ? LoadFromAssemblyPath(path) : null;
        }
    }
}
