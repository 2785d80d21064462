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
            Environment = { [Journal.Variable] = journal },
        })!;
        lastWords = process.StandardError.ReadToEndAsync();
    }

    /// <summary>Runs one cell, passing on what it shows. Returns its error, or null.</summary>
    public async Task<string?> SubmitAsync(string code, Action<JsonNode> shown, CancellationToken cancellation)
    {
        await process.StandardInput.WriteLineAsync(JsonValue.Create(code).ToJsonString());
        while (await process.StandardOutput.ReadLineAsync(cancellation).AsTask().WaitAsync(cancellation) is { } line)
        {
            if (line.Split(KernelWorker.EventMark, 2) is not [_, var message])
                continue;
            var happened = JsonNode.Parse(message)!;
            if (happened["done"] is not null)
                return (string?)happened["error"];
            shown(happened);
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
