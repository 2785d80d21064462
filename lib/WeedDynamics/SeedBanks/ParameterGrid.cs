namespace WeedDynamics.SeedBanks;

/// <summary>One life cycle for each pair of values of two parameters, x across and y up.</summary>
public sealed class ParameterGrid
{
    private readonly ParameterSweep _across;

    internal ParameterGrid(ParameterSweep across, ParameterSweep up) =>
        (_across, YParameter, YValues) = (across, up.Parameter, up.Values);

    /// <summary>The first parameter.</summary>
    public LifeCycleParameter XParameter => _across.Parameter;

    /// <summary>The values of the first parameter.</summary>
    public IReadOnlyList<double> XValues => _across.Values;

    /// <summary>The second parameter.</summary>
    public LifeCycleParameter YParameter { get; }

    /// <summary>The values of the second parameter.</summary>
    public IReadOnlyList<double> YValues { get; }

    /// <summary>The life cycle at one x and y, which need not lie on the grid.</summary>
    public LifeCycle At(double x, double y) => _across.LifeCycles[0].With(XParameter, x).With(YParameter, y);

    /// <summary>One result at every point: a row for each of the y values, with an entry for each x value.</summary>
    public IReadOnlyList<IReadOnlyList<T>> Measure<T>(Func<LifeCycle, T> result) =>
        [.. YValues.Select(y => _across.Measure(weed => result(weed.With(YParameter, y))))];
}
