using CsCheck;
using WeedDynamics.Competition;
using static WeedDynamics.Tests.Competition.Examples;

namespace WeedDynamics.Tests.Competition;

// Values given to eight digits are from SciPy's DOP853 at a tolerance of 1e-12.
public class StandTests
{
    [Fact]
    public void Spaces_match_an_independent_integration()
    {
        Stand mixture = Field.Build(), tall = Field.Height("crop", 1.5).Height("weed", 1).Build();

        Assert.Equal(0.98516803, mixture.WithoutWeeds().Space("crop", 60), 1e-7);
        Assert.Equal(0.60690459, mixture.Space("crop", 60), 1e-7);
        Assert.Equal(0.38779391, mixture.Space("weed", 60), 1e-7);
        Assert.Equal(0.91591954, tall.Space("crop", 60), 1e-7);
        Assert.Equal(0.05492184, tall.Space("weed", 60), 1e-7);
    }

    [Fact]
    public void Heights_may_change_with_age()
    {
        var stand = Field.Height("crop", age => 5 + 1.5 * age).Height("weed", age => 5 + 0.5 * age).Build();

        Assert.Equal(0.97634097, stand.Space("crop"), 1e-7);
        Assert.Equal(0.00062003, stand.Space("weed"), 1e-7);
    }

    [Fact]
    public void A_pure_stand_follows_equation_3_at_all_times() =>
        Gen.Select(AnyCurve, Between(1, 2000), Between(0, 30), Between(30, 120)).ForAll(x =>
        {
            var (curve, density, emergence, day) = x;
            var stand = Stand.ForDays(120).Crop("crop", curve, density, emergence).Build();
            Assert.Equal(1, stand.Space("crop", day) / Hyperbola(curve.At(day - emergence), density), 1e-6);
        });

    [Fact]
    public void Tables_and_formulas_follow_equation_3_too()
    {
        SpaceCurve[] curves =
        [
            SpaceCurve.FromTable((31.7, 0.02), (7.3, 0.0004), (12.1, 0.003), (55.55, 0.09)),
            SpaceCurve.FromFormula(age => 0.5 / (1 + 2000 * Math.Exp(-0.2 * age))),
            SpaceCurve.FromFormula(age => 1e-4 * Math.Pow(1 + Math.Min(age, 17.13), 2), kinks: 17.13),
        ];

        foreach (var curve in curves)
        {
            var stand = Stand.ForDays(90).Crop("crop", curve, 40, emergence: 3.3).Build();
            for (var day = 3.3; day < 90; day += 4.1)
                Assert.Equal(Hyperbola(curve.At(day - 3.3), 40), stand.Space("crop", day), 1e-6);
        }
    }

    [Fact]
    public void A_table_is_straight_on_a_log_scale_and_flat_after_its_end()
    {
        var curve = SpaceCurve.FromTable((10, 0.01), (20, 0.04));

        Assert.Equal(0.0025, curve.At(0), 1e-12);
        Assert.Equal(0.02, curve.At(15), 1e-12);
        Assert.Equal(0.04, curve.At(80), 1e-12);
    }

    [Fact]
    public void With_constant_rates_log_growth_is_in_proportion_to_the_rate() =>
        Gen.Select(Between(0.02, 0.4), Between(0.02, 0.4), Between(1, 100)).ForAll(x =>
        {
            var (first, second, day) = x;
            var stand = Stand.ForDays(day).Crop("crop", SpaceCurve.Exponential(0.002, first), 150)
                .Weed("weed", SpaceCurve.Exponential(0.00045, second), 300).Build();
            var expected = WeedStart * Math.Pow(stand.Space("crop") / CropStart, second / first);
            Assert.Equal(expected, stand.Space("weed"), 1e-6);
        });

    [Fact]
    public void Any_number_of_similar_curves_give_de_Wits_mixture() =>
        Between(1e-6, 2e-4).Array[1, 20].ForAll(initials =>
        {
            var stand = initials.Index().Aggregate(Stand.ForDays(80), (builder, each) =>
                builder.Crop($"s{each.Index}", SpaceCurve.Exponential(each.Item, 0.1, 65.5), 100)).Build();

            // Seedlings start as if alone, which is de Wit's mixture of slightly larger plants.
            var starts = initials.Select(initial => Hyperbola(initial, 100)).ToArray();
            var species = starts.Select(s => new DensityResponse(s / (1 - starts.Sum()) / 100 * Math.Exp(6.55), 1))
                .ToList();
            Assert.Equal(
                species[0].YieldInMixture(100, species.Skip(1).Select(s => (s, 100.0))), stand.Space("s0"), 1e-6);
        }, cases: 40);

    [Theory]
    [InlineData(SeedlingSpace.ShareOfFreeSpace, 20)]
    [InlineData(SeedlingSpace.AsOnBareSoil, 20)]
    [InlineData(SeedlingSpace.AsOnBareSoil, 55)]
    public void Late_seedlings_start_by_the_chosen_rule(SeedlingSpace rule, double day)
    {
        var stand = Field.LateSeedlings(rule).Build().WithEmergence("weed", day);
        var free = 1 - Hyperbola(CropCurve.At(day), 150);

        Assert.Equal(0, stand.Space("weed", day - 1e-9));
        Assert.Equal(
            rule == SeedlingSpace.AsOnBareSoil ? Math.Min(WeedStart, free) : WeedStart * free,
            stand.Space("weed", day),
            1e-7);
    }

    [Fact]
    public void Yield_is_space_times_omega_at_the_plants_age()
    {
        var stand = Field.MaximumYield("crop", age => 20 * age).Build().WithEmergence("crop", 4);

        Assert.Equal(stand.Space("crop", 30) * 20 * 26, stand.Yield("crop", 30), 1e-9);
        Assert.Equal(stand.Space("weed"), stand.Yield("weed"));
    }

    [Fact]
    public void Species_grow_as_pure_stands_until_the_canopy_closes()
    {
        var stand = Field.CanopyClosesAtSpace(0.95).Build();
        var closed = stand.CanopyClosingDay!.Value;
        double crop = Hyperbola(CropCurve.At(closed), 150), weed = Hyperbola(WeedCurve.At(closed), 300);

        Assert.Equal(0.95, crop + weed, 1e-7);
        Assert.Equal(crop, stand.Space("crop", closed), 1e-7);
        Assert.Equal(Math.Log(stand.Space("crop") / crop) / 0.09, Math.Log(stand.Space("weed") / weed) / 0.11, 1e-6);
        Assert.InRange(stand.Space("crop") + stand.Space("weed"), 0.99, 1);
        Assert.Equal(stand.Space("crop"), Field.CanopyClosesOnDay(closed).Build().Space("crop"), 1e-7);
        Assert.Equal(1, stand.With(Weeding.WeedFree(from: closed - 1)).RelativeCropYield, 1e-7);
        Assert.Null(Field.Build().CanopyClosingDay);
    }

    [Fact]
    public void Spaces_that_add_up_to_more_than_one_are_reported()
    {
        // The short weed never grows, so it cannot shrink either, and the crop feels only half of it.
        var stand = Stand.ForDays(100).Crop("crop", CropCurve, 150)
            .Weed("weed", SpaceCurve.Exponential(0.00045, 0), 300)
            .Height("crop", 2).Height("weed", 1).Build();

        Assert.Equal(Logistic(CropStart, 5.4, 1 - WeedStart / 2), stand.Space("crop"), 1e-6);
        Assert.Equal(WeedStart, stand.Space("weed"), 1e-12);
        Warned("more than 1", stand.Warnings);
        Assert.Empty(Field.Build().Warnings);
    }

    [Theory]
    [InlineData(0.5)]
    [InlineData(1 / WeedStart)]
    [InlineData(12)]
    [InlineData(1e6)]
    public void A_crop_that_grows_alone_is_solved_exactly_whatever_room_is_left(double weedHeight)
    {
        // The weed leaves room, none, or less than none. A formula for the same curve is integrated step by step.
        double Space(SpaceCurve curve) => Stand.ForDays(100).Crop("crop", curve, 150)
            .Weed("weed", SpaceCurve.Exponential(0.00045, 0), 300)
            .Height("crop", 1).Height("weed", weedHeight).Build().Space("crop");

        Assert.Equal(Space(SpaceCurve.FromFormula(CropCurve.At, kinks: 60)), Space(CropCurve), 1e-7);
    }

    [Fact]
    public void A_far_taller_crop_shades_the_weed_out_without_upsetting_the_integration()
    {
        var stand = Field.Height("crop", 1e6).Height("weed", 1).Build();

        Assert.Equal(0, stand.Space("weed"));
        Assert.Equal(1, stand.RelativeCropYield, 1e-6);
    }

    [Fact]
    public void Bad_descriptions_name_the_cause()
    {
        Refused<InvalidOperationException>("no plants", () => Stand.ForDays(10).Build());
        Refused<InvalidOperationException>("\"weed\" has no height", () => Field.Height("crop", 90).Build());
        Refused<InvalidOperationException>(
            "\"pea\" has no Ω", () => Field.Crop("pea", CropCurve, 9).MaximumYield("crop", 900).Build());
        Refused<InvalidOperationException>("no crop", () => Field.Build().WithDensity("crop", 0).RelativeCropYield);
        Refused<ArgumentException>("twice", () => Field.Weed("crop", WeedCurve, 1).Build());
        Refused<ArgumentException>("density of weed is NaN", () => Field.Build().WithDensity("weed", double.NaN));
        Refused<ArgumentException>("emergence day of weed", () => Field.Build().WithEmergence("weed", 101));
        Refused<ArgumentException>("height of crop", () => Field.Height("crop", 0).Height("weed", 1).Build());
        Refused<ArgumentException>("Choose from: crop, weed", () => Field.Build().Space("oats"));
        Refused<ArgumentException>("between 0 and 100", () => Field.Build().Space("crop", 120));
    }

    [Fact]
    public void Curves_that_fall_or_jump_are_refused()
    {
        static double Grow(Func<double, double> beta) =>
            Stand.ForDays(50).Crop("crop", SpaceCurve.FromFormula(beta), 10).Build().Space("crop");

        Refused<ArgumentException>("falls between ages 5 and 9", () => SpaceCurve.FromTable((5, 0.2), (9, 0.1)));
        Refused<ArgumentException>("twice", () => SpaceCurve.FromTable((5, 0.1), (5, 0.2)));
        Refused<ArgumentException>("falls", () => Grow(age => 2 + Math.Sin(age / 10)));
        Refused<ArgumentException>("jump", () => Grow(age => age < 10.1 ? 0.001 : 0.1));
        Refused<ArgumentException>("β at age", () => Grow(age => age < 10 ? 0.001 : double.NaN));
    }
}
