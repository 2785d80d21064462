using System.Collections.Immutable;

namespace WeedDynamics.SeedBanks;

/// <summary>
/// Describes an annual weed a step at a time. It needs emergence, fecundity, and seed bank mortality or winter
/// survival; any other step may be left out. The order of the calls does not matter, and each gives a new builder.
/// </summary>
public sealed class LifeCycleBuilder
{
    private readonly ImmutableDictionary<LifeCycleParameter, double> _given;

    internal LifeCycleBuilder(ImmutableDictionary<LifeCycleParameter, double> given) => _given = given;

    /// <summary>The share of the seed bank that germinates and emerges each year.</summary>
    public LifeCycleBuilder Emergence(double share) => Set(LifeCycleParameter.Emergence, share);

    /// <summary>Of E seedlings/m², the part that survives is share / (1 + crowding · E).</summary>
    /// <param name="share">The survival of uncrowded seedlings.</param>
    /// <param name="crowding">In m² per seedling.</param>
    public LifeCycleBuilder SeedlingSurvival(double share, double crowding = 0) =>
        Set(LifeCycleParameter.SeedlingSurvival, share).Set(LifeCycleParameter.SeedlingCrowding, crowding);

    /// <summary>The share of the surviving plants that is weeded out before it sets seed.</summary>
    public LifeCycleBuilder PlantRemoval(double share) => Set(LifeCycleParameter.PlantRemoval, share);

    /// <summary>Among M plants/m², each makes seedsPerPlant / (1 + crowding · M) seeds.</summary>
    /// <param name="seedsPerPlant">The seeds of a plant that grows alone.</param>
    /// <param name="crowding">In m² per plant.</param>
    public LifeCycleBuilder Fecundity(double seedsPerPlant, double crowding = 0) =>
        Set(LifeCycleParameter.Fecundity, seedsPerPlant).Set(LifeCycleParameter.PlantCrowding, crowding);

    /// <summary>The share of new seed that falls to the ground, and does not leave with the harvest.</summary>
    public LifeCycleBuilder Shattering(double share) => Set(LifeCycleParameter.Shattering, share);

    /// <summary>The share of fallen seed lost, to predators for example, before it enters the soil.</summary>
    public LifeCycleBuilder SeedLoss(double share) => Set(LifeCycleParameter.SeedLoss, share);

    /// <summary>The share of the old, ungerminated seed that dies in a year. It spares new seed.</summary>
    public LifeCycleBuilder SeedBankMortality(double share) => Set(LifeCycleParameter.SeedBankMortality, share);

    /// <summary>The share of all seed, old and new alike, that survives the winter.</summary>
    public LifeCycleBuilder WinterSurvival(double share) => Set(LifeCycleParameter.WinterSurvival, share);

    /// <summary>Checks the steps and gives the model.</summary>
    /// <exception cref="InvalidOperationException">A step that the model needs is missing.</exception>
    /// <exception cref="ArgumentException">A value is outside its range.</exception>
    public LifeCycle Build()
    {
        List<string> missing = [];
        if (!_given.ContainsKey(LifeCycleParameter.Emergence))
            missing.Add(".Emergence(share), between 0 and 1");
        if (!_given.ContainsKey(LifeCycleParameter.Fecundity))
            missing.Add(".Fecundity(seedsPerPlant), 0 or more");
        if (!_given.ContainsKey(LifeCycleParameter.SeedBankMortality)
            && !_given.ContainsKey(LifeCycleParameter.WinterSurvival))
        {
            missing.Add(".SeedBankMortality(share) or .WinterSurvival(share), between 0 and 1");
        }

        if (missing.Count > 0)
            throw new InvalidOperationException($"Before .Build(), the life cycle needs {string.Join("; ", missing)}.");

        return new([.. LifeCycleParameters.All.Select(p => p.Check(_given.GetValueOrDefault(p, p.Neutral())))]);
    }

    private LifeCycleBuilder Set(LifeCycleParameter parameter, double value) => new(_given.SetItem(parameter, value));
}
