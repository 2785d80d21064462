using System.Collections.Immutable;
using WeedDynamics.Numerics;

namespace WeedDynamics.SeedBanks;

/// <summary>Lists the tactics of a <see cref="TacticMix"/>. Each call gives a new builder.</summary>
public sealed class TacticMixBuilder
{
    private readonly ImmutableList<WeightedTactic> _tactics;

    internal TacticMixBuilder(ImmutableList<WeightedTactic> tactics) => _tactics = tactics;

    /// <inheritdoc cref="TacticMix.Of"/>
    public TacticMixBuilder And(string name, double weight = 1, double ceiling = 1) =>
        new(_tactics.Add(new(name, weight, ceiling)));

    /// <summary>Checks the tactics and gives the mix.</summary>
    /// <exception cref="ArgumentException">A name is missing or repeated, or a value is outside its range.</exception>
    public TacticMix Build()
    {
        HashSet<string> names = [];
        foreach (var (name, weight, ceiling) in _tactics)
        {
            if (!names.Add(Require.Name(name, "tactic")))
                throw new ArgumentException($"The tactic \"{name}\" is given twice.");
            Require.Positive(weight, $"The weight of \"{name}\"");
            Require.Share(ceiling, $"The ceiling of \"{name}\"");
        }

        return new([.. _tactics]);
    }
}

internal readonly record struct WeightedTactic(string Name, double Weight, double Ceiling);
