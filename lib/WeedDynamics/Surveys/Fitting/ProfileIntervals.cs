using WeedDynamics.Numerics;

namespace WeedDynamics.Surveys;

/// <summary>A range of one parameter's values.</summary>
internal readonly record struct Interval(double Lower, double Upper);

/// <summary>
/// 95 % profile likelihood intervals: the lowest and highest value of each parameter among all points within
/// <see cref="Drop"/> of the maximum. With several maxima those points need not be connected, so each end is
/// sought from the farthest such point that any climb has found, and is then challenged from random starts.
/// </summary>
internal sealed partial class ProfileIntervals
{
    /// <summary>Half the 95 % point of χ² with one degree of freedom.</summary>
    public const double Drop = 1.920729410347062;

    private const double Tolerance = 1e-3;
    private const double LongestStride = 0.25;
    private const int MostRounds = 6;
    private const int ChallengesPerStart = 2;

    private readonly ClimberPool climbers;
    private readonly ParameterSpace space;
    private readonly List<Peak> known;

    /// <summary>Two for each parameter, the lower first. Null until found for the present maximum.</summary>
    private readonly double?[] ends;

    private Peak best;
    private double[][] curvatureAtBest;

    private ProfileIntervals(ClimberPool climbers, Peak[] peaks, Work work)
    {
        (this.climbers, space, best, known) = (climbers, climbers.Problem.Space, peaks[0], [.. peaks]);
        ends = new double?[2 * space.FirstWeight];
        curvatureAtBest = CurvatureAtBest(work);
    }

    /// <summary>The intervals, and the maximum, which is higher than before if a profile met a higher one.</summary>
    public static (Peak Best, Interval[] Intervals) Run(ClimberPool climbers, Peak[] peaks, Work work)
    {
        var profiles = new ProfileIntervals(climbers, peaks, work);
        if (climbers.Problem.HasManyCrops)
        {
            profiles.CropByCrop(work);
        }
        else if (climbers.Problem.IsLarge)
        {
            // With so many records, no second maximum comes close enough to the first to widen an interval.
            profiles.Widen(work);
        }
        else
        {
            profiles.Widen(work.Part(0.3));
            profiles.Challenge(work.Part(0.7));
            profiles.Widen(work.Part(0));
        }

        return (profiles.best, [.. profiles.ends.Chunk(2).Select(end => new Interval(end[0]!.Value, end[1]!.Value))]);
    }

    private static (int Parameter, int Sign) Side(int end) => (end / 2, end % 2 == 0 ? -1 : 1);

    private double[][] CurvatureAtBest(Work work) => climbers.With(climber =>
    {
        climber.Climb(best.Values, Tolerance / 10, work);
        if (climbers.Problem.IsDear)
            climber.Measure(work);
        return climber.Curvature();
    });

    /// <summary>Walks outwards for each end, until no known point of high likelihood lies beyond it.</summary>
    private void Widen(Work work, int rounds = MostRounds)
    {
        for (var round = 0; round < rounds; round++)
        {
            var highest = known.MaxBy(peak => peak.Height)!;
            if (highest.Height > best.Height + 0.01)
            {
                known.Add(best = climbers.With(climber => GlobalSearch.Polish(climber, highest, work)));
                Array.Clear(ends);
            }

            var walks = work.Part(round == 0 ? 1 : 0).Map(ends.Length, (end, part) =>
            {
                var (i, sign) = Side(end);
                var from = known.Where(peak => peak.Height > best.Height - Drop).MaxBy(peak => sign * peak.Values[i])!;
                var settled = ends[end] is { } found
                    && sign * (space.AngleOf(i, from.Values[i]) - space.AngleOf(i, found)) < 0.005;
                var walk = settled ? null : climbers.With(climber => Walk(climber, from, i, sign, part));
                part.Done();
                return walk;
            });
            if (walks.All(walk => walk is null))
                return;
            for (var end = 0; end < ends.Length; end++)
                ends[end] = walks[end]?.End ?? ends[end];
            known.AddRange(walks.SelectMany(walk => walk?.Points ?? []));
        }
    }

    /// <summary>Climbs from random starts with a parameter held beyond an end: each in turn, then farther.</summary>
    private void Challenge(Work work)
    {
        var options = climbers.Problem.Options;
        int[] open = [.. Enumerable.Range(0, ends.Length).Where(e => ends[e] > 0 && ends[e] < space.Largest(e / 2))];
        RandomStreams.Create(options.RandomSeed, stream: -2).Shuffle(open);
        known.AddRange(work.Map(open.Length == 0 ? 0 : ChallengesPerStart * options.Starts, (turn, part) =>
        {
            var end = open[turn % open.Length];
            var (i, sign) = Side(end);
            var start = GlobalSearch.Draw(space, options.RandomSeed, options.Starts + turn);
            var beyond = space.AngleOf(i, ends[end]!.Value) + (sign * (0.01 + (0.03 * (turn / open.Length))));
            start[i] = space.ValueAt(i, Math.Clamp(beyond, 0, Math.PI / 2)).Value;
            var goal = best.Height - Drop;
            var peak = climbers.With(climber => climber.Climb(start, 10 * Tolerance, part, hold: i, goal: goal));
            part.Done();
            return peak;
        }));
    }

    /// <summary>
    /// Moves one parameter outwards, climbing in the others, until the log-likelihood has dropped far enough. The
    /// square root of the drop is nearly straight in the angle, so Newton's method on it takes few steps.
    /// </summary>
    private Trail Walk(Climber climber, Peak from, int i, int sign, Work work)
    {
        var (top, curvature) = (best.Height, curvatureAtBest);
        var (edge, target) = (sign < 0 ? 0 : Math.PI / 2, Math.Sqrt(Drop));
        var (inside, insideAngle, outsideAngle) = (from, space.AngleOf(i, from.Values[i]), (double?)null);
        var first = climbers.Problem.IsDear ? Math.Min(Math.Sqrt(2 * Drop * curvature[i][i]), LongestStride) : 0.05;
        var (angle, tolerance) = (insideAngle + (sign * first), climbers.Problem.IsLarge ? 0.02 : Tolerance);
        List<Peak> points = [];
        for (var step = 0; step < 30; step++)
        {
            angle = Math.Clamp(angle, 0, Math.PI / 2);
            var values = inside.Values.ToArray();
            values[i] = space.ValueAt(i, angle).Value;
            var peak = climber.Climb(values, tolerance, work, hold: i, curvature, OtherCrops(i));
            curvature = climber.Curvature();
            var root = Math.Sqrt(Math.Max(top - peak.Height, 0));
            if (root < target)
            {
                points.Add(peak);
                (inside, insideAngle) = (peak, angle);
                if (angle == edge)
                    return new Trail(sign < 0 ? 0 : space.Largest(i), points);
            }
            else
            {
                outsideAngle = angle;
            }

            var newton = angle + ((root - target) * 2 * root / climber.HeldSlope);
            var stride = sign * (newton - insideAngle);
            var room = sign * (outsideAngle - insideAngle);
            var usable = stride > 0 && stride < (room ?? LongestStride) && root > 0.01;
            angle = usable ? newton : insideAngle + (sign * (room / 2 ?? LongestStride));
            if ((usable && Math.Abs(root - target) < 0.03) || room < 1e-3)
                break;
        }

        return new Trail(space.ValueAt(i, Math.Clamp(angle, 0, Math.PI / 2)).Value, points);
    }

    /// <summary>One end of an interval, and the points inside it that were met on the way.</summary>
    private sealed record Trail(double End, List<Peak> Points);
}
