using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Lane = System.Runtime.Intrinsics.Vector512<double>;

namespace WeedDynamics.Surveys;

/// <summary>
/// Logarithms and exponentials to about 1e-14, for ordinary arguments only. The runtime's are not inlined and look
/// for every special case, which made them half the cost of the patchy likelihood.
/// </summary>
internal static class LaneMath
{
    private const double Ln2 = 0.6931471805599453;

    /// <summary>1.5 × 2⁵². Adding it rounds a number to a whole one, which then stands in the lowest bits.</summary>
    private const double Rounder = 6755399441055744;

    /// <summary>ln x for a normal number above 0, by the series for artanh.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lane Log(Lane x)
    {
        var exponent = (x.AsInt64() - Vector512.Create(0.7071067811865476).AsInt64()) >> 52;
        var mantissa = (x.AsInt64() - (exponent << 52)).AsDouble();
        var s = (mantissa - Lane.One) / (mantissa + Lane.One);
        var (s2, s4) = (s * s, s * s * (s * s));
        var low = Lanes.MultiplyAdd(s4, Line(2 / 5.0, 2 / 7.0, s2), Line(2, 2 / 3.0, s2));
        var high = Lanes.MultiplyAdd(s4, Line(2 / 13.0, 2 / 15.0, s2), Line(2 / 9.0, 2 / 11.0, s2));
        var series = Lanes.MultiplyAdd(s4 * s4, high, low);
        var whole = (exponent + Vector512.Create(Rounder).AsInt64()).AsDouble() - Vector512.Create(Rounder);
        return Lanes.MultiplyAdd(Ln2, whole, s * series);
    }

    /// <summary>eˣ for x up to 700, by Taylor's series. Below −300 it is e⁻³⁰⁰.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lane Exp(Lane x)
    {
        x = Vector512.MaxNative(x, Vector512.Create(-300.0));
        var rounded = Line(Rounder, 1 / Ln2, x);
        var r = Lanes.MultiplyAdd(-Ln2, rounded - Vector512.Create(Rounder), x);
        var (r2, r4) = (r * r, r * r * (r * r));
        var low = Lanes.MultiplyAdd(r2, Line(1 / 2.0, 1 / 6.0, r), Lane.One + r);
        var middle = Lanes.MultiplyAdd(r2, Line(1 / 720.0, 1 / 5040.0, r), Line(1 / 24.0, 1 / 120.0, r));
        var high = Lanes.MultiplyAdd(r2, Line(1 / 3628800.0, 1 / 39916800.0, r), Line(1 / 40320.0, 1 / 362880.0, r));
        var series = Lanes.MultiplyAdd(r4, Lanes.MultiplyAdd(r4, high, middle), low);
        return (series.AsInt64() + (rounded.AsInt64() << 52)).AsDouble();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lane Line(double at0, double slope, Lane x) => Lanes.MultiplyAdd(slope, x, Vector512.Create(at0));
}
