using static System.FormattableString;

namespace WeedDynamics.SeedBanks;

/// <summary>One field under feedback control. Each list has one entry for each of <see cref="Years"/>.</summary>
public sealed class ControlRun
{
    internal ControlRun(
        FeedbackControl control, Projection projection, List<double> counted, List<double> requested,
        IEnumerable<string> warnings)
    {
        (Control, Projection) = (control, projection);
        CountedSeedBank = counted.AsReadOnly();
        RequestedEscape = requested.AsReadOnly();
        Warnings = [.. warnings, .. OutOfRange(requested)];
    }

    /// <summary>The controller that was run.</summary>
    public FeedbackControl Control { get; }

    /// <summary>Every stage of every year, with the traits and tactics that held in it.</summary>
    public Projection Projection { get; }

    /// <summary>The years, from 0.</summary>
    public IReadOnlyList<double> Years => Projection.Years;

    /// <summary>The true seed bank, in seeds/m².</summary>
    public IReadOnlyList<double> SeedBank => Projection.SeedBank;

    /// <summary>The seed bank as the manager counted it, in seeds/m².</summary>
    public IReadOnlyList<double> CountedSeedBank { get; }

    /// <summary>The U that the law asked for. It is never negative, but may be above 1.</summary>
    public IReadOnlyList<double> RequestedEscape { get; }

    /// <summary>The share U that escaped the tactic: the one asked for, but at most 1.</summary>
    public IReadOnlyList<double> Escape => field ??= [.. RequestedEscape.Select(escape => Math.Min(1, escape))];

    /// <summary>The efficacy applied, 1 − U.</summary>
    public IReadOnlyList<double> Efficacy => field ??= [.. Escape.Select(escape => 1 - escape)];

    /// <summary>Says when the law asked for a U outside 0 to 1, or cannot shrink the seed bank.</summary>
    public IReadOnlyList<string> Warnings { get; }

    private static IEnumerable<string> OutOfRange(List<double> requested)
    {
        var first = requested.FindIndex(escape => escape > 1);
        if (first < 0)
            yield break;

        var years = Invariant($"{requested.Count(escape => escape > 1)} of {requested.Count} years");
        yield return Invariant($"The law asked for a U outside 0 to 1 in {years}, first in year {first}. ")
            + "Control cannot add seeds, so U = 1 (no control) was used there.";
    }
}
