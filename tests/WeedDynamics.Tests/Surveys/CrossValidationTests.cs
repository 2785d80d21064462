using WeedDynamics.Surveys;
using static WeedDynamics.Tests.Surveys.SurveyExamples;

namespace WeedDynamics.Tests.Surveys;

public class CrossValidationTests
{
    private static readonly SurveyFitOptions Quick = new() { Starts = 3 };

    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    [Fact]
    public void Scores_match_a_worked_example()
    {
        var scores = new PredictionScores([(1, 1), (1, 1), (1, 1), (1, 3), (2, 1), (4, 2), (3, 3), (2, 2), (4, 1)]);

        Assert.Equal((3.0 / 4, 3.0 / 5), (scores.AbsenceEfficiency, scores.PresenceEfficiency));
        Assert.Equal((2, -2), (scores.AbsenceClassError, scores.PresenceClassError));
        Assert.Equal((6.0 / 9, 5.0 / 9), (scores.OccurrenceAccuracy, scores.ClassAccuracy));
        Assert.Null(new PredictionScores([(1, 1)]).AbsenceClassError);
    }

    [Fact]
    public void Each_field_is_held_out_once_and_never_trained_on()
    {
        var survey = FourCrops.Simulate(PaperDesign(), Weed, 1);
        var folds = new CrossValidator(survey, Quick, 4).Folds;

        Assert.Equal([83, 82, 82, 82], folds.Select(fold => fold.Held.Fields.Count));
        Assert.Equal(survey.Fields.Order(), folds.SelectMany(fold => fold.Held.Fields).Order());
        Assert.All(folds, fold => Assert.Equal(survey.Fields.Except(fold.Held.Fields), fold.Training.Fields));
    }

    [Fact]
    public void A_prediction_is_the_likeliest_record_given_only_earlier_ones()
    {
        var model = FourCrops.ToBuilder().MissedPlants(0.2).Build();
        var design = RandomDesign(30, 5, model.Crops).Select(year => year with { Surveyed = year.Year != 3 });
        foreach (var series in model.Simulate(design, Weed, 1).Series)
        {
            List<Prediction> predictions = [];
            CrossValidator.Predict(model, series, 0, predictions);

            (string Crop, int? Seen)[] years = [.. series.Select(record => (record.Crop, record.ClassOf(Weed)))];
            Prediction Expected(int t, int last) => new(
                years[t].Seen!.Value,
                Enumerable.Range(1, 4)
                    .MaxBy(seen => model.LogLikelihood(OneField([.. years[..t], (years[t].Crop, seen)]), Weed)),
                years[last].Seen!.Value);
            Assert.Equal([Expected(1, 0), Expected(3, 1), Expected(4, 3)], predictions);
        }
    }

    [Fact]
    public void The_true_model_family_beats_both_baselines()
    {
        var survey = FourCrops.Simulate(PaperDesign(), Weed, 1);
        var result = survey.CrossValidate(Weed, Quick, cancellation: Cancellation);

        var pairs = survey.Series.SelectMany(
            series => series.Zip(series.Skip(1), (a, b) => (a.ClassOf(Weed), b.ClassOf(Weed))));
        Assert.Equal(1191 - 329, result.Records);
        Assert.Equal(pairs.Count(pair => pair.Item2 == 1) / 862.0, result.AlwaysAbsent.ClassAccuracy);
        Assert.Equal(pairs.Count(pair => pair.Item2 == pair.Item1) / 862.0, result.SameAsLastYear.ClassAccuracy);
        Assert.True(result.Model.ClassAccuracy > result.AlwaysAbsent.ClassAccuracy);
        Assert.True(result.Model.ClassAccuracy > result.SameAsLastYear.ClassAccuracy);
    }

    [Fact]
    public void A_weed_or_crop_in_one_field_only_is_reported()
    {
        var survey = Survey.OfClasses()
            .Add("a", 1, "wheat", Weed, 2).Add("a", 2, "wheat", Weed, 3)
            .Add("b", 1, "wheat", Weed, 1).Add("b", 2, "peas", Weed, 1)
            .Build();
        var result = survey.CrossValidate(Weed, Quick, folds: 2, cancellation: Cancellation);

        Assert.Equal((2, 0), (result.Records, result.Model.PresenceEfficiency));
        Assert.Contains(result.Warnings, warning => warning.Contains("never seen"));
        Assert.Contains(result.Warnings, warning => warning.Contains("has peas"));
        Assert.Throws<FitException>(() => survey.CrossValidate(Weed, cancellation: Cancellation));
    }
}
