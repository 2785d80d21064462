using WeedDynamics.Numerics;

namespace WeedDynamics.Surveys;

/// <summary>The seed and plant classes of a model, and the layout of a table of transitions between them.</summary>
internal sealed class ClassGrid
{
    public const int LargestTop = 5 * AbundanceClasses.LargestBound;

    public ClassGrid(AbundanceClasses seeds, AbundanceClasses plants, int? largestSeedBank)
    {
        if (!seeds.AreWhole || !plants.AreWhole)
            throw new ArgumentException(NotWhole(seeds.AreWhole ? plants : seeds));
        (Seeds, Plants) = (seeds, plants);
        var lowest = seeds.LastBound + 1;
        Top = largestSeedBank ?? Math.Max(5 * seeds.LastBound, lowest);
        Require.Between(Top, lowest, LargestTop, "The largest seed bank");
    }

    public AbundanceClasses Seeds { get; }

    public AbundanceClasses Plants { get; }

    /// <summary>Where the open seed class is taken to end when a count is drawn from it.</summary>
    public int Top { get; }

    public int Cells => Plants.Count * Seeds.Count * Seeds.Count;

    public static string NotWhole(AbundanceClasses classes) =>
        $"The paper's model counts whole plants and seeds in 1 m², so it cannot take the classes {classes}. "
        + "The patchy model can.";

    public int Cell(int from, int plants, int to) => (((plants * Seeds.Count) + from) * Seeds.Count) + to;

    public int MostSeeds(int seedClass) => Seeds.Highest(seedClass, Top);
}
