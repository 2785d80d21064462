using MathNet.Numerics;

namespace WeedDynamics.Surveys;

/// <summary>The logarithms from which binomial and Poisson terms are built.</summary>
internal static class LogTables
{
    private static readonly double[] Small = [.. Enumerable.Range(0, 2048).Select(SpecialFunctions.FactorialLn)];

    public static double Factorial(int n) => n < Small.Length ? Small[n] : SpecialFunctions.FactorialLn(n);

    /// <summary>A logarithm that is finite at 0, so that 0⁰ comes out as 1 and any higher power as 0.</summary>
    public static double Of(double value) => value > 0 ? Math.Log(value) : -1e100;

    /// <summary>The probability of k successes in n trials, given the chances of success and of failure.</summary>
    public static double BinomialTerm(int k, int n, double success, double failure) =>
        Math.Exp(Factorial(n) - Factorial(k) - Factorial(n - k) + (k * Of(success)) + ((n - k) * Of(failure)));
}
