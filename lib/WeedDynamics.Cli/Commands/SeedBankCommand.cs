using System.CommandLine;

namespace WeedDynamics.Cli.Commands;

/// <summary><c>weeds seedbank FILE [--years N]</c></summary>
internal static class SeedBankCommand
{
    public static Command Create()
    {
        var years = WholeNumber.Option("--years", "How many years to forecast.", SeedBankAnalysis.DefaultYears);
        var command = new Command("seedbank", "Forecast each site's seed bank, its equilibrium and the control needed.")
        {
            years,
        };
        return new AnalysisOptions(command, SeedBankAnalysis.Roles).Runs(
            (parsed, file, options, _) => SeedBankAnalysis.Of(file, parsed.GetValue(years), options),
            parsed => [("years", parsed.GetValue(years))]);
    }
}
