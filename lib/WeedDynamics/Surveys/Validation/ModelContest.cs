namespace WeedDynamics.Surveys;

/// <summary>Fits the paper's model, the patchy one or both to a species, and scores them in held-out fields.</summary>
internal sealed class ModelContest
{
    /// <summary>A larger survey is cross-validated on a sample of its fields, which is enough to choose.</summary>
    private const int MostScored = 6000;

    private const int Folds = 4;

    private readonly Survey survey;
    private readonly SurveyModel? only;
    private readonly SurveyFitOptions paper;
    private readonly PatchyFitOptions patchy;
    private readonly CrossValidator? validator;

    public ModelContest(Survey survey, SurveyModel? only, SurveyFitOptions paper, PatchyFitOptions patchy)
    {
        (this.survey, this.only, this.paper, this.patchy) =
            (survey, only, paper with { SparesLosers = true }, patchy);
        var scored = survey.Sample(MostScored);
        if (scored.Fields.Count > 1)
            validator = new CrossValidator(scored, paper, Math.Min(Folds, scored.Fields.Count));
    }

    public SpeciesFit Run(string species, Work work)
    {
        (SurveyFit? hidden, string? reason, PatchyFit? mended, string? patchyReason) = (null, null, null, null);
        work.Both(
            () => (hidden, reason) = Try(SurveyModel.Paper, work.Part(0.6), part =>
            {
                var fit = Estimator.Fit(new FitProblem(survey, species, paper), part);
                fit.CapDependence = new CapDependence(fit, part);
                return fit;
            }),
            () => (mended, patchyReason) = Try(SurveyModel.Patchy, work.Part(0.3), part =>
                new PatchyFit(new PatchyProblem(survey, species, patchy), part)));

        var sightings = survey.Records.Count(record => record.ClassOf(species) > 1);
        var scores = sightings < PatchyProblem.FewestSightings
            ? null
            : validator?.ScoreFrom(species, hidden, mended, work.Part(0));
        mended?.Heed(scores);
        work.Part(0.1).Done();
        return new SpeciesFit(species, hidden, reason)
        {
            Patchy = mended,
            PatchyReason = patchyReason,
            Scores = scores,
            Sightings = sightings,
        };
    }

    private (T? Fit, string? Reason) Try<T>(SurveyModel model, Work work, Func<Work, T> fit)
        where T : class
    {
        string? reason = null;
        try
        {
            if ((only ?? model) == model)
                return (fit(work), null);
        }
        catch (FitException problem)
        {
            reason = problem.Message;
        }

        work.Done();
        return (null, reason);
    }
}
