using System.Globalization;
using WeedDynamics.Numerics;

namespace WeedDynamics.Surveys;

/// <summary>Describes a <see cref="HiddenSeedBank"/> a step at a time. Each step gives a changed copy.</summary>
public sealed class HiddenSeedBankBuilder
{
    private readonly Steps steps;

    internal HiddenSeedBankBuilder(Steps steps) => this.steps = steps;

    /// <summary>Sets the weed's traits in one crop, replacing any that the crop already has.</summary>
    /// <param name="crop">The crop's name.</param>
    /// <param name="germination">σ: the chance that a seed becomes a standing plant.</param>
    /// <param name="seedSurvival">s: the chance that a seed which does not germinate survives the year.</param>
    /// <param name="fecundity">φ: the mean number of seeds that a plant adds to the bank.</param>
    public HiddenSeedBankBuilder InCrop(string crop, double germination, double seedSurvival, double fecundity) =>
        InCrop(crop, new WeedTraits(
            Require.Share(germination, $"Germination in {crop}"),
            Require.Share(seedSurvival, $"Seed survival in {crop}"),
            Require.NonNegative(fecundity, $"Fecundity in {crop}")));

    /// <summary>Sets the weed's traits in one crop, replacing any that the crop already has.</summary>
    public HiddenSeedBankBuilder InCrop(string crop, WeedTraits traits)
    {
        ArgumentNullException.ThrowIfNull(traits);
        return new(steps with { Crops = new(steps.Crops) { [Require.Name(crop, "crop")] = traits } });
    }

    /// <summary>The probability of each seed class in a field's first year. All are equal by default.</summary>
    public HiddenSeedBankBuilder InitialSeedBank(params IEnumerable<double> probabilities) =>
        new(steps with { Initial = [.. probabilities] });

    /// <summary>Other seed classes than <see cref="AbundanceClasses.Seeds"/>.</summary>
    public HiddenSeedBankBuilder SeedClasses(AbundanceClasses classes) => new(steps with { Seeds = classes });

    /// <summary>Other plant classes than <see cref="AbundanceClasses.Plants"/>.</summary>
    public HiddenSeedBankBuilder PlantClasses(AbundanceClasses classes) => new(steps with { Plants = classes });

    /// <summary>Where the open seed class ends, in seeds/m². By default five times the last bound, so 500.</summary>
    public HiddenSeedBankBuilder LargestSeedBank(int seeds) => new(steps with { Top = seeds });

    /// <summary>The chance that a survey records the weed as absent although plants stand. 0 by default.</summary>
    public HiddenSeedBankBuilder MissedPlants(double chance) => new(steps with { Missed = chance });

    /// <summary>The mean number of seeds/m² that arrive from outside the field each year. 0 by default.</summary>
    public HiddenSeedBankBuilder SeedsFromOutside(double seeds) => new(steps with { Arrivals = seeds });

    /// <summary>Estimates the transitions by simulation, as Borgy et al. do. For comparison only.</summary>
    /// <param name="draws">K: the number of years simulated from each seed class in each crop.</param>
    /// <param name="randomSeed">The random seed.</param>
    public HiddenSeedBankBuilder SimulatedTransitions(int draws = 30_000, int randomSeed = 1) =>
        new(steps with { Draws = draws, RandomSeed = randomSeed });

    /// <summary>Checks the description and computes the transitions.</summary>
    public HiddenSeedBank Build()
    {
        Require.Share(steps.Missed, "The chance of missing the plants");
        Require.Between(steps.Arrivals, 0, 1e9, "The number of seeds from outside");
        Require.AtLeast(steps.Draws ?? 1, 1, "The number of draws");
        var initial = steps.Initial ?? [.. Enumerable.Repeat(1.0 / steps.Seeds.Count, steps.Seeds.Count)];
        if (initial.Length != steps.Seeds.Count)
        {
            throw new ArgumentException(
                $"The initial seed bank has {initial.Length} probabilities, but needs one for each of the "
                + $"{steps.Seeds.Count} seed classes: {steps.Seeds}.");
        }

        var total = initial.Sum(share => Require.Share(share, "A probability of the initial seed bank"));
        if (Math.Abs(total - 1) > 1e-6)
        {
            throw new ArgumentException(string.Create(
                CultureInfo.InvariantCulture, $"The initial seed bank's probabilities sum to {total:G7}, not to 1."));
        }

        return new HiddenSeedBank(steps, new ClassDistribution(steps.Seeds, initial));
    }

    internal sealed record Steps
    {
        public OrderedDictionary<string, WeedTraits> Crops { get; init; } = [];

        public AbundanceClasses Seeds { get; init; } = AbundanceClasses.Seeds;

        public AbundanceClasses Plants { get; init; } = AbundanceClasses.Plants;

        public int? Top { get; init; }

        public double[]? Initial { get; init; }

        public double Missed { get; init; }

        public double Arrivals { get; init; }

        public int? Draws { get; init; }

        public int RandomSeed { get; init; }
    }
}
