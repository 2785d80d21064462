using WeedDynamics.Numerics;

namespace WeedDynamics.SeedBanks;

// Where the seed bank ends up, and the control that moves it. Equation numbers are those of D'Amico et al. 2018.
public sealed partial class LifeCycle
{
    /// <summary>What becomes of a seed bank in the long run.</summary>
    public SeedBankFate Fate => GrowthRate switch
    {
        < 1 => SeedBankFate.DiesOut,
        > 1 => Crowding > 0 ? SeedBankFate.Settles : SeedBankFate.GrowsWithoutLimit,
        _ => Crowding > 0 && Renewal > 0 ? SeedBankFate.DiesOut : SeedBankFate.NeverChanges,
    };

    /// <summary>
    /// The seed bank that every infestation tends to, in seeds/m²: 0 if the weed dies out, and null if there is no
    /// such density. <see cref="Fate"/> says why.
    /// </summary>
    public double? Equilibrium => Fate switch
    {
        SeedBankFate.DiesOut => 0,
        SeedBankFate.Settles => Infested?.SeedBank,
        _ => null,
    };

    /// <summary>The steady state with no seeds, and its stability (Eq. 3).</summary>
    public SteadyState WeedFree => new(0, GrowthRate);

    /// <summary>
    /// The other steady state (Eqs. 2 and 4), or null without crowding or without new seed. Past the critical control
    /// it is negative and unstable: no field can be there, but it completes a bifurcation diagram.
    /// </summary>
    public SteadyState? Infested => Crowding > 0 && Renewal > 0 && Carryover < 1
        ? new((GrowthRate - 1) / ((1 - Carryover) * Crowding), Carryover + Math.Pow(1 - Carryover, 2) / Renewal)
        : null;

    /// <summary>
    /// The efficacy of one tactic that brings the growth rate down to 1, with the other tactics as they are; any more
    /// eradicates the weed (Theorem 1). It is 0 if the weed dies out without this tactic, and null if no control can
    /// eradicate it because buried seed neither germinates nor dies.
    /// </summary>
    /// <param name="tactic">Its present efficacy is replaced. The default removes a share of seed production.</param>
    public double? CriticalControl(LifeCycleParameter tactic = LifeCycleParameter.Herbicide) => EfficacyFor(0, tactic);

    /// <summary>
    /// The least efficacy of one tactic that keeps a seed bank from growing past a target, with the other tactics as
    /// they are (Remark 3.2). With crowding, the target is then the equilibrium; without, this is the critical control.
    /// It is 0 if the tactic is not needed, and null if buried seed neither germinates nor dies.
    /// </summary>
    /// <param name="target">In seeds/m².</param>
    /// <param name="tactic">Its present efficacy is replaced. The default removes a share of seed production.</param>
    public double? EfficacyFor(double target, LifeCycleParameter tactic = LifeCycleParameter.Herbicide)
    {
        Require.NonNegative(target, nameof(target));
        var escape = new TacticResponse(this, tactic).EscapeFor(1 - Carryover, target);
        return Carryover < 1 ? Math.Max(0, 1 - escape) : null;
    }
}
