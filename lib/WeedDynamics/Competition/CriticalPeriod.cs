using static System.FormattableString;

namespace WeedDynamics.Competition;

/// <summary>
/// The days between the last on which early weeds can be removed and the first on which late weeds can be let in, each
/// at an acceptable loss. The two losses are judged apart, as in field trials, so together they can exceed it.
/// </summary>
public sealed class CriticalPeriod
{
    internal CriticalPeriod(Stand stand, double acceptableLoss, double? toleratedUntil, double? toleratedFrom)
    {
        Stand = stand;
        AcceptableLoss = acceptableLoss;
        EarlyWeedsToleratedUntil = toleratedUntil;
        LateWeedsToleratedFrom = toleratedFrom;
    }

    /// <summary>The stand that it was found for.</summary>
    public Stand Stand { get; }

    /// <summary>The share of the weed-free yield that may be lost.</summary>
    public double AcceptableLoss { get; }

    /// <summary>The last day on which keeping the crop clean may begin. Null if no weeding is needed.</summary>
    public double? EarlyWeedsToleratedUntil { get; }

    /// <summary>The first day on which a crop kept clean may be left alone. Null if no weeding is needed.</summary>
    public double? LateWeedsToleratedFrom { get; }

    /// <summary>Whether there is a critical period. If not, <see cref="Advice"/> says why.</summary>
    public bool Exists => EarlyWeedsToleratedUntil < LateWeedsToleratedFrom;

    /// <summary>Its first day, or null if there is none.</summary>
    public double? Start => Exists ? EarlyWeedsToleratedUntil : null;

    /// <summary>Its last day, or null if there is none.</summary>
    public double? End => Exists ? LateWeedsToleratedFrom : null;

    /// <summary>Its length in days, 0 if there is none.</summary>
    public double Length => End - Start ?? 0;

    /// <summary>The result in a sentence.</summary>
    public string Advice => (EarlyWeedsToleratedUntil, LateWeedsToleratedFrom) switch
    {
        ({ } start, { } end) when Exists =>
            Invariant($"Keep the crop free of weeds from day {start:0.#} to day {end:0.#}."),
        ({ } last, { } first) =>
            Invariant($"No critical period: one weeding between day {first:0.#} and day {last:0.#} meets both limits, ")
            + "though their losses add up.",
        _ => Invariant($"No critical period: the weeds cost no more than {100 * AcceptableLoss:0.##} % if left alone."),
    };
}
