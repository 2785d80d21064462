using CsCheck;
using WeedDynamics.Competition;

namespace WeedDynamics.Tests.Competition;

internal static class Examples
{
    public const double CropStart = 0.3 / 1.3, WeedStart = 0.135 / 1.135;

    public static SpaceCurve CropCurve { get; } = SpaceCurve.Exponential(0.002, 0.09, flowering: 60);

    public static SpaceCurve WeedCurve { get; } = SpaceCurve.Exponential(0.00045, 0.11, flowering: 60);

    public static StandBuilder Field { get; } =
        Stand.ForDays(100).Crop("crop", CropCurve, 150).Weed("weed", WeedCurve, 300);

    public static Gen<SpaceCurve> AnyCurve { get; } = Gen.Select(
        Between(-14, -7), Between(0.01, 0.5), Between(5, 90),
        (log, rate, flowering) => SpaceCurve.Exponential(Math.Exp(log), rate, flowering));

    /// <summary>Evenly spread numbers. CsCheck's own doubles favour round and tiny ones.</summary>
    public static Gen<double> Between(double low, double high) =>
        Gen.Int[0, 999_983].Select(i => low + (high - low) * i / 999_983);

    public static double Hyperbola(double beta, double density) => beta * density / (beta * density + 1);

    public static double Logistic(double start, double growth, double ceiling = 1) =>
        ceiling / (1 + (ceiling / start - 1) * Math.Exp(-growth * ceiling));

    public static void Refused<T>(string words, Func<object?> action)
        where T : Exception => Assert.Contains(words, Assert.Throws<T>(action).Message, StringComparison.Ordinal);

    public static void Warned(string words, IEnumerable<string> warnings) =>
        Assert.Contains(warnings, warning => warning.Contains(words, StringComparison.Ordinal));
}
