using WeedDynamics.Numerics;
using WeedDynamics.Stages.Algebra;
using static System.FormattableString;

namespace WeedDynamics.Stages;

/// <summary>A population followed period by period.</summary>
public sealed class StageProjection
{
    internal const int MostYears = 100_000;

    /// <param name="start">The numbers at the start of the first period.</param>
    /// <param name="years">How many years to follow.</param>
    /// <param name="cycle">The model of each year, repeated as often as needed.</param>
    /// <param name="step">Gives a period's matrix from the numbers at its start, in place of the model's own.</param>
    internal StageProjection(
        IReadOnlyDictionary<string, double> start,
        int years,
        IReadOnlyList<StageModel> cycle,
        Func<int, Wide[], Step>? step = null)
    {
        Require.Between(years, 0, MostYears, "The number of years");
        var stages = cycle[0].StageNames;
        var numbers = stages.Vector(start);
        var warnings = cycle.SelectMany(model => model.Warnings).Distinct().ToList();
        List<Census> censuses = [new(0, "start", 0, stages, Array.ConvertAll(numbers, n => n.Rounded))];
        (Stages, Censuses, Warnings) = (stages.All, censuses.AsReadOnly(), warnings.AsReadOnly());
        for (var year = 1; year <= years; year++)
        {
            var model = cycle[(year - 1) % cycle.Count];
            foreach (var (period, name) in model.Periods.Index())
            {
                numbers = (step?.Invoke(period, numbers) ?? model.Steps[period]).Forward(numbers);
                if (Wide.Sum(numbers).Finite is null)
                {
                    warnings.Add(
                        Invariant($"The projection stops: in {name} of year {year}, it passes 1.8E+308."));
                    return;
                }

                var time = year - 1 + ((period + 1.0) / model.Periods.Count);
                censuses.Add(new(year, name, time, stages, Array.ConvertAll(numbers, n => n.Rounded)));
            }
        }
    }

    /// <summary>The stages, in the model's order.</summary>
    public IReadOnlyList<string> Stages { get; }

    /// <summary>The starting population, then the population at the end of each period.</summary>
    public IReadOnlyList<Census> Censuses { get; }

    /// <summary>The time of each census, in years since the start.</summary>
    public IReadOnlyList<double> Times => field ??= [.. Censuses.Select(census => census.Time)];

    /// <summary>The model's warnings, and whether the projection had to stop early.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>The number at each census in some stages together; with none named, in all of them.</summary>
    public IReadOnlyList<double> Totals(params IEnumerable<string> stages)
    {
        string[] named = [.. stages];
        return [.. Censuses.Select(census => census.Total(named))];
    }

    /// <summary>The population at the end of a year, counted from 1, or at the end of one period in it.</summary>
    public Census AtEndOf(int year, string? period = null)
    {
        var inYear = Censuses.Where(census => census.Year == year).ToList();
        if (inYear.Count == 0 || (period is null && inYear[^1].Time < year))
        {
            throw new ArgumentException(
                Invariant($"Year {year} is outside the projection, which runs from 0 to ")
                + Invariant($"{Censuses[^1].Time:G6} years."));
        }

        return period is null ? inYear[^1]
            : inYear[Require.IndexOf(period, inYear.ConvertAll(c => c.Period), "period")];
    }
}
