using System.Reflection;
using System.Runtime.InteropServices;

namespace WeedDynamics.Cli.Running;

/// <summary>What a report rests on: versions, random seeds and the hashes of the data.</summary>
internal sealed class Provenance(IReadOnlyList<NotebookRun> runs)
{
    public static IEnumerable<(string Name, string Version)> Versions =>
    [
        ("WeedDynamics", VersionOf(typeof(Provenance).Assembly, withCommit: true)),
        (".NET", $"{Environment.Version} on {RuntimeInformation.RuntimeIdentifier}"),
        (".NET Interactive", KernelWorker.Version),
        ("Math.NET Numerics", VersionOf(typeof(MathNet.Numerics.Control).Assembly)),
        ("Plotly.NET", VersionOf(typeof(Plotly.NET.GenericChart).Assembly)),
    ];

    public IEnumerable<(string Paper, string Use, int Seed)> Seeds => runs.SelectMany(run => run.Entries("seed"))
        .Select(seed => ((string)seed["paper"]!, (string)seed["use"]!, (int)seed["seed"]!)).Distinct();

    public IEnumerable<(string Name, string Sha256)> Files => runs.SelectMany(run => run.Entries("file"))
        .Select(file => (Name: (string)file["name"]!, (string)file["sha256"]!))
        .Distinct()
        .OrderBy(file => file.Name, StringComparer.Ordinal);

    public static string VersionOf(Assembly assembly, bool withCommit = false)
    {
        var version = assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion
            ?? $"{assembly.GetName().Version}";
        return withCommit ? version : version.Split('+')[0];
    }
}
