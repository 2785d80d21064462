using System.Collections.Immutable;
using WeedDynamics.Numerics;
using static System.FormattableString;

namespace WeedDynamics.Competition;

/// <summary>Everything that defines a stand. The builder and the scenarios make changed copies of it.</summary>
internal sealed record StandPlan(double Days)
{
    private const double LongestSeason = 3650;

    public ImmutableArray<Population> Populations { get; init; } = [];

    public ImmutableArray<Weeding> Weedings { get; init; } = [];

    public LimitingResource Resource { get; init; }

    public SeedlingSpace Seedlings { get; init; }

    public double? ClosingDay { get; init; }

    public double? ClosingSpace { get; init; }

    public Population Find(string species) => Populations[IndexOf(species)];

    public StandPlan Change(string species, Func<Population, Population> change) =>
        this with { Populations = Populations.SetItem(IndexOf(species), change(Find(species))) };

    public StandPlan Checked()
    {
        if (!(Days > 0 && Days <= LongestSeason))
            throw Require.OutOfRange(Days, "The length of the season", Invariant($"above 0, up to {LongestSeason}"));
        if (Populations.IsEmpty)
            throw new InvalidOperationException("The stand has no plants. Add a Crop or a Weed before Build.");
        foreach (var population in Populations)
            Check(population);
        if (ClosingDay is { } day)
            Require.NonNegative(day, "The day on which the canopy closes");
        if (ClosingSpace is { } space)
            Require.Share(space, "The space at which the canopy closes");
        if (!Enum.IsDefined(Resource) || !Enum.IsDefined(Seedlings))
            throw new ArgumentException("The limiting resource and the seedling rule must each be a named option.");
        foreach (var weeding in Weedings)
        {
            if (weeding.Weed is { } weed)
                Require.IndexOf(weed, [.. Populations.Where(p => p.IsWeed).Select(p => p.Name)], "weed");
            if (weeding.Day > Days)
                throw new ArgumentException(Invariant($"A weeding on day {weeding.Day} is after harvest, day {Days}."));
        }

        return this;
    }

    private void Check(Population population)
    {
        var name = population.Name;
        if (Populations.Count(other => other.Name == name) > 1)
            throw new ArgumentException($"The stand has \"{name}\" twice. Give each species its own name.");
        Require.NonNegative(population.Density, $"The density of {name}");
        Require.Between(population.Emergence, 0, Days, $"The emergence day of {name}");
        if (population.Height is null && Populations.Any(other => other.Height is not null))
            throw new InvalidOperationException($"\"{name}\" has no height. Give every species a Height, or none.");
        if (population.Omega is null && Populations.Any(other => other.Omega is not null && !other.IsWeed)
            && !population.IsWeed)
        {
            throw new InvalidOperationException(
                $"\"{name}\" has no Ω, so the crops' yields cannot be added. Give every crop a MaximumYield, or none.");
        }

        population.HeightAt(0);
        population.OmegaAt(Days - population.Emergence);
    }

    private int IndexOf(string species) => Require.IndexOf(species, [.. Populations.Select(p => p.Name)], "species");
}
