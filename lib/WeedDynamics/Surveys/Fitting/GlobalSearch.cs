using WeedDynamics.Numerics;

namespace WeedDynamics.Surveys;

/// <summary>Looks for the highest of the likelihood's many maxima.</summary>
internal static class GlobalSearch
{
    public const double FineTolerance = 1e-7;

    /// <summary>Where each climb ended, highest first.</summary>
    public static Peak[] Run(ClimberPool climbers, Work work)
    {
        var problem = climbers.Problem;
        var peaks = work.Map(problem.Options.Starts, (start, part) => climbers.With(climber =>
        {
            var random = RandomStreams.Create(problem.Options.Seed, start);
            var values = start == 0 && problem.Options.StartFrom is { } model
                ? problem.Space.ValuesOf(model)
                : Draw(problem.Space, random);
            var peak = climber.Climb(values, 0.003, part);
            part.Done();
            return peak;
        })).OrderByDescending(peak => peak.Height).ToArray();
        peaks[0] = climbers.With(climber => Polish(climber, peaks[0], work));
        return peaks;
    }

    /// <summary>Climbs the last of the way. A climb starts a little off the bounds, so it might end lower.</summary>
    public static Peak Polish(Climber climber, Peak peak, Work work) =>
        climber.Climb(peak.Values, FineTolerance, work) is var polished && polished.Height > peak.Height - 1e-6 ? polished : peak;

    public static double[] Draw(ParameterSpace space, Random random) =>
        [.. Enumerable.Range(0, space.Count).Select(i =>
            i >= space.FirstWeight ? 1 : space.ValueAt(i, 0.2 + (1.1 * random.NextDouble())).Value)];
}
