namespace WeedDynamics;

/// <summary>An estimated quantity with its uncertainty. A part that cannot be computed is null.</summary>
/// <param name="Value">The best estimate.</param>
/// <param name="StandardError">Its standard error.</param>
/// <param name="Lower">The lower end of its 95 % interval.</param>
/// <param name="Upper">The upper end of its 95 % interval.</param>
public sealed record Estimate(double Value, double? StandardError, double? Lower, double? Upper);
