namespace WeedDynamics.Competition;

/// <summary>β and Ω of one species on one day of a <see cref="CompetitionTrial"/>, or why there are none.</summary>
public sealed class PureStandFit
{
    internal PureStandFit(string species, double? day, DensityFit? fit, string? reason) =>
        (Species, Day, Fit, Reason) = (species, day, fit, fit is null ? reason : WhyNoBeta(fit));

    /// <summary>"crop" or "weed".</summary>
    public string Species { get; }

    /// <summary>The day of harvest, or null if the trial gives none.</summary>
    public double? Day { get; }

    /// <summary>β, or null if it cannot be estimated.</summary>
    public Estimate? Beta => Reason is null ? Fit?.Beta : null;

    /// <summary>Ω, or null if there is no fit or yield does not bend towards a limit.</summary>
    public Estimate? Omega => Fit is { IsStraight: false } ? Fit.Omega : null;

    /// <summary>The whole fit, or null if the pure stands allow none.</summary>
    public DensityFit? Fit { get; }

    /// <summary>Why there is no β, or null if there is one.</summary>
    public string? Reason { get; }

    private static string? WhyNoBeta(DensityFit fit) => fit switch
    {
        { IsFlat: true } => "Yield does not rise with density, so β has no best value.",
        { IsStraight: true } => "Yield does not level off with density, so β and Ω have no best values.",
        _ => null,
    };
}
