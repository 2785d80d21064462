using MathNet.Numerics.RootFinding;
using WeedDynamics.Numerics;
using WeedDynamics.Stages.Algebra;
using static System.FormattableString;

namespace WeedDynamics.Stages;

/// <summary>How well a treatment must work to stop a population from growing.</summary>
public sealed class CriticalEfficacy
{
    internal CriticalEfficacy(StageModel model, Func<double, Treatment> treatment, double target)
    {
        Require.Positive(target, "The growth rate to reach");
        Wide Root(double efficacy) => model.With(treatment(efficacy)).Root;
        bool Grows(Wide root) => root / target > 1 + 1e-13;

        var best = Root(1);
        GrowthRateAtFullEfficacy = best.Finite;
        if (!Grows(Root(0)))
        {
            Efficacy = 0;
            Warnings = [Invariant($"No treatment is needed: the growth rate is already {target:G6} or less.")];
        }
        else if (Grows(best))
        {
            var rate = best.Finite is { } finite ? Invariant($"{finite:G4}") : "too large to store";
            Warnings = [$"No efficacy is enough: at 100 % the growth rate is still {rate}."];
        }
        else if (best / target < 1 - 1e-9)
        {
            // (λ - target)/(λ + target), which stays finite whether λ is 0 or overflows.
            Efficacy = Brent.FindRoot(e => Math.Tanh((Root(e) / target).Log / 2), 0, 1, 1e-13, maxIterations: 1000);
        }
        else
        {
            // λ may level out at the target, as it does when some stage never dies. Find where it first gets there.
            Efficacy = Boundary.LastGood(e => !Grows(Root(e)), 1, 0, 1e-12);
        }
    }

    /// <summary>The least efficacy, from 0 to 1, that brings λ down to the target. Null when even 1 does not.</summary>
    public double? Efficacy { get; }

    /// <summary>λ when the treatment works perfectly.</summary>
    public double? GrowthRateAtFullEfficacy { get; }

    /// <summary>Why the efficacy is null or 0.</summary>
    public IReadOnlyList<string> Warnings { get; } = [];
}
