using WeedDynamics.Numerics;

namespace WeedDynamics.SeedBanks;

/// <summary>The least squares problem behind a <see cref="LifeCycleFit"/>.</summary>
internal sealed class LifeCycleRegression(LifeCycle given, LifeCycleParameter[] parameters, SeedBankStep[] steps)
{
    /// <summary>Stands for no upper limit, and keeps every product of parameters finite.</summary>
    public const double Unlimited = 1e9;

    public IReadOnlyList<LifeCycleParameter> Parameters => parameters;

    public IReadOnlyList<SeedBankStep> Steps => steps;

    public IReadOnlyList<double> Observed { get; } = [.. steps.Select(step => step.Weigh(step.To.Seeds))];

    public IReadOnlyList<Unknown> Unknowns { get; } =
        [.. parameters.Select(p => new Unknown(p.ToString(), given[p], 0, p.IsShare() ? 1 : Unlimited))];

    public LifeCycle With(IReadOnlyList<double> values) =>
        parameters.Index().Aggregate(given, (changed, each) => changed.With(each.Item, values[each.Index]));

    public double[] Predict(double[] values)
    {
        var lifeCycle = With(values);
        return Array.ConvertAll(steps, step => step.Weigh(step.Predict(lifeCycle)));
    }

    /// <summary>Searches from the given values and, in case those predict no seed at all, from three others.</summary>
    public LeastSquaresFit Solve()
    {
        double[][] guesses = [Guess(0.5), Guess(0.1), Guess(0.9)];
        if (With(guesses[0]).GrowthRate == 0)
        {
            throw new FitException(
                $"No seed reaches the next year, whatever the value of {string.Join(" or ", parameters)}. "
                + "Fit, or change, the step that lets none through.");
        }

        return LeastSquares.Fit(Unknowns, Predict, Observed, guesses);
    }

    /// <summary>Fits other observations, starting from an earlier result.</summary>
    public LifeCycle Refit(LeastSquaresFit from, double[] observed)
    {
        Unknown[] unknowns = [.. Unknowns.Select((u, j) => u with { Start = from.Values[j] })];
        return With(LeastSquares.Minimise(unknowns, Predict, observed).Values);
    }

    private double[] Guess(double share) =>
        [.. parameters.Select(p => p.IsShare() ? share : (p is LifeCycleParameter.Fecundity ? 1000 : 0.01) * share)];
}
