using WeedDynamics.Numerics;

namespace WeedDynamics.Competition;

/// <summary>
/// Crops and weeds that compete for space through one season, by the dynamic model of Baeumer and de Wit (Spitters and
/// van den Bergh 1982, Eqs. 5 to 9). A stand never changes: a scenario is a changed copy.
/// </summary>
public sealed partial class Stand
{
    private readonly StandPlan _plan;
    private Season? _harvest;

    internal Stand(StandPlan plan) => _plan = plan.Checked();

    /// <summary>The day of harvest. The season starts on day 0.</summary>
    public double Days => _plan.Days;

    /// <summary>The names of the species, in the order in which they were added.</summary>
    public IReadOnlyList<string> Species => [.. _plan.Populations.Select(population => population.Name)];

    /// <summary>The names of the species that are weeds.</summary>
    public IReadOnlyList<string> Weeds => [.. _plan.Populations.Where(p => p.IsWeed).Select(p => p.Name)];

    /// <summary>The weed control that the stand gets.</summary>
    public IReadOnlyList<Weeding> Weedings => _plan.Weedings;

    /// <summary>What the plants compete for.</summary>
    public LimitingResource Resource => _plan.Resource;

    /// <summary>The day the canopy closed. Null if it never did, or if the species compete from the start.</summary>
    public double? CanopyClosingDay => Harvest.ClosedOn;

    /// <summary>The crops' yield at harvest as a share of their yield without weeds.</summary>
    public double RelativeCropYield => CropYield / WeedFreeYield();

    /// <summary>What to keep in mind when reading the results.</summary>
    public IReadOnlyList<string> Warnings => [.. Harvest.Warnings()];

    private Season Harvest => _harvest ??= new(_plan, Days);

    private double CropYield => Harvest.Total(population => !population.IsWeed, cohort => cohort.Yield(Days));

    /// <summary>Starts describing a stand that is harvested after this many days.</summary>
    public static StandBuilder ForDays(double days) => new(new(days));

    /// <summary>Z, the plants/m² with which a species first emerges.</summary>
    public double Density(string species) => _plan.Find(species).Density;

    /// <summary>The day on which a species is due to emerge.</summary>
    public double EmergenceDay(string species) => _plan.Find(species).Emergence;

    /// <summary>RS, the share of the space that a species' living plants hold.</summary>
    /// <param name="species">Its name.</param>
    /// <param name="day">The day, after any emergence or removal on it. Left out, it is the day of harvest.</param>
    public double Space(string species, double? day = null) => Total(species, day, cohort => cohort.Space);

    /// <summary>The share of a limited stock that a species' removed plants had used. It is 0 under a flow.</summary>
    /// <inheritdoc cref="Space" path="/param"/>
    public double LostSpace(string species, double? day = null) => Total(species, day, cohort => cohort.Lost);

    /// <summary>O = RS·Ω, the biomass of a species in the unit of its Ω (Eq. 8).</summary>
    /// <inheritdoc cref="Space" path="/param"/>
    public double Yield(string species, double? day = null) => Total(species, day, cohort => cohort.Yield(day ?? Days));

    /// <summary>The same stand with more weed control.</summary>
    public Stand With(params IEnumerable<Weeding> weedings) =>
        new(_plan with { Weedings = _plan.Weedings.AddRange(weedings) });

    /// <summary>The same stand, competing for another kind of resource.</summary>
    public Stand With(LimitingResource resource) => new(_plan with { Resource = resource });

    /// <summary>The same stand with another density of one species, in plants/m².</summary>
    public Stand WithDensity(string species, double density) =>
        new(_plan.Change(species, population => population with { Density = density }));

    /// <summary>The same stand with one species emerging on another day, which shifts its β curve in time.</summary>
    public Stand WithEmergence(string species, double day) =>
        new(_plan.Change(species, population => population with { Emergence = day }));

    /// <summary>The same stand with no weed at any time.</summary>
    public Stand WithoutWeeds() => new(_plan with { Weedings = [Weeding.WeedFree()] });

    private double Total(string species, double? day, Func<Cohort, double> amount)
    {
        var wanted = _plan.Find(species);
        var season = day is { } last && last != Days ? new(_plan, Require.Between(last, 0, Days, "The day")) : Harvest;
        return season.Total(population => ReferenceEquals(population, wanted), amount);
    }

    private double WeedFreeYield() => WithoutWeeds().CropYield is > 0 and var yield
        ? yield
        : throw new InvalidOperationException(
            "The stand yields no crop even without weeds, so no loss can be given. Add a Crop with a density above 0.");
}
