using System.CommandLine;
using WeedDynamics.Competition;

namespace WeedDynamics.Cli.Commands;

/// <summary><c>weeds competition FILE</c></summary>
internal static class CompetitionCommand
{
    public static Command Create()
    {
        var reciprocals = new Option<bool>("--reciprocals")
        {
            Description = "Fit 1/yield against 1/density, as Spitters and van den Bergh do, in place of least squares.",
        };
        var command = new Command("competition", "Fit β and Ω to the pure stands of a trial, and predict its mixtures.")
        {
            reciprocals,
        };
        return new AnalysisOptions(command, CompetitionAnalysis.Roles).Runs(
            (parsed, file, options, _) => CompetitionAnalysis.Of(file, Method(parsed), options),
            parsed => [("method", Method(parsed))]);

        DensityFitMethod Method(ParseResult parsed) =>
            parsed.GetValue(reciprocals) ? DensityFitMethod.Reciprocals : DensityFitMethod.LeastSquares;
    }
}
