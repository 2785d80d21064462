using WeedDynamics.Numerics;

namespace WeedDynamics.Surveys;

/// <summary>
/// Looks for the highest of the likelihood's many maxima, by climbing from independent random starts.
/// </summary>
internal static class GlobalSearch
{
    private const double RoughTolerance = 0.003;
    private const double FineTolerance = 1e-7;

    /// <summary>How many of the best rough climbs are finished, since a slow ridge can change their order.</summary>
    private const int Finalists = 3;

    /// <summary>With many crops a start takes seconds, so the search ends once so many have met at the top.</summary>
    private const int Quorum = 2;

    /// <summary>How far short of one maximum rough climbs in many traits may stop.</summary>
    private const double SameRidge = 0.5;

    private const int PilotRecords = 5000;

    /// <summary>A maximum this far below the best in a sample will not be the best in the whole.</summary>
    private const double PilotDoubt = 5;

    /// <summary>Where each start ended, highest first.</summary>
    public static Peak[] Run(ClimberPool climbers, Work work)
    {
        var (options, space) = (climbers.Problem.Options, climbers.Problem.Space);
        if (climbers.Problem.IsLarge && Pilot(climbers.Problem) is { } pilot)
            return FromPilot(climbers, new ClimberPool(pilot), work);
        var hasManyCrops = climbers.Problem.HasManyCrops;
        var batch = hasManyCrops ? 2 * Quorum : options.Starts;
        Peak[] rough = [];
        while (rough.Length < options.Starts && !HaveQuorum(rough))
        {
            var (first, count) = (rough.Length, Math.Min(batch, options.Starts - rough.Length));
            var reached = work.Part((double)count / options.Starts).Map(count, (i, part) =>
            {
                var peak = climbers.With(climber => first + i == 0 && options.StartFrom is { } model
                    ? ClimbFromModel(climber, space.ValuesOf(model), part)
                    : climber.Climb(Draw(space, options.RandomSeed, first + i), RoughTolerance, part));
                part.Done();
                return peak;
            });
            rough = [.. rough.Concat(reached).OrderByDescending(peak => peak.Height)];
        }

        work.Part(1 - ((double)rough.Length / options.Starts)).Done();
        var finished = work.Part(0).Map(
            Math.Min(hasManyCrops ? Quorum : Finalists, rough.Length),
            (i, part) => climbers.With(climber => Polish(climber, rough[i], part)));
        return [.. finished.Concat(rough[finished.Length..]).OrderByDescending(peak => peak.Height)];
    }

    /// <summary>Climbs the last of the way. A climb starts a little off the bounds, so it might end lower.</summary>
    public static Peak Polish(Climber climber, Peak peak, Work work)
    {
        var polished = climber.Climb(peak.Values, FineTolerance, work);
        return polished.Height > peak.Height - 1e-6 ? polished : peak;
    }

    /// <summary>A sample of the fields, unless it would see too little of the weed.</summary>
    public static FitProblem? Pilot(FitProblem problem)
    {
        var sample = problem.Survey.Sample(PilotRecords);
        return sample.Records.Count < problem.Survey.Records.Count
            && sample.Records.Count(record => record.ClassOf(problem.Species) > 1) >= 100
                ? new FitProblem(sample, problem.Species, problem.Options, problem.Space.Crops)
                : null;
    }

    /// <summary>Finishes a sample's best few maxima on all the records. Starts that agreed there end alike.</summary>
    private static Peak[] FromPilot(ClimberPool climbers, ClimberPool sample, Work work)
    {
        var pilot = Run(sample, work.Part(0.6));
        var share = (double)sample.Problem.Survey.Records.Count / climbers.Problem.Survey.Records.Count;
        var maxima = pilot
            .GroupBy(peak => Array.Find(pilot, first => first.Height - peak.Height <= SurveyFit.Agreement)).ToList();
        var ends = work.Part(0.4).Map(maxima.Count, (i, part) => climbers.With(climber =>
        {
            var (values, height, _) = maxima[i].First();
            var end = i < Finalists && height >= pilot[0].Height - PilotDoubt
                ? climber.Climb(values, RoughTolerance, part, curvature: Curvature(values, part))
                : new Peak(values, climber.Likelihood.At(values), Converged: false);
            part.Done();
            return end;
        }));
        return [.. maxima.SelectMany((starts, i) => starts.Select(_ => ends[i])).OrderByDescending(end => end.Height)];

        double[][] Curvature(double[] values, Work part) => sample.With(climber =>
        {
            climber.Climb(values, FineTolerance, part);
            climber.Measure(part);
            return Array.ConvertAll(climber.Curvature(), row => Array.ConvertAll(row, value => value * share));
        });
    }

    private static bool HaveQuorum(Peak[] highestFirst) =>
        highestFirst.Length >= Quorum && highestFirst[0].Height - highestFirst[Quorum - 1].Height <= SameRidge;

    private static Peak ClimbFromModel(Climber climber, double[] values, Work work) =>
        Polish(climber, new Peak(values, climber.Likelihood.At(values), Converged: true), work);

    /// <summary>
    /// Traits from the middle of their scales, as starts near the ends reach the highest maximum less often. One
    /// start in four gives all crops the same traits: with many crops, separate draws are sure to mislead some.
    /// </summary>
    public static double[] Draw(ParameterSpace space, int seed, int start)
    {
        var (random, values) = (RandomStreams.Create(seed, start), new double[space.Count]);
        for (var i = 0; i < values.Length; i++)
        {
            values[i] = i >= space.FirstWeight ? 1
                : start % 4 == 0 && space.CropOf(i) > 0 ? values[i - ParameterSpace.TraitsPerCrop]
                : space.ValueAt(i, 0.2 + (1.1 * random.NextDouble())).Value;
        }

        return values;
    }
}
