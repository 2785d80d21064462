using WeedDynamics.Stages.Algebra;

namespace WeedDynamics.Stages;

/// <summary>A stage model some of whose rates depend on density. It has no single growth rate.</summary>
public sealed class CrowdedModel
{
    private readonly (Crowding Rule, int From, int To, int[] By, int[] Periods)[] effects;

    internal CrowdedModel(StageModel model, IEnumerable<Crowding> crowding)
    {
        (Uncrowded, Crowding) = (model, [.. crowding]);
        var stages = model.StageNames;
        effects = [.. Crowding.Select(rule => (
            rule,
            stages.IndexOf(rule.From),
            stages.IndexOf(rule.To),
            stages.IndicesOrAll(rule.By),
            model.PeriodNames.IndicesOrAll(rule.Periods)))];
        if (effects.Length == 0)
            throw new ArgumentException("Give at least one crowded transition.");
        foreach (var (rule, from, to, _, periods) in effects)
        {
            if (!periods.Any(period => model.Rates[period].Any(rate => rate.From == from && rate.To == to)))
            {
                throw new ArgumentException(
                    $"Cannot crowd \"{rule.From}\" to \"{rule.To}\": there is no such transition.");
            }

            if (effects.Count(other => other.From == from && other.To == to) > 1)
                throw new ArgumentException($"\"{rule.From}\" to \"{rule.To}\" is crowded twice. Keep one rule.");
        }
    }

    /// <summary>The model of a sparse population, whose growth rate says whether the weed can invade.</summary>
    public StageModel Uncrowded { get; }

    /// <summary>The transitions that depend on density.</summary>
    public IReadOnlyList<Crowding> Crowding { get; }

    /// <inheritdoc cref="StageModel.With"/>
    public CrowdedModel With(params IEnumerable<Treatment> treatments) => new(Uncrowded.With(treatments), Crowding);

    /// <inheritdoc cref="StageModel.Project"/>
    public StageProjection Project(IReadOnlyDictionary<string, double> start, int years) =>
        new(start, years, [Uncrowded], StepAt);

    /// <summary>
    /// Estimates the strength of each crowding from counts of one population, by least squares on the logarithms of
    /// the counts. The start and all other rates are taken as known.
    /// </summary>
    /// <param name="start">The numbers at the start of the first period of year 1.</param>
    /// <param name="counts">The counts, each above 0.</param>
    /// <param name="counted">The stages that the counts include; by default all.</param>
    /// <exception cref="FitException">
    /// The counts are too few, or the model has nothing alive when they were made.
    /// </exception>
    public CrowdingFit Fit(
        IReadOnlyDictionary<string, double> start,
        IEnumerable<StageCount> counts,
        IEnumerable<string>? counted = null) => new(this, start, counts, [.. counted ?? []]);

    internal Step StepAt(int period, Wide[] numbers)
    {
        Link[] links = [.. Uncrowded.Steps[period].Links];
        foreach (var (rule, from, to, by, _) in effects.Where(effect => effect.Periods.Contains(period)))
        {
            var factor = rule.Factor(Wide.Sum(Array.ConvertAll(by, stage => numbers[stage])));
            foreach (ref var link in links.AsSpan())
            {
                if (link.From == from && link.To == to)
                    link = link with { Value = link.Value * factor };
            }
        }

        return new(links);
    }
}
