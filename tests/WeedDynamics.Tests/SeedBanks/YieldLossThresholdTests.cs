using CsCheck;
using WeedDynamics.SeedBanks;
using static WeedDynamics.SeedBanks.LifeCycleParameter;

namespace WeedDynamics.Tests.SeedBanks;

public class YieldLossThresholdTests
{
    private static readonly LifeCycle Rice = WeedyRice.Average;
    private static readonly YieldLossCurve Curve = WeedyRice.Curves.PowerLaw;

    // Table 4 of Zhang et al. has losses of 28.0, 45.4, 64.1, 77.7 and 85.1 % in years 0 to 4.
    [Theory]
    [InlineData(20, 0)]
    [InlineData(30, 1)]
    [InlineData(50, 2)]
    [InlineData(80, 4)]
    public void The_year_agrees_with_the_published_forecast(double loss, int year) =>
        Assert.Equal(year, Rice.LossThreshold(Curve, loss, seeds: 287).YearCrossed);

    [Fact]
    public void A_tactic_on_seed_must_put_the_equilibrium_at_the_threshold()
    {
        var threshold = Rice.LossThreshold(Curve, 50, 287, SeedCatching);

        Assert.Equal(50, Curve.LossAt(Rice.Project(threshold.SeedBank!.Value, 0).Final.Plants), 1e-9);
        var holding = Rice.EfficacyFor(threshold.SeedBank.Value, SeedCatching);
        Assert.Equal(holding!.Value, threshold.ControlNeeded!.Value, 1e-9);
        Assert.Empty(threshold.Warnings);
    }

    [Fact]
    public void What_does_not_exist_is_null_with_a_reason()
    {
        var tooLate = Rice.LossThreshold(Curve, 20, 287, Herbicide);
        Assert.Null(tooLate.ControlNeeded);
        Assert.Contains("passed in year 0", Assert.Single(tooLate.Warnings));

        var mildWeed = Rice.LossThreshold(YieldLoss.Hyperbola(2, 40), 50, 287);
        Assert.Equal((null, null, 0), (mildWeed.Plants, mildWeed.YearCrossed, mildWeed.ControlNeeded));
        Assert.Contains("never rises", Assert.Single(mildWeed.Warnings));

        var thinned = Rice.With(SeedlingCrowding, 0.1).LossThreshold(Curve, 50, 287);
        Assert.Null(thinned.SeedBank);
        Assert.Contains("No seed bank", Assert.Single(thinned.Warnings));

        var clean = Rice.LossThreshold(Curve, 50, seeds: 0);
        Assert.Null(clean.YearCrossed);
        Assert.Contains("never grows", Assert.Single(clean.Warnings));
    }

    [Fact]
    public void Bad_requests_are_refused()
    {
        Assert.Throws<ArgumentException>(() => Rice.LossThreshold(Curve, 88, 287));
        Assert.Equal(5, Rice.LossThreshold(Curve, 88, 287, extrapolate: true).YearCrossed);
        Assert.Throws<ArgumentException>(() => Rice.LossThreshold(Curve, 0, 287));
        Assert.Throws<ArgumentException>(() => Rice.LossThreshold(Curve, 50, 287, Fecundity));
    }

    [Fact]
    public void A_long_projection_confirms_the_year_and_that_no_less_control_would_do() =>
        Gen.Select(
            Gen.Double[100, 3000],
            Gen.Double[5, 85],
            Gen.Double[1, 2000],
            Gen.OneOfConst(PlantRemoval, DelayedSeeding, Herbicide)).ForAll(
            drawn =>
            {
                var (fecundity, loss, seeds, tactic) = drawn;
                var weed = Rice.With(Fecundity, fecundity);
                int? FirstYearAbove(LifeCycle cycle) => cycle.Project(seeds, 500)
                    .FirstOrDefault(year => Curve.LossAt(year.Plants, extrapolate: true) > loss + 1e-9)?.Year;

                var threshold = weed.LossThreshold(Curve, loss, seeds, tactic);

                Assert.Equal(FirstYearAbove(weed), threshold.YearCrossed);
                var control = threshold.ControlNeeded;
                Assert.Equal(control is null, FirstYearAbove(weed.With(tactic, control ?? 1)) is not null);
                if (control > 0.01)
                    Assert.NotNull(FirstYearAbove(weed.With(tactic, control.Value - 0.01)));
            });
}
