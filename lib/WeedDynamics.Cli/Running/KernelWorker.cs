using System.Collections.Concurrent;
using System.Reflection;
using System.Text;
using System.Text.Json.Nodes;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.CSharp;
using Microsoft.DotNet.Interactive.Events;

namespace WeedDynamics.Cli.Running;

/// <summary>
/// The only class that knows .NET Interactive. It runs in a process of its own, since <c>#load</c> follows the working
/// directory and a cell that hangs can only be killed. Each line in is a cell's code; each line out is an event, as
/// JSON.
/// </summary>
internal static class KernelWorker
{
    public const string Argument = "--kernel-worker";

    /// <summary>Starts each event, to tell it from what a program started by a cell may print.</summary>
    public const string EventMark = "\u001eweeds ";

    public static string Version => Provenance.VersionOf(typeof(CSharpKernel).Assembly);

    public static async Task<int> RunAsync()
    {
        var events = TextWriter.Synchronized(
            new StreamWriter(Console.OpenStandardOutput(), new UTF8Encoding(false)) { AutoFlush = true });
        using var cells = new BlockingCollection<string>();
        new Thread(() => Listen(cells)) { IsBackground = true }.Start();
        Console.SetIn(TextReader.Null);
        Console.CancelKeyPress += (_, press) => press.Cancel = true;

        using var csharp = new CSharpKernel().UseKernelHelpers();
        using var kernel = new CompositeKernel { csharp };
        kernel.DefaultKernelName = csharp.Name;
        using var subscription = kernel.KernelEvents.Subscribe(happened =>
        {
            if (Describe(happened) is { } json)
                events.WriteLine(EventMark + json.ToJsonString());
        });
        foreach (var code in cells.GetConsumingEnumerable())
        {
            var result = await kernel.SendAsync(new SubmitCode(code));
            var error = result.Events.OfType<CommandFailed>().Select(Explain).FirstOrDefault();
            events.WriteLine(EventMark + new JsonObject { ["done"] = true, ["error"] = error }.ToJsonString());
        }

        return 0;
    }

    /// <summary>Ends the process when the runner's end of the pipe closes, so that no kernel outlives it.</summary>
    private static void Listen(BlockingCollection<string> cells)
    {
        using var input = new StreamReader(Console.OpenStandardInput(), Encoding.UTF8);
        while (input.ReadLine() is { } line)
            cells.Add((string)JsonNode.Parse(line)!);
        Environment.Exit(0);
    }

    private static JsonObject? Describe(KernelEvent happened) => happened switch
    {
        StandardOutputValueProduced text =>
            new() { ["stream"] = "stdout", ["text"] = text.FormattedValues.First().Value },
        StandardErrorValueProduced text =>
            new() { ["stream"] = "stderr", ["text"] = text.FormattedValues.First().Value },
        DisplayEvent shown when shown.FormattedValues.Any(value => !value.SuppressDisplay) => new()
        {
            ["id"] = shown.ValueId,
            ["data"] = new JsonObject(
                shown.FormattedValues.Select(value => KeyValuePair.Create(value.MimeType, (JsonNode?)value.Value))),
        },
        _ => null,
    };

    /// <summary>The compiler's or the exception's message, without the stack.</summary>
    private static string Explain(CommandFailed failure) =>
        failure.Exception is null or CodeSubmissionCompilationErrorException
            ? failure.Message
            : Unwrapped(failure.Exception).Message;

    private static Exception Unwrapped(Exception thrown) =>
        thrown is AggregateException or TargetInvocationException && thrown.InnerException is { } inner
            ? Unwrapped(inner)
            : thrown;
}
