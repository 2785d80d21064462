namespace WeedDynamics.SeedBanks;

// How the results respond to the parameters: locally by derivatives, and over a range by sweeps.
public sealed partial class LifeCycle
{
    /// <summary>The sensitivity to every parameter, leaving out the steps that this life cycle does not use.</summary>
    public IReadOnlyList<LifeCycleSensitivity> Sensitivities() => [.. Parameters.Select(SensitivityTo)];

    /// <summary>The exact derivatives of the growth rate and the equilibrium with respect to one parameter.</summary>
    public LifeCycleSensitivity SensitivityTo(LifeCycleParameter parameter)
    {
        // Carryover, renewal and crowding are each linear in any one parameter, so a difference is the derivative.
        var (zero, one) = (With(parameter, 0), With(parameter, 1));
        var carryover = one.Carryover - zero.Carryover;
        var growth = carryover + (one.Renewal - zero.Renewal);
        var brake = (1 - Carryover) * (one.Crowding - zero.Crowding) - Crowding * carryover;
        double? equilibrium = Fate == SeedBankFate.Settles
            ? (growth - Equilibrium * brake) / ((1 - Carryover) * Crowding)
            : GrowthRate < 1 ? 0 : null;
        return new(this, parameter, growth, equilibrium);
    }

    /// <summary>Copies of this life cycle with one parameter at evenly spaced values.</summary>
    /// <param name="parameter">The trait or tactic to change.</param>
    /// <param name="from">Its first value.</param>
    /// <param name="to">Its last value.</param>
    /// <param name="points">How many values, with both ends.</param>
    public ParameterSweep Sweep(LifeCycleParameter parameter, double from, double to, int points = 101) =>
        new(this, parameter, from, to, points);
}
