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

    public static (double Day, double Value) Best(Func<double, double> value, double first, double last)
    {
        var days = Generate.LinearSpaced(ScanSteps + 1, first, last);
        var values = Array.ConvertAll(days, day => value(day));
        var highest = values.Max();
        var best = Array.FindIndex(values, candidate => candidate >= highest - Tie);

        // Math.NET's golden section needs a peak inside the interval, and this one is often at an end.
        double low = days[Math.Max(best - 1, 0)], high = days[Math.Min(best + 1, ScanSteps)];
        while (high - low > PeakPrecision)
        {
            var third = (high - low) / 3;
            (low, high) = value(low + third) >= value(high - third) ? (low, high - third) : (low + third, high);
        }

        var refined = value(low);
        return refined > values[best] + Tie ? (low, refined) : (days[best], values[best]);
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
}
