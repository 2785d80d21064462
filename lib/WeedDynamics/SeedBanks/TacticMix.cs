using WeedDynamics.Numerics;

namespace WeedDynamics.SeedBanks;

/// <summary>
/// Any number of tactics that act one after another, so that the share U = (1 − c₁)(1 − c₂)… escapes them all.
/// It shares out a U at the least cost J = Σ weight · c² (D'Amico et al. 2018, Sec. 4.3).
/// </summary>
public sealed class TacticMix
{
    private readonly WeightedTactic[] _tactics;

    internal TacticMix(WeightedTactic[] tactics)
    {
        _tactics = tactics;
        Names = [.. tactics.Select(tactic => tactic.Name)];
        LeastEscape = tactics.Aggregate(1.0, (escape, tactic) => escape * (1 - tactic.Ceiling));
    }

    /// <summary>The tactics, in the order given.</summary>
    public IReadOnlyList<string> Names { get; }

    /// <summary>The share that still escapes with every tactic at its ceiling.</summary>
    public double LeastEscape { get; }

    /// <summary>Adds a tactic to the mix.</summary>
    /// <param name="name">Any name.</param>
    /// <param name="weight">How much you would rather avoid it (q), above 0.</param>
    /// <param name="ceiling">The highest efficacy that it can reach.</param>
    public static TacticMixBuilder Of(string name, double weight = 1, double ceiling = 1) =>
        new([new(name, weight, ceiling)]);

    /// <summary>The weight of a tactic (q).</summary>
    public double WeightOf(string name) => _tactics[IndexOf(name)].Weight;

    /// <summary>The highest efficacy that a tactic can reach.</summary>
    public double CeilingOf(string name) => _tactics[IndexOf(name)].Ceiling;

    /// <summary>
    /// The efficacies that let this share escape at the globally least cost. Of two tactics with the same weight and
    /// ceiling, the later one gets the larger efficacy. If the ceilings make the share impossible, the result says so.
    /// </summary>
    /// <param name="escape">The share U that may escape, from 0 to 1.</param>
    public ControlSplit Split(double escape)
    {
        Require.Share(escape, nameof(escape));

        // The margin keeps a U that is the product of the ceilings possible, however that product was rounded.
        var possible = escape >= LeastEscape * (1 - 1e-12);
        double[] efficacies = escape > LeastEscape || LeastEscape == 0
            ? SplitSearch.Minimise(_tactics, escape)
            : [.. _tactics.Select(tactic => tactic.Ceiling)];
        return new(this, efficacies, escape, possible);
    }

    internal int IndexOf(string name) => Require.IndexOf(name, Names, "tactic");
}
