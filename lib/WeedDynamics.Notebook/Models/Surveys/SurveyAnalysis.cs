using WeedDynamics.Surveys;

namespace WeedDynamics.Notebook;

/// <summary>What the survey of standing plants in a file tells of each weed's seed bank, by two models.</summary>
public sealed partial class SurveyAnalysis : Analysis
{
    private readonly SurveyOptions settings;
    private readonly string[][] rotations;

    private SurveyAnalysis(
        TableSource source,
        IEnumerable<string>? species,
        SurveyOptions settings,
        ReadOptions? options,
        SurveyFitOptions? fit,
        IProgress<double>? progress,
        CancellationToken cancellation)
        : base(Read(source, species, settings, options, out var survey))
    {
        (Survey, this.settings) = (survey, settings);
        rotations = [.. settings.Rotations.Select(
            crops => crops.Split(',', StringSplitOptions.TrimEntries).Select(CropNamed).ToArray())];
        var known = KnownGermination();
        fit ??= new() { Intervals = true };
        var patchy = new PatchyFitOptions { Intervals = fit.Intervals, Threads = fit.Threads };
        var contest = new ModelContest(survey, settings.Model, fit, patchy);
        Species = SurveyFitting.ForEach(survey, null, fit, progress, contest.Run, cancellation);
        if (Species.All(each => each.Fit is null && each.Patchy is null))
            throw new FitException(string.Join(" ", ReasonsOf(Species).Take(5)));
        if (known is var (crop, rate))
            Species[0].Patchy = Species[0].Patchy?.WithGermination(crop, rate);

        Remarks.Warn(survey.Warnings);
        MainWarnings = [.. Verdicts(), .. Remarks.Warnings];
        Remarks.Warn(Species.SelectMany(WarningsOf));
    }

    /// <summary>The records as they were read, to cross-validate or to fit other models to.</summary>
    public Survey Survey { get; }

    /// <summary>Each species' fits and scores, or the reason why it has none.</summary>
    public IReadOnlyList<SpeciesFit> Species { get; }

    internal override IReadOnlyList<string> MainWarnings { get; }

    /// <summary>Reads a survey and fits both seed bank models to each species.</summary>
    /// <param name="path">
    /// A table of field, year and crop, then a column for each species, or species and density.
    /// </param>
    /// <param name="species">The species to fit. All, if none is named.</param>
    /// <param name="classes">Whether the values are classes 1 to 4, and not plants/m².</param>
    /// <param name="options">The worksheet, and headers that have other names.</param>
    /// <param name="fit">The model and the search. By default, the usual ones with intervals.</param>
    /// <param name="progress">Told the share of the fitting that is done, from 0 to 1.</param>
    /// <param name="cancellation">Stops the fitting.</param>
    /// <exception cref="InputException">The file cannot be used as it is.</exception>
    /// <exception cref="FitException">No species can be fitted.</exception>
    public static SurveyAnalysis Of(
        string path,
        IEnumerable<string>? species = null,
        bool classes = false,
        ReadOptions? options = null,
        SurveyFitOptions? fit = null,
        IProgress<double>? progress = null,
        CancellationToken cancellation = default) =>
        new(path, species, new() { Classes = classes }, options, fit, progress, cancellation);

    /// <summary>The same, with the area counted, other classes, or one model alone.</summary>
    /// <param name="path">A table in one of the forms that docs/commands/survey.md describes.</param>
    /// <param name="species">The species to fit. All, if none is named.</param>
    /// <param name="settings">What the values mean, and what to report.</param>
    /// <param name="options">The worksheet, and headers that have other names.</param>
    /// <param name="fit">The paper's model and its search. Its intervals and threads hold for both models.</param>
    /// <param name="progress">Told the share of the fitting that is done, from 0 to 1.</param>
    /// <param name="cancellation">Stops the fitting.</param>
    public static SurveyAnalysis Of(
        string path,
        IEnumerable<string>? species,
        SurveyOptions settings,
        ReadOptions? options = null,
        SurveyFitOptions? fit = null,
        IProgress<double>? progress = null,
        CancellationToken cancellation = default) => new(path, species, settings, options, fit, progress, cancellation);

    /// <summary>The same, for a Deedle frame with those columns.</summary>
    public static SurveyAnalysis Of(
        Deedle.IFrame frame,
        IEnumerable<string>? species = null,
        SurveyOptions? settings = null,
        ReadOptions? options = null,
        SurveyFitOptions? fit = null,
        IProgress<double>? progress = null,
        CancellationToken cancellation = default) =>
        new(new FrameSource(frame), species, settings ?? new(), options, fit, progress, cancellation);

    /// <summary>Apart from the fitting, so that the file's cells need not be kept through it.</summary>
    private static Remarks Read(
        TableSource table, IEnumerable<string>? names, SurveyOptions settings, ReadOptions? options, out Survey survey)
    {
        var sheet = Spreadsheet.Read(table, options, SurveyInput.Roles);
        survey = SurveyInput.Read(sheet, [.. names ?? []], settings);
        return sheet.Remarks;
    }

    private string CropNamed(string name) =>
        Survey.Crops.FirstOrDefault(crop => Names.Fold(crop) == Names.Fold(Names.Clean(name)))
        ?? throw new InputException(
            $"There is no crop {Names.Quote(name)}. Choose from: {Wording.List(Survey.Crops)}.");

    private (string Crop, double Rate)? KnownGermination()
    {
        if (settings.Germination.Count == 0)
            return null;
        var (setting, (crop, rate)) = (new Setting(nameof(settings.Germination)), settings.Germination.First());
        if (settings.Germination.Count > 1 || Survey.Species.Count > 1 || settings.Model == SurveyModel.Paper)
        {
            throw new InputException($"{setting} takes one crop's rate, for the patchy model of one species. " +
                $"Choose that with {new Setting("species")}.");
        }

        return rate is > 0 and <= 1
            ? (CropNamed(crop), rate)
            : throw new InputException($"{setting} is {Text.Number(rate)}, but must be above 0 and at most 1.");
    }

    /// <summary>The rows after each field's last survey, with the chances of their classes.</summary>
    private IEnumerable<(SurveyRecord Row, SurveyModel Model, double[]? Chances)> Forecasts(SpeciesFit each)
    {
        if (each.Forecaster is not { } model)
            yield break;
        var column = Survey.IndexOf(each.Species);
        var filter = model == SurveyModel.Patchy ? new PatchyFilter(each.Patchy!.Model, Survey, each.Species) : null;
        bool IsSurveyed(SurveyRecord record) => record[column].Class != Sighting.NotSurveyed;
        var counted = Survey.Records.Where(IsSurveyed).Select(record => record.Crop).ToHashSet();
        foreach (var field in Survey.Fields)
        {
            var last = Survey.SeriesOf(field).SelectMany(series => series).LastOrDefault(IsSurveyed)?.Year;
            foreach (var series in Survey.SeriesOf(field).Where(series => !(series[^1].Year <= last)))
            {
                var chances = filter?.Run(series).Select(year => year.Forecast)
                    ?? ClassForecasts.Of(each.Fit!.Model, series, column);
                foreach (var (row, forecast) in series.Zip(chances).Where(year => !(year.First.Year <= last)))
                {
                    var total = forecast.Sum();
                    double[]? shares = counted.Contains(row.Crop) ? [.. forecast.Select(p => p / total)] : null;
                    if (row.Crop != FieldYears.UnknownCrop)
                        yield return (row, model, shares);
                }
            }
        }
    }
}
