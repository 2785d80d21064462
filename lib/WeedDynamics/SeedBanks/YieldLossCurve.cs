using WeedDynamics.Numerics;
using static System.FormattableString;

namespace WeedDynamics.SeedBanks;

/// <summary>The per cent of its yield that a crop loses, as a function of weed density (plants/m²).</summary>
public class YieldLossCurve
{
    private readonly IReadOnlyList<double> values;

    internal YieldLossCurve(
        YieldLossShape shape, IReadOnlyList<(string Name, Estimate Estimate)> parameters, double? highestDensity)
    {
        Shape = shape;
        values = [.. parameters.Select(p => p.Estimate.Value)];
        Parameters = parameters.ToDictionary().AsReadOnly();
        HighestDensity = highestDensity;
    }

    /// <summary><c>hyperbola</c>, <c>exponential</c> or <c>power</c>.</summary>
    public string Name => Shape.Name;

    /// <summary>The formula, in the names of <see cref="Parameters"/>, with D for weed density.</summary>
    public string Formula => Shape.Formula;

    /// <summary>
    /// The hyperbola and the exponential have <c>i</c>, the per cent lost to each plant/m² when weeds are few, and
    /// <c>a</c>, the per cent lost when they are very many. The power law has <c>c</c>, the per cent lost at one
    /// plant/m², and the exponent <c>b</c>. A curve fitted to yields also has <c>weedFreeYield</c>.
    /// </summary>
    public IReadOnlyDictionary<string, Estimate> Parameters { get; }

    /// <summary>The highest weed density in the curve's data. Null for a curve that was given, not fitted.</summary>
    public double? HighestDensity { get; }

    internal YieldLossShape Shape { get; }

    /// <summary>The yield loss in per cent, which is never above 100.</summary>
    /// <param name="density">Weed plants/m².</param>
    /// <param name="extrapolate">Allows a density above <see cref="HighestDensity"/>, otherwise an error.</param>
    public double LossAt(double density, bool extrapolate = false)
    {
        CheckWithinData(Require.NonNegative(density, "Weed density"), extrapolate);
        return Math.Min(Shape.LossAt(values, density), 100);
    }

    /// <summary>The weed density that causes a loss. Null if the curve never rises to that loss.</summary>
    /// <param name="loss">Yield loss in per cent.</param>
    /// <param name="extrapolate">Allows an answer above <see cref="HighestDensity"/>, otherwise an error.</param>
    public double? DensityAt(double loss, bool extrapolate = false)
    {
        if (Require.Between(loss, 0, 100, "Yield loss in per cent") == 0)
            return 0;

        var density = Shape.Density(values[0], values[1], loss);
        if (!double.IsFinite(density))
            return null;

        CheckWithinData(density, extrapolate);
        return density;
    }

    private void CheckWithinData(double density, bool extrapolate)
    {
        // The margin lets a loss at the last observation be turned back into its density.
        if (!extrapolate && density > HighestDensity * (1 + 1e-9))
        {
            throw new ArgumentException(
                Invariant($"{density:G4} plants/m² is past this curve's data, which end at {HighestDensity:G4}. ")
                + "To follow the curve further all the same, add extrapolate: true.");
        }
    }
}
