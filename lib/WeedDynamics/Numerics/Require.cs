using static System.FormattableString;

namespace WeedDynamics.Numerics;

/// <summary>Checks on arguments. Each error gives the name, value and allowed range; NaN never passes.</summary>
internal static class Require
{
    public static double Share(double value, string name) => Between(value, 0, 1, name);

    public static double Between(double value, double low, double high, string name) =>
        value >= low && value <= high ? value : throw OutOfRange(value, name, Invariant($"between {low} and {high}"));

    public static double NonNegative(double value, string name) =>
        value >= 0 && double.IsFinite(value) ? value : throw OutOfRange(value, name, "a finite number, 0 or more");

    public static double Positive(double value, string name) =>
        value > 0 && double.IsFinite(value) ? value : throw OutOfRange(value, name, "a finite number above 0");

    public static double Finite(double value, string name) =>
        double.IsFinite(value) ? value : throw OutOfRange(value, name, "a finite number");

    public static int AtLeast(int value, int least, string name) =>
        value >= least ? value : throw OutOfRange(value, name, Invariant($"{least} or more"));

    public static string Name(string? value, string what) =>
        string.IsNullOrWhiteSpace(value) ? throw new ArgumentException($"The {what} needs a name.") : value;

    /// <summary>The position of a name in a list, or an error that lists the names there are.</summary>
    public static int IndexOf(string name, IReadOnlyList<string> known, string what)
    {
        for (var i = 0; i < known.Count; i++)
        {
            if (known[i] == name)
                return i;
        }

        throw new ArgumentException($"There is no {what} \"{name}\". Choose from: {string.Join(", ", known)}.");
    }

    public static ArgumentException OutOfRange(double value, string name, string allowed) =>
        new(Invariant($"{name} is {value}, but must be {allowed}."));
}
