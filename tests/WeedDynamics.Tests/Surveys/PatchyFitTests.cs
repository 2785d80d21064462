using WeedDynamics.Surveys;
using static WeedDynamics.Tests.Surveys.SurveyExamples;

namespace WeedDynamics.Tests.Surveys;

public class PatchyFitTests
{
    private static readonly PatchySeedBank Truth = PatchySeedBank
        .InCrop("wheat", emergence: 0.1, fecundity: 12).InCrop("maize", emergence: 0.03, fecundity: 8)
        .Carryover(0.5).Crowding(0.05).SeedsFromOutside(1).YearEffects(emergence: 0.8).InitialSeedBank(60, 1.3).Build();

    private static readonly Survey Counts = Truth.Simulate(RandomDesign(40, 10, Truth.Crops), Weed, randomSeed: 1);
    private static readonly Lazy<PatchyFit> Usual = new(() => Fit(Counts, new()));

    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    [Fact]
    public void A_fit_finds_what_plants_can_tell_and_a_germination_rate_gives_the_rest()
    {
        var (fit, inSeeds) = (Usual.Value, Usual.Value.WithGermination("maize", 0.03));

        AssertHolds(0.5, fit.Carryover);
        AssertHolds(1, fit.HalfLife);
        AssertHolds(0.3, fit.EmergenceRatio("maize", "wheat"));
        AssertHolds(Math.Sqrt(1.7 * 0.74), fit.GrowthRate("wheat", "maize"));
        Assert.InRange(fit.Model.YearEffects.Emergence, 0.4, 1.3);
        Assert.Null(fit.In("wheat").Fecundity);
        AssertHolds(0.1, inSeeds.In("wheat").Germination!);
        AssertHolds(12, inSeeds.In("wheat").Fecundity!);
        var (before, after) = (Last(fit), Last(inSeeds));
        Assert.Equal(before.Plants!.Of(3), after.Plants!.Of(3), 1e-9);
        Assert.Equal(before.SeedBank.Value * fit.Model.EmergenceIn("maize") / 0.03, after.SeedBank.Value, 1e-6);

        static PatchyYear Last(PatchyFit fit) => fit.Model.Forecast(Counts, Weed, "field 0", "wheat")[0];
    }

    [Fact]
    public void Neither_the_threads_nor_a_finer_grid_change_a_fit()
    {
        var (single, fine) = (Fit(Counts, new() { Threads = 1 }), Fit(Counts, new() { Refinement = 2 }));

        Assert.Equal(Usual.Value.Carryover.Lower, single.Carryover.Lower);
        Assert.Equal(Usual.Value.Model.Carryover, fine.Model.Carryover, 0.01);
        Assert.Equal(Usual.Value.LogLikelihood, fine.LogLikelihood, 0.2);
    }

    [Fact]
    public void The_papers_model_loses_to_the_class_shares_on_a_patchy_survey_and_says_so_first()
    {
        var fit = Counts.Fit(Weed, new() { Starts = 4 }, cancellation: Cancellation);

        var shares = Counts.Records.Sum(record => Math.Log(Counts.Records.Where(other => other.Crop == record.Crop)
            .Average(other => other.ClassOf(Weed) == record.ClassOf(Weed) ? 1 : 0)));
        Assert.Equal(shares, fit.Baseline.LogLikelihood, 1e-9);
        Assert.Equal(2 * (6 - shares), fit.Baseline.Aic, 1e-9);
        Assert.Equal(fit.Aic < fit.Baseline.Aic, fit.Baseline.Beaten);
        Assert.Contains("no better than each crop's plain class shares", fit.Warnings[0]);
        Assert.All(fit.Crops, crop => Assert.True(crop.Germination.Undetermined));
        Assert.True(Usual.Value.Baseline.Beaten);
    }

    [Fact]
    public void A_patchy_fit_to_counts_with_no_memory_says_so_first_and_offers_no_traits()
    {
        var random = new Random(1);
        var survey = RandomDesign(20, 6, ["wheat"])
            .Aggregate(Survey.OfDensities(), (s, y) => s.Add(y.Field, y.Year, y.Crop, Weed, 30 * random.Next(2)))
            .Build();

        var fit = Fit(survey, new()).WithGermination("wheat", 0.1);

        Assert.Contains("no better than each crop's plain class shares", fit.Warnings[0]);
        Assert.All(
            [fit.Carryover, fit.HalfLife, fit.GrowthRate("wheat"), fit.Crops[0].GrowthRate, fit.Crops[0].Fecundity!],
            trait => Assert.Equal((true, "no estimate"), (trait.Undetermined, trait.Note?.Split(':')[0])));
    }

    [Fact]
    public void Germination_follows_the_cap_only_where_fields_reach_it()
    {
        // In a bank that stays in the top class, plants tell σ times its mean: 300.5 seeds, or 550.5.
        var full = HiddenSeedBank.InCrop("wheat", 0.03, 1, 100).InitialSeedBank(0, 0, 0, 0, 0, 1).Build();
        var sparse = HiddenSeedBank.InCrop("wheat", 0.4, 0.5, 1).InitialSeedBank(0, 0.5, 0.5, 0, 0, 0).Build();
        CapDependence Of(HiddenSeedBank model) => model.Simulate(RandomDesign(150, 5, ["wheat"]), Weed, 1)
            .Fit(Weed, new() { StartFrom = model, Starts = 1 }, cancellation: Cancellation).CapDependence;

        Assert.Equal(300.5 / 550.5, Of(full).GerminationRatio, 0.08);
        Assert.False(Of(sparse).MovesGermination);
    }

    [Fact]
    public void A_crop_that_was_never_surveyed_has_a_growth_rate_but_no_emergence_or_forecast()
    {
        var design = RandomDesign(20, 8, Truth.Crops).Select(year => year with { Surveyed = year.Crop == "wheat" });
        var survey = Truth.Simulate(design, Weed, randomSeed: 2);

        var fit = Fit(survey, new() { YearEffects = false });

        Assert.Null(fit.In("maize").RelativeEmergence.Value);
        Assert.NotNull(fit.In("maize").GrowthRate.Upper);
        var forecast = fit.Model.Forecast(survey, Weed, "field 0", "maize", "wheat");
        Assert.Equal([true, false], forecast.Select(y => y.Plants is null));
    }

    [Fact]
    public void Quadrats_add_up_and_a_density_without_an_area_is_read_from_the_least()
    {
        var quadrats = Survey.OfDensities()
            .AddCount("north", 1, "wheat", Weed, 3, 0.25).AddCount("north", 1, "wheat", Weed, 0, 0.5)
            .Build().Records[0];
        double AreaOf(params double[] densities) => Counted.UsualArea(densities.Index()
            .Aggregate(Survey.OfDensities(), (s, d) => s.Add("a", d.Index, "b", Weed, d.Item)).Build(), 0);

        Assert.Equal((4, 0.75, 3), (quadrats.DensityOf(Weed), quadrats.AreaOf(Weed), quadrats.ClassOf(Weed)));
        Assert.Equal((0.25, 2, 1), (AreaOf(0, 4, 12, 56), AreaOf(0, 0.5, 1.3), AreaOf(3, 7, 8)));
    }

    [Fact]
    public void Classes_with_decimal_bounds_give_the_fit_of_the_counts_that_they_stand_for()
    {
        var (tenths, whole) = (AbundanceClasses.UpToDensities(0, 0.1, 1, 3), AbundanceClasses.UpTo(0, 1, 10, 30));
        Survey In(AbundanceClasses classes) => Counts.Records.Aggregate(
            Survey.OfClasses(classes),
            (survey, r) => survey.Add(r.Field, r.Year, r.Crop, Weed, whole.ClassOf(r.DensityOf(Weed)!.Value))).Build();

        var (inTenSquareMetres, inOne) = (Fit(In(tenths), new()), Fit(In(whole), new()));

        Assert.Equal(["0", "0-0.1", "0.1-1", "1-3", "3+"], tenths.Labels);
        Assert.Equal([1, 2, 2, 3, 3, 4, 5], new[] { 0, 0.01, 0.1, 0.11, 1, 3, 3.01 }.Select(tenths.ClassOf));
        Assert.Equal(10, inTenSquareMetres.Area);
        Assert.Equal(inOne.LogLikelihood, inTenSquareMetres.LogLikelihood, 1e-3);
        Assert.Equal(inOne.Model.Carryover, inTenSquareMetres.Model.Carryover, 1e-3);
        var refusal = Assert.Throws<FitException>(() => In(tenths).Fit(Weed, cancellation: Cancellation));
        Assert.Contains("whole plants", refusal.Message);
    }

    [Fact]
    public void Too_little_data_and_impossible_rates_are_refused_with_a_reason()
    {
        var once = Truth.Simulate(RandomDesign(40, 1, Truth.Crops), Weed, randomSeed: 1);

        Assert.Contains("surveyed twice", Assert.Throws<FitException>(() => Fit(once, new())).Message);
        Assert.Contains("10 sightings", Assert.Throws<FitException>(() => Fit(OneField(("a", 2)), new())).Message);
        Assert.Contains("Carry-over", Assert.Throws<ArgumentException>(Truth.ToBuilder().Carryover(2).Build).Message);
    }

    [Fact]
    public void On_Broadbalk_it_beats_the_chain_where_the_papers_model_is_worse_than_a_die()
    {
        var survey = Read(FieldData.PathOf("broadbalk-survey.csv"));

        var scores = survey.ScoreForecasts("Aphanes arvensis", new() { Starts = 2 }, cancellation: Cancellation);

        Assert.Equal(-544.7, new Baseline(survey, "Aphanes arvensis", 0).LogLikelihood, 0.05);
        Assert.True(scores.Patchy > scores.Chain && scores.Paper < Math.Log(0.25));
    }

    [Fact]
    public void Years_in_which_almost_nothing_emerges_are_not_put_down_to_the_seed_bank()
    {
        var desert = PatchySeedBank.InCrop("desert", emergence: 0.05, fecundity: 8).Carryover(0.6).Crowding(0.02)
            .SeedsFromOutside(1).LocalSeeding(0.1).YearEffects(emergence: 3).InitialSeedBank(200).Build();

        var fit = Fit(desert.Simulate(RandomDesign(30, 20, desert.Crops), Weed, randomSeed: 1), new());

        Assert.InRange(fit.Model.YearEffects.Emergence, 2, 4);
        Assert.InRange(fit.Model.YearEffects.SeedBank, 0, 0.5);
        AssertHolds(0.6, fit.Carryover);
    }

    [Fact]
    public void Where_two_views_of_the_weather_fit_alike_an_interval_spans_both()
    {
        var problem = new PatchyProblem(Read(FieldData.PathOf("broadbalk-survey.csv")), "Ranunculus arvensis", new());

        var maxima = Work.Run(2, null, work => PatchySearch.Run(problem, work), Cancellation);

        TraitEstimate Carryover(PatchySearch[] some) =>
            Work.Run(2, null, work => new PatchyIntervals(some, work).Carryover, Cancellation);
        var (low, high) = (maxima.MinBy(m => m.Model.Carryover)!, maxima.MaxBy(m => m.Model.Carryover)!);
        Assert.Equal(low.Evidence, high.Evidence, 1.0);
        Assert.True(Carryover([low]).Upper < high.Model.Carryover);
        AssertHolds(high.Model.Carryover, Carryover([low, high]));
    }

    private static PatchyFit Fit(Survey survey, PatchyFitOptions options) =>
        survey.FitPatchy(Weed, options, cancellation: Cancellation);

    private static void AssertHolds(double truth, TraitEstimate estimate) =>
        Assert.InRange(truth, estimate.Lower!.Value, estimate.Upper!.Value);
}
