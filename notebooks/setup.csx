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

// These do not carry over into the notebook.
using System.IO;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.Loader;
using Microsoft.AspNetCore.Html;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.Events;
using Microsoft.DotNet.Interactive.Formatting;
using WeedDynamics.Notebook;

WeedsSetup.Run();

static class WeedsSetup
{
    public static void Run([CallerFilePath] string script = "")
    {
        var folder = Path.GetDirectoryName(script);
        var library = Path.GetFullPath(Path.Combine(folder, "../artifacts/lib"));
        if (!AssemblyLoadContext.All.Any(context => context.Name == library))
        {
            AssemblyLoadContext.Default.Resolving += new Library(library).Find;
            WeedsCompletion.AddTo(KernelInvocationContext.Current.HandlingKernel);
        }

        Connect(folder);
    }

    // Kept apart from Run, which must have its loader in place before the runtime meets the library's types.
    [MethodImpl(MethodImplOptions.NoInlining)]
    static void Connect(string folder)
    {
        Formatter.Register<object>(
            (value, writer) => writer.Write(value is IHtmlContent
                ? Formatter.ToDisplayString(value, "text/plain")
                : NotebookHost.ToHtml(value)),
            "text/html");
        NotebookHost.Connect(folder, Show, () => KernelInvocationContext.Current?.CancellationToken ?? default);
    }

    // The kernel's own display() gives its first event no id, so an update could not replace it.
    static Action<object> Show(object value)
    {
        var cell = KernelInvocationContext.Current;
        var id = Guid.NewGuid().ToString();
        cell?.Publish(new DisplayedValueProduced(
            value, cell.Command, [new("text/html", NotebookHost.ToHtml(value))], id));
        return next => cell?.Publish(new DisplayedValueUpdated(
            next, id, cell.Command, [new("text/html", NotebookHost.ToHtml(next))]));
    }

    // The kernel ships an older FSharp.Core than Plotly.NET and Deedle need, so the library gets a context of its own.
    class Library(string folder) : AssemblyLoadContext(folder)
    {
        public Assembly Find(AssemblyLoadContext asker, AssemblyName name) => Load(name);

        protected override Assembly Load(AssemblyName name)
        {
            var path = Path.Combine(Name, name.Name + ".dll");
            return File.Exists(path) ? LoadFromAssemblyPath(path) : null;
        }
    }
}

// The kernel sends completions without their doc comments, and has no public way to add them. So after a dot, this asks
// the kernel's own compiler workspace for both. If any step fails, the kernel answers as it would have.
static class WeedsCompletion
{
    const int MostItems = 150;

    public static void AddTo(Kernel kernel) => kernel.AddMiddleware(async (command, context, next) =>
    {
        if (command is RequestCompletions request && await TryList(kernel, request) is { } items)
            context.Publish(new CompletionsProduced(items, request));
        else
            await next(command, context);
    });

    static async Task<List<CompletionItem>> TryList(object kernel, RequestCompletions request)
    {
        try
        {
            var (code, cursor) = (request.Code, request.LinePosition);
            var position = code.Split('\n').Take(cursor.Line).Sum(line => line.Length + 1) + cursor.Character;
            if (!code[..position].TrimEnd(code.Where(char.IsLetterOrDigit).ToArray()).EndsWith('.'))
                return null;

            var hidden = BindingFlags.Instance | BindingFlags.NonPublic;
            var workspace = kernel.GetType().GetField("_workspace", hidden).GetValue(kernel);
            dynamic document = workspace.GetType().GetMethod("ForkDocumentForLanguageServices").Invoke(workspace, [code]);
            dynamic service = Type
                .GetType("Microsoft.CodeAnalysis.Completion.CompletionService, Microsoft.CodeAnalysis.Features")
                .GetMethod("GetService").Invoke(null, [document]);
            IReadOnlyList<dynamic> found = (await service.GetCompletionsAsync(document, position)).ItemsList;
            if (found.Count > MostItems)
                return null;

            List<CompletionItem> items = [];
            foreach (var item in found)
            {
                // Describing all of LINQ would hold the list up for a second.
                string name = item.DisplayText, kind = item.Tags[0];
                var isLinq = kind == "ExtensionMethod" && typeof(Enumerable).GetMember(name).Length > 0;
                string words = isLinq ? "" : (await service.GetDescriptionAsync(document, item)).Text;
                items.Add(new(name, kind, filterText: name, sortText: name, documentation: words));
            }

            return items;
        }
        catch (Exception)
        {
            return null;
        }
    }
}
