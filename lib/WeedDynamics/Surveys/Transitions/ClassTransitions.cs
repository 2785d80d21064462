using WeedDynamics.Numerics;

namespace WeedDynamics.Surveys;

/// <summary>
/// One year in one crop: from a seed class to a plant class and the next seed class. Classes start at 1.
/// </summary>
public sealed class ClassTransitions
{
    private readonly ClassGrid grid;
    private readonly double[] table;

    internal ClassTransitions(string crop, ClassGrid grid, double[] table) =>
        (Crop, this.grid, this.table) = (crop, grid, table);

    /// <summary>The crop.</summary>
    public string Crop { get; }

    /// <summary>The classes of the seed bank.</summary>
    public AbundanceClasses SeedClasses => grid.Seeds;

    /// <summary>The classes of standing plants.</summary>
    public AbundanceClasses PlantClasses => grid.Plants;

    /// <summary>P(plant class, next seed class | seed class): the product of the two conditionals of Eq. 1.</summary>
    public double Probability(int seedClass, int plantClass, int nextSeedClass) =>
        table[grid.Cell(
            Index(seedClass, SeedClasses, "The seed class"),
            Index(plantClass, PlantClasses, "The plant class"),
            Index(nextSeedClass, SeedClasses, "The next seed class"))];

    /// <summary>P(c_x | c_y): the plants that stand over one seed class, whether or not a survey finds them.</summary>
    public ClassDistribution Plants(int seedClass) =>
        new(PlantClasses, [.. Numbers(PlantClasses).Select(
            plants => Numbers(SeedClasses).Sum(next => Probability(seedClass, plants, next)))]);

    /// <summary>Next year's seed bank, whatever plants stood.</summary>
    public ClassDistribution NextSeedBank(int seedClass) =>
        new(SeedClasses, [.. Numbers(SeedClasses).Select(
            next => Numbers(PlantClasses).Sum(plants => Probability(seedClass, plants, next)))]);

    /// <summary>P(next c_y | c_x, c_y). Null if that seed class cannot give that plant class.</summary>
    public ClassDistribution? NextSeedBank(int seedClass, int plantClass)
    {
        double[] weights = [.. Numbers(SeedClasses).Select(next => Probability(seedClass, plantClass, next))];
        return weights.Sum() > 0 ? new(SeedClasses, weights) : null;
    }

    private static IEnumerable<int> Numbers(AbundanceClasses classes) => Enumerable.Range(1, classes.Count);

    private static int Index(int number, AbundanceClasses classes, string name) =>
        (int)Require.Between(number, 1, classes.Count, name) - 1;
}
