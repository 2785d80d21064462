namespace WeedDynamics.Numerics;

/// <summary>A parameter to be fitted: where the search starts, and the closed range that it may not leave.</summary>
internal sealed record Unknown(
    string Name,
    double Start,
    double Lower = double.NegativeInfinity,
    double Upper = double.PositiveInfinity)
{
    /// <summary>A size that the parameter could plausibly have, for when its value is at or near 0.</summary>
    public double TypicalSize { get; init; } = Start != 0 ? Math.Abs(Start) : Math.Min(1, Upper - Lower);

    public double Clamp(double value) => Math.Clamp(value, Lower, Upper);
}
