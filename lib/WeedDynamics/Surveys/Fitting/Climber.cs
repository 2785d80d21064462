using System.Runtime.CompilerServices;

namespace WeedDynamics.Surveys;

/// <summary>
/// Climbs to a local maximum of the likelihood by BFGS in the angles of <see cref="ParameterSpace"/>. Math.NET's
/// minimisers throw where the likelihood is zero or flat, which a random start often is, and allocate at each step.
/// </summary>
internal sealed class Climber
{
    /// <summary>
    /// How far from a bound a climb starts. Exactly on it the slope in the angle is zero, right or wrong.
    /// </summary>
    private const double Nudge = 0.03;

    private const double LongestStep = 0.4;

    /// <summary>
    /// The slope is taken to ease by at least this share over a step, which keeps the curvature positive.
    /// </summary>
    private const double LeastEasing = 0.3;

    /// <summary>Along a flat axis, a measured curvature is raised to this, which keeps steps finite.</summary>
    private const double LeastCurvature = 2;

    /// <summary>With many crops, a measurement costs about as much as this many steps.</summary>
    private const int StepsPerMeasure = 30;

    /// <summary>A step that gains less than this share of the way to a goal is not worth another.</summary>
    private const double Hopeless = 0.02;

    private readonly FitProblem problem;
    private readonly ParameterSpace space;
    private readonly bool[] isFrozen;
    private readonly int size;
    private readonly double[] firstGuess;
    private readonly double[][] inverse;
    private readonly double[] values;
    private readonly double[] valueSlopes;
    private readonly double[] direction;
    private readonly double[] change;
    private readonly double[] bent;
    private double[] angles;
    private double[] gradient;
    private double[] nextAngles;
    private double[] nextGradient;
    private int? held;

    public Climber(FitProblem problem)
    {
        (space, size, Likelihood) = (problem.Space, problem.Space.Count, new Likelihood(problem));
        (this.problem, isFrozen) = (problem, new bool[size]);
        double[] Vector() => new double[size];
        (values, valueSlopes, direction, change, bent) = (Vector(), Vector(), Vector(), Vector(), Vector());
        (angles, gradient, nextAngles, nextGradient) = (Vector(), Vector(), Vector(), Vector());
        inverse = [.. values.Select(_ => Vector())];
        // Curvature grows with the number of records that bear on a parameter.
        firstGuess = [.. values.Select((_, i) => 1.0 / (4 + (
            space.CropOf(i) is { } crop ? problem.Tallies[crop].Years
            : i < space.FirstWeight ? problem.Survey.Records.Count
            : problem.Survey.Series.Count)))];
    }

    public Likelihood Likelihood { get; }

    /// <summary>After a climb with one parameter held: the slope of the log-likelihood in that one's angle.</summary>
    public double HeldSlope { get; private set; }

    /// <summary>A copy of the inverse curvature that the last climb learnt.</summary>
    public double[][] Curvature() => [.. inverse.Select(row => row.ToArray())];

    /// <summary>
    /// Climbs until the log-likelihood has less than about <paramref name="tolerance"/> left to gain.
    /// </summary>
    /// <param name="start">The parameters to start from.</param>
    /// <param name="tolerance">The gain that is no longer worth a step.</param>
    /// <param name="work">The job, which may be cancelled.</param>
    /// <param name="hold">A parameter to leave at its starting value.</param>
    /// <param name="curvature">What <see cref="Curvature"/> gave after a climb near by, which saves steps.</param>
    /// <param name="freeze">Picks more traits to leave. A crop whose traits all stay costs little.</param>
    /// <param name="goal">A height below which the end is of no interest, so that a slow climb may be given up.</param>
    public Peak Climb(
        double[] start,
        double tolerance,
        Work work,
        int? hold = null,
        double[][]? curvature = null,
        Func<int, bool>? freeze = null,
        double goal = double.NegativeInfinity)
    {
        held = hold;
        start.CopyTo(values, 0);
        var heaviest = start[space.FirstWeight..].Max();
        for (var i = 0; i < size; i++)
        {
            isFrozen[i] = i != hold && i < space.FirstWeight && freeze?.Invoke(i) == true;
            // Only the ratios of the weights count, so they are kept clear of their upper bound.
            var angle = space.AngleOf(i, i < space.FirstWeight ? start[i] : 0.5 * start[i] / heaviest);
            angles[i] = i == hold ? angle : Math.Clamp(angle, Nudge, (Math.PI / 2) - Nudge);
        }

        var height = Evaluate(angles, gradient);
        Reset(curvature);
        var (calm, fresh) = (0, curvature is null);
        var measures = problem.HasManyCrops && freeze is null && hold is null;
        for (var steps = 0; steps < 500 + (20 * size) && calm < 3 && double.IsFinite(height); steps++)
        {
            work.ThrowIfCancelled();
            if (measures && steps % StepsPerMeasure == StepsPerMeasure - 1)
                Measure(work);
            var promised = Aim();
            if (problem.IsDear && curvature is not null && promised < tolerance)
            {
                calm = 3;
            }
            else if (Step(height, promised) is { } reached)
            {
                var worthwhile = Math.Max(tolerance, Hopeless * (goal - reached));
                calm = Math.Max(reached - height, promised) < worthwhile ? calm + 1 : 0;
                (height, fresh) = (reached, false);
                Learn();
            }
            else
            {
                (calm, fresh) = (fresh || promised < tolerance ? 3 : 0, true);
                Reset(null);
            }
        }

        double Reached(double angle, int i) => isFrozen[i] ? start[i] : space.ValueAt(i, angle).Value;
        return new Peak([.. angles.Select(Reached)], height, calm >= 3);
    }

    /// <summary>Measures the curvature where a climb with nothing held has come to, by differences of slopes.</summary>
    public void Measure(Work work)
    {
        const double Shift = 1e-4;
        var columns = new double[size][];
        for (var i = 0; i < size; i++)
        {
            work.ThrowIfCancelled();
            angles.CopyTo(nextAngles, 0);
            nextAngles[i] += Shift;
            if (!double.IsFinite(Evaluate(nextAngles, columns[i] = new double[size])))
                return;
        }

        Evaluate(angles, gradient);
        double Measured(int i, int j) => (gradient[j] - columns[i][j]) / Shift;
        Reset(Curvatures.Reshape(size, Measured, axis => 1 / Math.Max(Math.Abs(axis), LeastCurvature)).ToRowArrays());
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Evaluate(double[] at, double[] slopes)
    {
        for (var i = 0; i < size; i++)
            (values[i], valueSlopes[i]) = isFrozen[i] ? (values[i], 0) : space.ValueAt(i, at[i]);
        var height = Likelihood.At(values, slopes, isFrozen);
        for (var i = 0; i < size; i++)
            slopes[i] *= valueSlopes[i];
        if (held is { } index)
            (HeldSlope, slopes[index]) = (slopes[index], 0);
        return double.IsFinite(Lanes.Dot(slopes, slopes)) ? height : double.NegativeInfinity;
    }

    private void Reset(double[][]? known)
    {
        for (var i = 0; i < size; i++)
        {
            if (isFrozen[i])
            {
                Array.Clear(inverse[i]);
                continue;
            }

            for (var j = 0; j < size; j++)
            {
                // Holding a parameter conditions the others on it, as in a normal distribution.
                inverse[i][j] = known is null ? (i == j ? firstGuess[i] : 0)
                    : held is not { } h ? known[i][j]
                    : i == h || j == h ? (i == j ? 1 : 0)
                    : known[i][j] - (known[i][h] * known[h][j] / known[h][h]);
            }
        }
    }

    /// <summary>Sets the direction, and returns the gain that a straight slope along it would give.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Aim()
    {
        var longest = LongestStep;
        for (var i = 0; i < size; i++)
            longest = Math.Max(longest, Math.Abs(direction[i] = isFrozen[i] ? 0 : Lanes.Dot(inverse[i], gradient)));
        for (var i = 0; i < size; i++)
            direction[i] *= LongestStep / longest;
        return Lanes.Dot(direction, gradient);
    }

    /// <summary>Finds a higher point along the direction, or returns null.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double? Step(double height, double promised)
    {
        for (var length = 1.0; length > 1e-7 && promised > 0;)
        {
            for (var i = 0; i < size; i++)
                nextAngles[i] = angles[i] + (length * direction[i]);
            var reached = Evaluate(nextAngles, nextGradient);
            if (reached > height + (1e-4 * length * promised))
                return reached;
            var parabola = 0.5 * promised * length / ((promised * length) - (reached - height));
            length *= Math.Clamp(parabola, 0.1, 0.5);
        }

        return null;
    }

    /// <summary>Moves to the new point, and updates the inverse curvature from the change in slope.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Learn()
    {
        var step = direction;
        for (var i = 0; i < size; i++)
            (step[i], change[i]) = (nextAngles[i] - angles[i], gradient[i] - nextGradient[i]);
        var (before, curvature) = (Lanes.Dot(step, gradient), Lanes.Dot(step, change));
        (angles, nextAngles, gradient, nextGradient) = (nextAngles, angles, nextGradient, gradient);

        if (curvature < LeastEasing * before)
        {
            for (var i = 0; i < size; i++)
                change[i] += ((LeastEasing * before) - curvature) / before * nextGradient[i];
        }

        Curvatures.Learn(inverse, step, change, bent);
    }
}
