using System.Text.RegularExpressions;

namespace WeedDynamics.Cli.Running;

/// <summary>
/// A folder with notebooks/, data/ and the library: a checkout, one made by <c>weeds new</c>, or the tool's own.
/// </summary>
internal sealed partial record Workspace(string Root)
{
    public static Workspace Bundled { get; } = new(Path.Combine(AppContext.BaseDirectory, "workspace"));

    public string Setup => Path.Combine(Root, "notebooks", "setup.csx");

    /// <summary>The workspace that a folder lies in, or else the tool's own.</summary>
    public static Workspace Around(string folder) => Folders.Upwards(folder)
        .Select(above => new Workspace(above))
        .FirstOrDefault(found => File.Exists(found.Setup) && found.Papers().Count > 0, Bundled);

    /// <summary>
    /// The tool's own files, each with its name in a working folder. A package cannot hold folders named with a dot.
    /// </summary>
    public static IEnumerable<(string Name, string Source)> BundledFiles() => Directory
        .EnumerateFiles(Bundled.Root, "*", SearchOption.AllDirectories)
        .Order(StringComparer.Ordinal)
        .Select(path => (Name: Path.GetRelativePath(Bundled.Root, path).Replace('\\', '/'), Source: path))
        .Select(file => file.Name.Split('/')[0] is "config" or "vscode" ? ("." + file.Name, file.Source) : file);

    /// <summary>The notebooks of the papers named, or of all.</summary>
    public IReadOnlyList<string> Notebooks(IReadOnlyCollection<string> names)
    {
        var papers = Papers();
        if (names.FirstOrDefault(name => papers.All(paper => paper.Name != name)) is { } unknown)
        {
            throw new InputException(
                $"There is no paper \"{unknown}\". Choose from: {string.Join(", ", papers.Select(p => p.Name))}.");
        }

        var chosen = papers.Where(paper => names.Count == 0 || names.Contains(paper.Name));
        return [.. chosen.Select(paper => paper.Notebook)];
    }

    /// <summary>A paper is a notebook NN-name.ipynb with a folder data/name.</summary>
    public List<(string Name, string Notebook)> Papers() => [.. Directory
        .EnumerateFiles(Path.Combine(Root, "notebooks"), "*.ipynb")
        .Order(StringComparer.Ordinal)
        .Select(path =>
            (Name: Numbered().Match(Path.GetFileNameWithoutExtension(path)).Groups[1].Value, Notebook: path))
        .Where(paper => paper.Name.Length > 0 && Directory.Exists(Path.Combine(Root, "data", paper.Name)))];

    [GeneratedRegex("^[0-9]+-(.+)$")]
    private static partial Regex Numbered();
}
