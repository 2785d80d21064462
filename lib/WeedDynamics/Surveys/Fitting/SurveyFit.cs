using WeedDynamics.Numerics;

namespace WeedDynamics.Surveys;

/// <summary>The maximum likelihood fit of the hidden seed bank model to one species of a survey.</summary>
public sealed class SurveyFit
{
    /// <summary>Climbs that end this close in log-likelihood count as having found the same maximum.</summary>
    internal const double Agreement = 0.1;

    internal SurveyFit(FitProblem problem, Peak[] peaks, TraitEstimate[] estimates)
    {
        var space = problem.Space;
        (Problem, Peaks, Estimates) = (problem, peaks, estimates);
        Model = space.ModelAt(peaks[0].Values);
        LogLikelihood = Model.LogLikelihood(problem.Survey, problem.Species);
        Baseline = problem.BaselineAt(LogLikelihood);
        if (!Baseline.Beaten)
            estimates = Array.ConvertAll(estimates, trait => trait.Disowned());
        Crops = [.. space.Crops.Select((crop, i) =>
            new CropEstimates(crop, problem.Tallies[i], estimates.AsSpan(i * ParameterSpace.TraitsPerCrop)))];
        MissedPlants = space.Missed is { } missed ? estimates[missed] : null;
        SeedsFromOutside = space.Arrivals is { } arrivals ? estimates[arrivals] : null;
        Maxima = [LogLikelihood, .. peaks.Skip(1).Select(peak => Math.Min(peak.Height, LogLikelihood))];
        Status = !peaks[0].Converged ? FitStatus.OutOfSteps
            : estimates.Any(estimate => estimate.OnBound) ? FitStatus.ReachedBound
            : FitStatus.Converged;
    }

    /// <summary>The weed.</summary>
    public string Species => Problem.Species;

    /// <summary>
    /// The fitted model, for filtering, forecasts and simulation. It needs a number for every trait, so it has one
    /// even where <see cref="Crops"/> gives no estimate: report traits from there.
    /// </summary>
    public HiddenSeedBank Model { get; }

    /// <summary>The estimates in each crop.</summary>
    public IReadOnlyList<CropEstimates> Crops { get; }

    /// <summary>The chance that a survey misses the plants. Null unless that option was fitted.</summary>
    public TraitEstimate? MissedPlants { get; }

    /// <summary>The seeds/m² that arrive from outside each year. Null unless that option was fitted.</summary>
    public TraitEstimate? SeedsFromOutside { get; }

    /// <summary>The highest log-likelihood found (Eq. 2), with exact transitions.</summary>
    public double LogLikelihood { get; }

    /// <summary>The number of free parameters: three a crop, the options, and all seed classes but one.</summary>
    public int ParameterCount => Problem.Space.Count - 1;

    /// <summary>Akaike's information criterion. Of two fits to the same records, the lower is preferred.</summary>
    public double Aic => 2 * (ParameterCount - LogLikelihood);

    /// <summary>
    /// The class shares in each crop. If the fit does not beat them, its traits are all marked undetermined: they
    /// are where the search ended, and neither they nor their intervals are to be reported.
    /// </summary>
    public Baseline Baseline { get; }

    /// <summary>How germination follows the assumed largest seed bank. Reading it costs one more climb.</summary>
    public CapDependence CapDependence
    {
        get => field ??= Work.Run(threads: 1, progress: null, work => new CapDependence(this, work), default);
        internal set;
    }

    /// <summary>Why the search stopped.</summary>
    public FitStatus Status { get; }

    /// <summary>The log-likelihood at which each start ended, highest first.</summary>
    public IReadOnlyList<double> Maxima { get; }

    /// <summary>The number of starts.</summary>
    public int Starts => Maxima.Count;

    /// <summary>How many starts ended within 0.1 of the highest log-likelihood.</summary>
    public int StartsAgreeing => Maxima.Count(height => height >= LogLikelihood - Agreement);

    /// <summary>What a reader of these estimates should know.</summary>
    public IReadOnlyList<string> Warnings => field ??= [.. FitWarnings.Of(this)];

    internal FitProblem Problem { get; }

    internal ForecastCheck Check
    {
        get
        {
            var column = Problem.Survey.IndexOf(Species);
            return field ??= new(Problem.Survey, Species, series => ClassForecasts.Of(Model, series, column));
        }
    }

    internal Peak[] Peaks { get; }

    /// <summary>The traits and options, in the order of <see cref="ParameterSpace"/>.</summary>
    internal TraitEstimate[] Estimates { get; }

    /// <summary>The estimates in one crop.</summary>
    public CropEstimates In(string crop) => Crops[Require.IndexOf(crop, Model.Crops, "crop")];

    /// <summary>Samples the posterior under uniform priors, with chains that start near the best maxima.</summary>
    /// <param name="options">The number and length of the chains.</param>
    /// <param name="progress">Told the share of the work done, from 0 to 1.</param>
    /// <param name="cancellation">Stops the work.</param>
    public SurveyPosterior SamplePosterior(
        PosteriorOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellation = default) =>
        Work.Run(
            Problem.Options.Threads, progress, work => GibbsChain.Sample(this, options ?? new(), work), cancellation);
}
