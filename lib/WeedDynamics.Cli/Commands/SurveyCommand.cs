using System.CommandLine;
using System.Diagnostics;
using System.Globalization;
using WeedDynamics.Surveys;

namespace WeedDynamics.Cli.Commands;

/// <summary><c>weeds survey FILE [--species NAME]...</c></summary>
internal static class SurveyCommand
{
    private const int UsualCap = 500;

    public static Command Create()
    {
        var usual = new SurveyFitOptions();
        var species = new Option<string[]>("--species")
        {
            Description = "A species to fit; repeat for more. All, if none is named.",
            HelpName = "NAME",
        };
        var model = Text("--model", "MODEL", "Fit this model alone. By default both, and the better one leads.");
        model.AcceptOnlyFromAmong("paper", "patchy", "both");
        var classes = new Option<bool>("--classes") { Description = "The values are classes, from 1 for no plants." };
        var bounds = Text("--class-bounds", "0,2,20", "The largest plants/m² in each class but the last.");
        var area = Text("--area", "M2", "The m² in which each row's plants were counted, or its column's header.");
        var germination = Text("--germination", "CROP=RATE", "A known germination rate, to give seeds/m².");
        var rotations = new Option<string[]>("--rotation")
        {
            Description = "A rotation whose growth rate to give; repeat for more.",
            HelpName = "CROP,CROP",
        };
        var cap = WholeNumber.Option(
            "--largest-seed-bank", "The seeds/m² at which the paper's model caps the seed bank.", UsualCap);
        var noIntervals = new Option<bool>("--no-intervals") { Description = "Leave out the intervals, to be quick." };
        var starts = WholeNumber.Option("--starts", "The starting points of the paper's model's search.", usual.Starts);
        var seed = WholeNumber.Option("--random-seed", "The random seed of the search and folds.", usual.RandomSeed);
        var command = new Command("survey", "Estimate seed bank traits from a survey of standing plants.")
        {
            species, model, classes, bounds, area, germination, rotations, cap, noIntervals, starts, seed,
        };
        return new AnalysisOptions(command, SurveyInput.Roles).Runs(
            (parsed, file, options, cancellation) =>
            {
                if (parsed.GetValue(area) is { } header && Number(header) is null)
                    options.Columns["area"] = header;
                return SurveyAnalysis.Of(
                    file, parsed.GetValue(species), Settings(parsed), options, Fit(parsed),
                    new Progress(parsed.InvocationConfiguration.Error), cancellation);
            },
            parsed =>
                [("species", parsed.GetValue(species) ?? []), ("settings", Settings(parsed)), ("fit", Fit(parsed))]);

        SurveyFitOptions Fit(ParseResult parsed) => new()
        {
            Intervals = !parsed.GetValue(noIntervals),
            Starts = parsed.GetValue(starts),
            RandomSeed = parsed.GetValue(seed),
            LargestSeedBank = parsed.GetValue(cap) is var seeds and not UsualCap ? seeds : null,
        };

        SurveyOptions Settings(ParseResult parsed)
        {
            var settings = new SurveyOptions
            {
                Model = Enum.TryParse<SurveyModel>(parsed.GetValue(model), ignoreCase: true, out var one) ? one : null,
                Classes = parsed.GetValue(classes),
                ClassBounds = parsed.GetValue(bounds) is { } list ? Bounds(list) : [],
                Area = Number(parsed.GetValue(area)),
                Rotations = parsed.GetValue(rotations) ?? [],
            };
            if (parsed.GetValue(germination) is { } pair)
            {
                var at = pair.LastIndexOf('=');
                settings.Germination[pair[..Math.Max(at, 0)]] = at > 0 && Number(pair[(at + 1)..]) is { } rate
                    ? rate
                    : throw new InputException($"--germination {Names.Quote(pair)} must be as in wheat=0.1.");
            }

            return settings;
        }
    }

    private static Option<string?> Text(string name, string value, string description) =>
        new(name) { Description = description, HelpName = value };

    private static double? Number(string? text) =>
        double.TryParse(text?.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            ? number
            : null;

    /// <summary>Semicolons between the bounds leave the comma free to mark decimals.</summary>
    private static double[] Bounds(string list) => Array.ConvertAll(list.Split(list.Contains(';') ? ';' : ','), bound =>
        Number(bound)
        ?? throw new InputException($"--class-bounds {Names.Quote(list)} must be plants/m², as in 0,2,20."));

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
