using WeedDynamics.Numerics;
using static System.FormattableString;

namespace WeedDynamics.Competition;

/// <summary>One species of a stand. Height and Ω are functions of a plant's age.</summary>
internal sealed record Population(string Name, bool IsWeed, SpaceCurve Curve, double Density, double Emergence)
{
    public Func<double, double>? Height { get; init; }

    public bool HeightChanges { get; init; }

    public Func<double, double>? Omega { get; init; }

    public double HeightAt(double age) => Height?.Invoke(age) switch
    {
        null => 1,
        > 0 and < double.PositiveInfinity and var height => height,
        { } height => throw Bad(height, "The height", age, "a finite number above 0"),
    };

    public double OmegaAt(double age) => Omega?.Invoke(age) switch
    {
        null => 1,
        >= 0 and < double.PositiveInfinity and var omega => omega,
        { } omega => throw Bad(omega, "Ω", age, "a finite number, 0 or more"),
    };

    private ArgumentException Bad(double value, string what, double age, string allowed) =>
        Require.OutOfRange(value, Invariant($"{what} of {Name} at age {age:0.###}"), allowed);
}
