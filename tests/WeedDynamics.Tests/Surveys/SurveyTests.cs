using WeedDynamics.Surveys;
using static WeedDynamics.Tests.Surveys.SurveyExamples;

namespace WeedDynamics.Tests.Surveys;

public class SurveyTests
{
    [Theory]
    [InlineData(0, 1)]
    [InlineData(0.01, 2)]
    [InlineData(2.49, 2)]
    [InlineData(2.5, 3)]
    [InlineData(20.49, 3)]
    [InlineData(20.5, 4)]
    public void A_density_falls_in_the_class_of_its_nearest_count(double density, int expected) =>
        Assert.Equal(expected, AbundanceClasses.Plants.ClassOf(density));

    [Fact]
    public void Rows_may_come_in_any_order_and_a_missing_value_is_not_an_absence()
    {
        var survey = Survey.OfDensities()
            .Add("north", 2003, "wheat", "Poa", 0)
            .Add("south", 2001, "maize", "Viola", 30)
            .NotSurveyed("north", 2002, "fallow")
            .Add("north", 2001, "wheat", "Poa", 3.5)
            .Build();

        Assert.Equal([2001, 2002, 2003, 2001], survey.Records.Select(record => record.Year));
        Assert.Equal([3, null, 1, null], survey.Records.Select(record => record.ClassOf("Poa")));
        Assert.Equal([null, null, null, 30], survey.Records.Select(record => record.DensityOf("Viola")));
        Assert.Equal([true, false, true, true], survey.Design.Select(year => year.Surveyed));
        Assert.Equal(["maize"], survey.OnlyFields("south").Crops);
        Assert.Empty(survey.Warnings);
    }

    [Fact]
    public void A_year_without_a_crop_starts_a_new_series_and_says_so()
    {
        var gapped = Survey.OfClasses().Add("a", 1, "maize", Weed, 2).Add("a", 3, "maize", Weed, 3).Build();
        var apart = Survey.OfClasses().Add("a", 1, "maize", Weed, 2).Add("b", 3, "maize", Weed, 3).Build();

        Assert.Equal(FourCrops.LogLikelihood(apart, Weed), FourCrops.LogLikelihood(gapped, Weed));
        Assert.Contains("\"a\" has no crop on record between 1 and 3", Assert.Single(gapped.Warnings));
        Assert.Equal([1, 3], FourCrops.Smooth(gapped, Weed, "a").Select(year => year.Year));
    }

    [Fact]
    public void Merging_keeps_each_species_records()
    {
        var design = RandomDesign(5, 3, FourCrops.Crops);
        var (poa, viola) = (FourCrops.Simulate(design, "Poa", 1), FourCrops.Simulate(design, "Viola", 2));
        var both = Survey.Merge(poa, viola);

        Assert.Equal(design, both.Design);
        Assert.Equal(poa.Records.Select(r => r.DensityOf("Poa")), both.Records.Select(r => r.DensityOf("Poa")));
        Assert.Equal(viola.Records.Select(r => r.ClassOf("Viola")), both.Records.Select(r => r.ClassOf("Viola")));
    }

    [Fact]
    public void Bad_input_is_refused_with_its_place_and_cause()
    {
        static SurveyBuilder One() => Survey.OfClasses().Add("north", 2001, "wheat", "Poa", 2);
        var wheat = HiddenSeedBank.InCrop("wheat", 0.1, 0.5, 2);
        (string Message, Func<object> Act)[] mistakes =
        [
            ("Field \"north\", year 2001: Poa is recorded twice", () => One().Add("north", 2001, "wheat", "Poa", 2)),
            ("two crops, \"wheat\" and \"maize\"", () => One().NotSurveyed("north", 2001, "maize")),
            ("year 2002: Poa is 0, but must be a class from 1", () => One().Add("north", 2002, "wheat", "Poa", 0)),
            ("Poa is NaN", () => Survey.OfDensities().Add("north", 1, "wheat", "Poa", double.NaN)),
            ("start at 0 and rise", () => AbundanceClasses.UpTo(0, 20, 2)),
            ("Germination in maize is 15", () => wheat.InCrop("maize", 15, 0.5, 2)),
            ("Seed survival is 2", () => new WeedTraits(0, 0, 0) with { SeedSurvival = 2 }),
            ("each of the 6 seed classes", () => wheat.InitialSeedBank(0.5, 0.5).Build()),
            ("sum to 0.5", () => wheat.InitialSeedBank(0.5, 0, 0, 0, 0, 0).Build()),
            ("largest seed bank is 100", () => wheat.LargestSeedBank(100).Build()),
            ("no species \"Pao\". Choose from: Poa", () => wheat.Build().LogLikelihood(One().Build(), "Pao")),
            ("no crop \"wheat\"", () => FourCrops.LogLikelihood(One().Build(), "Poa")),
            ("no field \"south\"", () => wheat.Build().Filter(One().Build(), "Poa", "south")),
            ("not the model's", () => wheat.PlantClasses(
                AbundanceClasses.UpTo(0)).Build().LogLikelihood(One().Build(), "Poa")),
            ("Starts is 0", () => new SurveyFitOptions { Starts = 0 }),
        ];

        Assert.All(mistakes, mistake => Assert.Contains(
            mistake.Message, Assert.Throws<ArgumentException>(mistake.Act).Message));
    }

    [Fact]
    public void A_changed_copy_leaves_the_model_as_it_was()
    {
        var changed = FourCrops.ToBuilder().InCrop("maize", 0.5, 0.5, 1).Build();

        Assert.Equal(FourCrops.Crops, changed.Crops);
        Assert.Equal((0.03, 0.5), (FourCrops.TraitsIn("maize").Germination, changed.TraitsIn("maize").Germination));
    }
}
