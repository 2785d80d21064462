using MathNet.Numerics.Distributions;
using WeedDynamics.Surveys;

namespace WeedDynamics.Tests.Surveys;

/// <summary>
/// The model summed term by term from its definition, with Math.NET's distributions and no subtraction.
/// </summary>
internal static class BruteForce
{
    /// <summary>P(plant class, next seed class | seed class), indexed from 0.</summary>
    public static double[,,] Transitions(
        WeedTraits traits, double arrivals, int[] seedBounds, int top, int[] plantBounds)
    {
        static int ClassOf(int count, int[] bounds) => bounds.Count(bound => count > bound);
        var (classes, last) = (seedBounds.Length + 1, seedBounds[^1]);
        var table = new double[classes, plantBounds.Length + 1, classes];
        var survive = Enumerable.Range(0, top + 1)
            .Select(n => Enumerable.Range(0, n + 1).Select(z => Binomial.PMF(traits.SeedSurvival, n, z)).ToArray())
            .ToArray();
        var classOf = Enumerable.Range(0, last + 2).Select(count => ClassOf(count, seedBounds)).ToArray();
        var sizes = Enumerable.Range(0, top + 1).CountBy(y => ClassOf(y, seedBounds)).ToDictionary();
        for (var x = 0; x <= top; x++)
        {
            var mean = (traits.Fecundity * x) + arrivals;
            var shed = Enumerable.Range(0, (3 * last) + 200)
                .Select(k => mean == 0 ? (k == 0 ? 1 : 0) : Poisson.PMF(mean, k)).ToArray();
            if (mean > last + 1)
                shed = [.. shed[..(last + 1)], 1 - shed[..(last + 1)].Sum()];
            var landing = new double[last + 2, classes];
            for (var z = 0; z <= last + 1; z++)
            {
                for (var k = 0; k < shed.Length; k++)
                    landing[z, classOf[Math.Min(z + k, last + 1)]] += shed[k];
            }

            var p = ClassOf(x, plantBounds);
            for (var y = x; y <= top; y++)
            {
                var c = classOf[Math.Min(y, last + 1)];
                var chance = Binomial.PMF(traits.Germination, y, x) / sizes[c];
                for (var z = 0; z <= y - x; z++)
                {
                    for (var d = classOf[Math.Min(z, last + 1)]; d < classes; d++)
                        table[c, p, d] += chance * survive[y - x][z] * landing[Math.Min(z, last + 1), d];
                }
            }
        }

        return table;
    }

    /// <summary>
    /// Every path of seed classes through one field with its term of Eq. 1, built from the two conditionals.
    /// </summary>
    public static IEnumerable<(int[] Path, double Chance)> Paths(HiddenSeedBank model, (string Crop, int? Seen)[] years)
    {
        IEnumerable<int[]> paths = [[]];
        var classes = Enumerable.Range(1, model.SeedClasses.Count);
        foreach (var _ in years)
            paths = paths.SelectMany(path => classes.Select(c => path.Append(c).ToArray()));
        return paths.Select(path => (path, model.InitialSeedBank.Of(path[0]) * years.Select((year, t) =>
        {
            var step = model.TransitionsIn(year.Crop);
            return Enumerable.Range(1, model.PlantClasses.Count).Sum(plants =>
                Recorded(year.Seen, plants, model.MissedPlants) * step.Plants(path[t]).Of(plants)
                * (t + 1 < path.Length ? step.NextSeedBank(path[t], plants)?.Of(path[t + 1]) ?? 0 : 1));
        }).Aggregate((a, b) => a * b)));
    }

    private static double Recorded(int? seen, int plants, double missed) =>
        seen is null ? 1 : (seen == plants ? 1 - missed : 0) + (seen == 1 ? missed : 0);
}
