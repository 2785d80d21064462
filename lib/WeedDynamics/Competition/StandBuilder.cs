using WeedDynamics.Numerics;

namespace WeedDynamics.Competition;

/// <summary>
/// Describes a <see cref="Stand"/>. Each step gives a new builder, so one can be the start of several.
/// </summary>
public sealed class StandBuilder
{
    private readonly StandPlan _plan;

    internal StandBuilder(StandPlan plan) => _plan = plan;

    /// <summary>Adds a species that weeding leaves alone and whose yield counts.</summary>
    /// <param name="name">What to call it.</param>
    /// <param name="curve">Its β curve.</param>
    /// <param name="density">Z, in plants/m².</param>
    /// <param name="emergence">The day of the season on which it emerges.</param>
    public StandBuilder Crop(string name, SpaceCurve curve, double density, double emergence = 0) =>
        Add(new(Require.Name(name, "crop"), false, curve, density, emergence));

    /// <summary>Adds a species that weeding removes.</summary>
    /// <inheritdoc cref="Crop" path="/param"/>
    public StandBuilder Weed(string name, SpaceCurve curve, double density, double emergence = 0) =>
        Add(new(Require.Name(name, "weed"), true, curve, density, emergence));

    /// <summary>H in Eq. 9, in any unit. A species feels another's space times the ratio of their heights.</summary>
    public StandBuilder Height(string species, double height) =>
        new(_plan.Change(species, population => population with { Height = _ => height, HeightChanges = false }));

    /// <summary>H in Eq. 9, as a function of a plant's age in days.</summary>
    public StandBuilder Height(string species, Func<double, double> heightAtAge)
    {
        ArgumentNullException.ThrowIfNull(heightAtAge);
        return new(_plan.Change(species, population => population with { Height = heightAtAge, HeightChanges = true }));
    }

    /// <summary>Ω in Eq. 8: the yield of the species if it held all the space. Without it, Ω is 1.</summary>
    public StandBuilder MaximumYield(string species, double omega) => MaximumYield(species, _ => omega);

    /// <summary>Ω in Eq. 8, as a function of a plant's age in days.</summary>
    public StandBuilder MaximumYield(string species, Func<double, double> omegaAtAge)
    {
        ArgumentNullException.ThrowIfNull(omegaAtAge);
        return new(_plan.Change(species, population => population with { Omega = omegaAtAge }));
    }

    /// <summary>What the plants compete for. The default is a continuous flow.</summary>
    public StandBuilder CompetingFor(LimitingResource resource) => new(_plan with { Resource = resource });

    /// <summary>
    /// The space of seedlings that emerge among older plants. The default is a share of what is free.
    /// </summary>
    public StandBuilder LateSeedlings(SeedlingSpace rule) => new(_plan with { Seedlings = rule });

    /// <summary>Lets each species grow as in a pure stand until this day (the paper's Appendix).</summary>
    public StandBuilder CanopyClosesOnDay(double day) => new(_plan with { ClosingDay = day, ClosingSpace = null });

    /// <summary>
    /// Lets each species grow as in a pure stand until their spaces add up to this share, such as 0.95.
    /// </summary>
    public StandBuilder CanopyClosesAtSpace(double space) =>
        new(_plan with { ClosingDay = null, ClosingSpace = space });

    /// <summary>Checks the description and gives the stand.</summary>
    public Stand Build() => new(_plan);

    private StandBuilder Add(Population population) =>
        population.Curve is null
            ? throw new ArgumentException($"\"{population.Name}\" needs a β curve.")
            : new(_plan with { Populations = _plan.Populations.Add(population) });
}
