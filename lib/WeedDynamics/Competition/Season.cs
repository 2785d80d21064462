using MathNet.Numerics.RootFinding;
using static System.FormattableString;

namespace WeedDynamics.Competition;

/// <summary>
/// One simulation of a stand up to a day. Every emergence, removal and kink in a β curve ends a step.
/// </summary>
internal sealed class Season
{
    private const double Overfull = 1 + 1e-6;

    private readonly StandPlan _plan;
    private readonly Canopy _canopy;
    private readonly List<Flush> _flushes;
    private double _day;
    private double? _overfullOn;

    public Season(StandPlan plan, double lastDay)
    {
        _plan = plan;
        _canopy = new(plan);
        _flushes = [.. plan.Populations.SelectMany(Flushes)];
        foreach (var stop in Stops(lastDay))
        {
            GrowUntil(stop);
            CloseIfDue();

            // Weeds that come up on the day of a removal are caught by it; its own regrowth is not.
            Emerge(afterRemoval: false);
            Remove();
            Emerge(afterRemoval: true);
        }
    }

    public double? ClosedOn { get; private set; }

    public IEnumerable<string> Warnings()
    {
        if (_overfullOn is { } day)
        {
            yield return Invariant($"The spaces add up to more than 1, first by day {day:0.#}, and are not rescaled. ")
                + "Unequal heights, very dense seedlings and a late closing of the canopy can each do this.";
        }

        if (_canopy.Cohorts.Any(cohort => cohort.Lost > 0 && cohort.Population.HeightChanges))
        {
            yield return "The stock that removed weeds used weighs on the others by the height that they would have "
                + "reached. Heights stand for shading, so consider leaving them out of a stand on a limited stock.";
        }
    }

    /// <summary>The days on which weeds come up.</summary>
    public IEnumerable<double> WeedEmergences() =>
        _flushes.Where(flush => flush.Population.IsWeed && flush.Day <= _plan.Days).Select(flush => flush.Day);

    public double Total(Func<Population, bool> counts, Func<Cohort, double> amount) =>
        _canopy.Cohorts.Where(cohort => counts(cohort.Population)).Sum(amount);

    private IEnumerable<Flush> Flushes(Population population)
    {
        // An absent weed does not regrow, whatever density a removal gives it, so that a pure stand stays pure.
        if (population.Density == 0)
            return [];

        var own = new Flush(population, population.Emergence, population.Density, false);
        var weedings = _plan.Weedings.Where(weeding => weeding.ActsOn(population) && weeding.ReturnDay is not null);

        // A weed whose own time has not yet come does not regrow. Periods that end together release one flush.
        var regrowth = weedings.Where(weeding => !weeding.KeepsClean && weeding.Day >= own.Day).Select(Returning);
        var released = weedings.Where(w => w.KeepsClean && w.ReturnDay > Math.Max(w.Day, own.Day)).Select(Returning);
        return regrowth.Concat(released.Distinct()).Prepend(own)
            .Where(flush => flush.Density > 0 && !_plan.Weedings.Any(w => w.Prevents(population, flush.Day)));

        Flush Returning(Weeding weeding) => new(
            population,
            weeding.ReturnDay!.Value,
            weeding.ReturnDensity ?? own.Density,
            AfterRemoval: weeding.ReturnDay == weeding.Day);
    }

    private SortedSet<double> Stops(double lastDay)
    {
        SortedSet<double> stops = [lastDay, _plan.ClosingDay ?? 0, .. _plan.Weedings.Select(weeding => weeding.Day)];
        foreach (var flush in _flushes)
        {
            stops.Add(flush.Day);
            foreach (var age in flush.Population.Curve.Kinks)
                stops.Add(flush.Day + age);
        }

        return stops.GetViewBetween(0, lastDay);
    }

    private void GrowUntil(double stop)
    {
        while (_day < stop)
        {
            var end = _canopy.EndOfStep(_day, stop);
            if (!_canopy.Closed && _plan.ClosingSpace is { } closing)
                end = StepNoFurtherThan(closing, end);
            else
                _canopy.Step(_day, end);
            _day = end;
            NoteOverfill();
        }
    }

    private double StepNoFurtherThan(double closing, double end)
    {
        var start = _canopy.Cohorts.Select(cohort => cohort.Space).ToList();
        if (Excess(end) < 0)
            return end;
        var closes = Brent.FindRoot(Excess, _day, end, accuracy: 1e-11);
        Excess(closes);
        Close(closes);
        return closes;

        double Excess(double day)
        {
            for (var i = 0; i < start.Count; i++)
                _canopy.Cohorts[i].Space = start[i];
            _canopy.Step(_day, day);
            return _canopy.Taken - closing;
        }
    }

    private void Emerge(bool afterRemoval)
    {
        // Seedlings of one species that emerge together are one cohort, and none sees the others of the same moment.
        var due = _flushes.FindAll(flush => flush.Day == _day && flush.AfterRemoval == afterRemoval);
        if (due.Count == 0)
            return;
        var cohorts = due.GroupBy(flush => flush.Population, flush => flush.Density)
            .Select(densities => Seedlings(densities.Key, densities.Sum())).ToList();
        _canopy.Add(cohorts);
        CloseIfDue();
        NoteOverfill();
    }

    private Cohort Seedlings(Population population, double density)
    {
        var onBareSoil = DensityResponse.Share(population.Curve.At(0) * density);
        var free = Math.Max(0, _canopy.FreeSpaceForSeedlings(population, _day));
        var space = _plan.Seedlings == SeedlingSpace.AsOnBareSoil ? Math.Min(onBareSoil, free) : onBareSoil * free;
        return new(population, _day, space);
    }

    private void Remove()
    {
        // A weed-free period of no length is no weeding at all.
        foreach (var weeding in _plan.Weedings.Where(w => w.Day == _day && !(w.KeepsClean && w.ReturnDay == w.Day)))
        {
            foreach (var cohort in _canopy.Cohorts.Where(cohort => weeding.ActsOn(cohort.Population)))
            {
                var removed = weeding.Efficacy * cohort.Space;
                cohort.Space -= removed;
                if (_plan.Resource == LimitingResource.Stock)
                    cohort.Lost += removed;
            }
        }

        _canopy.DropEmpty();
    }

    private void CloseIfDue()
    {
        if (!_canopy.Closed && (_day >= _plan.ClosingDay || _canopy.Taken >= _plan.ClosingSpace))
            Close(_day);
    }

    private void Close(double day) => (_canopy.Closed, ClosedOn) = (true, day);

    private void NoteOverfill()
    {
        if (_overfullOn is null && _canopy.Taken > Overfull)
            _overfullOn = _day;
    }

    private sealed record Flush(Population Population, double Day, double Density, bool AfterRemoval);
}
