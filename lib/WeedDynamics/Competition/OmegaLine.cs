using MathNet.Numerics.Distributions;

namespace WeedDynamics.Competition;

/// <summary>
/// A straight line through Ω at two or more harvests, each of which counts by the inverse of its variance.
/// </summary>
internal sealed class OmegaLine
{
    private readonly double _totalWeight, _meanDay, _meanOmega, _spreadOfDays;
    private readonly double? _variance;

    public OmegaLine(IReadOnlyList<(double Day, Estimate Omega)> harvests)
    {
        // The floor keeps the weight of an exact fit finite.
        var weighted = harvests.All(h => h.Omega.StandardError is not null);
        double WeightOf(Estimate omega) =>
            weighted ? Math.Pow(Math.Max(omega.StandardError!.Value, 1e-6 * omega.Value), -2) : 1;
        var points = harvests.Select(h => (h.Day, Omega: h.Omega.Value, Weight: WeightOf(h.Omega))).ToList();
        _totalWeight = points.Sum(p => p.Weight);
        _meanDay = points.Sum(p => p.Weight * p.Day) / _totalWeight;
        _meanOmega = points.Sum(p => p.Weight * p.Omega) / _totalWeight;
        _spreadOfDays = points.Sum(p => p.Weight * Math.Pow(p.Day - _meanDay, 2));
        Slope = points.Sum(p => p.Weight * (p.Day - _meanDay) * (p.Omega - _meanOmega)) / _spreadOfDays;
        if (!weighted)
        {
            Warning = "Some Ω has no standard error, so all harvests count equally and no recalculated β has one.";
            return;
        }

        // Scatter about the line beyond what the standard errors allow widens its error, and never narrows it.
        var (misfit, spare) = (points.Sum(p => p.Weight * Math.Pow(p.Omega - At(p.Day).Omega, 2)), points.Count - 2);
        _variance = spare > 0 ? Math.Max(1, misfit / spare) : 1;
        if (spare > 0 && ChiSquared.CDF(spare, misfit) > 0.99)
            Warning = "Ω does not follow a straight line in time, so smoothing it may distort β.";
    }

    public double Slope { get; }

    public string? Warning { get; }

    public (double Omega, double? Error) At(double day) => (
        _meanOmega + Slope * (day - _meanDay),
        _variance is { } scale
            ? Math.Sqrt(scale * (1 / _totalWeight + Math.Pow(day - _meanDay, 2) / _spreadOfDays))
            : null);
}
