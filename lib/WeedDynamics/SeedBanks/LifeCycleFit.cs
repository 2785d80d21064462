using MathNet.Numerics.Distributions;
using WeedDynamics.Numerics;
using static System.FormattableString;

namespace WeedDynamics.SeedBanks;

/// <summary>A life cycle with chosen parameters fitted to observed seed banks.</summary>
public sealed class LifeCycleFit
{
    private readonly LifeCycleRegression regression;
    private readonly LeastSquaresFit fit;

    internal LifeCycleFit(LifeCycleRegression regression)
    {
        this.regression = regression;
        fit = regression.Solve();
        LifeCycle = regression.With(fit.Values);
        Parameters = regression.Parameters.Select((p, j) => (p, Profile(j))).ToDictionary().AsReadOnly();
        Steps = [.. regression.Steps.Select(step => step.PredictedBy(LifeCycle))];
        Warnings = [.. Concerns()];
    }

    /// <summary>The life cycle with the fitted values in place.</summary>
    public LifeCycle LifeCycle { get; }

    /// <summary>
    /// The fitted parameters with 95 % profile intervals, which take the other parameters as exactly known. An upper
    /// end is null if the data set none.
    /// </summary>
    public IReadOnlyDictionary<LifeCycleParameter, Estimate> Parameters { get; }

    /// <summary>Each count after a field's first, beside its prediction.</summary>
    public IReadOnlyList<SeedBankStep> Steps { get; }

    /// <summary>
    /// The standard deviation of ln(observed/predicted) over one year: 0.2 is about 20 % either way. Null with no
    /// counts to spare.
    /// </summary>
    public double? ResidualStandardError => fit.ResidualStandardError;

    /// <summary>Akaike's information criterion, to compare fits to the same counts. Null for an exact fit.</summary>
    public double? Aic => fit.Aic;

    /// <summary>Why the fit stopped.</summary>
    public FitStatus Status => fit.Status;

    /// <summary>Reasons for caution, such as a parameter that the counts cannot determine.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>
    /// The range of futures for one field, from the uncertainty of the fitted parameters and from good and bad years
    /// as large as the errors of the fit.
    /// </summary>
    /// <param name="seeds">The seed bank in year 0, in seeds/m².</param>
    /// <param name="years">The last year, at most 200.</param>
    /// <param name="tactics">Tactics to use every year from year 0.</param>
    /// <param name="runs">How many futures to simulate, from 100 to 20,000.</param>
    /// <param name="randomSeed">The same number gives the same forecast.</param>
    /// <exception cref="FitException">There were too few counts to measure the errors of the fit.</exception>
    public SeedBankForecast Forecast(
        double seeds, int years, IEnumerable<Tactic>? tactics = null, int runs = 2000, int randomSeed = 1)
    {
        Require.Between(years, 0, 200, nameof(years));
        Require.Between(runs, 100, 20_000, nameof(runs));
        Tactic[] used = [.. tactics ?? []];
        _ = LifeCycle.With(used).Project(seeds, 0); // Refuses bad input here, where no parallel loop wraps the error.
        if (fit.ResidualStandardError is null)
        {
            throw new FitException(
                "These counts leave nothing over to measure uncertainty with. Add years or fields, fit fewer "
                + "parameters, or use .LifeCycle.Project(seeds, years) for a forecast without a band.");
        }

        string[] tooNarrow = fit.Undetermined.Count > 0
            ? ["The band leaves out what the counts cannot determine, so it may be much too narrow."]
            : [];
        var futures = new double[runs][];
        var plants = new double[runs][];
        Parallel.For(0, runs, run =>
            (futures[run], plants[run]) = Simulate(seeds, years, used, RandomStreams.Create(randomSeed, run)));
        return new SeedBankForecast(futures, plants, [.. Warnings, .. tooNarrow]);
    }

    // A parametric bootstrap that also draws the size of the errors. For a linear model it gives the t interval.
    private (double[] Seeds, double[] Plants) Simulate(double start, int years, Tactic[] tactics, Random random)
    {
        var spread = Math.Sqrt(fit.SumOfSquares / ChiSquared.Sample(random, fit.DegreesOfFreedom));
        var counts = regression.Observed.Zip(fit.Residuals, (y, residual) => y - residual + Error());
        var lifeCycle = regression.Refit(fit, [.. counts]).With(tactics);
        var seeds = new double[years + 1];
        seeds[0] = start;

        // With one spare count a few runs draw enormous errors. The ceilings keep those finite and in order.
        for (var year = 0; year < years; year++)
            seeds[year + 1] = Math.Min(lifeCycle.Next(seeds[year]) * Math.Exp(Math.Min(Error(), 200)), 1e100);

        return (seeds, [.. seeds.Select((bank, year) => lifeCycle.Live(year, bank).Plants)]);

        double Error() => spread * Normal.Sample(random, 0, 1);
    }

    private Estimate Profile(int j)
    {
        var estimate = ProfileInterval.Of(j, fit, regression.Unknowns, regression.Predict, regression.Observed);
        return estimate.Upper >= LifeCycleRegression.Unlimited ? estimate with { Upper = null } : estimate;
    }

    private IEnumerable<string> Concerns()
    {
        if (Status == FitStatus.OutOfSteps)
            yield return LeastSquaresFit.OutOfStepsWarning;

        if (fit.Undetermined.Count > 0)
        {
            yield return $"The counts cannot determine {string.Join(" or ", fit.Undetermined)}: other values fit "
                + "equally well. Fit fewer parameters, and measure the rest directly.";
        }

        if (fit.DegreesOfFreedom == 0)
            yield return "No counts are left over to test the fit, so there are no intervals.";

        foreach (var (parameter, estimate) in Parameters.Where(p => !fit.Undetermined.Contains(p.Key.ToString())))
        {
            if (fit.AtBound.Contains(parameter.ToString()) && estimate.Value < LifeCycleRegression.Unlimited)
                yield return Invariant($"{parameter} stopped at its limit of {estimate.Value:G4}.");

            if (estimate is { Lower: not null, Upper: null } or { Value: >= LifeCycleRegression.Unlimited })
                yield return $"The counts set no upper limit on {parameter}.";
            else if (parameter.IsShare() && estimate is { Lower: 0, Upper: 1 })
                yield return $"The counts cannot determine {parameter}: its interval runs from 0 to 1.";
        }
    }
}
