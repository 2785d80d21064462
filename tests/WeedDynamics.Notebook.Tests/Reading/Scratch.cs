using System.Text;

namespace WeedDynamics.Notebook.Tests.Reading;

/// <summary>A folder for one test's files.</summary>
internal sealed class Scratch : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("weeds-tests-").FullName;

    public string PathOf(string name) => Path.Combine(Folder, name);

    public string Write(string text, string name = "data.csv") => Write(Encoding.UTF8.GetBytes(text), name);

    public string Write(byte[] bytes, string name = "data.csv")
    {
        File.WriteAllBytes(PathOf(name), bytes);
        return PathOf(name);
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}
