using WeedDynamics.Notebook.Tests.Commands;

namespace WeedDynamics.Notebook.Tests.Models;

public sealed class PatchyCommandTests() : AnalysisTests("survey")
{
    [Fact]
    public async Task The_patchy_model_leads_on_patchy_counts_and_forecasts_the_planned_years()
    {
        var result = await JsonOfFileAsync(
            Example("survey-counts"), "--species", "Patchy grass", "--starts", "4", "--rotation", "wheat,beans",
            "--germination", "wheat=0.1");

        var species = result["species"]![0]!;
        Assert.Equal(("patchy", false), ((string?)species["model"], (bool)species["baseline"]!["beaten"]!));
        Assert.All(species["crops"]!.AsArray(), crop =>
            Assert.True((bool)crop!["uncertainty"]!["germination"]!["undetermined"]!));
        var interval = species["patchy"]!["uncertainty"]!["carryover"]!;
        Assert.InRange(0.4, (double)interval["lower"]!, (double)interval["upper"]!);
        var rates = Numbers(species["patchy"]!["crops"], "growthRate");
        Assert.Equal(Math.Sqrt(rates[0] * rates[1]), (double)species["patchy"]!["rotations"]![0]!["growthRate"]!, 1e-9);
        Assert.Equal(0.1, (double)species["patchy"]!["crops"]![1]!["germination"]!, 1e-9);
        Assert.Equal(24 * 2, species["forecasts"]!.AsArray().Count);
        Assert.All(species["forecasts"]!.AsArray(), row => Assert.Equal(1, Numbers(row!["classChances"]).Sum(), 1e-9));
    }

    [Fact]
    public async Task The_page_compares_the_species_folds_each_and_lists_the_rare_ones()
    {
        var outcome = await Outcome.OfWeeds(
            "survey", Example("survey-counts"), "--model", "patchy", "--no-intervals", "--out", Scratch["out"]);

        var page = Scratch.Read("out/index.html");
        Assert.Equal(2, page.Split("<details class=\"weeds-species\">").Length - 1);
        Assert.DoesNotContain("Warning:", page.Split("<table")[0]);
        Assert.Contains("Too rare to fit, with under 10 sightings: Rarity", outcome.Output);
    }

    [Fact]
    public async Task No_model_leads_where_the_class_shares_beat_both_but_the_planned_year_is_still_forecast()
    {
        var random = new Random(1);
        var rows = Enumerable.Range(0, 120).Select(i => $"f{i / 6},{2020 + (i % 6)},oats,{30 * random.Next(2)}\n");
        var file = Scratch.Write("noise.csv", $"field,year,crop,Poa\n{string.Concat(rows)}f0,2026,oats,NA\n");

        var species = (await JsonOfFileAsync(file, "--starts", "2"))["species"]![0]!;
        var outcome = await Outcome.OfWeeds("survey", file, "--starts", "2", "--out", Scratch["out"]);

        Assert.Null(species["model"]);
        Assert.True((bool)species["patchy"]!["uncertainty"]!["growthRate"]!["undetermined"]!);
        Assert.Single(species["forecasts"]!.AsArray());
        Assert.DoesNotContain("Half-life", outcome.Output + Scratch.Read("out/index.html"));
    }

    [Fact]
    public async Task Bounds_with_decimals_leave_the_papers_model_out_and_say_why()
    {
        var result = await JsonOfFileAsync(
            Example("survey-counts"), "--species", "Patchy grass", "--class-bounds", "0;0,5;2", "--no-intervals");

        var species = result["species"]![0]!;
        Assert.Equal("patchy", (string?)species["model"]);
        Assert.Contains("cannot take the classes 0, 0-0.5, 0.5-2, 2+", (string?)species["reason"]);
    }

    [Theory]
    [InlineData("--area 0 must be above 0", "--area", "0")]
    [InlineData("must be plants/m²", "--class-bounds", "0,few")]
    [InlineData("must start at 0 and rise", "--class-bounds", "0,20,2")]
    [InlineData("is too narrow", "--class-bounds", "0,0.00001,50")]
    [InlineData("There is no crop \"rye\"", "--rotation", "oats,rye")]
    [InlineData("must be as in wheat=0.1", "--germination", "0.1")]
    [InlineData("largest seed bank is 50", "--largest-seed-bank", "50")]
    public Task A_bad_option_is_refused(string expected, params string[] options) =>
        AssertRefusedAsync(expected, "field,year,crop,Poa\nA,2020,oats,5\nA,2021,oats,0\n", options);
}
