using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;
using WeedDynamics.Numerics;

namespace WeedDynamics.Surveys;

/// <summary>
/// One chain of Metropolis within Gibbs. A sweep updates each parameter in turn, then all together a few times
/// along the covariance seen in the warm-up, because the traits trade off against each other.
/// <para>
/// The state is the logit of each parameter's place in its prior. The weights of the initial seed bank have
/// exponential priors, which makes their shares uniform over all distributions.
/// </para>
/// </summary>
internal sealed class GibbsChain
{
    private const int JointMoves = 4;

    /// <summary>The share of single updates proposed from the prior, which lets a chain cross a plateau.</summary>
    private const double Leaps = 0.1;

    private readonly ParameterSpace space;
    private readonly Likelihood likelihood;
    private readonly Random random;
    private readonly double[] values;
    private readonly double[] strides;
    private readonly double[] noise;
    private double[] state;
    private double[] trial;
    private double[][]? shape;
    private double jointStride;
    private double height;

    private GibbsChain(FitProblem problem, double[] start, Random random)
    {
        (space, likelihood, this.random) = (problem.Space, new Likelihood(problem), random);
        (values, trial, noise) = (new double[space.Count], new double[space.Count], new double[space.Count]);
        strides = [.. values.Select(_ => 0.5)];
        jointStride = 2 / Math.Sqrt(space.Count);
        state = [.. start.Select((value, i) =>
            SpecialFunctions.Logit(Math.Clamp(value / space.Largest(i), 1e-3, 0.99)) + Normal.Sample(random, 0, 0.5))];
        height = LogPosterior(state);
    }

    public static SurveyPosterior Sample(SurveyFit fit, PosteriorOptions options, Work work)
    {
        // Chains start from different maxima where several are nearly as high, so that R-hat can show it.
        List<Peak> starts = [fit.Peaks[0]];
        foreach (var peak in fit.Peaks.Where(peak => peak.Height > fit.Peaks[0].Height - 3))
        {
            if (peak.Height < starts[^1].Height - SurveyFit.Agreement)
                starts.Add(peak);
        }

        var chains = work.Map(options.Chains, (chain, part) =>
            new GibbsChain(
                fit.Problem, starts[chain % starts.Count].Values, RandomStreams.Create(options.RandomSeed, chain))
                .Run(options, part));
        var space = fit.Problem.Space;
        return new SurveyPosterior(fit, [.. Enumerable.Range(0, space.Count).Select(i =>
            new PosteriorDraws(space.NameOf(i), [.. chains.Select(chain => chain[i])]))]);
    }

    /// <summary>The log density of a logit whose place in the prior is uniform.</summary>
    private static double LogPrior(double logit) => -Math.Abs(logit) - (2 * Math.Log(1 + Math.Exp(-Math.Abs(logit))));

    /// <summary>The draws, by parameter.</summary>
    private double[][] Run(PosteriorOptions options, Work work)
    {
        const int SweepsPerReport = 50;
        double[][] draws = [.. values.Select(_ => new double[options.Draws])];
        List<double[]> history = [];
        var step = work.Part((double)SweepsPerReport / (options.Warmup + options.Draws));
        for (var sweep = -options.Warmup; sweep < options.Draws; sweep++)
        {
            work.ThrowIfCancelled();
            Sweep(learningRate: sweep < 0 ? 1 / Math.Sqrt(history.Count + 4) : 0);
            if (sweep < 0)
            {
                history.Add([.. state]);
                if (history.Count % 100 == 0)
                    LearnShape(history[(history.Count / 3)..]);
            }
            else
            {
                SetValues(state);
                var total = values[space.FirstWeight..].Sum();
                for (var i = 0; i < values.Length; i++)
                    draws[i][sweep] = i < space.FirstWeight ? values[i] : values[i] / total;
            }

            if ((sweep + options.Warmup + 1) % SweepsPerReport == 0)
                step.Done();
        }

        return draws;
    }

    private void Sweep(double learningRate)
    {
        for (var i = 0; i < state.Length; i++)
        {
            state.CopyTo(trial, 0);
            if (random.NextDouble() < Leaps)
            {
                trial[i] = SpecialFunctions.Logit(random.NextDouble());
                Consider(LogPrior(state[i]) - LogPrior(trial[i]));
            }
            else
            {
                trial[i] += Normal.Sample(random, 0, strides[i]);
                strides[i] *= Math.Exp(learningRate * ((Consider() ? 1 : 0) - 0.44));
            }
        }

        for (var move = 0; shape is not null && move < JointMoves; move++)
        {
            Normal.Samples(random, noise, 0, jointStride);
            for (var i = 0; i < state.Length; i++)
                trial[i] = state[i] + Lanes.Dot(shape[i], noise);
            jointStride *= Math.Exp(learningRate * ((Consider() ? 1 : 0) - 0.234));
        }
    }

    /// <summary>The Metropolis-Hastings step, from the state to the trial.</summary>
    private bool Consider(double logProposalRatio = 0)
    {
        var reached = LogPosterior(trial);
        if (!(Math.Log(random.NextDouble()) < reached - height + logProposalRatio))
            return false;
        (state, trial, height) = (trial, state, reached);
        return true;
    }

    private void LearnShape(List<double[]> history)
    {
        var draws = Matrix<double>.Build.DenseOfRowArrays(history);
        var mean = draws.ColumnSums() / history.Count;
        draws.MapIndexedInplace((_, i, value) => value - mean[i], Zeros.Include);
        var covariance = (draws.TransposeThisAndMultiply(draws) / history.Count)
            + Matrix<double>.Build.DenseOfDiagonalArray([.. strides.Select(stride => 1e-6 + (0.01 * stride * stride))]);
        shape = covariance.Cholesky().Factor.ToRowArrays();
    }

    private double LogPosterior(double[] logits)
    {
        var prior = 0.0;
        foreach (var logit in logits)
            prior += LogPrior(logit);
        if (!double.IsFinite(prior))
            return double.NegativeInfinity;
        SetValues(logits);
        return prior + likelihood.At(values);
    }

    private void SetValues(double[] logits)
    {
        for (var i = 0; i < logits.Length; i++)
        {
            values[i] = i < space.FirstWeight
                ? space.Largest(i) * SpecialFunctions.Logistic(logits[i])
                : Math.Log(1 + Math.Exp(logits[i]));
        }
    }
}
