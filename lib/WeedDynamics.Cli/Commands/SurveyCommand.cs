using System.CommandLine;
using System.Diagnostics;
using WeedDynamics.Surveys;

namespace WeedDynamics.Cli.Commands;

/// <summary><c>weeds survey FILE [--species NAME]...</c></summary>
internal static class SurveyCommand
{
    public static Command Create()
    {
        var usual = new SurveyFitOptions();
        var species = new Option<string[]>("--species")
        {
            Description = "A species to fit; repeat for more. All, if none is named.",
            HelpName = "NAME",
        };
        var classes = new Option<bool>("--classes")
        {
            Description = "The values are classes: 1 for no plants, 2 for 1-2 per m², 3 for 3-20, 4 for more.",
        };
        var noIntervals = new Option<bool>("--no-intervals") { Description = "Leave out the intervals, to be quick." };
        var starts = WholeNumber.Option("--starts", "The number of starting points of the search.", usual.Starts);
        var seed = WholeNumber.Option("--random-seed", "The random seed of the search.", usual.RandomSeed);
        var command = new Command("survey", "Estimate seed bank traits from a survey of standing plants.")
        {
            species, classes, noIntervals, starts, seed,
        };
        return new AnalysisOptions(command, SurveyInput.Roles).Runs(
            (parsed, file, options, cancellation) => SurveyAnalysis.Of(
                file, parsed.GetValue(species), parsed.GetValue(classes), options, Fit(parsed),
                new Progress(parsed.InvocationConfiguration.Error), cancellation),
            parsed =>
            [
                ("species", parsed.GetValue(species) ?? []), ("classes", parsed.GetValue(classes)),
                ("fit", Fit(parsed)),
            ]);

        SurveyFitOptions Fit(ParseResult parsed) => new()
        {
            Intervals = !parsed.GetValue(noIntervals),
            Starts = parsed.GetValue(starts),
            RandomSeed = parsed.GetValue(seed),
        };
    }

    /// <summary>A line every few seconds, so that a quick fit says nothing.</summary>
    private sealed class Progress(TextWriter error) : IProgress<double>
    {
        private readonly Stopwatch quiet = Stopwatch.StartNew();

        public void Report(double value)
        {
            if (quiet.Elapsed < TimeSpan.FromSeconds(4))
                return;
            error.WriteLine($"Fitting: {(int)(100 * value)} %");
            quiet.Restart();
        }
    }
}
