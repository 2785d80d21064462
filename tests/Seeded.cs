using CsCheck;

namespace WeedDynamics.Tests;

/// <summary>
/// Property tests that draw the same cases on every run. CsCheck's own seed fixes only the first case.
/// </summary>
internal static class Seeded
{
    public static void ForAll<T>(this Gen<T> generator, Action<T> property, int cases = 200)
    {
        for (var i = 0; i < cases; i++)
            generator.Sample(property, seed: new PCG(1, (ulong)i + 1).ToString(), iter: 1, threads: 1);
    }
}
