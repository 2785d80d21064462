namespace WeedDynamics.Surveys;

// A climb in all traits computes every crop's transitions at each step, so its cost for all the intervals grows
// with the square of the number of crops. One crop's traits bear little on another's, which allows a shorter way.
internal sealed partial class ProfileIntervals
{
    private const int RestartsPerCrop = 3;

    /// <summary>Finds each end with the other crops held, and then moves it by what freeing them gains.</summary>
    private void CropByCrop(Work work)
    {
        Restart(work.Part(0.2));
        Widen(work.Part(0.3), rounds: 2);
        var moved = work.Part(0.5).Map(ends.Length, (end, part) =>
        {
            var freed = climbers.With(climber => Free(climber, end, part));
            part.Done();
            return (double?)freed;
        });
        moved.CopyTo(ends, 0);
    }

    /// <summary>Picks the traits of every crop but that of one parameter. Null where the crops are few.</summary>
    private Func<int, bool>? OtherCrops(int parameter) => !climbers.Problem.HasManyCrops
        ? null
        : i => space.CropOf(i) is { } crop && crop != space.CropOf(parameter);

    /// <summary>Climbs from random traits in each crop in turn, to find its other maxima.</summary>
    private void Restart(Work work)
    {
        const int Traits = ParameterSpace.TraitsPerCrop;
        var options = climbers.Problem.Options;
        for (var first = 0; first < Traits * space.Crops.Count; first += Traits)
        {
            var peaks = work.Part(1.0 / space.Crops.Count).Map(RestartsPerCrop, (turn, part) =>
            {
                var start = best.Values.ToArray();
                var drawn = GlobalSearch.Draw(space, options.RandomSeed, options.Starts + turn);
                Array.Copy(drawn, first, start, first, Traits);
                var others = OtherCrops(first);
                var peak = climbers.With(climber => climber.Climb(start, 10 * Tolerance, part, freeze: others));
                part.Done();
                return peak;
            });
            known.AddRange(peaks);
            best = peaks.Prepend(best).MaxBy(peak => peak.Height)!;
        }

        known.Add(best = climbers.With(climber => GlobalSearch.Polish(climber, best, work)));
        curvatureAtBest = CurvatureAtBest(work);
    }

    /// <summary>One climb in all the traits at an end, and one step of Newton's method from there.</summary>
    private double Free(Climber climber, int end, Work work)
    {
        var ((i, sign), found) = (Side(end), ends[end]!.Value);
        if (found <= 0 || found >= space.Largest(i))
            return found;
        var start = known.Where(peak => peak.Height > best.Height - Drop).MaxBy(peak => sign * peak.Values[i])!
            .Values.ToArray();
        start[i] = found;

        // Another crop's trait that lies on a bound stays there, which saves the steps back to it.
        var others = OtherCrops(i)!;
        bool OnBound(int j) => others(j) && Math.Abs(Math.Sin(2 * space.AngleOf(j, start[j]))) < 0.06;
        bool[] stays = [.. start.Select((_, j) => OnBound(j))];
        var peak = climber.Climb(start, 10 * Tolerance, work, hold: i, curvatureAtBest, j => stays[j]);
        var root = Math.Sqrt(Math.Max(best.Height - peak.Height, 0));
        var stride = sign * (root - Math.Sqrt(Drop)) * 2 * root / climber.HeldSlope;
        var angle = space.AngleOf(i, found) + (sign * (stride > 0 ? Math.Min(stride, LongestStride) : 0));
        return space.ValueAt(i, Math.Clamp(angle, 0, Math.PI / 2)).Value;
    }
}
