namespace WeedDynamics.Surveys;

/// <summary>A range of one parameter's values.</summary>
internal readonly record struct Interval(double Lower, double Upper);

/// <summary>
/// 95 % profile likelihood intervals: the lowest and highest value of each parameter among all points within
/// <see cref="Drop"/> of the maximum. With several maxima those points need not be connected, so each end is
/// sought from the farthest such point that any climb has found.
/// </summary>
internal static class ProfileIntervals
{
    /// <summary>Half the 95 % point of χ² with one degree of freedom.</summary>
    public const double Drop = 1.920729410347062;

    private const double Tolerance = 1e-3;
    private const double LongestStride = 0.25;
    private const int MostRounds = 6;

    /// <summary>
    /// The intervals, and the maximum, which is higher than before if a profile came upon a higher one.
    /// </summary>
    public static (Peak Best, Interval[] Intervals) Run(ClimberPool climbers, Peak[] peaks, Work work)
    {
        var (space, best, known) = (climbers.Problem.Space, peaks[0], peaks.ToList());
        // Two ends for each parameter, the lower first.
        var ends = new double?[2 * space.FirstWeight];
        for (var round = 0; round < MostRounds; round++)
        {
            var walks = work.Part(round == 0 ? 1 : 0).Map(ends.Length, (end, part) =>
            {
                var (i, sign) = (end / 2, end % 2 == 0 ? -1 : 1);
                var from = known.Where(peak => peak.Height > best.Height - Drop).MaxBy(peak => sign * peak.Values[i])!;
                var settled = ends[end] is { } found
                    && sign * (space.AngleOf(i, from.Values[i]) - space.AngleOf(i, found)) < 0.005;
                var walk = settled
                    ? null
                    : climbers.With(climber => Walk(climber, space, from, i, sign, best.Height, part));
                part.Done();
                return walk;
            });
            if (walks.All(walk => walk is null))
                break;
            for (var end = 0; end < ends.Length; end++)
                ends[end] = walks[end]?.End ?? ends[end];
            known.AddRange(walks.SelectMany(walk => walk?.Points ?? []));

            var highest = known.MaxBy(peak => peak.Height)!;
            if (highest.Height > best.Height + 0.01)
            {
                known.Add(best = climbers.With(climber => GlobalSearch.Polish(climber, highest, work)));
                if (round < MostRounds - 1)
                    Array.Clear(ends);
            }
        }

        return (best, [.. ends.Chunk(2).Select(pair => new Interval(pair[0]!.Value, pair[1]!.Value))]);
    }

    /// <summary>
    /// Moves one parameter outwards, climbing in the others, until the log-likelihood has dropped far enough. The
    /// square root of the drop is nearly straight in the angle, so Newton's method on it takes few steps.
    /// </summary>
    private static Trail Walk(Climber climber, ParameterSpace space, Peak from, int i, int sign, double top, Work work)
    {
        var (edge, target) = (sign < 0 ? 0 : Math.PI / 2, Math.Sqrt(Drop));
        var (inside, insideAngle, outsideAngle) = (from, space.AngleOf(i, from.Values[i]), (double?)null);
        var angle = insideAngle + (sign * 0.05);
        List<Peak> points = [];
        for (var step = 0; step < 30; step++)
        {
            angle = Math.Clamp(angle, 0, Math.PI / 2);
            var values = inside.Values.ToArray();
            values[i] = space.ValueAt(i, angle).Value;
            var peak = climber.Climb(values, Tolerance, work, hold: i);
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
