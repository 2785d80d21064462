using WeedDynamics.Numerics;
using WeedDynamics.Stages.Algebra;
using static System.FormattableString;

namespace WeedDynamics.Stages;

/// <summary>Kinds of year, of which one is drawn each year, independently of the last.</summary>
public sealed class RandomYears
{
    private readonly Step[] steps;
    private readonly double[] cumulative;

    private RandomYears(Names kinds, StageModel[] models, double[] probabilities)
    {
        Stages = models[0].StageNames;
        ModelWarnings = [.. models.SelectMany((model, i) => model.Warnings.Select(text => $"\"{kinds[i]}\": {text}"))];
        Probabilities = kinds.Label(i => probabilities[i]);
        var possible = Enumerable.Range(0, models.Length).Where(i => probabilities[i] > 0).ToArray();
        steps = Array.ConvertAll(possible, i => models[i].YearStep);
        cumulative = Array.ConvertAll(possible[..^1], i => probabilities[..(i + 1)].Sum());
    }

    /// <summary>The chance of each kind of year.</summary>
    public IReadOnlyDictionary<string, double> Probabilities { get; }

    internal Names Stages { get; }

    internal IReadOnlyList<string> ModelWarnings { get; }

    /// <summary>Named kinds of year, whose models have the same stages and whose probabilities sum to 1.</summary>
    public static RandomYears Of(params IEnumerable<(string Name, StageModel Model, double Probability)> kinds)
    {
        var all = kinds.ToList();
        var names = new Names(all.Select(kind => kind.Name), "kind of year");
        var total = all.Sum(kind => Require.Share(kind.Probability, $"The probability of \"{kind.Name}\""));
        if (Math.Abs(total - 1) > 1e-9)
            throw new ArgumentException(Invariant($"The probabilities sum to {total:G10}, but must sum to 1."));
        return new(
            names,
            [.. all.Select(kind => kind.Model.WithStageOrder(all[0].Model.StageNames, $"\"{kind.Name}\""))],
            [.. all.Select(kind => kind.Probability)]);
    }

    /// <summary>
    /// The growth rate that nearly every run of years has in the long term, from one long simulation.
    /// </summary>
    /// <param name="years">The years to simulate, at least 100. Four times as many halve the interval.</param>
    /// <param name="randomSeed">The same seed gives the same result.</param>
    public StochasticGrowth Growth(int years = 50_000, int randomSeed = 1) => new(this, years, randomSeed);

    /// <summary>The chance that a population is below a threshold at the end of some year.</summary>
    /// <param name="start">The numbers at the start of the first year.</param>
    /// <param name="threshold">The number below which the population counts as gone.</param>
    /// <param name="years">The years to follow.</param>
    /// <param name="counted">The stages that count towards the threshold; by default all.</param>
    /// <param name="runs">The number of simulated futures.</param>
    /// <param name="randomSeed">The same seed gives the same result.</param>
    public QuasiExtinction QuasiExtinction(
        IReadOnlyDictionary<string, double> start,
        double threshold,
        int years,
        IEnumerable<string>? counted = null,
        int runs = 5000,
        int randomSeed = 1) =>
            new(this, Stages.Vector(start), threshold, years, Stages.IndicesOrAll(counted ?? []), runs, randomSeed);

    /// <summary>Moves a population on by some random years.</summary>
    internal void Advance(ref Wide[] numbers, ref Wide[] spare, int years, Random random)
    {
        for (var year = 0; year < years; year++)
        {
            var (draw, kind) = (random.NextDouble(), 0);
            foreach (var edge in cumulative)
                kind += draw >= edge ? 1 : 0;
            steps[kind].Forward(numbers, spare);
            (numbers, spare) = (spare, numbers);
        }
    }
}
