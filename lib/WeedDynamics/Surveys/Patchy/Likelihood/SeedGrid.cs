namespace WeedDynamics.Surveys;

/// <summary>The evenly spaced values of ln S on which the patchy model holds the chances of a seed bank.</summary>
internal sealed class SeedGrid
{
    /// <summary>The narrowest normal distribution of ln S that the longest step can hold.</summary>
    public const double LeastSpread = 0.25;

    private const double LongestStep = 0.35;

    /// <param name="fewest">The lowest seed bank. Any lower one counts as this.</param>
    /// <param name="most">The highest, likewise.</param>
    /// <param name="refinement">How many times the usual number of points to use.</param>
    public SeedGrid(double fewest, double most, int refinement = 1)
    {
        const int Block = 2 * Lanes.Width;
        var range = Math.Log(most / fewest);
        Size = refinement * Block * (int)Math.Ceiling(((range / LongestStep) + 3) / Block);
        // One more point lies beyond each end, for a spline at that end to reach.
        Step = range / (Size - 3);
        Lowest = Math.Log(fewest) - Step;
        Logs = [.. Enumerable.Range(0, Size).Select(i => Lowest + (i * Step))];
        Seeds = Array.ConvertAll(Logs, Math.Exp);
    }

    public int Size { get; }

    public double Step { get; }

    /// <summary>ln S at the first point.</summary>
    public double Lowest { get; }

    public double[] Logs { get; }

    public double[] Seeds { get; }

    /// <summary>A normal distribution of ln S, with its derivatives. Its tails are piled on the ends.</summary>
    public (double[] Chances, double[] ByMean, double[] BySpread) Normal(double mean, double spread)
    {
        var (chances, byMean, bySpread) = (new double[Size], new double[Size], new double[Size]);
        var place = (mean - Lowest) / Step;
        var nearest = (int)Math.Round(place);
        foreach (var point in Bell(place - nearest, spread))
        {
            var i = Math.Clamp(nearest + point.Offset, 0, Size - 1);
            chances[i] += point.Chance;
            byMean[i] += point.ByMean;
            bySpread[i] += point.BySpread;
        }

        return (chances, byMean, bySpread);
    }

    /// <summary>A normal distribution on an endless grid, centred a fraction of a step from offset 0.</summary>
    public (int Offset, double Chance, double ByMean, double BySpread)[] Bell(double centre, double spread)
    {
        var reach = (int)Math.Min((7.5 * spread / Step) + 1, 8 * Size);
        var points = new (int Offset, double Chance, double ByMean, double BySpread)[(2 * reach) + 1];
        var (total, byMean, bySpread) = (0.0, 0.0, 0.0);
        for (var i = 0; i < points.Length; i++)
        {
            var z = (i - reach - centre) * Step / spread;
            var height = Math.Exp(-z * z / 2);
            points[i] = (i - reach, height, z / spread, z * z / spread);
            total += height;
            byMean += height * points[i].ByMean;
            bySpread += height * points[i].BySpread;
        }

        foreach (ref var point in points.AsSpan())
        {
            point.Chance /= total;
            point.ByMean = point.Chance * (point.ByMean - (byMean / total));
            point.BySpread = point.Chance * (point.BySpread - (bySpread / total));
        }

        return points;
    }

    /// <summary>The seed bank below which a share of the chances lies.</summary>
    public double Quantile(double[] chances, double share)
    {
        var i = 0;
        for (; i < Size - 1 && share > chances[i]; i++)
            share -= chances[i];
        return Math.Exp(Logs[i] + (Step * (Math.Min(share / chances[i], 1) - 0.5)));
    }
}
