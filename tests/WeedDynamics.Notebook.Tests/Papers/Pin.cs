using System.Globalization;

namespace WeedDynamics.Notebook.Tests.Papers;

/// <summary>A claim's verdict and value as last reviewed: one line of Pinned/paper.tsv.</summary>
internal sealed record Pin(string Id, Verdict Verdict, double? Computed)
{
    public static List<Pin> Read(string paper) => [.. File.ReadLines(PathOf(paper))
        .Select(line => line.Split('\t'))
        .Select(parts => new Pin(
            parts[0],
            Verdicts.Parse(parts[1]),
            parts is [_, _, var value] ? double.Parse(value, CultureInfo.InvariantCulture) : null))];

    public static void Write(string paper, IEnumerable<Claim> claims) =>
        File.WriteAllText(PathOf(paper), string.Concat(claims.Select(claim =>
            string.Create(CultureInfo.InvariantCulture, $"{claim.Id}\t{claim.Verdict.Key()}\t{claim.Computed:G9}")
                .TrimEnd() + "\n")));

    private static string PathOf(string paper) => Checkout.PathOf($"{Lesson.Folder}/Pinned/{paper}.tsv");
}
