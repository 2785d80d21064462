using CsCheck;
using WeedDynamics.Surveys;
using static WeedDynamics.Tests.Surveys.SurveyExamples;

namespace WeedDynamics.Tests.Surveys;

public class InferenceTests
{
    private static readonly Gen<(string Crop, int? Seen)[]> Years =
        Gen.Select(
            Gen.OneOfConst("maize", "sunflower"), Gen.Int[0, 4], (crop, seen) => (crop, seen > 0 ? seen : (int?)null))
            .Array[1, 4];

    private static readonly Gen<HiddenSeedBank> Models = Gen.OneOfConst(
        FourCrops,
        FourCrops.ToBuilder().MissedPlants(0.2).SeedsFromOutside(0.5).Build());

    [Fact]
    public void Likelihood_smoother_and_best_path_match_Eq_1_over_all_paths() =>
        Gen.Select(Models, Years).ForAll(example =>
        {
            var (model, years) = example;
            var (survey, paths) = (OneField(years), BruteForce.Paths(model, years).ToList());
            var total = paths.Sum(path => path.Chance);

            Assert.Equal(Math.Log(total), model.LogLikelihood(survey, Weed), 1e-10);
            Assert.Equal(paths.MaxBy(path => path.Chance).Path, model.MostLikelyPath(survey, Weed, "north").Values);
            foreach (var (t, year) in model.Smooth(survey, Weed, "north").Index())
            {
                foreach (var through in paths.GroupBy(path => path.Path[t], path => path.Chance))
                    Assert.Equal(through.Sum() / total, year.SeedBank.Of(through.Key), 1e-10);
            }
        }, cases: 40);

    [Fact]
    public void The_filter_is_the_smoother_of_the_years_so_far() =>
        Gen.Select(Models, Years).ForAll(example =>
        {
            var (model, years) = example;
            foreach (var (t, year) in model.Filter(OneField(years), Weed, "north").Index())
            {
                var soFar = model.Smooth(OneField(years[..(t + 1)]), Weed, "north")[^1];
                Assert.Equal(soFar.SeedBank.Probabilities, year.SeedBank.Probabilities);
                Assert.Equal(years[t].Seen, year.RecordedClass);
            }
        }, cases: 30);

    [Fact]
    public void A_forecast_is_a_ratio_of_likelihoods()
    {
        (string, int?)[] past = [("maize", 2), ("sunflower", 3)];
        var forecast = FourCrops.Forecast(OneField(past), Weed, "north", "maize", "oilseed rape");

        Assert.Equal([3, 4], forecast.Select(year => year.Year));
        for (var seen = 1; seen <= 4; seen++)
        {
            var longer = FourCrops.LogLikelihood(OneField([.. past, ("maize", null), ("oilseed rape", seen)]), Weed);
            Assert.Equal(
                Math.Exp(longer - FourCrops.LogLikelihood(OneField(past), Weed)), forecast[1].Plants.Of(seen), 1e-12);
        }
    }

    [Theory]
    [InlineData(new[] { 0, 2, 20, 60, 100 })]
    [InlineData(new[] { 0, 1, 2, 4, 8, 16, 32, 48, 64, 100 })]
    public void Sharing_years_between_fields_does_not_change_the_likelihood(int[] seedBounds)
    {
        var model = HiddenSeedBank.InCrops(FourCrops.Crops, FourCrops.TraitsIn)
            .SeedClasses(AbundanceClasses.UpTo(seedBounds)).Build();
        var survey = model.Simulate(PaperDesign().Select((year, i) => year with { Surveyed = i % 7 > 0 }), Weed, 1);

        Assert.Equal(
            survey.Series.Sum(series => new FieldHistory(model, series, 0).LogLikelihood),
            model.LogLikelihood(survey, Weed),
            1e-8);
    }

    [Fact]
    public void A_plant_after_thousands_of_empty_years_has_a_finite_likelihood()
    {
        // One seed or none, which stays each year with chance 0.25 and is all that can give the plant.
        var model = HiddenSeedBank.InCrop("wheat", 0.5, 0.5, 0)
            .SeedClasses(AbundanceClasses.UpTo(0)).LargestSeedBank(1).Build();
        var survey = OneField([.. Enumerable.Repeat<(string, int?)>(("wheat", 1), 5000), ("wheat", 2)]);

        Assert.Equal(Math.Log(0.5 * 0.5) + (5000 * Math.Log(0.25)), model.LogLikelihood(survey, Weed), 1e-7);
        Assert.Equal(1, model.Smooth(survey, Weed, "north")[0].SeedBank.Of(2));
    }

    [Fact]
    public void An_impossible_record_is_named()
    {
        var (model, survey) = (HiddenSeedBank.InCrop("wheat", 0, 1, 1).Build(), OneField(("wheat", 1), ("wheat", 3)));

        Assert.Equal(double.NegativeInfinity, model.LogLikelihood(survey, Weed));
        Assert.Contains("year 2", Assert.Throws<ArgumentException>(() => model.Smooth(survey, Weed, "north")).Message);
    }

    [Fact]
    public void Surveys_simulated_by_class_follow_the_forecast()
    {
        var model = FourCrops.ToBuilder().MissedPlants(0.2).SeedsFromOutside(0.5).Build();
        var last = model.Simulate(RandomDesign(10_000, 3, ["sunflower"]), Weed, 1)
            .Records.Where(r => r.Year == 3).ToList();
        var plants = model.Forecast("sunflower", "sunflower", "sunflower")[^1].Plants;

        for (var seen = 2; seen <= 4; seen++)
        {
            var expected = 10_000 * 0.8 * plants.Of(seen);
            Assert.Equal(expected, last.Count(record => record.ClassOf(Weed) == seen), 4 * Math.Sqrt(expected));
        }
    }

    [Fact]
    public void Surveys_simulated_seed_by_seed_grow_at_the_rate_of_the_counts()
    {
        var model = HiddenSeedBank.InCrop("wheat", 0.2, 0.5, 8).InitialSeedBank(0, 0, 0, 0, 1, 0).Build();
        var survey = model.Simulate(RandomDesign(2000, 8, ["wheat"]), Weed, 1, SurveySimulation.SeedBySeed);

        // 80.5 seeds on average, and s(1 − σ) + σφ = 2 a year.
        var mean = survey.Records.Where(record => record.Year == 8).Average(record => record.DensityOf(Weed));
        Assert.Equal(1, mean!.Value / (0.2 * 80.5 * Math.Pow(2, 7)), 0.03);
    }
}
