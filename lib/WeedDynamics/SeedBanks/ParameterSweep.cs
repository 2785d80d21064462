using WeedDynamics.Numerics;

namespace WeedDynamics.SeedBanks;

/// <summary>One life cycle for each of a range of values of one parameter.</summary>
public sealed class ParameterSweep
{
    internal ParameterSweep(LifeCycle lifeCycle, LifeCycleParameter parameter, double from, double to, int points)
    {
        parameter.Check(from);
        parameter.Check(to);
        Require.Between(points, 2, 100_000, nameof(points));
        Parameter = parameter;
        Values = [.. Enumerable.Range(0, points).Select(i => double.Lerp(from, to, i / (points - 1.0)))];
        LifeCycles = [.. Values.Select(value => lifeCycle.With(parameter, value))];
    }

    /// <summary>The trait or tactic that changes.</summary>
    public LifeCycleParameter Parameter { get; }

    /// <summary>Its values.</summary>
    public IReadOnlyList<double> Values { get; }

    /// <summary>The life cycle at each of <see cref="Values"/>.</summary>
    public IReadOnlyList<LifeCycle> LifeCycles { get; }

    /// <summary>One result at each of <see cref="Values"/>, such as <c>weed => weed.Equilibrium</c>.</summary>
    public IReadOnlyList<T> Measure<T>(Func<LifeCycle, T> result) => [.. LifeCycles.Select(result)];

    /// <summary>Sweeps a second parameter as well, giving every pair of values.</summary>
    /// <param name="parameter">The second trait or tactic.</param>
    /// <param name="from">Its first value.</param>
    /// <param name="to">Its last value.</param>
    /// <param name="points">How many values; by default as many as the first parameter has.</param>
    public ParameterGrid Against(LifeCycleParameter parameter, double from, double to, int? points = null) =>
        parameter == Parameter
            ? throw new ArgumentException($"{parameter} is swept already. Choose a different second parameter.")
            : new(this, LifeCycles[0].Sweep(parameter, from, to, points ?? Values.Count));
}
