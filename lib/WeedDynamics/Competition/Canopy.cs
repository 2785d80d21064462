using System.Runtime.CompilerServices;
using static System.FormattableString;

namespace WeedDynamics.Competition;

/// <summary>The cohorts of a stand and their growth between events: Eqs. 5 to 7 and 9, by Runge-Kutta.</summary>
internal sealed class Canopy(StandPlan plan)
{
    // The most that any ln RS may change in a step. The error is then about 2e-8 for each e-fold of growth.
    private const double LargestChange = 0.04;
    private const double LongestCurvedStep = 0.25;
    private const double ShortestStep = 1e-9;
    private const double Vanished = 1e-100;

    // Otherwise rates and heights are constant from one event to the next, and are looked up only once.
    private readonly bool _curved = plan.Populations.Any(p => !p.Curve.StraightBetweenKinks || p.HeightChanges);
    private Cohort[] _cohorts = [];
    private double _preparedUntil = double.NaN;

    // The one cohort that grows until the next event, if no other does and its rate is constant.
    private Cohort? _lone;

    public IReadOnlyList<Cohort> Cohorts => _cohorts;

    /// <summary>Whether the species feel each other.</summary>
    public bool Closed { get; set; } = plan.ClosingDay is null && plan.ClosingSpace is null;

    public double Taken
    {
        get
        {
            var total = 0.0;
            foreach (var cohort in _cohorts)
                total += cohort.Space + cohort.Lost;
            return total;
        }
    }

    public void Add(IEnumerable<Cohort> seedlings) => _cohorts = [.. _cohorts, .. seedlings];

    public void DropEmpty() => _cohorts = Array.FindAll(_cohorts, cohort => cohort.Space + cohort.Lost > 0);

    /// <summary>The reduction factor of Eq. 9 for seedlings of this species.</summary>
    public double FreeSpaceForSeedlings(Population population, double day)
    {
        foreach (var cohort in _cohorts)
            cohort.Heights[0] = cohort.Height(day);
        return 1 - Felt(population, 0) / population.HeightAt(0);
    }

    /// <summary>The day on which the next step should end, dividing the time to the next event equally.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double EndOfStep(double day, double nextEvent)
    {
        var left = nextEvent - day;
        var steps = _curved ? Math.Ceiling(left / LongestCurvedStep) : 1;
        while (true)
        {
            var end = steps == 1 ? nextEvent : day + left / steps;
            if (_curved || _preparedUntil != nextEvent)
                Prepare(day, _curved ? end : nextEvent);
            if (_lone is not null)
                return nextEvent;

            var change = FastestRate() * (end - day);
            if (change <= LargestChange)
                return end;
            if (end - day < ShortestStep)
            {
                throw new ArgumentException(Invariant(
                    $"The stand changes too fast to follow on day {day:0.###}. Look for a jump in a β curve."));
            }

            steps = Math.Ceiling(steps * change / LargestChange);
            if (!_curved && left / steps >= ShortestStep)
                return day + left / steps;
        }
    }

    /// <summary>One step, exact or of fourth order, no longer than <see cref="EndOfStep"/> has just allowed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Step(double from, double to)
    {
        if (to == from)
            return;

        if (_lone is not null)
        {
            GrowAlone(_lone, to - from);
            return;
        }

        if (_curved && _preparedUntil != to)
            Prepare(from, to);
        foreach (var cohort in _cohorts)
            (cohort.Start, cohort.Sum) = (cohort.Space, 0);
        for (var stage = 0; stage < 4; stage++)
        {
            var node = (stage + 1) / 2;
            foreach (var cohort in _cohorts)
                cohort.Gain = (to - from) * cohort.Rates[node] * cohort.Space * FreeSpace(cohort, node);
            foreach (var cohort in _cohorts)
            {
                cohort.Sum += node == 1 ? 2 * cohort.Gain : cohort.Gain;
                var move = stage == 3 ? cohort.Sum / 6 : stage == 2 ? cohort.Gain : cohort.Gain / 2;
                cohort.Space = cohort.Start + move;
            }
        }
    }

    private void Prepare(double from, double to)
    {
        foreach (var cohort in _cohorts)
            cohort.Prepare(from, to);
        _preparedUntil = to;
        _lone = !_curved && Array.FindAll(_cohorts, c => c.Space > 0 && c.Rates[1] > 0) is [var only] ? only : null;
    }

    /// <summary>The exact solution among neighbours that stand still: a logistic towards the room they leave.</summary>
    private void GrowAlone(Cohort cohort, double days)
    {
        var growth = cohort.Rates[1] * days;
        var exponent = growth * (FreeSpace(cohort, 0) + cohort.Space);
        var decay = Math.Exp(-exponent);
        var meanDecay = Math.Abs(exponent) < 1e-5 ? 1 - exponent / 2 : (1 - decay) / exponent;
        cohort.Space /= decay + cohort.Space * growth * meanDecay;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double FreeSpace(Cohort cohort, int node) => 1 - Felt(cohort.Population, node) / cohort.Heights[node];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Felt(Population population, int node)
    {
        var felt = 0.0;
        foreach (var other in _cohorts)
        {
            if (Closed || ReferenceEquals(other.Population, population))
                felt += other.Heights[node] * (other.Space + other.Lost);
        }

        return felt;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double FastestRate()
    {
        var fastest = 0.0;
        foreach (var cohort in _cohorts)
        {
            // A cohort that has been shaded out to nothing must not keep the steps short.
            if (cohort.Space > Vanished)
                fastest = Math.Max(fastest, cohort.Rates[1] * Math.Max(1, -FreeSpace(cohort, 0)));
            else
                cohort.Space = 0;
        }

        return fastest;
    }
}
