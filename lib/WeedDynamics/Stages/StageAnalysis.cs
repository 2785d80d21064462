using WeedDynamics.Stages.Algebra;

namespace WeedDynamics.Stages;

/// <summary>
/// The long-run behaviour of a <see cref="StageModel"/>. A quantity that does not exist is null, and
/// <see cref="Warnings"/> says why. Vectors refer to the start of a period, by default the first.
/// </summary>
public sealed class StageAnalysis
{
    private readonly PeriodicModes modes;

    internal StageAnalysis(StageModel model)
    {
        Model = model;
        modes = new(model.Spectrum, model.Steps);
        var diagnosis = new Diagnosis(model, modes);
        DampingRatio = diagnosis.DampingRatio;
        Warnings = [.. model.Warnings, .. diagnosis.Warnings];
    }

    /// <summary>The model that was analysed.</summary>
    public StageModel Model { get; }

    /// <summary>λ, the dominant eigenvalue of the yearly matrix. Null when beyond the range of a double.</summary>
    public double? GrowthRate => Model.Root.IsZero || double.IsNormal(Model.Root.Rounded) ? Model.Root.Rounded : null;

    /// <summary>ln λ, per year. Null when λ is 0.</summary>
    public double? LogGrowthRate => Model.Root.IsZero ? null : Model.Root.Log;

    /// <summary>λ/|λ₂|: the yearly factor by which departures from the stable structure fade. 1 if they last.</summary>
    public double? DampingRatio { get; }

    /// <summary>Every transition of the model, in the model's order, with its sensitivity and elasticity.</summary>
    public IReadOnlyList<TransitionSensitivity> Transitions => field ??= [.. Sensitivities()];

    /// <summary>The model's warnings, what is unusual about its matrix, and the reason for each null.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>w, the long-run share of each stage at the start of a period. The shares sum to 1.</summary>
    public IReadOnlyDictionary<string, double>? StableStructure(string? period = null)
    {
        var index = Model.PeriodNames.IndexOrFirst(period);
        if (modes.Right?[index] is not { } right)
            return null;
        var total = Wide.Sum(right);
        return Model.StageNames.Label(stage => (right[stage] / total).Rounded);
    }

    /// <summary>
    /// v, what one individual of each stage at the start of a period adds to the population of the far future.
    /// Scaled so that v·w = 1, which still works when some stage is worth nothing.
    /// </summary>
    public IReadOnlyDictionary<string, double>? ReproductiveValue(string? period = null)
    {
        var values = modes.ReproductiveValue(Model.PeriodNames.IndexOrFirst(period));
        return values is null || values.Any(value => value.Finite is null)
            ? null
            : Model.StageNames.Label(stage => values[stage].Rounded);
    }

    /// <summary>∂λ/∂b for any entry of a period's matrix, even one that is 0 (Caswell and Trevisan 1994).</summary>
    public double? Sensitivity(string period, string from, string to) =>
        modes.Sensitivity(Model.PeriodNames.IndexOf(period), Stage(from), Stage(to))?.Finite;

    /// <summary>(b/λ)·∂λ/∂b for any entry of a period's matrix. The elasticities of each period sum to 1.</summary>
    public double? Elasticity(string period, string from, string to)
    {
        var (index, source, target) = (Model.PeriodNames.IndexOf(period), Stage(from), Stage(to));
        Wide value = default;
        foreach (var rate in Model.Rates[index])
            value += rate.From == source && rate.To == target ? rate.Value : 0;
        return (modes.Sensitivity(index, source, target) * value / Model.Root)?.Rounded;
    }

    /// <summary>
    /// The most that any population can grow in its first year, as a multiple of λ: the largest column sum of the
    /// yearly matrix over λ. Also called reactivity.
    /// </summary>
    public double? FirstYearAmplification(string? startingIn = null) => FirstYear(startingIn, Wide.Max);

    /// <summary>The least that any population can grow in its first year, as a multiple of λ.</summary>
    public double? FirstYearAttenuation(string? startingIn = null) => FirstYear(startingIn, Wide.Min);

    private int Stage(string name) => Model.StageNames.IndexOf(name);

    private double? FirstYear(string? startingIn, Func<Wide, Wide, Wide> pick)
    {
        var sums = Model.ColumnSums(Model.PeriodNames.IndexOrFirst(startingIn));
        return Model.Root.IsZero ? null : (sums.Aggregate(pick) / Model.Root).Finite;
    }

    private IEnumerable<TransitionSensitivity> Sensitivities()
    {
        for (var period = 0; period < Model.Rates.Length; period++)
        {
            foreach (var rate in Model.Rates[period])
            {
                var sensitivity = modes.Sensitivity(period, rate.From, rate.To);
                var elasticity = sensitivity * rate.Value / Model.Root;
                yield return new(Model.Describe(period, rate), sensitivity?.Finite, elasticity?.Rounded);
            }
        }
    }
}
