using BenchmarkDotNet.Attributes;
using WeedDynamics.Surveys;
using static WeedDynamics.Tests.Surveys.SurveyExamples;

namespace WeedDynamics.Benchmarks;

/// <summary>
/// At the size of Borgy et al.: 329 fields, 1,191 records and four crops. The baseline is one likelihood by their
/// method, and their fit is 50,000 of those.
/// </summary>
public class SurveyBenchmarks
{
    private readonly Survey survey = FourCrops.Simulate(PaperDesign(), Weed, 1);
    private readonly Likelihood likelihood;
    private readonly double[] values;
    private readonly double[] gradient;
    private readonly SurveyFit fit;

    public SurveyBenchmarks()
    {
        fit = survey.Fit(Weed);
        likelihood = new Likelihood(fit.Problem);
        values = fit.Problem.Space.ValuesOf(FourCrops);
        gradient = new double[values.Length];
    }

    [Benchmark(Baseline = true)]
    public double LikelihoodWithSimulatedTransitions() =>
        FourCrops.ToBuilder().SimulatedTransitions().Build().LogLikelihood(survey, Weed);

    /// <summary>From nothing, as a user calls it: builds the model and indexes the survey.</summary>
    [Benchmark]
    public double LikelihoodWithExactTransitions() => FourCrops.ToBuilder().Build().LogLikelihood(survey, Weed);

    /// <summary>One step of a fit. Every crop's traits move, so that no table is reused.</summary>
    [Benchmark]
    public double LikelihoodAndGradientInAFit()
    {
        for (var crop = 0; crop < FourCrops.Crops.Count; crop++)
            values[crop * ParameterSpace.TraitsPerCrop] += 1e-12;
        return likelihood.At(values, gradient);
    }

    [Benchmark]
    public SurveyFit DefaultFit() => survey.Fit(Weed);

    [Benchmark]
    public SurveyFit DefaultFitOnOneThread() => survey.Fit(Weed, new() { Threads = 1 });

    [Benchmark]
    public SurveyFit FitWithIntervals() => survey.Fit(Weed, new() { Intervals = true });

    [Benchmark]
    public SurveyFit PriceSearchWithExactTransitions() => survey.Fit(Weed, new() { PriceSearch = new() });

    [Benchmark]
    public SurveyPosterior Posterior() => fit.SamplePosterior();
}
