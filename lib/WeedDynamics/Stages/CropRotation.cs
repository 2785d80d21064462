using WeedDynamics.Numerics;
using WeedDynamics.Stages.Algebra;
using static System.FormattableString;

namespace WeedDynamics.Stages;

/// <summary>A sequence of years that repeats, each with its own model. The models need the same stages.</summary>
public sealed class CropRotation
{
    private const int MostOrders = 5040;

    private readonly StageModel[] models;

    private CropRotation(IReadOnlyList<string> years, StageModel[] models) => (Years, this.models) = (years, models);

    /// <summary>The name of each year, in order.</summary>
    public IReadOnlyList<string> Years { get; }

    /// <summary>
    /// The long-run growth in an average year: the k-th root of the growth over a rotation of k years.
    /// </summary>
    /// <exception cref="OverflowException">It is too large for a double.</exception>
    public double GrowthRate => StageModel.Storable(Cycle.Root.IsZero ? 0 : Wide.Exp(Cycle.Root.Log / Years.Count));

    private Spectrum Cycle =>
        field ??= new(WideMatrix.Product(models[0].StageNames.Count, models.Select(model => model.YearStep)));

    /// <summary>
    /// A rotation of named years, such as <c>("wheat", wheat), ("fallow", fallow)</c>. Names may repeat.
    /// </summary>
    public static CropRotation Of(params IEnumerable<(string Name, StageModel Model)> years)
    {
        var all = years.ToList();
        if (all.Count == 0)
            throw new ArgumentException("A rotation needs at least one year.");
        foreach (var crop in all.GroupBy(year => Require.Name(year.Name, "year")))
        {
            if (crop.Any(year => !year.Model.SameAs(crop.First().Model)))
                throw new ArgumentException($"Two different models are called \"{crop.Key}\". Give each its own name.");
        }

        var stages = all[0].Model.StageNames;
        return new([.. all.Select(y => y.Name)], [.. all.Select(y => y.Model.WithStageOrder(stages, $"\"{y.Name}\""))]);
    }

    /// <summary>Follows a population through the rotation, starting again after its last year.</summary>
    public StageProjection Project(IReadOnlyDictionary<string, double> start, int years) => new(start, years, models);

    /// <summary>
    /// The whole rotation as one model, for its elasticities or a critical efficacy. Its "year" is the whole rotation,
    /// and its periods are named like "2 wheat: Aug-Sep".
    /// </summary>
    public StageModel AsModel() => new(
        models[0].StageNames,
        new(models.SelectMany((m, i) => m.Periods.Select(p => Invariant($"{i + 1} {Years[i]}: {p}"))), "period"),
        [.. models.SelectMany(model => model.Rates)]);

    /// <summary>
    /// Every different order of these years, from the slowest growth to the fastest. Orders that differ only in
    /// where they start grow equally fast, and are listed once.
    /// </summary>
    /// <exception cref="InvalidOperationException">There are more than 5040 orders.</exception>
    public IReadOnlyList<CropRotation> RankOrders()
    {
        var crops = Years.Zip(models).GroupBy(year => year.First).ToList();
        var orders = Necklaces.Of([.. crops.Select(crop => crop.Count())]).Take(MostOrders + 1).ToList();
        if (orders.Count > MostOrders)
            throw new InvalidOperationException("These years have more than 5040 orders. Rank a shorter rotation.");
        return [.. orders
            .Select(order => new CropRotation(
                [.. order.Select(i => crops[i].Key)], [.. order.Select(i => crops[i].First().Second)]))
            .OrderBy(rotation => Math.Round(rotation.Cycle.Root.Log, 11))];
    }

    /// <summary>The years, in order.</summary>
    public override string ToString() => string.Join(" → ", Years);
}
