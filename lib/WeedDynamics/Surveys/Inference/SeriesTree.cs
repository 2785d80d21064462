using WeedDynamics.Numerics;

namespace WeedDynamics.Surveys;

/// <summary>
/// One species' series as a tree, in which series that begin with the same crops and classes share those years.
/// Node 0 is the time before any year, and a node always comes after its parent.
/// </summary>
internal sealed class SeriesTree
{
    public SeriesTree(Survey survey, string species, IReadOnlyList<string> crops)
    {
        var column = survey.IndexOf(species);
        var cropIndex = survey.Crops.ToDictionary(crop => crop, crop => Require.IndexOf(crop, crops, "crop"));
        Outcomes = survey.PlantClasses.Count + 1;
        Crops = crops.Count;

        List<Node> nodes = [default];
        Dictionary<long, int> children = [];
        // Going a year at a time puts independent nodes side by side, so the processor can overlap their work.
        var open = survey.Series
            .Select(years => (Years: years, Node: 0, Length: 1 + Array.FindLastIndex(years, y => y[column].Class > 0)))
            .ToArray();
        for (int year = 0, count = open.Length; count > 0; year++)
        {
            var kept = 0;
            for (var i = 0; i < count; i++)
            {
                var (years, parent, length) = open[i];
                if (year == length)
                    continue;
                var symbol = (cropIndex[years[year].Crop] * Outcomes) + years[year][column].Class;
                var key = ((long)parent * Crops * Outcomes) + symbol;
                if (!children.TryGetValue(key, out var node))
                {
                    children[key] = node = nodes.Count;
                    nodes.Add(new Node(parent, symbol, 0, 0));
                }

                var ends = year == length - 1 ? 1 : 0;
                nodes[node] = new Node(parent, symbol, nodes[node].Series + 1, nodes[node].Ends + ends);
                open[kept++] = (years, node, length);
            }

            count = kept;
        }

        Nodes = [.. nodes];
    }

    public int Crops { get; }

    /// <summary>What a year can show: "not surveyed" (0) or a plant class (from 1).</summary>
    public int Outcomes { get; }

    public Node[] Nodes { get; }

    /// <summary>
    /// One year: its crop and outcome as one symbol, and how many series pass through it and end at it.
    /// </summary>
    public readonly record struct Node(int Parent, int Symbol, int Series, int Ends);
}
