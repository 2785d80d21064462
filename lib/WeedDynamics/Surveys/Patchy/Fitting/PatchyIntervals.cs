using MathNet.Numerics;
using WeedDynamics.Numerics;
using Matrix = MathNet.Numerics.LinearAlgebra.Matrix<double>;
using Vector = MathNet.Numerics.LinearAlgebra.Vector<double>;

namespace WeedDynamics.Surveys;

/// <summary>
/// What standing plants can tell, with 95 % intervals. The year effects are uncertain like any parameter, and the
/// survey's years are a sample of all years: both widen an interval, and few years widen it by Student's t.
/// An interval also spans whatever a second maximum allows, if that is nearly as high.
/// </summary>
internal sealed class PatchyIntervals
{
    /// <summary>A rate whose interval spans more than this factor is not determined.</summary>
    private const double WideFactor = 20;

    private readonly PatchySpace space;
    private readonly PatchyProblem problem;
    private readonly PatchyRates rates;
    private readonly Matrix covariance;
    private readonly Matrix inKnownYears;

    /// <summary>The variances of the mean year effect on emergence, and on the seed bank.</summary>
    private readonly double[] meanYear;

    /// <summary>How far this maximum's evidence is below the best's.</summary>
    private readonly double behind;

    private readonly PatchyIntervals? rival;
    private readonly Interval carryoverEnds;

    /// <param name="maxima">Best first.</param>
    /// <param name="work">The job.</param>
    /// <param name="behind">How far the first is below a still better one.</param>
    public PatchyIntervals(PatchySearch[] maxima, Work work, double behind = 0)
    {
        (var search, this.behind) = (maxima[0], behind);
        if (maxima is [_, var next, ..] && search.Evidence - next.Evidence is < ProfileIntervals.Drop and var gap)
            rival = new PatchyIntervals(maxima[1..], work, gap);
        (space, problem, rates) = (search.Space, search.Problem, search.Space.RatesAt(search.Best.At));
        (covariance, inKnownYears) = (search.Covariance(), search.Covariance(knownYears: true));
        meanYear = [.. search.YearSpreads.Zip(space.YearBlocks, (sd, block) => sd * sd / Math.Max(block.Count, 1))];
        var ends = problem.Options.Intervals ? Profile(search, work) : Rough(search.Best.At[PatchySpace.Carryover]);
        carryoverEnds = Span(ends, rival?.carryoverEnds);
    }

    public TraitEstimate Carryover =>
        Describe(rates.Carryover, carryoverEnds, carryoverEnds.Upper - carryoverEnds.Lower >= Estimator.WideShare);

    /// <summary>Emergence in one crop over that in another, times a factor.</summary>
    public TraitEstimate Emergence(int crop, int against, double factor = 1)
    {
        if (problem.Tallies[crop].Surveyed == 0 || problem.Tallies[against].Surveyed == 0)
            return new TraitEstimate { Undetermined = true, Note = "never surveyed in this crop" };
        return Rate(at => at.FromLog(
            at.rates.Emergence[crop] - at.rates.Emergence[against] + Math.Log(factor),
            EmergenceSlopes(crop, against),
            ofMeanYear: 0));
    }

    /// <summary>Seeds per plant, if the germination rate in one crop is known.</summary>
    public TraitEstimate Fecundity(int crop, int known, double germination)
    {
        if (Emergence(crop, known) is { Value: null } missing)
            return missing;
        if (!problem.IsFollowed[crop])
            return new TraitEstimate { Undetermined = true, Note = "no survey follows this crop" };
        var slopes = -EmergenceSlopes(crop, known);
        slopes[PatchySpace.Renewal] = slopes[space.RenewalIn(crop)] = 1;
        return Rate(at => at.FromLog(
            at.rates.Fecundity[crop] + at.rates.Emergence[known] - Math.Log(germination), slopes, at.meanYear[1]));
    }

    /// <summary>The geometric mean of r + e·f over so many years in each of some crops.</summary>
    public TraitEstimate GrowthRate((int Crop, int Years)[] crops) =>
        Array.TrueForAll(crops, each => each.Years == 0 || problem.IsFollowed[each.Crop])
            ? Rate(at => at.Growth(crops))
            : new TraitEstimate { Undetermined = true, Note = "no survey follows this crop" };

    private static Interval Span(Interval own, Interval? other) =>
        other is var (lower, upper) ? new(Math.Min(own.Lower, lower), Math.Max(own.Upper, upper)) : own;

    private (double Value, Interval Ends) Growth((int Crop, int Years)[] crops)
    {
        var (log, slopes, r) = (0.0, Vector.Build.Dense(space.Count), rates.Carryover);
        var total = crops.Sum(each => (double)each.Years);
        foreach (var (crop, years) in crops)
        {
            var renewal = Math.Exp(rates.Emergence[crop] + rates.Fecundity[crop]);
            log += Math.Log(r + renewal) * years / total;
            slopes[PatchySpace.Carryover] += r * (1 - r) / (r + renewal) * years / total;
            slopes[PatchySpace.Renewal] += renewal / (r + renewal) * years / total;
            slopes[space.RenewalIn(crop)] += renewal / (r + renewal) * years / total;
        }

        return FromLog(log, slopes, (Math.Pow(slopes[PatchySpace.Renewal], 2) * meanYear[0]) + meanYear[1]);
    }

    private Vector EmergenceSlopes(int crop, int against)
    {
        var slopes = Vector.Build.Dense(space.Count);
        slopes[PatchySpace.EmergenceIn(crop)] += 1;
        slopes[PatchySpace.EmergenceIn(against)] -= 1;
        slopes[PatchySpace.EmergenceIn(problem.UnitCrop)] = 0;
        return slopes;
    }

    private TraitEstimate Rate(Func<PatchyIntervals, (double Value, Interval Ends)> at)
    {
        var (value, own) = at(this);
        var ends = Span(own, rival is null ? null : at(rival).Ends);
        return Describe(value, ends, ends.Upper > WideFactor * ends.Lower);
    }

    private TraitEstimate Describe(double value, Interval ends, bool isWide) => new()
    {
        Value = value,
        Lower = problem.Options.Intervals ? ends.Lower : null,
        Upper = problem.Options.Intervals ? ends.Upper : null,
        Undetermined = isWide,
        Note = isWide ? "not determined" : null,
    };

    private (double Value, Interval Ends) FromLog(double log, Vector slopes, double ofMeanYear)
    {
        var reach = Reach(slopes, ofMeanYear) * Math.Sqrt((slopes * covariance * slopes) + ofMeanYear);
        return (Math.Exp(log), new Interval(Math.Exp(log - reach), Math.Exp(log + reach)));
    }

    /// <summary>Student's t, with Satterthwaite's degrees of freedom for the share of variance due to years.</summary>
    private double Reach(Vector slopes, double ofMeanYear)
    {
        var share = 1 - (slopes * inKnownYears * slopes / ((slopes * covariance * slopes) + ofMeanYear + 1e-300));
        var freedom = (space.YearBlocks[0].Count - 1) / (share * share);
        var t = Intervals.T(freedom is > 0 and < 1000 ? (int)Math.Round(freedom) : 1000);
        return Math.Sqrt(Math.Max((t * t) - (2 * behind), 0));
    }

    /// <summary>Where no interval is wanted, the curvature still tells whether the data determine carry-over.</summary>
    private Interval Rough(double logit)
    {
        var reach = 2 * Math.Sqrt(covariance[PatchySpace.Carryover, PatchySpace.Carryover]);
        return new(SpecialFunctions.Logistic(logit - reach), SpecialFunctions.Logistic(logit + reach));
    }

    /// <summary>Carry-over is often near 0 or 1, where the likelihood is far from quadratic.</summary>
    private Interval Profile(PatchySearch search, Work work)
    {
        var (r, slopes) = (rates.Carryover, Vector.Build.Dense(space.Count));
        slopes[PatchySpace.Carryover] = 1 - r;
        var reach = Reach(slopes, meanYear[1]);
        var ends = work.Map(2, (side, part) =>
        {
            var sign = (2 * side) - 1;
            var end = SpecialFunctions.Logistic(ProfileEnd(search, sign, reach, part));
            return r * Math.Exp(sign * double.Hypot(Math.Log(end / r), reach * Math.Sqrt(meanYear[1])));
        });

        // This close to 0 or 1 it is the penalty that ends the interval, and not the data.
        return new(ends[0] < 0.02 ? 0 : ends[0], ends[1] > 0.98 ? 1 : ends[1]);
    }

    /// <summary>The logit at which the signed root of twice the drop in height reaches a target.</summary>
    private double ProfileEnd(PatchySearch search, int sign, double target, Work work)
    {
        const int Held = PatchySpace.Carryover;
        var error = Math.Sqrt(covariance[Held, Held]);
        if (error < 0.1 || search.IsLarge)
            return search.Best.At[Held] + (sign * target * error);
        var along = covariance.Column(Held) / covariance[Held, Held];
        var others = covariance - along.OuterProduct(covariance.Column(Held));
        others.ClearRow(Held);
        others.ClearColumn(Held);

        var (from, root, stride) = (search.Best.At, 0.0, Math.Min(target * error, 1.5));
        for (var step = 0; step < 12 && sign * from[Held] < 5; step++)
        {
            var summit = search.Climb(from + (sign * stride * along), others, 0.01, work);
            var reached = Math.Sqrt(2 * Math.Max(search.Best.Height - summit.Height, 0));
            var needed = reached > root ? stride * (target - root) / (reached - root) : double.PositiveInfinity;
            if (Math.Abs(reached - target) < 0.15 && Math.Abs(needed - stride) < 0.3)
                return from[Held] + (sign * needed);
            (from, root, stride) = reached < target
                ? (summit.At, reached, Math.Min(needed - stride, 1.5))
                : (from, root, needed);
        }

        return from[Held] + (sign * stride);
    }
}
