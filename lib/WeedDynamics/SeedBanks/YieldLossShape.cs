using WeedDynamics.Numerics;

namespace WeedDynamics.SeedBanks;

/// <summary>A family of curves of per cent loss against weed density D, each with two parameters p and q.</summary>
/// <param name="Name">The name that users see.</param>
/// <param name="Formula">The formula that users see.</param>
/// <param name="Loss">The loss from p, q and D, for D above 0.</param>
/// <param name="Density">Its inverse, from p, q and a loss. Infinite or NaN where the loss is never reached.</param>
/// <param name="Through">Parameters for a curve of given bend, between 0 and 1, that passes through a point.</param>
internal sealed record YieldLossShape(
    string Name,
    string Formula,
    Func<double, double, double, double> Loss,
    Func<double, double, double, double> Density,
    Func<(double Density, double Loss), double, Unknown[]> Through)
{
    /// <summary>Cousens (1985).</summary>
    public static YieldLossShape Hyperbola { get; } = new(
        "hyperbola",
        "loss = i·D / (1 + i·D/a)",
        (i, a, density) => a > 0 ? i * density / (1 + i * density / a) : 0,
        (i, a, loss) => loss < a ? loss / (i * (1 - loss / a)) : double.PositiveInfinity,
        (point, bend) => Saturating(point.Loss / (point.Density * (1 - bend)), point.Loss / bend));

    public static YieldLossShape Exponential { get; } = new(
        "exponential",
        "loss = a·(1 − exp(−i·D/a))",
        (i, a, density) => a > 0 ? a * (1 - Math.Exp(-i * density / a)) : 0,
        (i, a, loss) => loss < a ? -a / i * Math.Log(1 - loss / a) : double.PositiveInfinity,
        (point, bend) => Saturating(-point.Loss / bend * Math.Log(1 - bend) / point.Density, point.Loss / bend));

    public static YieldLossShape PowerLaw { get; } = new(
        "power",
        "loss = c·D^b",
        (c, b, density) => c * Math.Pow(density, b),
        (c, b, loss) => Math.Pow(loss / c, 1 / b),
        (point, bend) => [new("c", point.Loss / Math.Pow(point.Density, 1 - bend), 0), new("b", 1 - bend, 0, 10)]);

    /// <summary>The loss by the formula alone, which for the power law has no ceiling.</summary>
    public double LossAt(IReadOnlyList<double> parameters, double density) =>
        density > 0 ? Loss(parameters[0], parameters[1], density) : 0;

    private static Unknown[] Saturating(double i, double a) => [new("i", i, 0), new("a", Math.Min(a, 100), 0, 100)];
}
