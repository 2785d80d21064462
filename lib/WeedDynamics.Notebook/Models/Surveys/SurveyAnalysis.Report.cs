using WeedDynamics.Surveys;
using static System.FormattableString;
using static WeedDynamics.Notebook.PatchyTables;

namespace WeedDynamics.Notebook;

// The result for a reader: the species side by side, and then each on its own.
public sealed partial class SurveyAnalysis
{
    /// <summary>The terminal and a cell have room for the crops of this many species.</summary>
    private const int MostInDetail = 3;

    private const int MostForecastRows = 200;

    /// <summary>The species that were seen often enough to report.</summary>
    private List<SpeciesFit> Shown => [.. Species.Where(each => each.Sightings >= PatchyProblem.FewestSightings)];

    /// <summary>All that the page says of one species.</summary>
    /// <param name="Title">Its name.</param>
    /// <param name="Gist">A few words to show while it is folded.</param>
    /// <param name="Warnings">Its own warnings.</param>
    /// <param name="Outputs">Its tables and figures.</param>
    internal sealed record Section(
        string Title, string Gist, IReadOnlyList<string> Warnings, IEnumerable<object> Outputs);

    internal IEnumerable<Section> Sections() => Shown.Select(each => new Section(
        each.Species,
        each.Leader is { } leader ? $"{NameOf(leader)} leads" : "no estimates",
        [.. WarningsOf(each)],
        Outputs(each)));

    internal override Table Summary() => Shown.Count <= MostInDetail
        ? Shown.SelectMany(each => ByModel(each).Take(1)).Aggregate(Comparison(), (above, next) => above.Then(next))
        : Comparison().Notes($"For a species' crops, name it with {new Setting("species")}. The page has them all.");

    /// <summary>One row for each species, and one line for those too rare to fit.</summary>
    internal Table Comparison()
    {
        var (paper, patchy) = (settings.Model != SurveyModel.Patchy, settings.Model != SurveyModel.Paper);
        var columns = new (string Header, bool Wanted, Func<SpeciesFit, object?> Value)[]
        {
            ("Species", true, each => each.Species),
            ("Seen", true, each => each.Sightings),
            ("Leads", paper && patchy, each => each.Leader),
            ("Carry-over", patchy, each => Brief(each.Patchy is { Loses: false } fit ? fit.Carryover : null)),
            ("Growth rate", patchy, each => Brief(each.Patchy is { Loses: false } fit ? fit.OverallGrowthRate : null)),
            ("Beats class shares", !patchy, each => each.Fit?.Baseline.Beaten),
            ("Patchy", patchy, each => Score(each.Scores?.Patchy) + (each.Patchy is { Loses: true } ? " ×" : "")),
            ("Paper", paper, each => Score(each.Scores?.Paper) + (each.Fit is { Baseline.Beaten: false } ? " ×" : "")),
            ("Chain", true, each => Score(each.Scores?.Chain)),
            ("Shares", true, each => Score(each.Scores?.Shares)),
        }.Where(column => column.Wanted).ToList();
        var rare = Species.Except(Shown).Select(each => $"{each.Species} ({each.Sightings})").ToList();
        string?[] notes =
        [
            patchy ? "Carry-over (the share of seeds left after a year) and growth rate (yearly, uncrowded, in the " +
                "survey's mix of crops) are the patchy model's." : null,
            patchy ? Brackets : null,
            "On the right: each forecast's mean ln(chance of the class seen) in held-out fields. Higher is better.",
            Shown.Exists(each => each is { Fit.Baseline.Beaten: false } or { Patchy.Loses: true })
                ? "× That model fits no better than each crop's class shares, and gives no estimates."
                : null,
        ];
        return Table.Of(columns.Select(c => c.Header), Shown.Select(each => columns.Select(c => c.Value(each))))
            .Caption($"The species. Records: {Survey.Records.Count}. Fields: {Survey.Fields.Count}.")
            .Notes(notes.OfType<string>().Where(_ => Shown.Count > 0))
            .Notes(rare.Count == 0 ? [] : [$"Too rare to fit, with under {PatchyProblem.FewestSightings} sightings: " +
                $"{Wording.List(rare, most: 100)}."]);

        static string Score(double? score) => score is { } value ? Invariant($"{value:F3}") : Text.Missing;
        static string? Brief(TraitEstimate? trait) => trait?.Value is not { } value ? null
            : Invariant($"{value:F2}{(trait.Lower is null ? "" : Ends(trait))}")
                + (trait.Undetermined ? " ?" : "");
        static string Ends(TraitEstimate trait) => Invariant($" ({trait.Lower:F2} to {trait.Upper:F2})");
    }

    /// <summary>The species side by side. Null if none was seen often enough.</summary>
    internal Figure? Overview() => Shown.Count == 0 ? null : SpeciesFigures.Compare(Shown, Source);

    private protected override IEnumerable<Figure> Figures() =>
        Shown.Take(MostInDetail).Select(Estimates).Prepend(Overview()).OfType<Figure>();

    private static string NameOf(SurveyModel model) =>
        model == SurveyModel.Paper ? "the paper's model" : "the patchy model";

    /// <summary>Why a model was not fitted, each reason once.</summary>
    private static IEnumerable<string> ReasonsOf(IEnumerable<SpeciesFit> species) =>
        species.SelectMany(each => new[] { each.Reason, each.PatchyReason }).OfType<string>().Distinct();

    /// <summary>Whether the leading model forecasts held-out fields worse than a rule with no seed bank.</summary>
    private static bool IsOutscored(SpeciesFit each) => each is { Scores: { } scores, Leader: { } leader }
        && (leader == SurveyModel.Paper ? scores.Paper : scores.Patchy) < new[] { scores.Chain, scores.Shares }.Max();

    /// <summary>One line for each doubt, however many species it concerns.</summary>
    private IEnumerable<string> Verdicts()
    {
        var cap = new Setting(nameof(SurveyFitOptions.LargestSeedBank), Fits.FirstOrDefault()?.Model.LargestSeedBank);
        (Func<SpeciesFit, bool> Holds, string Problem)[] doubts =
        [
            (each => each.Fit is { Baseline.Beaten: false },
                "The paper's model fits no better than each crop's class shares, so its traits are not estimates"),
            (each => each.Fit is { Baseline.Beaten: true, CapDependence.MovesGermination: true },
                $"Germination in the paper's model follows the assumed cap on the seed bank ({cap})"),
            (each => each.Patchy is { Loses: true },
                "The patchy model predicts no better than each crop's class shares, so its traits are not estimates"),
            (IsOutscored, "The chain or the shares, which have no seed bank, forecast better than the leading model"),
        ];
        foreach (var (holds, problem) in doubts)
        {
            if (Shown.FindAll(each => holds(each)) is [_, ..] some)
                yield return $"{problem}, for {Wording.List(some.Select(each => each.Species), most: 6)}.";
        }

        // The rest is on the page and in the JSON, unless the species are few.
        var own = Shown.Count > MostInDetail ? [] : Shown.Where(each => each.Leader is not null)
            .SelectMany(each => each.Leader == SurveyModel.Paper ? each.Fit!.Warnings : each.Patchy!.Warnings);
        foreach (var warning in own.Except(Survey.Warnings).Concat(ReasonsOf(Shown).Take(3)))
            yield return warning;
    }

    private IEnumerable<string> WarningsOf(SpeciesFit each)
    {
        string?[] others =
        [
            each.Reason, each.PatchyReason,
            IsOutscored(each) ? $"{each.Species}: in held-out fields, the chain or the shares forecast better than " +
                $"{NameOf(each.Leader!.Value)}." : null,
        ];
        return (each.Fit?.Warnings ?? []).Concat(each.Patchy?.Warnings ?? []).Concat(others.OfType<string>())
            .Except(Survey.Warnings);
    }

    /// <summary>The estimates of each model that has any, the leader's first.</summary>
    private IEnumerable<Table> ByModel(SpeciesFit each)
    {
        var paper = each.Fit is { Baseline.Beaten: true } fit
            ? WithRotations(SurveyFitTables.Traits(fit), crops => Text.Value(fit.GrowthRate(crops), 3))
                .Caption($"{each.Species}: the paper's model, with the seed bank capped at " +
                    $"{fit.Model.LargestSeedBank} seeds/m².")
            : null;
        var patchy = each.Patchy is { Loses: false } mended
            ? WithRotations(PatchyTables.Estimates(mended), crops => SurveyFitTables.Flagged(mended.GrowthRate(crops)))
            : null;
        return (each.Leader == SurveyModel.Paper ? [paper, patchy] : new[] { patchy, paper }).OfType<Table>();

        Table WithRotations(Table table, Func<string[], string?> rate) => rotations.Length == 0 ? table : table.Then(
            Table.Of(["Rotation", "Growth rate λ"], rotations.Select(crops => new object?[] { crops, rate(crops) })));
    }

    private Figure? Estimates(SpeciesFit each) => each.Leader is not { } leader ? null
        : (leader == SurveyModel.Paper ? each.Fit!.Plot() : each.Patchy!.Plot())
            .Caption($"{each.Species} in each crop, by {NameOf(leader)}.", Source);

    private IEnumerable<object> Outputs(SpeciesFit each)
    {
        var (name, forecasts) = (each.Species, Forecasts(each).Take(MostForecastRows + 1).ToList());
        var labels = Survey.PlantClasses.Labels;
        object?[] outputs =
        [
            ByModel(each).FirstOrDefault(),
            Estimates(each),
            Survey.Plot(name).Caption($"The data: the classes are {string.Join(", ", labels)} plants/m².", Source),
            each is { Fit: null, Patchy: null } ? null : PatchyFigures.Checks(each.Fit, each.Patchy).Caption(
                "Observed against predicted: what each survey found, by the class that its field had last.", Source),
            each.Scores is { Records: > 0 } scores ? scores.ToTable() : null,
            forecasts.Count == 0 ? null : Table.Of(
                    ["Field", "Year", "Crop", .. labels],
                    forecasts.Take(MostForecastRows).Select(forecast => (object?[])
                    [
                        forecast.Row.Field, forecast.Row.Year, forecast.Row.Crop,
                        .. labels.Select((_, i) => Rounded(forecast.Chances?[i])),
                    ]))
                .Caption($"Forecasts: the chance of each class of plants/m², by {NameOf(forecasts[0].Model)}.")
                .Notes(forecasts.Count > MostForecastRows ? ["The table of forecasts has the other rows."] : []),
            ByModel(each).ElementAtOrDefault(1),
            each.Fit is { } fit ? SurveyFitTables.Search(fit).Caption("How the paper's model fits.") : null,
        ];
        return outputs.OfType<object>();
    }
}
