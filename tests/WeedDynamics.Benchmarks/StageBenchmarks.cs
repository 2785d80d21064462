using System.Globalization;
using BenchmarkDotNet.Attributes;
using WeedDynamics.Stages;

namespace WeedDynamics.Benchmarks;

/// <summary>Stage matrices. Each run starts from a fresh copy of its model, so that nothing is cached.</summary>
public class StageBenchmarks
{
    private static readonly string[] Stages = ["seed", "seedling", "immature", "mature", "bud"];

    // McMahon and Mortimer (1980), Fig. 7.
    private static readonly (string From, string To, double[] Values)[] Rates =
    [
        ("seed", "seed", [0.59, 0.2, 0.9, 0.9, 0.9, 0.85]),
        ("seed", "seedling", [0, 0.08, 0.05, 0, 0.01, 0]),
        ("seedling", "seedling", [0.33, 0.6, 0.66, 0.59, 0.46, 0.5]),
        ("immature", "mature", [0.97, 0.97, 0.9, 0.89, 0.97, 0.9]),
        ("mature", "mature", [0.98, 0.99, 0.98, 0.99, 0.99, 0.97]),
        ("mature", "seed", [0, 0, 13.74, 0, 0, 0]),
        ("mature", "bud", [10, 75, 225, 100, 50, 0]),
        ("bud", "immature", [0.004, 0.015, 0.004, 0.004, 0.02, 0.004]),
        ("bud", "bud", [0.99, 0.99, 0.99, 0.99, 0.99, 0.99]),
    ];

    private readonly StageModel couch = Couch(Enumerable.Range(0, 6));
    private readonly StageModel yearly = Yearly(Couch(Enumerable.Range(0, 6)).YearlyMatrix());
    private readonly StageModel large = Dense(stages: 200, periods: 12);
    private readonly RandomYears sixMatrices =
        RandomYears.Of(Enumerable.Range(0, 6).Select(period => (Name(period), Couch([period]), 1.0 / 6)));

    /// <summary>The job of popbio's eigen.analysis.</summary>
    [Benchmark]
    public object CouchYearlyMatrix() => Analyse(yearly);

    [Benchmark]
    public object CouchSixPeriods() => Analyse(couch);

    /// <summary>The job of popbio's stoch.growth.rate.</summary>
    [Benchmark]
    public object HalfAMillionRandomSteps() => sixMatrices.Growth(500_000);

    [Benchmark]
    public object Dense200StagesBy12Periods() => Analyse(large);

    private static object Analyse(StageModel model)
    {
        var analysis = new StageModel(model.StageNames, model.PeriodNames, model.Rates).Analyse();
        return (analysis.GrowthRate, analysis.StableStructure(), analysis.ReproductiveValue(), analysis.Transitions);
    }

    private static string Name(int index) => index.ToString(CultureInfo.InvariantCulture);

    private static StageModel Couch(IEnumerable<int> periods) => periods.Aggregate(
        StageModel.WithStages(Stages),
        (builder, i) => builder.Period(Name(i), p => Array.ForEach(Rates, r => p.Entry(r.From, r.To, r.Values[i]))))
            .Build();

    private static StageModel Yearly(StageMatrix year) => Full(Stages, 1, (from, to) => year[from, to]!.Value);

    private static StageModel Dense(int stages, int periods)
    {
        var random = new Random(1);
        return Full(
            [.. Enumerable.Range(0, stages).Select(Name)], periods, (_, _) => Math.Pow(random.NextDouble(), 99));
    }

    private static StageModel Full(string[] stages, int periods, Func<string, string, double> value)
    {
        var builder = StageModel.WithStages(stages);
        for (var period = 0; period < periods; period++)
        {
            builder.Period(Name(period), p =>
            {
                foreach (var from in stages)
                    Array.ForEach(stages, to => p.Entry(from, to, value(from, to)));
            });
        }

        return builder.Build();
    }
}
