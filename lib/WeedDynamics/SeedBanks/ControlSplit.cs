using static System.FormattableString;

namespace WeedDynamics.SeedBanks;

/// <summary>The efficacy that each tactic of a mix should reach.</summary>
public sealed class ControlSplit
{
    private readonly double[] _efficacies;

    internal ControlSplit(TacticMix mix, double[] efficacies, double requested, bool possible)
    {
        (Mix, _efficacies, IsPossible) = (mix, efficacies, possible);
        Escape = possible ? requested : mix.LeastEscape;
        Cost = mix.Names.Zip(efficacies, (name, efficacy) => mix.WeightOf(name) * efficacy * efficacy).Sum();
        Warnings = possible
            ? []
            : [Invariant($"U = {requested:G4} is impossible: with every tactic at its ceiling, {Escape:G4} escapes. ")
                + "Raise a ceiling or add a tactic."];
    }

    /// <summary>The tactics, with their weights and ceilings.</summary>
    public TacticMix Mix { get; }

    /// <summary>False if the ceilings let more escape than was asked. Every tactic is then at its ceiling.</summary>
    public bool IsPossible { get; }

    /// <summary>The share U that escapes all the tactics at these efficacies.</summary>
    public double Escape { get; }

    /// <summary>J: the sum over the tactics of weight · efficacy².</summary>
    public double Cost { get; }

    /// <summary>Says why, if the split is not possible.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>The efficacy of one tactic.</summary>
    public double this[string name] => _efficacies[Mix.IndexOf(name)];
}
