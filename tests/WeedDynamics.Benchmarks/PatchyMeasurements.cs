using WeedDynamics.Surveys;
using static System.FormattableString;
using static WeedDynamics.Tests.Surveys.SurveyExamples;

namespace WeedDynamics.Benchmarks;

/// <summary>The scores that docs/models/patchy.md quotes, printed as its tables.</summary>
internal static class PatchyMeasurements
{
    /// <summary>Scores in held-out fields and in unseen years, and the effect of a finer grid, by species.</summary>
    public static void Validation(string path)
    {
        var survey = Read(path);
        var years = survey.Records.Select(record => record.Year).Distinct().Order().ToList();
        var firstUnseen = years[2 * years.Count / 3];
        var early = new Survey(survey.PlantClasses, survey.Species, survey.Records.Where(r => r.Year < firstUnseen));
        Console.WriteLine("| Species | Fields: patchy | Year known | Paper | Chain | Shares "
            + Invariant($"| From {firstUnseen}: patchy | Paper | Chain | Shares |"));
        Console.WriteLine("|---|--:|--:|--:|--:|--:|--:|--:|--:|--:|");
        List<double?[]> rows = [];
        var (carryover, growth) = (0.0, 0.0);
        foreach (var species in survey.Species)
        {
            var paper = new SurveyFitOptions { Starts = 12 };
            var fields = survey.ScoreForecasts(species, paper);
            var later = new ForecastScores(species, [.. CrossValidator.Chances(
                early, survey, species, early.Fit(species, paper).Model, early.FitPatchy(species).Model, firstUnseen)]);
            rows.Add(
            [
                fields.Patchy, fields.PatchyInKnownYear, fields.Paper, fields.Chain, fields.Shares,
                later.Patchy, later.Paper, later.Chain, later.Shares,
            ]);
            Print($"*{species}*", rows[^1]);

            var usual = survey.FitPatchy(species, new() { Intervals = false });
            var fine = survey.FitPatchy(species, new() { Intervals = false, Refinement = 2 });
            carryover = Math.Max(carryover, Math.Abs(fine.Model.Carryover - usual.Model.Carryover));
            var ratio = fine.OverallGrowthRate.Value / usual.OverallGrowthRate.Value ?? 1;
            growth = Math.Max(growth, Math.Abs(ratio - 1));
        }

        Print("Mean", rows[0].Select((_, i) => rows.Average(row => row[i])));
        Console.WriteLine(Invariant($"Twice the points move r by {carryover:F4} and λ by {growth:P2} at most."));

        static void Print(string name, IEnumerable<double?> scores) =>
            Console.WriteLine($"| {name} | {string.Join(" | ", scores.Select(score => Invariant($"{score:F3}")))} |");
    }
}
