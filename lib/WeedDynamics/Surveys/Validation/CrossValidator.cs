using WeedDynamics.Numerics;

namespace WeedDynamics.Surveys;

/// <summary>
/// Deals a survey's fields into folds, and scores one-year-ahead predictions of each from the others.
/// </summary>
internal sealed class CrossValidator
{
    private readonly Survey survey;
    private readonly SurveyFitOptions options;

    public CrossValidator(Survey survey, SurveyFitOptions options, int folds)
    {
        (this.survey, this.options) = (survey, options with { Intervals = false });
        if (survey.Fields.Count < Require.AtLeast(folds, 2, "The number of folds"))
            throw new FitException($"{folds} folds need at least {folds} fields, but there are {survey.Fields.Count}.");
        var fields = survey.Fields.ToArray();
        RandomStreams.Create(options.RandomSeed, stream: -1).Shuffle(fields);
        Folds = [.. fields.Index().GroupBy(field => field.Index % folds, field => field.Item)
            .Select(held => (survey.OnlyFields(fields.Except(held)), survey.OnlyFields(held)))];
    }

    public (Survey Training, Survey Held)[] Folds { get; }

    public CrossValidation Run(string species, Work work)
    {
        var models = work.Map(Folds.Length, (fold, part) => TryFit(Folds[fold].Training, species, part));
        List<Prediction> predictions = [];
        List<string> warnings = [.. survey.Warnings];
        var (column, ruledOut) = (survey.IndexOf(species), 0);
        foreach (var (fold, (model, reason)) in models.Index())
        {
            var (training, held) = Folds[fold];
            ruledOut += held.Series.Sum(series => Predict(model, series, column, predictions));
            if (reason is not null)
                warnings.Add($"Fold {fold + 1} is predicted absent, as the other folds give no fit. {reason}");
            foreach (var crop in held.Crops.Except(training.Crops))
                warnings.Add($"Only fold {fold + 1} has {crop}, so it is predicted with the other crops' mean traits.");
        }

        if (ruledOut > 0)
        {
            warnings.Add($"{species}: the fit to the other folds ruled out {ruledOut} of the records. After each, "
                + "the field's seed bank was taken to be unknown.");
        }

        if (predictions.Count == 0)
            warnings.Add($"{species}: no field was surveyed twice, so there is nothing to predict.");
        var chances = Folds.SelectMany((fold, i) => Chances(fold.Training, fold.Held, species, models[i].Model, null));
        return new CrossValidation(new ForecastScores(species, [.. chances]), predictions, warnings);
    }

    /// <summary>Scores the chances that the models give, fitting each fold from nothing.</summary>
    public ForecastScores Score(string species, bool withPaper, PatchyFitOptions patchy, Work work)
    {
        // The area is a matter of the survey's method, so every fold takes the same.
        patchy = patchy with { Area = patchy.Area ?? Counted.UsualArea(survey, survey.IndexOf(species)) };
        return Score(species, work, (training, part) => (
            withPaper ? TryFit(training, species, part).Model : null, TryPatchy(training, species, patchy, part)));
    }

    /// <summary>The same, but each fold climbs from the fit to all fields, which takes a tenth of the time.</summary>
    public ForecastScores ScoreFrom(string species, SurveyFit? paper, PatchyFit? patchy, Work work)
    {
        var quick = options with { StartFrom = paper?.Model, Starts = 1, PriceSearch = null };
        return Score(species, work, (training, part) => (
            paper is null ? null : TryFit(training, species, part, quick).Model, patchy?.Search.On(training, part)));
    }

    /// <summary>The chance given to each held record that follows an earlier survey of its field.</summary>
    internal static IEnumerable<ForecastScores.Chances> Chances(
        Survey training, Survey held, string species, HiddenSeedBank? paper, PatchySeedBank? patchy, int? from = null)
    {
        var column = held.IndexOf(species);
        var chain = new ClassChain(training, column);
        var filter = patchy is null ? null : new PatchyFilter(patchy, held, species);
        foreach (var series in held.Series)
        {
            var byPaper = paper is null ? null : ClassForecasts.Of(paper, series, column).ToList();
            var (blind, knowing) = (filter?.Run(series).ToList(), filter?.Run(series, knowsYear: true).ToList());
            var last = Sighting.NotSurveyed;
            foreach (var (t, record) in series.Index().Where(year => year.Item[column].Class != Sighting.NotSurveyed))
            {
                var seen = record[column].Class;
                if (last != Sighting.NotSurveyed && !(record.Year < from))
                {
                    yield return new(
                        byPaper?[t][seen - 1], blind?[t].Forecast[seen - 1], knowing?[t].Forecast[seen - 1],
                        chain.Chain(record.Crop, last, seen), chain.Shares(record.Crop, seen));
                }

                last = seen;
            }
        }
    }

    /// <summary>Adds the predictions for one series, and returns how many of its records the model rules out.</summary>
    internal static int Predict(HiddenSeedBank? model, SurveyRecord[] series, int column, List<Prediction> predictions)
    {
        var forecasts = model is null ? null : ClassForecasts.Of(model, series, column).ToList();
        var (last, ruledOut) = (Sighting.NotSurveyed, 0);
        foreach (var (t, record) in series.Index().Where(year => year.Item[column].Class != Sighting.NotSurveyed))
        {
            var (seen, chances) = (record[column].Class, forecasts?[t]);
            ruledOut += chances?[seen - 1] <= 0 ? 1 : 0;
            var likeliest = chances is null ? 1 : Array.IndexOf(chances, chances.Max()) + 1;
            if (last != Sighting.NotSurveyed)
                predictions.Add(new Prediction(seen, likeliest, last));
            last = seen;
        }

        return ruledOut;
    }

    private ForecastScores Score(
        string species, Work work, Func<Survey, Work, (HiddenSeedBank?, PatchySeedBank?)> fit)
    {
        var folds = work.Map(Folds.Length, (fold, part) =>
        {
            var (paper, patchy) = fit(Folds[fold].Training, part.Part(0));
            part.Done();
            return Chances(Folds[fold].Training, Folds[fold].Held, species, paper, patchy).ToList();
        });
        return new ForecastScores(species, [.. folds.SelectMany(chances => chances)]);
    }

    private PatchySeedBank? TryPatchy(Survey training, string species, PatchyFitOptions patchy, Work work)
    {
        try
        {
            var problem = new PatchyProblem(training, species, patchy, survey.Crops);
            return PatchySearch.Run(problem, work)[0].Model;
        }
        catch (FitException)
        {
            return null;
        }
    }

    private (HiddenSeedBank? Model, string? Reason) TryFit(
        Survey training, string species, Work work, SurveyFitOptions? search = null)
    {
        try
        {
            var problem = new FitProblem(training, species, search ?? options, survey.Crops);
            return (Estimator.Fit(problem, work).Model, null);
        }
        catch (FitException failure)
        {
            work.Done();
            return (null, failure.Message);
        }
    }
}
