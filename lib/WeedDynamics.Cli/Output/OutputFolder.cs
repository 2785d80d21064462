using System.Text;

namespace WeedDynamics.Cli.Output;

/// <summary>
/// A folder that a command writes to. Files are collected first and put in place together, so a run that fails or is
/// interrupted changes nothing. Only files that weeds wrote, and that are still as it wrote them, are replaced or
/// removed.
/// </summary>
internal sealed class OutputFolder
{
    private readonly string shownAs;
    private readonly string job;
    private readonly TextWriter warnings;
    private readonly HashSet<string> inputs = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, byte[]> files = [];

    /// <param name="path">The folder, which need not exist.</param>
    /// <param name="job">
    /// Who is writing. A commit removes the files of the same job that it does not write again.
    /// </param>
    /// <param name="warnings">Where to say that a user's file was kept.</param>
    public OutputFolder(string path, string job, TextWriter warnings)
    {
        if (string.IsNullOrWhiteSpace(path))
            throw new InputException("The output folder needs a name.");
        (shownAs, Root, this.job, this.warnings) = (path, Path.GetFullPath(path), job, warnings);
        if (Folders.Upwards(Root).FirstOrDefault(File.Exists) is { } file)
            throw new InputException($"{file} is a file, so it cannot hold the output. Choose a folder.");
        CheckWritable();
    }

    public string Root { get; }

    /// <summary>Marks a file as the command's input, which is never replaced or removed.</summary>
    public void Protect(string input) => inputs.Add(Path.GetFullPath(input));

    /// <summary>
    /// Refuses now, before a long run, what <see cref="Add(string, byte[], IfTheirs)"/> would refuse after it.
    /// </summary>
    public void CheckFree(params IEnumerable<string> names)
    {
        if (names.FirstOrDefault(name => !IsFree(name)) is { } taken)
        {
            throw new InputException(
                $"{Path.Combine(shownAs, taken)} is in the way: it is the input, "
                + "or weeds did not write it, "
                + "or it has been changed since. Move it, or choose another folder with --out.");
        }
    }

    /// <inheritdoc cref="Add(string, byte[], IfTheirs)"/>
    public string Add(string name, string text, IfTheirs ifTheirs = IfTheirs.Refuse) =>
        Add(name, Encoding.UTF8.GetBytes(text), ifTheirs);

    /// <summary>
    /// Collects a file, named by its path inside the folder with forward slashes. Returns the name that it gets.
    /// </summary>
    public string Add(string name, byte[] content, IfTheirs ifTheirs = IfTheirs.Refuse)
    {
        if (!IsFree(name))
        {
            if (File.Exists(PathOf(name)) && File.ReadAllBytes(PathOf(name)).AsSpan().SequenceEqual(content))
                return name;
            if (ifTheirs == IfTheirs.Refuse)
                CheckFree(name);
            var kept = $"warning: {Path.Combine(shownAs, name)} is yours or has your changes, so it is kept.";
            if (ifTheirs == IfTheirs.Keep)
            {
                warnings.WriteLine(kept);
                return name;
            }

            var (stem, extension) = (Path.ChangeExtension(name, null), Path.GetExtension(name));
            name = Enumerable.Range(2, 10_000).Select(n => $"{stem}-{n}{extension}").First(IsFree);
            warnings.WriteLine($"{kept} The new one is {name}.");
        }

        files[name] = content;
        return name;
    }

    public void Commit(CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        CheckFree(files.Keys);
        var staging = CreateStaging(Root).FullName;
        try
        {
            var staged = files.Select((file, i) => (file.Key, Draft: Path.Combine(staging, $"{i}"))).ToList();
            foreach (var (name, draft) in staged)
            {
                Directory.CreateDirectory(Path.GetDirectoryName(PathOf(name))!);
                File.WriteAllBytes(draft, files[name]);
            }

            // Past here only renames are left. Meanwhile the manifest lists old and new, so even a kill loses track of
            // neither.
            cancellation.ThrowIfCancellationRequested();
            var before = Manifest.Read(Root);
            var written = files.Select(file => new Manifest.Entry(Manifest.Hash(file.Value), job, file.Key)).ToList();
            Manifest.Write(Root, staging, [.. before, .. written]);
            staged.ForEach(file => File.Move(file.Draft, PathOf(file.Key), overwrite: true));
            var others = before.Where(entry => !files.ContainsKey(entry.File)).ToList();
            var left = others.Where(entry => entry.Job == job && File.Exists(PathOf(entry.File)));
            foreach (var stale in left.Where(entry => IsFree(entry.File)))
                Remove(stale.File);
            Manifest.Write(Root, staging, [.. others.Where(entry => File.Exists(PathOf(entry.File))), .. written]);
        }
        finally
        {
            Directory.Delete(staging, recursive: true);
        }
    }

    /// <summary>Finds out before a long run, by trying it in the nearest folder that exists.</summary>
    private void CheckWritable()
    {
        var nearest = Folders.Upwards(Root).FirstOrDefault(Directory.Exists, Root);
        try
        {
            CreateStaging(nearest).Delete();
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"Nothing can be written in {nearest}. Choose another folder for the output.");
        }
    }

    private static DirectoryInfo CreateStaging(string folder) =>
        Directory.CreateDirectory(Path.Combine(folder, $".weeds-{Guid.NewGuid():N}"));

    private string PathOf(string name) => Path.GetFullPath(Path.Combine(Root, name));

    private bool IsFree(string name)
    {
        var path = PathOf(name);
        if (inputs.Contains(path) || Directory.Exists(path))
            return false;
        if (!File.Exists(path))
            return true;
        var hash = Manifest.Hash(File.ReadAllBytes(path));
        return Manifest.Read(Root).Exists(entry => entry.File == name && entry.Hash == hash);
    }

    /// <summary>
    /// Removes a file, and the folders that this leaves empty. The manifest keeps the root from being one.
    /// </summary>
    private void Remove(string name)
    {
        File.Delete(PathOf(name));
        for (var folder = Path.GetDirectoryName(PathOf(name))!;
            !Directory.EnumerateFileSystemEntries(folder).Any();
            folder = Path.GetDirectoryName(folder)!)
        {
            Directory.Delete(folder);
        }
    }
}
