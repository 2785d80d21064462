using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace WeedDynamics.Surveys;

/// <summary>The distribution of S = Σ(position − rank)² over all orders of n ranks.</summary>
internal static class RankOrders
{
    /// <summary>The share of orders with S at most <paramref name="limit"/>, counted exactly.</summary>
    public static double ShareAtMost(int limit, int n)
    {
        var largest = n * (n * n - 1) / 3;
        if (limit > largest / 2)
            return 1 - ShareAtMost(largest - limit - 2, n);

        // Fill the positions one by one. The state is the set of ranks used and the least S still possible, which is
        // reached by giving the free ranks out in order. Orders that must exceed the limit are dropped at once.
        var level = new Dictionary<int, Counts>();
        if (limit >= 0)
            level[0] = new(0, [1]);
        for (var position = 0; position < n; position++)
        {
            var next = new Dictionary<int, Counts>();
            foreach (var (used, counts) in level)
            {
                // Half of what S gains when a rank jumps the queue is the sum of its leads over the ranks it passes.
                for (int rank = 0, passed = 0, passedSum = 0; rank < n; rank++)
                {
                    if ((used >> rank & 1) == 1)
                        continue;
                    var (key, least) = (used | 1 << rank, counts.Least + passed * rank - passedSum);
                    if (least > limit / 2)
                        break;
                    next[key] = Merge(next.GetValueOrDefault(key), counts with { Least = least }, limit / 2);
                    (passed, passedSum) = (passed + 1, passedSum + rank);
                }
            }

            level = next;
        }

        return level.Values.Sum(counts => counts.Orders.Sum()) / SpecialFunctions.Factorial(n);
    }

    /// <summary>The same share by the Edgeworth series of Best and Roberts (1975), cut off at 0 and 1.</summary>
    public static double SeriesAtMost(int limit, int n)
    {
        if (limit >= n * (n * n - 1.0) / 3)
            return 1;
        var b = 1.0 / n;
        var x = (6 * (limit + 1.0) / (n * (n * n - 1.0)) - 1) * Math.Sqrt(n - 1);
        var correction = x * b * Polynomial.Evaluate(
            x * x,
            0.2274 + b * (0.2531 + 0.1745 * b),
            -0.0758 + b * (0.1033 + 0.3932 * b),
            -b * (0.0879 + 0.0151 * b),
            b * (0.0072 - 0.0831 * b),
            0.0131 * b * b,
            -0.00046 * b * b);
        return Math.Clamp(Normal.CDF(0, 1, x) - correction * Math.Exp(-x * x / 2), 0, 1);
    }

    private static Counts Merge(Counts? first, Counts second, int limit)
    {
        Counts[] parts = first is null ? [second] : [first, second];
        var least = parts.Min(part => part.Least);
        var orders = new double[Math.Min(limit + 1, parts.Max(part => part.Least + part.Orders.Length)) - least];
        foreach (var part in parts)
        {
            for (int i = 0, at = part.Least - least; i < part.Orders.Length && at < orders.Length; i++, at++)
                orders[at] += part.Orders[i];
        }

        return new(least, orders);
    }

    /// <summary>The number of part-orders for each least possible S/2, from <paramref name="Least"/> up.</summary>
    private sealed record Counts(int Least, double[] Orders);
}
