using BenchmarkDotNet.Attributes;
using WeedDynamics.Competition;

namespace WeedDynamics.Benchmarks;

public class CompetitionBenchmarks
{
    private readonly Stand _stand = Stand.ForDays(100)
        .Crop("wheat", SpaceCurve.Exponential(0.0023, 0.09, flowering: 60), density: 150)
        .Weed("ryegrass", SpaceCurve.Exponential(0.00045, 0.11, flowering: 60), density: 300)
        .Build();

    private readonly (double, double, double)[] _spacingTrial =
    [
        .. from day in Enumerable.Range(1, 6)
           from plot in Enumerable.Range(0, 24)
           let density = 5 * Math.Pow(3, plot % 6)
           let response = new DensityResponse(0.002 * Math.Exp(0.9 * day), 200 * day)
           select (10.0 * day, density, response.Yield(density) * (1 + 0.1 * Math.Sin(day * plot))),
    ];

    /// <summary>100 weed densities by 100 days of removal, each a whole season with regrowth, on one thread.</summary>
    [Benchmark]
    public double SweepOf100By100Seasons()
    {
        var total = 0.0;
        for (var i = 1; i <= 100; i++)
        {
            var weedy = _stand.WithDensity("ryegrass", 10 * i);
            for (var j = 0; j < 100; j++)
                total += weedy.With(Weeding.Removal(0.6 * j, efficacy: 0.9, regrowthAfter: 10)).Space("wheat");
        }

        return total;
    }

    [Benchmark]
    public CriticalPeriod CriticalPeriod() => _stand.CriticalPeriod(0.02);

    [Benchmark]
    public BestRemoval BestRemoval() => _stand.BestRemoval(regrowthAfter: 10);

    [Benchmark]
    public HarvestSeries SixHarvestsOf24Plots() => DensityResponse.FitHarvests(_spacingTrial);
}
