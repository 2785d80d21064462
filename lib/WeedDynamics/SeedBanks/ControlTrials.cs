using MathNet.Numerics.Statistics;
using WeedDynamics.Numerics;
using static System.FormattableString;

namespace WeedDynamics.SeedBanks;

/// <summary>Many runs of one controller, each through its own random years.</summary>
public sealed class ControlTrials
{
    internal ControlTrials(IReadOnlyList<ControlRun> runs, IEnumerable<string> warnings)
    {
        Runs = runs;
        var outside = runs.Count(run => run.RequestedEscape.Any(escape => escape > 1));
        var warning = Invariant(
            $"The law asked for a U outside 0 to 1 in {outside} of {runs.Count} runs; U = 1 was used there.");
        Warnings = outside > 0 ? [.. warnings, warning] : [.. warnings];
    }

    /// <summary>The runs.</summary>
    public IReadOnlyList<ControlRun> Runs { get; }

    /// <summary>The years of each run, from 0.</summary>
    public IReadOnlyList<double> Years => Runs[0].Years;

    /// <summary>Says how often the law asked for a U outside 0 to 1, or that it cannot shrink the seed bank.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>For each year, the seed bank that this share of the runs stays below: 0.5 gives the median.</summary>
    public IReadOnlyList<double> SeedBankQuantile(double share)
    {
        Require.Share(share, nameof(share));
        return [.. Years.Select(year => Runs.Select(run => run.Projection[(int)year].SeedBank)
            .QuantileCustom(share, QuantileDefinition.R7))];
    }

    /// <summary>The share of runs that meet a condition, with Wilson's 95 % interval for the sampling error.</summary>
    public Estimate ShareOfRuns(Func<ControlRun, bool> condition) => Intervals.Share(Runs.Count(condition), Runs.Count);
}
