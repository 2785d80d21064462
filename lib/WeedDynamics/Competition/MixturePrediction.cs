namespace WeedDynamics.Competition;

/// <summary>
/// One species' yields in the mixtures of one harvest, predicted from the pure stands alone by
/// <see cref="DensityResponse.YieldInMixture"/>. The measures of agreement use the plots that have a yield.
/// </summary>
public sealed class MixturePrediction
{
    internal MixturePrediction(string species, double? day, IReadOnlyList<PredictedPlot> plots)
    {
        (Species, Day, Plots) = (species, day, plots);
        var measured = plots.Where(plot => plot.Observed is not null).ToList();
        if (measured.Count == 0)
            return;
        double[] observed = [.. measured.Select(p => p.Observed!.Value)];
        double[] predicted = [.. measured.Select(p => p.Predicted)];
        (MeanObserved, MeanPredicted) = (observed.Average(), predicted.Average());
        RootMeanSquareError = Math.Sqrt(MathNet.Numerics.Distance.MSE(observed, predicted));
        if (measured.Count > 2 && observed.Max() > observed.Min() && predicted.Max() > predicted.Min())
            Correlation = MathNet.Numerics.Statistics.Correlation.Pearson(observed, predicted);
    }

    /// <summary>"crop" or "weed".</summary>
    public string Species { get; }

    /// <summary>The day of harvest, or null if the trial gives none.</summary>
    public double? Day { get; }

    /// <summary>The mixed plots, in the order given.</summary>
    public IReadOnlyList<PredictedPlot> Plots { get; }

    /// <summary>
    /// Pearson's r, which is blind to bias. Null with fewer than three yields, or if they do not vary.
    /// </summary>
    public double? Correlation { get; }

    /// <summary>The mean measured yield, or null if none was measured.</summary>
    public double? MeanObserved { get; }

    /// <summary>The mean prediction for the same plots.</summary>
    public double? MeanPredicted { get; }

    /// <summary>The typical size of a miss, in the unit of yield.</summary>
    public double? RootMeanSquareError { get; }
}

/// <summary>One species' measured and predicted yield in a mixed plot.</summary>
public sealed class PredictedPlot
{
    internal PredictedPlot(TrialPlot plot, double? observed, double predicted) =>
        (CropDensity, WeedDensity, Observed, Predicted) = (plot.CropDensity, plot.WeedDensity, observed, predicted);

    /// <summary>The crop's density.</summary>
    public double CropDensity { get; }

    /// <summary>The weed's density.</summary>
    public double WeedDensity { get; }

    /// <summary>The measured yield, or null if it is missing.</summary>
    public double? Observed { get; }

    /// <summary>The yield that the pure stands predict.</summary>
    public double Predicted { get; }
}
