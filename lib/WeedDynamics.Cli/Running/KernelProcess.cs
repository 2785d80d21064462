using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json.Nodes;

namespace WeedDynamics.Cli.Running;

/// <summary>The runner's end of a <see cref="KernelWorker"/>.</summary>
internal sealed class KernelProcess : IDisposable
{
    private readonly Process process;
    private readonly Task<string> lastWords;

    public KernelProcess(string folder, string journal)
    {
        var program = OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet";
        var dotnet = Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "../../..", program);
        string[] arguments = [typeof(KernelProcess).Assembly.Location, KernelWorker.Argument];
        process = Process.Start(new ProcessStartInfo(Path.GetFullPath(dotnet), arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,

            // With diagnostics on, each kernel would leave a socket and two pipes in the temporary folder when killed.
            Environment = { [Journal.Variable] = journal, ["DOTNET_EnableDiagnostics"] = "0" },
        })!;
        lastWords = process.StandardError.ReadToEndAsync();
    }

    /// <summary>Runs one cell. Returns its error, or null.</summary>
    /// <param name="code">The cell's C#.</param>
    /// <param name="shown">Takes each thing that the cell shows. Returns an error to end it with, or null.</param>
    /// <param name="cancellation">Ends the wait.</param>
    public async Task<string?> SubmitAsync(string code, Func<JsonNode, string?> shown, CancellationToken cancellation)
    {
        try
        {
            await process.StandardInput.WriteLineAsync(JsonValue.Create(code).ToJsonString());
        }
        catch (IOException)
        {
            // The kernel stopped after the last cell, as it does when a thread throws. That is reported below.
        }

        while (await process.StandardOutput.ReadLineAsync(cancellation).AsTask().WaitAsync(cancellation) is { } line)
        {
            if (line.Split(KernelWorker.EventMark, 2) is not [_, var message])
                continue;
            var happened = JsonNode.Parse(message)!;
            if (happened["done"] is not null)
                return (string?)happened["error"];
            if (shown(happened) is { } error)
                return error;
        }

        await process.WaitForExitAsync(cancellation);
        return $"The kernel stopped with exit status {process.ExitCode}. {(await lastWords).Split('\n')[0]}".Trim();
    }

    public void Dispose()
    {
        process.Kill(entireProcessTree: true);
        process.WaitForExit();
        process.Dispose();
    }
}
