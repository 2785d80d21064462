using WeedDynamics.Numerics;

namespace WeedDynamics.Surveys;

/// <summary>
/// Price's (1977) controlled random search, the optimiser of Borgy et al. It keeps a population of points and
/// replaces the worst whenever reflecting a random one through the centre of a few others does better.
/// </summary>
public sealed record PriceSearch
{
    private const int Centroid = 3;

    /// <summary>The most likelihoods to evaluate.</summary>
    public int Evaluations { get; init => field = Require.AtLeast(value, 1, nameof(Evaluations)); } = 50_000;

    /// <summary>The search ends when the population's log-likelihoods agree to this share of their size.</summary>
    public double Precision { get; init => field = Require.NonNegative(value, nameof(Precision)); } = 1e-6;

    /// <summary>
    /// K, to simulate the transitions at every evaluation as the paper does (30,000). Null for exact ones.
    /// </summary>
    public int? SimulatedDraws
    {
        get;
        init => field = value is { } draws ? Require.AtLeast(draws, 1, nameof(SimulatedDraws)) : null;
    }

    internal Peak Run(FitProblem problem, Work work)
    {
        var (space, random) = (problem.Space, RandomStreams.Create(problem.Options.RandomSeed));
        var likelihood = SimulatedDraws is { } draws
            ? new Likelihood(problem, new SimulatedKernel(problem.Grid, draws, problem.Options.RandomSeed))
            : new Likelihood(problem);
        var points = new double[Math.Min(Math.Max(5 * space.Count, 50), Evaluations)][];
        var heights = new double[points.Length];
        for (var i = 0; i < points.Length; i++)
        {
            work.ThrowIfCancelled();
            points[i] = i == 0 && problem.Options.StartFrom is { } model
                ? space.ValuesOf(model)
                : [.. Enumerable.Range(0, space.Count).Select(j => random.NextDouble() * space.Largest(j))];
            heights[i] = likelihood.At(points[i]);
        }

        var (trial, order) = (new double[space.Count], Enumerable.Range(0, points.Length).ToArray());
        var (worst, step) = (Array.IndexOf(heights, heights.Min()), work.Part(100.0 / Evaluations));
        bool Agreed() =>
            double.IsFinite(heights[worst]) && heights.Max() - heights[worst] <= -Precision * heights[worst];
        var converged = false;
        for (var used = points.Length; used < Evaluations && !converged; used++)
        {
            work.ThrowIfCancelled();
            if (used % 100 == 0)
                step.Done();
            Reflect(points, order, random, space, trial);
            var height = likelihood.At(trial);
            if (height <= heights[worst])
                continue;
            (points[worst], trial, heights[worst]) = (trial, points[worst], height);
            worst = Array.IndexOf(heights, heights.Min());
            converged = Agreed();
        }

        var best = Array.IndexOf(heights, heights.Max());
        return new Peak(points[best], heights[best], converged);
    }

    private static void Reflect(double[][] points, int[] order, Random random, ParameterSpace space, double[] trial)
    {
        for (var i = 0; i <= Centroid; i++)
        {
            var other = random.Next(i, order.Length);
            (order[i], order[other]) = (order[other], order[i]);
        }

        for (var j = 0; j < trial.Length; j++)
        {
            var sum = 0.0;
            for (var i = 0; i < Centroid; i++)
                sum += points[order[i]][j];
            trial[j] = Math.Clamp((2 * sum / Centroid) - points[order[Centroid]][j], 0, space.Largest(j));
        }
    }
}
