using WeedDynamics.Numerics;
using static System.FormattableString;

namespace WeedDynamics.Surveys;

/// <summary>The fit of the patchy seed bank model to one species of a survey.</summary>
public sealed class PatchyFit
{
    private readonly PatchyIntervals intervals;
    private readonly PatchyProblem problem;

    internal PatchyFit(PatchyProblem problem, Work work)
    {
        var maxima = PatchySearch.Run(problem, work.Part(0.8));
        var search = Search = maxima[0];
        (this.problem, intervals) = (problem, new PatchyIntervals(maxima, work));
        (Model, LogLikelihood) = (search.Model, search.LogLikelihood);
        Status = search.Best.Converged ? FitStatus.Converged : FitStatus.OutOfSteps;

        var filter = new PatchyFilter(Model, problem.Survey, Species);
        Check = new ForecastCheck(problem.Survey, Species, series => filter.Run(series).Select(year => year.Forecast));
        // Seven shared rates, two for each crop, and the spreads of the year effects that are used.
        var parameters = 7 + (2 * problem.Crops.Count) + search.YearSpreads.Count(spread => spread > 0);
        Baseline = new Baseline(Check.Survey, Species, 2 * (parameters - Check.LogChance));
        Describe(loses: !Baseline.Beaten, known: null);
        problem.Likelihood.Release();
        work.Part(0.2).Done();
    }

    /// <summary>The weed.</summary>
    public string Species => problem.Species;

    /// <summary>
    /// The fitted model, for filtering, forecasts and simulation. Report traits from the fit and not from here,
    /// where each has a number whether or not the data determine it.
    /// </summary>
    public PatchySeedBank Model { get; private set; }

    /// <summary>r: the share of the seeds that is still in the bank a year later, in any crop.</summary>
    public TraitEstimate Carryover => Offered(intervals.Carryover);

    /// <summary>The years in which a seed bank halves if no seed is added. An open upper end is null.</summary>
    public TraitEstimate HalfLife => new()
    {
        Value = Halving(Carryover.Value),
        Lower = Halving(Carryover.Lower),
        Upper = Halving(Carryover.Upper),
        Undetermined = Carryover.Undetermined || Carryover.Upper == 1,
        Note = Carryover.Note ?? (Carryover.Upper == 1 ? "no upper limit" : null),
    };

    /// <summary>The crop in which the weed was seen most often, with which the others' emergence is compared.</summary>
    public string ReferenceCrop => problem.Crops[problem.UnitCrop];

    /// <summary>The estimates in each crop.</summary>
    public IReadOnlyList<PatchyCrop> Crops { get; private set; } = [];

    /// <summary>The m² that was taken for records without an area, and that forecasts are for.</summary>
    public double Area => problem.Area;

    /// <summary>
    /// The log-likelihood at the estimates, given the year effects. Where counts or densities were fitted it is of
    /// those, and cannot be compared with that of a model of classes.
    /// </summary>
    public double LogLikelihood { get; }

    /// <summary>
    /// The class shares in each crop, set against this model's forecast of each record's class. Above 20,000
    /// records, both are judged on a sample of the fields. If it is not beaten, every trait is undetermined.
    /// </summary>
    public Baseline Baseline { get; }

    /// <summary>Why the search stopped.</summary>
    public FitStatus Status { get; }

    /// <summary>What a reader of these estimates should know.</summary>
    public IReadOnlyList<string> Warnings { get; private set; } = [];

    /// <summary>Whether the class shares beat it by AIC, and no held-out fields have shown otherwise.</summary>
    internal bool Loses { get; private set; }

    internal ForecastCheck Check { get; }

    internal PatchySearch Search { get; }

    /// <summary>λ over the survey's own mix of crops, of those whose effect it shows.</summary>
    internal TraitEstimate OverallGrowthRate => Offered(intervals.GrowthRate(
        [.. problem.Tallies.Select((tally, crop) => (crop, problem.IsFollowed[crop] ? tally.Years : 0))]));

    /// <summary>The estimates in one crop.</summary>
    public PatchyCrop In(string crop) => Crops[Model.IndexOf(crop)];

    /// <summary>The plants in one crop over those that the same seeds give in another.</summary>
    public TraitEstimate EmergenceRatio(string crop, string against) =>
        Offered(intervals.Emergence(Model.IndexOf(crop), Model.IndexOf(against)));

    /// <summary>λ a year in one crop or in a rotation: the geometric mean of its crops' rates, in any order.</summary>
    public TraitEstimate GrowthRate(params IEnumerable<string> rotation) =>
        Offered(intervals.GrowthRate([.. PatchySeedBank.Checked(rotation).Select(crop => (Model.IndexOf(crop), 1))]));

    /// <summary>The same fit in seeds/m², from one germination rate that is known and is taken as exact.</summary>
    /// <param name="crop">A crop in which the weed was seen.</param>
    /// <param name="germination">The share of the seeds in the bank that become standing plants there.</param>
    public PatchyFit WithGermination(string crop, double germination)
    {
        var known = Model.IndexOf(crop);
        Require.Between(germination, 1e-6, 1, $"Germination in {crop}");
        if (problem.Tallies[known].Present == 0)
            throw new ArgumentException($"{Species} was never seen in {crop}. Give its germination in another crop.");
        var copy = (PatchyFit)MemberwiseClone();
        copy.Model = new(Model.Steps.Rescaled(Model.EmergenceIn(crop) / germination) with { UnitCrop = null });
        copy.Describe(Loses, (known, germination));
        return copy;
    }

    /// <summary>Lets held-out fields overrule AIC, which is hard on a model that was fitted to counts.</summary>
    internal void Heed(ForecastScores? scores) => Describe(Loses && !(scores?.Patchy > scores?.Shares), known: null);

    private static double? Halving(double? r) => r < 1 ? Math.Log(0.5) / Math.Log(r.Value) : null;

    private TraitEstimate Offered(TraitEstimate trait) => Loses ? trait.Disowned() : trait;

    private void Describe(bool loses, (int Crop, double Germination)? known)
    {
        Loses = loses;
        TraitEstimate? IfKnown(Func<int, double, TraitEstimate> trait) =>
            known is var (crop, germination) ? Offered(trait(crop, germination)) : null;
        Crops = [.. problem.Crops.Select((name, i) => new PatchyCrop(name, problem.Tallies[i])
        {
            RelativeEmergence = Offered(intervals.Emergence(i, problem.UnitCrop)),
            GrowthRate = Offered(intervals.GrowthRate([(i, 1)])),
            Germination = IfKnown((crop, rate) => intervals.Emergence(i, crop, rate)),
            Fecundity = IfKnown((crop, rate) => intervals.Fecundity(i, crop, rate)),
        })];
        Warnings = [.. Doubts()];
    }

    private IEnumerable<string> Doubts()
    {
        if (Loses)
        {
            yield return $"{Species}: by AIC, the patchy model predicts the classes no better than each crop's plain "
                + "class shares. Its traits are not estimates, unless it beats the shares in held-out fields.";
        }

        foreach (var warning in problem.Survey.Warnings)
            yield return warning;
        if (Status == FitStatus.OutOfSteps)
            yield return $"{Species}: the patchy model's search ran out of steps, so its values may not be the best.";
        if (problem.Options.YearEffects && problem.Years.Length == 0)
        {
            const int Few = PatchyProblem.FewestShared;
            yield return $"{Species}: year effects need {Few} to {PatchyProblem.MostYears} years with {Few} fields or "
                + "more, so the patchy model's intervals do not allow for shared weather.";
        }

        (string Name, TraitEstimate Trait)[] traits =
        [
            ("carry-over", Carryover),
            .. Crops.Select(crop => ($"emergence in {crop.Crop}", crop.RelativeEmergence)),
            .. Crops.Select(crop => ($"growth rate in {crop.Crop}", crop.GrowthRate)),
        ];
        var open = traits.Where(each => each.Trait is { Value: not null, Undetermined: true })
            .Select(each => each.Name).ToList();
        if (open.Count > 0 && !Loses)
            yield return $"{Species}: the data do not determine the patchy model's {Wording.List(open, 8, "; ")}.";
        if (Crops.Max(crop => crop.Germination?.Value) is { } most && most + Carryover.Value > 1)
        {
            yield return Invariant($"{Species}: with this germination rate, up to {most:G2} of the seeds germinate ")
                + Invariant($"and {Carryover.Value:G2} stay, which is more than all. The rate may be too high.");
        }
    }
}
