using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;
using Matrix = MathNet.Numerics.LinearAlgebra.Matrix<double>;
using Vector = MathNet.Numerics.LinearAlgebra.Vector<double>;

namespace WeedDynamics.Surveys;

/// <summary>
/// Maximises the patchy model's penalised likelihood. The year effects are random: their spreads maximise
/// Laplace's approximation to the likelihood with every other parameter integrated out.
/// </summary>
internal sealed class PatchySearch
{
    /// <summary>The records on which the starts are tried, and on which the curvature is measured.</summary>
    private const int PilotRecords = 4000, CurvatureRecords = 30_000;

    /// <summary>A spread that holds a block of year effects at zero.</summary>
    private const double Unused = 1e-4;

    private const int MostRounds = 6;

    /// <summary>The most that a spread grows by in a round, as the likelihood is quadratic only near by.</summary>
    private const double MostGrowth = 2;

    private readonly double[] spreads;
    private Matrix information;
    private int rounds;
    private bool isSettled;

    /// <param name="problem">The records.</param>
    /// <param name="onEmergence">The share of the swings between years that is at first put down to emergence.</param>
    /// <param name="starts">The carry-overs from which to climb.</param>
    /// <param name="work">The job.</param>
    private PatchySearch(PatchyProblem problem, double onEmergence, double[] starts, Work work)
    {
        (Problem, Space) = (problem, new PatchySpace(problem));
        var swing = Math.Sqrt(problem.YearSwings.DefaultIfEmpty().Average(each => each * each));
        spreads = [Math.Max(0.5, onEmergence * swing), 0.3 / onEmergence];
        information = Matrix.Build.DenseOfDiagonalVector(Space.RoughInformation());
        var (rough, scale) = (Covariance(), Math.Max(1.0, problem.Likelihood.Records / PilotRecords));
        Summit From(int i, Work part) =>
            Climb(Space.Start(starts[i], onEmergence), rough, 0.02 * scale, part, PilotRecords);
        Best = work.Map(starts.Length, From).MaxBy(summit => summit.Height)!;
        work.Part(0.3).Done();
        if (problem.Likelihood.Records > PilotRecords)
        {
            Measure(2 * PilotRecords, work);
            Best = Climb(Best.At, Covariance(), IsLarge ? 0.1 * scale : 0.05, work, CurvatureRecords);
        }

        work.Part(0.3).Done();
        Refine(work);
        work.Part(0.4).Done();
    }

    private PatchySearch(PatchySearch whole, PatchyProblem part, Work work)
    {
        (Problem, Space, spreads) = (part, new PatchySpace(part), whole.spreads);
        information = whole.information * ((double)part.Likelihood.Records / whole.Problem.Likelihood.Records);
        Best = Climb(whole.Best.At, Covariance(), 0.01, work);
    }

    public PatchyProblem Problem { get; }

    public PatchySpace Space { get; }

    public Summit Best { get; private set; }

    /// <summary>Whether the records are so many that the likelihood is nearly quadratic, and dear to read.</summary>
    public bool IsLarge => Problem.Likelihood.Records > CurvatureRecords;

    /// <summary>The spreads of the year effects on emergence and on the seed bank; 0 if they are not used.</summary>
    public double[] YearSpreads => [.. spreads.Select((spread, i) => IsUsed(i) ? spread : 0)];

    public double LogLikelihood => Best.Height + (0.5 * Space.Precisions(spreads).PointwiseMultiply(Best.At) * Best.At);

    public PatchySeedBank Model => Space.ModelAt(Best.At, YearSpreads);

    /// <summary>Laplace's approximation to the log of the likelihood with every parameter integrated out.</summary>
    public double Evidence => Best.Height
        + (0.5 * (Space.Precisions(spreads).PointwiseLog().Sum() - Curvature(spreads).Cholesky().DeterminantLn));

    /// <summary>
    /// The different maxima found, best first. In a small survey, good and bad years can often be put down to
    /// emergence or to the seed bank equally well, with different traits, so one search starts from each view.
    /// </summary>
    public static PatchySearch[] Run(PatchyProblem problem, Work work)
    {
        var first = work.Part(0.8);
        PatchySearch[] searches = problem.Likelihood.Records > PilotRecords
            ? [new(problem, onEmergence: 1, starts: [0.25, 0.8], first)]
            : Distinct(first.Map<PatchySearch>(2, (i, part) => i == 0
                ? new(problem, onEmergence: 1, starts: [0.25], part)
                : new(problem, onEmergence: 0.5, starts: [0.8], part)));
        return Distinct(work.Part(0.2).Map(searches.Length, (i, part) =>
        {
            while (searches[i] is { isSettled: false, rounds: < MostRounds })
                searches[i].Refine(part);
            part.Done();
            return searches[i];
        }));

        static PatchySearch[] Distinct(PatchySearch[] all)
        {
            all = [.. all.OrderByDescending(search => search.Evidence)];
            return all is [var best, var other] && best.IsNear(other.Best.At) ? [best] : all;
        }
    }

    /// <summary>The model of some of the fields, climbed to from here with the same spreads of year effects.</summary>
    public PatchySeedBank On(Survey fields, Work work) => new PatchySearch(this, Problem.On(fields), work).Model;

    /// <summary>The inverse curvature of the penalised likelihood.</summary>
    /// <param name="knownYears">Whether to take the year effects as known.</param>
    public Matrix Covariance(bool knownYears = false) =>
        Curvature(knownYears ? [Unused, Unused] : spreads).Inverse();

    public Summit Climb(Vector start, Matrix covariance, double tolerance, Work work, int sample = int.MaxValue)
    {
        var precisions = Space.Precisions(spreads);
        return Ascent.Climb(Penalised, start, covariance, tolerance, isQuadratic: IsLarge && sample == int.MaxValue);

        (double, Vector) Penalised(Vector at)
        {
            var ((height, slopes), pull) = (Space.LogLikelihood(at, work, sample), precisions.PointwiseMultiply(at));
            return (height - (0.5 * pull * at), slopes - pull);
        }
    }

    private Matrix Curvature(double[] yearSpreads) =>
        information + Matrix.Build.DenseOfDiagonalVector(Space.Precisions(yearSpreads));

    private bool IsNear(Vector point) => (Best.At - point).AbsoluteMaximum() < 0.3;

    private bool IsUsed(int block) => spreads[block] > Unused && Space.YearBlocks[block].Count > 0;

    /// <summary>One round: measures the curvature, chooses the spreads by it, and climbs again.</summary>
    private void Refine(Work work)
    {
        var (before, from) = (spreads.ToArray(), Best.At);
        Measure(CurvatureRecords, work);
        // So far, a large survey has been climbed only on a sample.
        if (rounds++ == 0 && IsLarge)
            Best = Climb(Best.At, Covariance(), 1, work);
        var start = ChooseSpreads();
        Best = Climb(start, Covariance(), IsLarge ? 0.1 : 1e-3, work);
        isSettled = spreads.Zip(before).All(pair => pair.First < 0.9 * MostGrowth * pair.Second)
            && (IsLarge || IsNear(from));
    }

    /// <summary>The observed information at the best point, by differences of the gradient.</summary>
    private void Measure(int sample, Work work)
    {
        const double Nudge = 1e-5;
        var slopes = Space.LogLikelihood(Best.At, work, sample).Slopes;
        int[] free = [.. Enumerable.Range(0, Space.Count).Where(i =>
            i < Space.YearBlocks[0].First || IsUsed(i < Space.YearBlocks[1].First ? 0 : 1))];
        var columns = work.Map(free.Length, (i, part) =>
        {
            var nudged = Best.At.Clone();
            nudged[free[i]] += Nudge;
            return (slopes - Space.LogLikelihood(nudged, part, sample).Slopes) / Nudge;
        });

        // Where the likelihood curves upwards, the data are taken to say nothing.
        var positive = Curvatures.Reshape(free.Length, (i, j) => columns[i][free[j]], size => Math.Max(size, 0));
        information = Matrix.Build.Dense(Space.Count, Space.Count);
        for (var i = 0; i < free.Length; i++)
        {
            for (var j = 0; j < free.Length; j++)
                information[free[i], free[j]] = positive[i, j];
        }
    }

    /// <summary>
    /// Sets the spreads, taking the log-likelihood to be quadratic, and returns where its maximum then lies. A
    /// block is dropped unless it gains more than 1, which is Akaike's price for its spread.
    /// </summary>
    private Vector ChooseSpreads()
    {
        var pull = (information * Best.At) + Space.Precisions(spreads).PointwiseMultiply(Best.At);
        var (gains, most) = (new double[2], Array.ConvertAll(spreads, spread => MostGrowth * spread));
        for (var sweep = 0; sweep < 3; sweep++)
        {
            foreach (var block in Enumerable.Range(0, 2).Where(IsUsed))
                (spreads[block], gains[block]) = BestSpread(block, pull, most[block]);
            var weakest = Enumerable.Range(0, 2).Where(IsUsed).DefaultIfEmpty().MinBy(block => gains[block]);
            if (sweep > 0 && IsUsed(weakest) && gains[weakest] < 1)
                spreads[weakest] = Unused;
        }

        return Covariance() * pull;
    }

    /// <summary>Along the axes of a block's covariance, each effect is one estimate with its own information.</summary>
    private (double Spread, double Gain) BestSpread(int block, Vector pull, double most)
    {
        var ((first, count), covariance) = (Space.YearBlocks[block], Covariance());
        var axes = covariance.SubMatrix(first, count, first, count).Evd(Symmetricity.Symmetric);
        var means = axes.EigenVectors.TransposeThisAndMultiply((covariance * pull).SubVector(first, count));
        var terms = means.Zip(axes.D.Diagonal(), (mean, variance) =>
            (Score: mean / variance, Information: Math.Max(0, (1 / variance) - Math.Pow(spreads[block], -2)))).ToList();
        double Gain(double variance) => 0.5 * terms.Sum(term =>
            (term.Score * term.Score * variance / (1 + (term.Information * variance)))
            - Math.Log(1 + (term.Information * variance)));
        return Generate.LogSpaced(120, -2, 0.6).Where(spread => spread <= most)
            .Select(spread => (spread, Gain(spread * spread))).MaxBy(t => t.Item2);
    }
}
