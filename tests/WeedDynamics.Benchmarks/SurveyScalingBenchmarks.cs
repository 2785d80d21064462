using BenchmarkDotNet.Attributes;
using WeedDynamics.Surveys;
using static WeedDynamics.Tests.Surveys.SurveyExamples;

namespace WeedDynamics.Benchmarks;

/// <summary>Time and memory at 1, 10 and 100 times the 329 fields of Borgy et al.</summary>
public class SurveyScalingBenchmarks
{
    private Survey survey = null!;

    [Params(1, 10, 100)]
    public int Times { get; set; }

    [GlobalSetup]
    public void Simulate() => survey = FourCrops.Simulate(PaperDesign(Times), Weed, 1);

    [Benchmark]
    public double Likelihood() => FourCrops.ToBuilder().Build().LogLikelihood(survey, Weed);

    [Benchmark]
    public SurveyFit DefaultFit() => survey.Fit(Weed);
}
