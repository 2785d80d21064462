using WeedDynamics.Numerics;

namespace WeedDynamics.Surveys;

/// <summary>How to fit the patchy model, as in <c>survey.FitPatchy("Poa annua", new() { Area = 0.25 })</c>.</summary>
public sealed record PatchyFitOptions
{
    /// <summary>Whether to give 95 % intervals.</summary>
    public bool Intervals { get; init; } = true;

    /// <summary>Whether to use year effects where the data call for them.</summary>
    public bool YearEffects { get; init; } = true;

    /// <summary>
    /// The m² behind a density or a class that was recorded without its area. By default it is read from the least
    /// density above zero, and for classes it is the fewest whole m² that give each a count.
    /// </summary>
    public double? Area
    {
        get;
        init => field = value is { } area ? Require.Between(area, 1e-4, SurveyBuilder.LargestArea, nameof(Area)) : null;
    }

    /// <summary>The most threads to use. All cores by default. The fit is the same on any number.</summary>
    public int Threads { get; init => field = Require.AtLeast(value, 1, nameof(Threads)); } =
        Environment.ProcessorCount;

    /// <summary>How many times the usual number of grid points to use, to check that it is enough.</summary>
    internal int Refinement { get; init; } = 1;
}
