using System.Security.Cryptography;

namespace WeedDynamics.Cli.Output;

/// <summary>
/// The list, kept in an output folder, of the files that weeds wrote there: a hash, a job and a name on each line.
/// </summary>
internal static class Manifest
{
    public const string Name = ".weeds-files";

    private const string Heading =
        "# Files that weeds wrote here. It replaces or removes one only while it has this SHA-256.";

    public static List<Entry> Read(string folder)
    {
        var path = Path.Combine(folder, Name);
        return !File.Exists(path) ? [] : [.. File.ReadLines(path)
            .Select(line => line.Split('\t', 3))
            .Where(parts => parts.Length == 3 && !Path.IsPathRooted(parts[2])
                && !parts[2].Split('/', '\\').Contains(".."))
            .Select(parts => new Entry(parts[0], parts[1], parts[2]))];
    }

    public static void Write(string folder, string staging, IEnumerable<Entry> entries)
    {
        var draft = Path.Combine(staging, Name);
        File.WriteAllLines(
            draft, [Heading, .. entries.Distinct().Select(entry => $"{entry.Hash}\t{entry.Job}\t{entry.File}")]);
        File.Move(draft, Path.Combine(folder, Name), overwrite: true);
    }

    public static string Hash(byte[] content) => Convert.ToHexStringLower(SHA256.HashData(content));

    internal sealed record Entry(string Hash, string Job, string File);
}
