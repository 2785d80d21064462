using WeedDynamics.Numerics;
using static System.FormattableString;

namespace WeedDynamics.Competition;

/// <summary>
/// One act of weed control in a <see cref="Stand"/>: a removal or a weed-free period. It spares the crop.
/// </summary>
public sealed class Weeding
{
    private Weeding()
    {
    }

    internal double Day { get; private init; }

    internal double Efficacy { get; private init; } = 1;

    internal bool KeepsClean { get; private init; }

    internal double? ReturnDay { get; private init; }

    internal double? ReturnDensity { get; private init; }

    internal string? Weed { get; private init; }

    /// <summary>One pass of the hoe or sprayer, against the weeds that are up on that day.</summary>
    /// <param name="day">The day of the season.</param>
    /// <param name="efficacy">The share of the weeds that it kills. The rest grow on.</param>
    /// <param name="regrowthAfter">The days until new seedlings emerge. Left out, none do.</param>
    /// <param name="regrowthDensity">Their plants/m², for each weed present. Left out, it is its own density.</param>
    /// <param name="weed">The one weed that it acts on. Left out, it acts on all.</param>
    public static Weeding Removal(
        double day,
        double efficacy = 1,
        double? regrowthAfter = null,
        double? regrowthDensity = null,
        string? weed = null)
    {
        if (regrowthDensity is not null && regrowthAfter is null)
            throw new ArgumentException("A regrowth density needs regrowthAfter, the days until the seedlings emerge.");
        return new()
        {
            Day = Require.NonNegative(day, "The day of removal"),
            Efficacy = Require.Share(efficacy, "The efficacy"),
            ReturnDay = regrowthAfter is { } wait ? day + Require.NonNegative(wait, "The time to regrowth") : null,
            ReturnDensity = regrowthDensity is { } plants ? Require.NonNegative(plants, "The regrowth density") : null,
            Weed = weed,
        };
    }

    /// <summary>
    /// A period without weeds. Those present at its start are removed and none emerge during it. At its end, each weed
    /// that it has held back emerges afresh at its own density.
    /// </summary>
    /// <param name="from">Its first day.</param>
    /// <param name="until">The day on which weeds may return. Left out, the period lasts until harvest.</param>
    /// <param name="weed">The one weed that it acts on. Left out, it acts on all.</param>
    public static Weeding WeedFree(double from = 0, double? until = null, string? weed = null)
    {
        Require.NonNegative(from, "The start of the weed-free period");
        if (until is { } end && !(end >= from && double.IsFinite(end)))
            throw Require.OutOfRange(end, "The end of the weed-free period", Invariant($"day {from} or later"));
        return new() { Day = from, KeepsClean = true, ReturnDay = until, Weed = weed };
    }

    /// <summary>The weeding in words.</summary>
    public override string ToString()
    {
        var target = Weed ?? "weeds";
        var end = ReturnDay is { } day ? Invariant($"day {day:0.##}") : "harvest";
        if (KeepsClean)
            return Invariant($"free of {target} from day {Day:0.##} until {end}");
        var regrowth = ReturnDay is null ? "" : $", regrowth on {end}";
        var density = ReturnDensity is { } plants ? Invariant($" at {plants:0.##} plants/m²") : "";
        return Invariant($"{100 * Efficacy:0.##} % of {target} removed on day {Day:0.##}{regrowth}{density}");
    }

    internal bool ActsOn(Population population) => population.IsWeed && (Weed is null || Weed == population.Name);

    internal bool Prevents(Population population, double day) =>
        KeepsClean && ActsOn(population) && day >= Day && !(day >= ReturnDay);
}
