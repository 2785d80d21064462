using System.Globalization;
using WeedDynamics.Competition;

namespace WeedDynamics.Tests.Competition;

// Two trials from the R package agridat. The expected values are from SciPy.
public class FieldTrialTests
{
    [Fact]
    public void Barley_and_mustard_by_least_squares()
    {
        var fits = CompetitionTrial.Analyse(BarleyAndMustard()).Fits;

        Assert.Equal(0.067627, fits[0].Beta!.Value, 1e-6);
        Assert.Equal(32.0641, fits[0].Omega!.Value, 1e-4);
        Assert.Equal(0.028539, fits[0].Beta!.StandardError!.Value, 1e-6);
        Assert.Equal(4.4422, fits[0].Omega!.StandardError!.Value, 1e-4);
        Assert.Equal(1.24593, fits[1].Beta!.Value, 1e-5);
        Assert.Equal(39.6782, fits[1].Omega!.Value, 1e-4);
        Assert.Empty(fits[0].Fit!.Warnings);
        Assert.Null(fits[1].Beta!.Upper);
        Examples.Warned("poorly known", fits[1].Fit!.Warnings);
    }

    [Fact]
    public void Barley_by_reciprocals()
    {
        var barley = CompetitionTrial.Analyse(BarleyAndMustard(), DensityFitMethod.Reciprocals).Fits[0];

        Assert.Equal(0.035490, barley.Beta!.Value, 1e-6);
        Assert.Equal(38.4221, barley.Omega!.Value, 1e-4);
    }

    [Theory]
    [InlineData("crop", 0.903, 2.42, 6.15, 5.05)]
    [InlineData("weed", 0.646, 34.82, 29.39, 8.45)]
    public void Pure_stands_rank_the_mixtures_but_miss_their_level(
        string species, double correlation, double predicted, double observed, double miss)
    {
        var prediction = CompetitionTrial.Analyse(BarleyAndMustard()).Predictions.Single(p => p.Species == species);

        Assert.Equal(75, prediction.Plots.Count);
        Assert.Equal(correlation, prediction.Correlation!.Value, 5e-4);
        Assert.Equal(predicted, prediction.MeanPredicted!.Value, 5e-3);
        Assert.Equal(observed, prediction.MeanObserved!.Value, 5e-3);
        Assert.Equal(miss, prediction.RootMeanSquareError!.Value, 5e-3);
    }

    [Fact]
    public void Sorghum_and_cowpea_give_relative_yield_totals_but_no_beta()
    {
        var trial =
            CompetitionTrial.Analyse(Read("sorghum-cowpea-replacement.tsv", "srows", "syield", "crows", "cyield"));

        Assert.Equal(
            [1.1640, 1.4621, 1.3377, 1.1492],
            Assert.Single(trial.RelativeYields).Mixtures.Select(m => Math.Round(m.RelativeYieldTotal!.Value, 4)));
        Assert.All(
            trial.Fits, fit => Assert.Contains("only one pure-stand density", fit.Reason, StringComparison.Ordinal));
    }

    private static List<TrialPlot> BarleyAndMustard() =>
        Read("barley-mustard-pots.tsv", "bseeds", "bdwt", "sseeds", "sdwt");

    private static List<TrialPlot> Read(string file, params string[] columns)
    {
        var rows = File.ReadLines(FieldData.PathOf(file)).Select(line => line.Split('\t')).ToList();
        var header = rows[0].Select(name => name.Trim('"')).ToList();
        return [.. rows.Skip(1)
            .Select(row =>
                Array.ConvertAll(columns, c => double.Parse(row[header.IndexOf(c)], CultureInfo.InvariantCulture)))
            .Select(values => new TrialPlot(values[0], values[1], values[2], values[3]))];
    }
}
