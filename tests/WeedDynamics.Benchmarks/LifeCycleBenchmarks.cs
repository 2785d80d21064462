using BenchmarkDotNet.Attributes;
using WeedDynamics.SeedBanks;
using static WeedDynamics.SeedBanks.LifeCycleParameter;

namespace WeedDynamics.Benchmarks;

public class LifeCycleBenchmarks
{
    private readonly LifeCycle _ryegrass = LifeCycle.Annual()
        .Emergence(0.64).SeedlingSurvival(0.76).Fecundity(935, crowding: 0.34).SeedLoss(0.19).SeedBankMortality(0.84)
        .Build();

    private readonly TacticMix _three = TacticMix.Of("herbicide").And("crop", 0.5).And("catching", 0.5).Build();

    // The hard kind: each dearer tactic reaches higher, so none is plainly better than another.
    private readonly TacticMix _twenty = Enumerable.Range(1, 19)
        .Aggregate(TacticMix.Of("0", 1, 0.8), (mix, i) => mix.And($"{i}", 1 + 0.02 * i, 0.8 + 0.009 * i)).Build();

    [Benchmark]
    public object EquilibriaOn101By101Grid() =>
        _ryegrass.Sweep(Herbicide, 0, 1).Against(CropCompetition, 0, 1).Measure(weed => weed.Equilibrium);

    [Benchmark]
    public ControlTrials TenThousandRandomDecades() => FeedbackControl.For(_ryegrass)
        .Gain(0.6).Target(250).Varying(Fecundity, 620, 1250).CountError(0.8, 1.6).Build().RunMany(2357, 10, 10_000);

    [Benchmark]
    public ControlSplit SplitOverThreeTactics() => _three.Split(0.1455);

    [Benchmark]
    public ControlSplit SplitOverTwentyTactics() => _twenty.Split(1e-12);
}
