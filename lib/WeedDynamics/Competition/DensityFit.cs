using WeedDynamics.Numerics;
using static System.FormattableString;

namespace WeedDynamics.Competition;

/// <summary>
/// β and Ω estimated from pure stands. Intervals are symmetric on a logarithmic scale; an end that the data do not
/// limit is 0 below and null above.
/// </summary>
public sealed class DensityFit
{
    // A response is nearly straight if the densest stand holds less than this share of the space, and nearly flat if
    // the thinnest leaves less than this share free.
    private const double Little = 0.1;

    private readonly List<string> _warnings = [];

    internal DensityFit(IEnumerable<(double Density, double Yield)> plots, DensityFitMethod method)
    {
        if (!Enum.IsDefined(method))
            throw new ArgumentException("The method must be LeastSquares or Reciprocals.");
        Method = method;
        Plots = Usable(plots).AsReadOnly();
        Regression = new(Plots, method);
        var fit = Regression.Fit();
        Status = fit.Status;
        Beta = Intervals.FromLogarithm(fit.Estimates[0]);
        Omega = Intervals.FromLogarithm(fit.Estimates[1]);
        Response = new(Beta.Value, Omega.Value);

        var couldBeStraight = Regression.CannotReject(Regression.Straightest, fit);
        var couldBeFlat = Regression.CannotReject(Regression.Flattest, fit);
        var straight = couldBeStraight || Response.Space(Plots.Max(plot => plot.Density)) < Little;
        var flat = couldBeFlat || Response.Space(Plots.Min(plot => plot.Density)) > 1 - Little;
        if (couldBeStraight)
            (Beta, Omega) = (Beta with { Lower = 0 }, Omega with { Upper = null });
        if (couldBeFlat)
            Beta = Beta with { Upper = null };

        IsFlat = fit.Values[0] >= Regression.Flattest - 1e-6;
        IsStraight = fit.Values[0] <= Regression.Straightest + 1e-6;
        if (IsFlat || IsStraight)
        {
            Status = FitStatus.ReachedBound;
            Beta = new(Beta.Value, null, null, null);
            Omega = IsStraight ? new(Omega.Value, null, null, null) : Omega;
        }

        Warn(straight, flat, fit.DegreesOfFreedom);
    }

    /// <summary>β, the space of a free-growing plant, in the inverse of the unit of density.</summary>
    public Estimate Beta { get; }

    /// <summary>Ω, the yield at infinite density.</summary>
    public Estimate Omega { get; }

    /// <summary>The fitted hyperbola, for predictions.</summary>
    public DensityResponse Response { get; }

    /// <summary>How it was fitted.</summary>
    public DensityFitMethod Method { get; }

    /// <summary>Why the fit stopped. At a bound, β is only the end of the range that was searched.</summary>
    public FitStatus Status { get; }

    /// <summary>The plots that were used.</summary>
    public IReadOnlyList<(double Density, double Yield)> Plots { get; }

    /// <summary>What to keep in mind when reading the estimates.</summary>
    public IReadOnlyList<string> Warnings => _warnings.AsReadOnly();

    internal HyperbolaRegression Regression { get; }

    internal bool IsFlat { get; }

    internal bool IsStraight { get; }

    private List<(double Density, double Yield)> Usable(IEnumerable<(double Density, double Yield)> plots)
    {
        List<(double Density, double Yield)> sown = [];
        foreach (var (i, (density, yield)) in plots.Index())
        {
            Require.NonNegative(density, Invariant($"The density of plot {i + 1}"));
            Require.NonNegative(yield, Invariant($"The yield of plot {i + 1}"));
            if (density > 0)
                sown.Add((density, yield));
            else if (yield > 0)
                throw new ArgumentException(Invariant($"Plot {i + 1} has a yield of {yield} but a density of 0."));
        }

        if (sown.Count == 0)
            throw new FitException("There is no pure stand with a yield to estimate β and Ω from.");
        if (sown.TrueForAll(plot => plot.Yield == 0))
            throw new FitException("Every pure stand yielded 0, so β and Ω cannot be estimated.");
        if (Method == DensityFitMethod.Reciprocals && sown.RemoveAll(plot => plot.Yield == 0) is > 0 and var zeros)
            _warnings.Add(Invariant($"A yield of 0 has no reciprocal: {zeros} left out. Least squares uses them all."));
        if (sown.TrueForAll(plot => plot.Density == sown[0].Density))
        {
            throw new FitException(
                Invariant($"There is only one pure-stand density ({sown[0].Density}). β measures how yield bends as ")
                + "density rises, so it needs at least two, and better several far apart."
                + string.Concat(_warnings.Select(warning => " " + warning)));
        }

        return sown;
    }

    private void Warn(bool straight, bool flat, int degreesOfFreedom)
    {
        if (straight && flat)
        {
            _warnings.Add("The yields fit a straight line and a flat one about as well as a curve, so β and Ω cannot "
                + "be told apart. Add plots, at densities far apart.");
        }
        else if (straight)
        {
            _warnings.Add("Yield rises almost in a straight line with density, so β and Ω cannot be told apart: only "
                + "their product is known. Add denser stands or a later harvest.");
        }
        else if (flat)
        {
            _warnings.Add("Yield hardly changes with density, so β is poorly known and could be far larger. Add "
                + "thinner stands.");
        }

        if (Status == FitStatus.ReachedBound)
            _warnings.Add($"There is no best {(IsStraight ? "β or Ω" : "β")}: the search ran to the end of its range.");
        if (Status == FitStatus.OutOfSteps)
            _warnings.Add(LeastSquaresFit.OutOfStepsWarning);
        if (degreesOfFreedom == 0)
            _warnings.Add("Two plots fix the curve and leave nothing to estimate standard errors from.");
    }
}
