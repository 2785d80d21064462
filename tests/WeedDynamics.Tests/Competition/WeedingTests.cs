using CsCheck;
using WeedDynamics.Competition;
using static WeedDynamics.Tests.Competition.Examples;

namespace WeedDynamics.Tests.Competition;

// Values given to four or more digits are from SciPy's DOP853 at a tolerance of 1e-12.
public class WeedingTests
{
    private static readonly Stand Weedy = Field.Build();

    [Theory]
    [InlineData(LimitingResource.Flow, 0.82516691, 0.16337103, 0)]
    [InlineData(LimitingResource.Stock, 0.66296464, 0.11508086, 0.20809790)]
    public void Partial_removal_with_regrowth_matches_an_independent_integration(
        LimitingResource resource, double crop, double weed, double lost)
    {
        var stand = Weedy.With(resource).With(Weeding.Removal(15, efficacy: 0.8, regrowthAfter: 10));

        Assert.Equal(crop, stand.Space("crop"), 1e-7);
        Assert.Equal(weed, stand.Space("weed"), 1e-7);
        Assert.Equal(lost, stand.LostSpace("weed"), 1e-7);
    }

    [Fact]
    public void After_a_removal_the_crop_grows_logistically_into_what_is_left() => Between(0, 60).ForAll(day =>
    {
        double crop = Weedy.Space("crop", day), weed = Weedy.Space("weed", day), growth = 0.09 * (60 - day);
        var weeded = Weedy.With(Weeding.Removal(day));

        Assert.Equal(Logistic(crop, growth), weeded.Space("crop"), 1e-6);
        Assert.Equal(Logistic(crop, growth, 1 - weed), weeded.With(LimitingResource.Stock).Space("crop"), 1e-6);
    });

    [Fact]
    public void Spaces_stay_within_the_whole_and_a_stock_never_beats_a_flow() =>
        Gen.Select(AnyCurve, AnyCurve, Between(0, 100), Between(0, 1), Between(0, 30)).ForAll(x =>
        {
            var (crop, weed, day, efficacy, wait) = x;
            var flow = Stand.ForDays(100).Crop("crop", crop, 150).Weed("weed", weed, 300).Build();
            var stock = flow.With(LimitingResource.Stock).With(Weeding.Removal(day, efficacy, wait));
            Assert.InRange(stock.Space("crop") + stock.Space("weed") + stock.LostSpace("weed"), 0, 1 + 1e-9);

            var clean = flow.With(Weeding.Removal(day));
            Assert.InRange(
                clean.With(LimitingResource.Stock).RelativeCropYield,
                flow.RelativeCropYield - 1e-6,
                clean.RelativeCropYield + 1e-6);
        });

    [Fact]
    public void A_weed_free_start_is_a_later_emergence()
    {
        var late = Weedy.WithEmergence("weed", 21.5);

        Assert.Equal(late.Space("crop"), Weedy.With(Weeding.WeedFree(until: 21.5)).Space("crop"));
        Assert.Equal(late.Space("crop"), late.With(Weeding.WeedFree(until: 10)).Space("crop"), 1e-7);
        Assert.Equal(late.Space("crop"), late.With(Weeding.Removal(5, regrowthAfter: 3)).Space("crop"), 1e-7);
        Assert.Equal(Weedy.Space("crop"), Weedy.With(Weeding.WeedFree(until: 0)).Space("crop"));
    }

    [Fact]
    public void Overlapping_periods_act_as_one_and_stop_regrowth()
    {
        var one = Weedy.With(Weeding.WeedFree(10, 30));
        var several = Weedy.With(
            Weeding.WeedFree(10, 20), Weeding.WeedFree(15, 30), Weeding.WeedFree(20, 30), Weeding.Removal(12, 1, 5));

        Assert.Equal(one.Space("weed"), several.Space("weed"), 1e-7);
        Assert.Equal(0, several.Space("weed", 29.9));
    }

    [Fact]
    public void Regrowth_on_the_day_of_removal_escapes_it_and_has_its_own_density()
    {
        var stand = Weedy.With(Weeding.Removal(20, regrowthAfter: 0, regrowthDensity: 50));

        Assert.Equal(Hyperbola(0.00045, 50) * (1 - stand.Space("crop", 20)), stand.Space("weed", 20), 1e-12);
    }

    [Fact]
    public void A_selective_removal_spares_the_other_weed()
    {
        var stand = Field.Weed("dock", WeedCurve, 20).Build();
        var sprayed = stand.With(Weeding.Removal(12, 0.75, weed: "dock"));

        Assert.Equal(stand.Space("dock", 12) / 4, sprayed.Space("dock", 12), 1e-12);
        Assert.Equal(stand.Space("weed", 12), sprayed.Space("weed", 12));
    }

    [Fact]
    public void The_best_removal_is_mid_season_under_a_flow_and_within_days_under_a_stock()
    {
        var best = Weedy.BestRemoval(regrowthAfter: 10);

        Assert.Equal(22.404, best.Day, 0.01);
        Assert.Equal(0.94270390, best.RelativeCropYield, 1e-7);
        Assert.Equal(0.60690459 / 0.98516803, best.RelativeCropYieldUnweeded, 1e-7);
        Assert.Equal(2.144, Weedy.With(LimitingResource.Stock).BestRemoval(regrowthAfter: 10).Day, 0.01);
        Assert.Equal(7, Weedy.WithEmergence("weed", 7).BestRemoval().Day);
    }

    [Fact]
    public void The_best_removal_can_be_the_very_day_on_which_a_second_weed_comes_up() =>
        Assert.Equal(10.4, Field.Weed("late", CropCurve, 300, emergence: 10.4).Build().BestRemoval().Day);

    [Fact]
    public void There_is_no_critical_period_when_the_two_limits_pass_each_other()
    {
        var period = Weedy.CriticalPeriod(0.05);

        Assert.Equal(33.4452, period.EarlyWeedsToleratedUntil!.Value, 1e-3);
        Assert.Equal(22.5454, period.LateWeedsToleratedFrom!.Value, 1e-3);
        Assert.Equal((false, null, null, 0), (period.Exists, period.Start, period.End, period.Length));
        Assert.Contains("between day 22.5 and day 33.4", period.Advice, StringComparison.Ordinal);
    }

    [Fact]
    public void A_critical_period_ends_where_each_curve_meets_the_acceptable_loss()
    {
        var period = Weedy.CriticalPeriod(0.02);
        double start = period.Start!.Value, end = period.End!.Value;

        Assert.Equal(0.98, Weedy.With(Weeding.WeedFree(from: start)).RelativeCropYield, 1e-6);
        Assert.Equal(0.98, Weedy.With(Weeding.WeedFree(until: end)).RelativeCropYield, 1e-6);
        Assert.Equal(end - start, period.Length);
        Assert.Equal(0, Weedy.With(LimitingResource.Stock).CriticalPeriod(0.02).Start);
    }

    [Fact]
    public void A_few_weeds_need_no_weeding()
    {
        var period = Weedy.WithDensity("weed", 2).CriticalPeriod();

        Assert.Equal((false, null), (period.Exists, period.EarlyWeedsToleratedUntil));
        Assert.Contains("left alone", period.Advice, StringComparison.Ordinal);
    }

    [Fact]
    public void Series_compare_with_the_right_pure_stands()
    {
        var added = Weedy.AdditiveSeries("crop", "weed", [0, 300]).Mixtures;
        var twins = Stand.ForDays(100).Crop("a", WeedCurve, 10).Weed("b", WeedCurve, 10).Build();
        var replaced = Weedy.ReplacementSeries("crop", "weed", 4).Mixtures;

        Assert.Equal(1, added[0].Crop.RelativeYield);
        Assert.Equal(0.60690459 / 0.98516803, added[1].Crop.RelativeYield!.Value, 1e-7);
        Assert.Equal((37.5, 225), (replaced[1].Crop.Density, replaced[1].Weed.Density));
        Assert.Equal(0.98516803, replaced[1].Crop.PureStandYield!.Value, 1e-7);
        Assert.Equal((1, 1), (replaced[0].Weed.RelativeYield, replaced[4].Crop.RelativeYield));
        Assert.All(twins.ReplacementSeries("a", "b").Mixtures,
            m => Assert.Equal(m.Crop.Density / 10, m.Crop.RelativeYield!.Value, 1e-3));
    }

    [Fact]
    public void No_weed_regrows_in_the_pure_crop_stand_of_a_series()
    {
        var hoed = Weedy.With(Weeding.Removal(5, regrowthAfter: 1, regrowthDensity: 500));

        var mixtures = hoed.AdditiveSeries("crop", "weed", [0, 300]).Mixtures;

        Assert.Equal(0, mixtures[0].Weed.Yield);
        Assert.Equal(hoed.RelativeCropYield, mixtures[1].Crop.RelativeYield!.Value, 1e-7);
    }

    [Fact]
    public void A_stock_with_heights_that_change_says_that_removed_weeds_go_on_growing_taller()
    {
        var stand = Field.Height("crop", 30).Height("weed", age => 5 + age).Build().With(Weeding.Removal(10));

        Warned("removed weeds", stand.With(LimitingResource.Stock).Warnings);
        Assert.Empty(stand.Warnings);
    }

    [Fact]
    public void Bad_weedings_name_the_cause()
    {
        Refused<ArgumentException>("efficacy is 90", () => Weeding.Removal(10, 90));
        Refused<ArgumentException>("needs regrowthAfter", () => Weeding.Removal(10, regrowthDensity: 300));
        Refused<ArgumentException>("day 20 or later", () => Weeding.WeedFree(20, 10));
        Refused<ArgumentException>("after harvest", () => Weedy.With(Weeding.Removal(150)));
        Refused<ArgumentException>("no weed \"crop\"", () => Weedy.With(Weeding.Removal(1, weed: "crop")));
        Refused<ArgumentException>("0.05 for 5 %", () => Weedy.CriticalPeriod(5));
        Refused<ArgumentException>("two species", () => Weedy.ReplacementSeries("crop", "crop"));
        Refused<InvalidOperationException>(
            "no weed", () => Stand.ForDays(9).Crop("c", CropCurve, 9).Build().BestRemoval());
    }
}
