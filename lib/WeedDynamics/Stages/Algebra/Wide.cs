using System.Runtime.CompilerServices;

namespace WeedDynamics.Stages.Algebra;

/// <summary>
/// A number, 0 or more, with the digits of a double and a far wider range. Products over many periods neither
/// overflow nor lose a rare stage, as they would if a whole matrix shared one scale.
/// </summary>
internal readonly struct Wide
{
    // The value is digits · 2^(512 · level), with digits 0 or in [2^-256, 2^256). Rescaling is exact.
    private const double High = 1.157920892373162E+77;
    private const double Low = 1 / High;
    private const double Up = High * High;
    private const double Down = Low * Low;
    private const double LogUp = 512 * 0.6931471805599453;

    private readonly double digits;
    private readonly int level;

    private Wide(double digits, int level) => (this.digits, this.level) = (digits, level);

    public bool IsZero => digits == 0;

    public double Log => Math.Log(digits) + (level * LogUp);

    /// <summary>The nearest double, which is infinity or 0 when out of range.</summary>
    public double Rounded => level == 0 ? digits : Math.ScaleB(digits, 512 * Math.Clamp(level, -4, 4));

    /// <summary>The nearest double, or null when that would be infinity.</summary>
    public double? Finite => double.IsFinite(Rounded) ? Rounded : null;

    public static implicit operator Wide(double value) => Of(value, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide operator *(Wide a, Wide b) => Of(a.digits * b.digits, a.level + b.level);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide operator /(Wide a, Wide b) => Of(a.digits / b.digits, a.level - b.level);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide operator +(Wide a, Wide b) =>
        a.level == b.level ? Of(a.digits + b.digits, a.level)
        : a.IsZero ? b
        : AddAcrossLevels(a, b);

    public static bool operator <(Wide a, Wide b) =>
        a.level == b.level || a.IsZero || b.IsZero ? a.digits < b.digits : a.level < b.level;

    public static bool operator >(Wide a, Wide b) => b < a;

    public static Wide Max(Wide a, Wide b) => a < b ? b : a;

    public static Wide Max(ReadOnlySpan<Wide> values)
    {
        Wide most = default;
        foreach (var value in values)
            most = Max(most, value);
        return most;
    }

    public static Wide Min(Wide a, Wide b) => a < b ? a : b;

    public static Wide Exp(double log)
    {
        var level = (int)Math.Round(log / LogUp);
        return Of(Math.Exp(log - (level * LogUp)), level);
    }

    public static Wide Sum(ReadOnlySpan<Wide> values)
    {
        Wide sum = default;
        foreach (var value in values)
            sum += value;
        return sum;
    }

    public static Wide Dot(ReadOnlySpan<Wide> a, ReadOnlySpan<Wide> b)
    {
        Wide sum = default;
        for (var i = 0; i < a.Length; i++)
            sum += a[i] * b[i];
        return sum;
    }

    public static Wide[] Ones(int count)
    {
        var ones = new Wide[count];
        Array.Fill(ones, 1);
        return ones;
    }

    /// <summary>By how much this exceeds another number; 0 when it does not.</summary>
    public Wide Excess(Wide other) => this > other ? Of(digits - other.DigitsAt(level), level) : default;

    public Wide Sqrt() => Of(Math.Sqrt((level & 1) == 0 ? digits : digits * Up), level >> 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Wide Of(double digits, int level) =>
        digits is >= Low and < High ? new(digits, level)
        : digits == 0 ? default
        : Rescaled(digits, level);

    private static Wide Rescaled(double digits, int level)
    {
        if (!(digits > 0 && double.IsFinite(digits)))
            throw new ArithmeticException("A wide number must be finite, and 0 or more.");
        for (; digits >= High; level++)
            digits *= Down;
        for (; digits < Low; level--)
            digits *= Up;
        return new(digits, level);
    }

    private static Wide AddAcrossLevels(Wide a, Wide b) =>
        a < b ? Of(b.digits + a.DigitsAt(b.level), b.level) : Of(a.digits + b.DigitsAt(a.level), a.level);

    private double DigitsAt(int higher) => higher == level ? digits : higher == level + 1 ? digits * Down : 0;
}
