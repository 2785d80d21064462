namespace WeedDynamics.Tests;

/// <summary>Third-party field data, which is tested on but not distributed.</summary>
internal static class FieldData
{
    /// <summary>The path of one file. Skips the calling test when the data is not at hand.</summary>
    public static string PathOf(string name)
    {
        var folder = Environment.GetEnvironmentVariable("WEEDS_FIELD_DATA");
        Assert.SkipWhen(
            string.IsNullOrEmpty(folder),
            $"{name} is third-party data. Set WEEDS_FIELD_DATA to the folder that holds it.");
        return Path.GetFullPath(Path.Combine(folder, name));
    }
}
