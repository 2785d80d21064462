using WeedDynamics.Surveys;
using static WeedDynamics.Tests.Surveys.SurveyExamples;

namespace WeedDynamics.Tests.Surveys;

/// <summary>The short cuts that many crops or many records allow, each against the long way.</summary>
public class DearFitTests
{
    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    [Fact]
    public void An_interval_found_crop_by_crop_ends_where_a_climb_in_all_traits_has_dropped_by_1_92()
    {
        var crops = Enumerable.Range(0, 13).Select(crop => $"crop {crop}").ToList();
        var truth = HiddenSeedBank.InCrops(crops, crop => FourCrops.TraitsIn(FourCrops.Crops[crop[^1] % 4])).Build();
        var fit = Fit(truth, RandomDesign(200, 6, crops));

        Assert.True(fit.Problem.HasManyCrops);
        Assert.All(Enumerable.Range(0, 6), crop => Assert.Equal(1.92, DropAtAnEnd(fit, crop), 0.35));
    }

    [Fact]
    public void An_interval_from_a_large_survey_ends_where_a_patient_climb_has_dropped_by_1_92()
    {
        var fit = Fit(FourCrops, RandomDesign(5000, 12, FourCrops.Crops));

        Assert.True(fit.Problem.IsLarge);
        Assert.All(Enumerable.Range(0, 4), crop => Assert.Equal(1.92, DropAtAnEnd(fit, crop), 0.1));
    }

    [Fact]
    public void A_patchy_fit_to_a_large_survey_stops_where_a_patient_climb_finds_little_more()
    {
        var truth = PatchySeedBank.InCrop("wheat", emergence: 0.1, fecundity: 12).Carryover(0.5).Crowding(0.05)
            .SeedsFromOutside(1).YearEffects(emergence: 0.5).Build();
        var search = truth.Simulate(RandomDesign(5200, 6, truth.Crops), Weed, randomSeed: 1)
            .FitPatchy(Weed, cancellation: Cancellation).Search;

        var further = Work.Run(
            2, null, work => search.Climb(search.Best.At, search.Covariance(), 1e-3, work), Cancellation);

        Assert.True(search.IsLarge);
        Assert.InRange(further.Height - search.Best.Height, 0, 0.2);
    }

    private static SurveyFit Fit(HiddenSeedBank truth, IEnumerable<FieldYear> design) =>
        truth.Simulate(design, Weed, randomSeed: 1)
            .Fit(Weed, new() { Intervals = true, Starts = 1, StartFrom = truth }, cancellation: Cancellation);

    /// <summary>How far the profile likelihood has dropped at one end of a crop's interval for germination.</summary>
    private static double DropAtAnEnd(SurveyFit fit, int crop)
    {
        var (start, i) = (fit.Peaks[0].Values.ToArray(), crop * ParameterSpace.TraitsPerCrop);
        start[i] = (crop % 2 == 0 ? fit.Estimates[i].Lower : fit.Estimates[i].Upper)!.Value;
        var held = Work.Run(1, null, work => new Climber(fit.Problem).Climb(start, 1e-4, work, hold: i), default);
        return fit.LogLikelihood - held.Height;
    }
}
