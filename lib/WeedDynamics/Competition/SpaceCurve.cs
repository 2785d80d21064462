using WeedDynamics.Numerics;
using static System.FormattableString;

namespace WeedDynamics.Competition;

/// <summary>
/// The β curve: the space that one free-growing plant occupies, against its age in days since emergence (Spitters and
/// van den Bergh 1982, Figs. 4 and 5). With densities in plants/m², β is in m² a plant. It never falls.
/// </summary>
public sealed class SpaceCurve
{
    private readonly Func<double, double> _log;

    private SpaceCurve(Func<double, double> log, double[] kinks, bool straightBetweenKinks)
    {
        _log = log;
        Kinks = kinks;
        StraightBetweenKinks = straightBetweenKinks;
    }

    internal double[] Kinks { get; }

    internal bool StraightBetweenKinks { get; }

    /// <summary>A curve whose logarithm rises in a straight line and is flat from flowering on.</summary>
    /// <param name="initial">β₀, the space of a seedling on the day it emerges.</param>
    /// <param name="rate">The relative growth rate of β, per day.</param>
    /// <param name="flowering">The age at which β stops growing. Left out, it never stops.</param>
    public static SpaceCurve Exponential(double initial, double rate, double? flowering = null)
    {
        var start = Math.Log(Require.Positive(initial, "The initial space"));
        Require.Between(rate, 0, 5, "The relative growth rate per day");
        return flowering is { } stop
            ? new(age => start + rate * Math.Min(age, stop), [Require.NonNegative(stop, "The age at flowering")], true)
            : new(age => start + rate * age, [], true);
    }

    /// <summary>
    /// A curve through measured values, joined by straight lines on a logarithmic scale. The first line is extended
    /// back to emergence, and the curve is flat after the last value.
    /// </summary>
    /// <param name="points">At least two pairs of age and β, in any order.</param>
    public static SpaceCurve FromTable(params IEnumerable<(double Age, double Beta)> points)
    {
        var sorted = points.OrderBy(point => point.Age).ToArray();
        Require.AtLeast(sorted.Length, 2, "The number of points in a β table");
        var ages = sorted.Select(point => Require.NonNegative(point.Age, "An age in the β table")).ToArray();
        var logs = sorted.Select(point => LogOf(point.Beta, point.Age)).ToArray();
        for (var i = 1; i < ages.Length; i++)
        {
            if (ages[i] == ages[i - 1])
                throw new ArgumentException(Invariant($"The β table has age {ages[i]} twice. Keep one value."));
            if (logs[i] < logs[i - 1])
                throw Falls(ages[i - 1], ages[i]);
        }

        return new(Interpolate, ages, true);

        double Interpolate(double age)
        {
            if (age >= ages[^1])
                return logs[^1];
            var found = Array.BinarySearch(ages, age);
            var i = Math.Max(0, found >= 0 ? found : ~found - 1);
            return logs[i] + (logs[i + 1] - logs[i]) * (age - ages[i]) / (ages[i + 1] - ages[i]);
        }
    }

    /// <summary>A curve of any shape, such as <c>age => 0.5 / (1 + 200 * Math.Exp(-0.1 * age))</c>.</summary>
    /// <param name="beta">β for an age. It must be above 0, and must neither jump nor fall.</param>
    /// <param name="kinks">The ages at which its slope changes abruptly, so that integration steps end there.</param>
    public static SpaceCurve FromFormula(Func<double, double> beta, params IEnumerable<double> kinks)
    {
        ArgumentNullException.ThrowIfNull(beta);
        LogOf(beta(0), 0);
        return new(age => LogOf(beta(age), age), [.. kinks.Select(age => Require.NonNegative(age, "A kink"))], false);
    }

    /// <summary>β at an age in days since emergence.</summary>
    public double At(double age) => Math.Exp(_log(Require.NonNegative(age, "The age")));

    internal double LogAt(double age) => _log(age);

    internal static ArgumentException Falls(double from, double to) => new(Invariant(
        $"β falls between ages {from:0.###} and {to:0.###}, but a plant keeps its space. Level the curve there."));

    private static double LogOf(double beta, double age) =>
        beta > 0 && double.IsFinite(beta)
            ? Math.Log(beta)
            : throw Require.OutOfRange(beta, Invariant($"β at age {age:0.###}"), "a finite number above 0");
}
