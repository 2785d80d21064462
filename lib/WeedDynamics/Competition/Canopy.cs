using static System.FormattableString;

namespace WeedDynamics.Competition;

/// <summary>The cohorts of a stand and their growth between events: Eqs. 5 to 7 and 9, by classical Runge-Kutta.</summary>
internal sealed class Canopy(StandPlan plan)
{
    // The most that any ln RS may change in a step. The error is then about 2e-8 for each e-fold of growth.
    private const double LargestChange = 0.04;
    private const double LongestCurvedStep = 0.25;
    private const double ShortestStep = 1e-9;

    private readonly bool _curved = plan.Populations.Any(p => !p.Curve.StraightBetweenKinks || p.Height is not null);

    public List<Cohort> Cohorts { get; } = [];

    /// <summary>Whether the species feel each other.</summary>
    public bool Closed { get; set; } = plan.ClosingDay is null && plan.ClosingSpace is null;

    public double Taken
    {
        get
        {
            var total = 0.0;
            foreach (var cohort in Cohorts)
                total += cohort.Space + cohort.Lost;
            return total;
        }
    }

    /// <summary>The reduction factor of Eq. 9 for plants of this species and height.</summary>
    public double FreeSpace(Population population, double height, double day)
    {
        var felt = 0.0;
        foreach (var other in Cohorts)
        {
            if (Closed || ReferenceEquals(other.Population, population))
                felt += other.Height(day) * (other.Space + other.Lost);
        }

        return 1 - felt / height;
    }

    /// <summary>The day on which the next step should end, dividing what is left into equal steps.</summary>
    public double EndOfStep(double day, double limit)
    {
        var left = limit - day;
        var steps = _curved ? Math.Ceiling(left / LongestCurvedStep) : 1;
        while (true)
        {
            var end = steps == 1 ? limit : day + left / steps;
            var change = LargestChangeIn(day, end);
            if (change <= LargestChange * 1.01)
                return end;
            if (end - day < ShortestStep)
            {
                throw new ArgumentException(Invariant(
                    $"The stand changes too fast to follow on day {day:0.###}. Look for a jump in a β curve."));
            }

            steps = Math.Ceiling(steps * change / LargestChange);
        }
    }

    public void Step(double from, double to)
    {
        var count = Cohorts.Count;
        var work = count <= 16 ? stackalloc double[7 * count] : new double[7 * count];
        Span<double> start = work[..count], sum = work.Slice(count, count), slope = work.Slice(2 * count, count);
        var rises = work[(3 * count)..];
        var middle = (from + to) / 2;
        for (var i = 0; i < count; i++)
        {
            // The slopes of the parabola through ln β at the start, middle and end keep the method of fourth order,
            // need no derivative of the curve, and never look across a kink.
            var first = Cohorts[i].LogBeta(from);
            double half = Cohorts[i].LogBeta(middle) - first, whole = Cohorts[i].LogBeta(to) - first;
            rises[i] = 4 * half - whole;
            rises[count + i] = rises[2 * count + i] = whole;
            rises[3 * count + i] = 3 * whole - 4 * half;
            start[i] = Cohorts[i].Space;
            sum[i] = 0;
        }

        for (var stage = 0; stage < 4; stage++)
        {
            var day = stage == 0 ? from : stage == 3 ? to : middle;
            for (var i = 0; i < count; i++)
            {
                slope[i] = rises[stage * count + i] * Cohorts[i].Space * FreeSpace(Cohorts[i], day);
                sum[i] += stage is 0 or 3 ? slope[i] : 2 * slope[i];
            }

            for (var i = 0; i < count; i++)
                Cohorts[i].Space = start[i] + (stage == 3 ? sum[i] / 6 : stage == 2 ? slope[i] : slope[i] / 2);
        }
    }

    private double FreeSpace(Cohort cohort, double day) => FreeSpace(cohort.Population, cohort.Height(day), day);

    private double LargestChangeIn(double from, double to)
    {
        var largest = 0.0;
        foreach (var cohort in Cohorts)
        {
            var rise = cohort.LogBeta(to) - cohort.LogBeta(from);
            if (rise < -1e-12)
                throw SpaceCurve.Falls(from - cohort.Emerged, to - cohort.Emerged);

            // A cohort that has been shaded out to nothing must not keep the steps short.
            if (cohort.Space > 1e-100)
                largest = Math.Max(largest, rise * Math.Max(1, -FreeSpace(cohort, from)));
            else
                cohort.Space = 0;
        }

        return largest;
    }
}
