namespace WeedDynamics.SeedBanks;

/// <summary>
/// How new seed depends on the share U that escapes one tactic. Renewal is proportional to U. Crowding is linear in U:
/// a tactic that acts before the plants crowd each other also gives the survivors more room.
/// </summary>
internal readonly struct TacticResponse
{
    private readonly double _renewal, _fixedCrowding, _relievedCrowding;

    public TacticResponse(LifeCycle lifeCycle, LifeCycleParameter tactic)
    {
        var unused = lifeCycle.With(tactic.RequireTactic(), 0);
        _renewal = unused.Renewal;
        _fixedCrowding = lifeCycle.With(tactic, 1).Crowding;
        _relievedCrowding = unused.Crowding - _fixedCrowding;
    }

    /// <summary>
    /// The U at which each seed of a seed bank leaves this many new ones. Above 1, even without the tactic it leaves
    /// fewer; infinite if no U would give so many.
    /// </summary>
    public double EscapeFor(double newPerSeed, double seeds, double renewalError = 1)
    {
        var available = _renewal * renewalError - newPerSeed * _relievedCrowding * seeds;
        return available > 0 ? newPerSeed * (1 + _fixedCrowding * seeds) / available : double.PositiveInfinity;
    }
}
