using MathNet.Numerics.Statistics;
using WeedDynamics.Surveys;
using static System.FormattableString;
using static WeedDynamics.Tests.Surveys.SurveyExamples;

namespace WeedDynamics.Benchmarks;

/// <summary>The measurements that docs/models/surveys.md quotes, printed as its tables.</summary>
internal static class SurveyMeasurements
{
    private const int Surveys = 200;

    /// <summary>
    /// How often the 95 % intervals hold the true traits, on simulated surveys of the paper's design.
    /// </summary>
    public static void Coverage()
    {
        (string Name, Func<CropEstimates, TraitEstimate> Estimate, Func<WeedTraits, double> Truth)[] traits =
        [
            ("σ", crop => crop.Germination, truth => truth.Germination),
            ("s", crop => crop.SeedSurvival, truth => truth.SeedSurvival),
            ("φ", crop => crop.Fecundity, truth => truth.Fecundity),
        ];
        Console.WriteLine("| Simulated | Trait | Coverage | In each crop | Median estimate / truth | Undetermined |");
        Console.WriteLine("|---|---|---|---|---|---|");
        var design = PaperDesign();
        foreach (var method in Enum.GetValues<SurveySimulation>())
        {
            var crops = Survey
                .Merge(Enumerable.Range(1, Surveys).Select(seed => FourCrops.Simulate(design, $"{seed}", seed, method)))
                .FitEach(options: new() { Intervals = true })
                .SelectMany(result => result.Fit!.Crops)
                .ToList();
            foreach (var (name, estimate, truth) in traits)
            {
                double Truth(CropEstimates crop) => truth(FourCrops.TraitsIn(crop.Crop));
                // A missing end excludes nothing.
                double Covers(CropEstimates crop) =>
                    estimate(crop).Lower > Truth(crop) || estimate(crop).Upper < Truth(crop) ? 0 : 100;
                var byCrop = crops.GroupBy(crop => crop.Crop).ToList();
                var coverage = byCrop.Select(crop => crop.Average(Covers)).ToList();
                var ratios =
                    byCrop.Select(crop => crop.Select(fit => estimate(fit).Value / Truth(fit)).Median()).ToList();
                var undetermined = crops.Average(crop => estimate(crop).Undetermined ? 100 : 0);
                Console.WriteLine(
                    Invariant($"| {method} | {name} | {coverage.Average():F1} % ")
                    + Invariant($"| {coverage.Min():F0} to {coverage.Max():F0} % ")
                    + Invariant($"| {ratios.Min():F2} to {ratios.Max():F2} | {undetermined:F0} % |"));
            }
        }
    }

    /// <summary>Fits, the two options and four-fold cross-validation, for each species of a survey file.</summary>
    public static void Validation(string path)
    {
        var survey = Read(path);
        Console.WriteLine("| Species | log L | Starts agreeing | ΔAIC missed | ΔAIC outside | ΔAIC both |");
        Console.WriteLine("|---|---|---|---|---|---|");
        foreach (var species in survey.Species)
        {
            var fits = survey.CompareModels(species);
            var changes = string.Concat(fits.Skip(1).Select(fit => Invariant($" {fit.Aic - fits[0].Aic:F1} |")));
            Console.WriteLine(
                Invariant($"| {species} | {fits[0].LogLikelihood:F2} | {fits[0].StartsAgreeing} |{changes}"));
        }

        var results = survey.CrossValidateEach();
        (string Name, Func<CrossValidation, PredictionScores> Scores)[] predictors =
        [
            ("Model", result => result.Model),
            ("Always absent", result => result.AlwaysAbsent),
            ("Same as last year", result => result.SameAsLastYear),
        ];
        Console.WriteLine(
            $"\n| Class right, of {results[0].Records} | {string.Join(" | ", predictors.Select(p => p.Name))} |");
        Console.WriteLine("|---|---|---|---|");
        foreach (var result in results)
            Console.WriteLine(Row(result.Species, predictors.Select(p => p.Scores(result).ClassAccuracy)));

        (string Name, Func<PredictionScores, double?> Of)[] measures =
        [
            ("class right", s => s.ClassAccuracy),
            ("presence or absence right", s => s.OccurrenceAccuracy),
            ("efficiency for absence", s => s.AbsenceEfficiency),
            ("efficiency for presence", s => s.PresenceEfficiency),
            ("class error for absence", s => s.AbsenceClassError),
            ("class error for presence", s => s.PresenceClassError),
        ];
        foreach (var (name, measure) in measures)
        {
            var means = predictors.Select(p => results.Average(result => measure(p.Scores(result))));
            Console.WriteLine(Row($"**Mean: {name}**", means));
        }

        foreach (var warning in results.SelectMany(result => result.Warnings).Distinct())
            Console.Error.WriteLine(warning);
    }

    private static string Row(string name, IEnumerable<double?> values) =>
        $"| {name} | {string.Join(" | ", values.Select(value => value is null ? "none" : Invariant($"{value:F3}")))} |";
}
