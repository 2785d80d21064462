using System.Collections;
using WeedDynamics.Numerics;

namespace WeedDynamics.SeedBanks;

/// <summary>A seed bank followed through time: one <see cref="LifeCycleYear"/> for each year, earliest first.</summary>
public sealed class Projection : IEnumerable<LifeCycleYear>
{
    private const int MostYears = 100_000;
    private readonly IReadOnlyList<LifeCycleYear> _years;

    internal Projection(IReadOnlyList<LifeCycleYear> years) => _years = years;

    /// <summary>The years, in order.</summary>
    public IReadOnlyList<double> Years => field ??= [.. _years.Select(year => (double)year.Year)];

    /// <summary>The seed bank at the start of each of <see cref="Years"/>, in seeds/m².</summary>
    public IReadOnlyList<double> SeedBank => field ??= [.. _years.Select(year => year.SeedBank)];

    /// <summary>The adult plants in each of <see cref="Years"/>, per m².</summary>
    public IReadOnlyList<double> Plants => field ??= [.. _years.Select(year => year.Plants)];

    /// <summary>The last year.</summary>
    public LifeCycleYear Final => _years[^1];

    /// <summary>One year by its number: 0 is the start, and -1 the year before.</summary>
    public LifeCycleYear this[int year] =>
        _years[(int)Require.Between(year, _years[0].Year, Final.Year, nameof(year)) - _years[0].Year];

    /// <inheritdoc/>
    public IEnumerator<LifeCycleYear> GetEnumerator() => _years.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    internal static void CheckSpan(int years, string name) => Require.Between(years, 0, MostYears, name);

    /// <summary>Projects forwards, asking for each year's life cycle once its seed bank is known.</summary>
    internal static Projection Run(double seeds, int years, Func<int, double, LifeCycle> lifeCycleOf)
    {
        Require.NonNegative(seeds, nameof(seeds));
        CheckSpan(years, nameof(years));
        var lived = new LifeCycleYear[years + 1];
        for (var year = 0; year <= years; year++)
        {
            lived[year] = lifeCycleOf(year, seeds).Live(year, seeds);
            seeds = lived[year].OldSeeds + lived[year].NewSeeds;
        }

        return new(lived);
    }
}
