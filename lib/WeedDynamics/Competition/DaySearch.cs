using MathNet.Numerics;
using WeedDynamics.Numerics;

namespace WeedDynamics.Competition;

/// <summary>Searches over the days of a season. Each scans first, since yield can jump or have several peaks.</summary>
internal static class DaySearch
{
    private const int ScanSteps = 60;
    private const double Precision = 1e-6;
    private const double PeakPrecision = 1e-4;

    // Yields closer than the error of the integration count as equal.
    private const double Tie = 1e-7;

    /// <summary>The first of the best days. The scan includes those on which the value may jump.</summary>
    public static (double Day, double Value) Best(
        Func<double, double> value, double first, double last, IEnumerable<double> jumps)
    {
        double[] days = [.. Generate.LinearSpaced(ScanSteps + 1, first, last)
            .Union(jumps.Where(day => day > first && day < last)).Order()];
        var values = Array.ConvertAll(days, day => value(day));
        var highest = values.Max();
        var best = Array.FindIndex(values, candidate => candidate >= highest - Tie);

        var refined = Peak(value, days[Math.Max(best - 1, 0)], days[Math.Min(best + 1, days.Length - 1)]);
        return refined.Value > values[best] + Tie ? refined : (days[best], values[best]);
    }

    /// <summary>Going from a good day towards a bad one, the last day before the first bad day.</summary>
    public static double LastGood(Func<double, bool> isGood, double good, double bad)
    {
        foreach (var day in Generate.LinearSpaced(ScanSteps + 1, good, bad).Skip(1))
        {
            if (!isGood(day))
            {
                bad = day;
                break;
            }

            good = day;
        }

        return Boundary.LastGood(isGood, good, bad, Precision);
    }

    // Math.NET's golden section needs a peak inside the interval, and this one is often at an end.
    private static (double Day, double Value) Peak(Func<double, double> value, double low, double high)
    {
        (double Day, double Value) Towards(double from, double to)
        {
            var day = from + (to - from) / Constants.GoldenRatio;
            return (day, value(day));
        }

        var (left, right) = (Towards(high, low), Towards(low, high));
        while (high - low > PeakPrecision)
        {
            if (left.Value >= right.Value)
                (high, right, left) = (right.Day, left, Towards(right.Day, low));
            else
                (low, left, right) = (left.Day, right, Towards(left.Day, high));
        }

        return left.Value >= right.Value ? left : right;
    }
}
