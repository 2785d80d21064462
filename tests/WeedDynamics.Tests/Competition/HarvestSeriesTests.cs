using MathNet.Numerics.Distributions;
using WeedDynamics.Competition;
using static WeedDynamics.Tests.Competition.Examples;

namespace WeedDynamics.Tests.Competition;

public class HarvestSeriesTests
{
    private static readonly double[] Densities = [5, 15, 50, 150, 500, 5, 15, 50, 150, 500];

    [Fact]
    public void Exact_harvests_give_back_the_curve_and_the_mixture()
    {
        var series = DensityResponse.FitHarvests(Trial([15, 30, 45, 60], (day, z) => 20 * day * Space(day, z)));
        var stand = Stand.ForDays(100).Crop("crop", series.Curve!, 150).Weed("weed", WeedCurve, 300).Build();

        Assert.Equal(20, series.OmegaGrowth, 1e-6);
        Assert.Equal(0.002, series.Curve!.At(0), 1e-9);
        Assert.Equal(0.60690459, stand.Space("crop"), 1e-6);
    }

    [Fact]
    public void Smoothing_rescues_a_harvest_that_is_a_straight_line()
    {
        var series = DensityResponse.FitHarvests(
            Trial([10, 30, 50], (day, z) => 20 * day * (day == 10 ? 1e-5 * z : Space(day, z))));

        Assert.Equal(FitStatus.ReachedBound, series.Harvests[0].Alone.Status);
        Assert.Equal(200, series.Harvests[0].SmoothedOmega!.Value, 1e-4);
        Assert.Equal(1e-5, series.Harvests[0].Beta!.Value, 1e-7);
    }

    [Fact]
    public void Smoothing_improves_an_early_beta_and_keeps_its_interval_honest()
    {
        var random = new Random(2);
        var first = Enumerable.Range(0, 150).Select(_ => DensityResponse.FitHarvests(Trial(
            [10, 20, 30, 40, 50],
            (day, z) => 20 * (day + 20) * (Hyperbola(CropCurve.At(day) / 5, z)
                + Normal.Sample(random, 0, Hyperbola(CropCurve.At(day) / 5, 5) / 4)))).Harvests[0]).ToList();
        var truth = CropCurve.At(10) / 5;

        var missAlone = first.Average(h => Math.Abs(h.Alone.Beta.Value - truth));
        Assert.InRange(first.Average(h => Math.Abs(h.Beta!.Value - truth)), 0, missAlone);
        Assert.InRange(first.Count(h => h.Beta!.Lower < truth && truth < h.Beta.Upper), 132, 149);
    }

    [Fact]
    public void Falling_betas_are_pooled_at_their_geometric_mean()
    {
        var betas = new Dictionary<double, double> { [10] = 0.01, [20] = 0.09, [30] = 0.04 };
        var series = DensityResponse.FitHarvests(Trial([10, 20, 30], (day, z) => day * Hyperbola(betas[day], z)));

        Assert.Equal(0.06, series.Curve!.At(20), 1e-7);
        Assert.Equal(0.06, series.Curve.At(30), 1e-7);
        Warned("β falls", series.Warnings);
    }

    [Fact]
    public void What_cannot_be_smoothed_is_reported()
    {
        var curved = DensityResponse.FitHarvests(
            Trial([5, 30, 45, 60], (day, z) => Math.Pow(day, 3) * (day == 5 ? 1e-5 * z : Space(day, z)))
                .Append((70, 5, 9)));

        Warned("does not follow a straight line", curved.Warnings);
        Warned("Day 70 is left out", curved.Warnings);
        Assert.Equal((null, null), (curved.Harvests[0].SmoothedOmega, curved.Harvests[0].Beta));
        Refused<FitException>(
            "Day 10 is left out. There is only one", () => DensityResponse.FitHarvests([(10, 5, 1), (20, 5, 2)]));
        Refused<FitException>("at least two harvests", () => DensityResponse.FitHarvests(Trial([30], Space)));
    }

    private static double Space(double day, double density) => Hyperbola(CropCurve.At(day), density);

    private static IEnumerable<(double, double, double)> Trial(double[] days, Func<double, double, double> yield) =>
        days.SelectMany(day => Densities.Select(density => (day, density, yield(day, density))));
}
