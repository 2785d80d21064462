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
        return new CrossValidation(species, predictions, warnings);
    }

    /// <summary>Adds the predictions for one series, and returns how many of its records the model rules out.</summary>
    internal static int Predict(HiddenSeedBank? model, SurveyRecord[] series, int column, List<Prediction> predictions)
    {
        var (bank, last, ruledOut) = (model?.InitialSeedBank.Probabilities.ToArray() ?? [], Sighting.NotSurveyed, 0);
        foreach (var record in series)
        {
            var (seen, predicted) = (record[column].Class, 1);
            if (model is not null)
            {
                var outcomes = Outcomes(model, record.Crop, bank);
                predicted = Enumerable.Range(1, model.PlantClasses.Count).MaxBy(outcome => outcomes[outcome].Sum());
                var total = outcomes[seen].Sum();
                ruledOut += total > 0 ? 0 : 1;
                bank = [.. outcomes[seen].Select(chance => total > 0 ? chance / total : 1.0 / model.SeedClasses.Count)];
            }

            if (seen == Sighting.NotSurveyed)
                continue;
            if (last != Sighting.NotSurveyed)
                predictions.Add(new Prediction(seen, predicted, last));
            last = seen;
        }

        return ruledOut;
    }

    /// <summary>The chance of each record (0 for no survey) together with each next seed class.</summary>
    private static double[][] Outcomes(HiddenSeedBank model, string crop, double[] bank)
    {
        var (table, plantClasses) = (model.TableOf(crop), model.PlantClasses.Count);
        double[][] outcomes = [.. Enumerable.Range(0, plantClasses + 1).Select(_ => new double[bank.Length])];
        for (var plants = 0; plants < plantClasses; plants++)
        {
            for (var to = 0; to < bank.Length; to++)
            {
                var chance = 0.0;
                for (var from = 0; from < bank.Length; from++)
                    chance += bank[from] * table[model.Grid.Cell(from, plants, to)];
                outcomes[Sighting.NotSurveyed][to] += chance;
                outcomes[1][to] += chance * model.MissedPlants;
                outcomes[plants + 1][to] += chance * (1 - model.MissedPlants);
            }
        }

        return outcomes;
    }

    private (HiddenSeedBank? Model, string? Reason) TryFit(Survey training, string species, Work work)
    {
        try
        {
            return (Estimator.Fit(new FitProblem(training, species, options, survey.Crops), work).Model, null);
        }
        catch (FitException problem)
        {
            work.Done();
            return (null, problem.Message);
        }
    }
}
