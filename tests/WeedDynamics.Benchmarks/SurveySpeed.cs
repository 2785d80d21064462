using System.Diagnostics;
using WeedDynamics.Notebook;
using WeedDynamics.Surveys;
using static System.FormattableString;
using static WeedDynamics.Tests.Surveys.SurveyExamples;

namespace WeedDynamics.Benchmarks;

/// <summary>The times of whole surveys that docs/performance.md quotes. Each is one run from a cold start.</summary>
internal static class SurveySpeed
{
    /// <summary>Times what <c>weeds survey</c> does: reading, both models, their intervals and their scores.</summary>
    public static void Analyse(string path)
    {
        var clock = Stopwatch.StartNew();
        var analysis = SurveyAnalysis.Of(path);
        using var process = Process.GetCurrentProcess();
        Console.WriteLine(Invariant($"{analysis.Species.Count} species in {analysis.Survey.Records.Count} records: ")
            + Invariant($"{clock.Elapsed.TotalSeconds:F1} s, {process.PeakWorkingSet64 / 1e6:F0} MB."));
    }

    /// <summary>Writes the two simulated surveys to time.</summary>
    public static void WriteSurveys(string folder)
    {
        Directory.CreateDirectory(folder);
        var patchy = PatchyCoverage.Weed.ToBuilder().YearEffects(0.5, 0.3).Build();
        Write("large.csv", patchy.Simulate(RandomDesign(30_000, 10, patchy.Crops), Weed, randomSeed: 1));
        Write("fifty-crops.csv", FiftyCrops());

        void Write(string name, Survey survey) => File.WriteAllLines(
            Path.Combine(folder, name),
            survey.Records.Select(r => Invariant($"{r.Field},{r.Year},{r.Crop},{r.DensityOf(Weed)}"))
                .Prepend($"field,year,crop,{Weed}"));
    }

    /// <summary>Times the paper's model with intervals at 50 crops.</summary>
    public static void ManyCrops()
    {
        var (survey, clock) = (FiftyCrops(), Stopwatch.StartNew());
        var fit = survey.Fit(Weed, new() { Intervals = true });
        var covered = fit.Crops.Select((crop, i) => (crop.Germination, Truth: TraitsOf(crop.Crop).Germination))
            .Count(each => each.Germination.Lower <= each.Truth && each.Truth <= each.Germination.Upper);
        Console.WriteLine(Invariant($"{clock.Elapsed.TotalSeconds:F1} s; {covered} of 50 intervals hold the true σ."));
    }

    private static WeedTraits TraitsOf(string crop) => FourCrops.TraitsIn(FourCrops.Crops[crop[^1] % 4]);

    private static Survey FiftyCrops()
    {
        string[] crops = [.. Enumerable.Range(1, 50).Select(crop => Invariant($"crop {crop}"))];
        return HiddenSeedBank.InCrops(crops, TraitsOf).Build().Simulate(RandomDesign(500, 8, crops), Weed, 1);
    }
}
