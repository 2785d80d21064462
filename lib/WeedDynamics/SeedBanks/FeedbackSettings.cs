using System.Collections.Immutable;

namespace WeedDynamics.SeedBanks;

/// <summary>What a <see cref="FeedbackControlBuilder"/> has been told so far.</summary>
internal sealed record FeedbackSettings(LifeCycle LifeCycle)
{
    public double? Gain { get; init; }

    public double? Target { get; init; }

    public LifeCycleParameter Tactic { get; init; } = LifeCycleParameter.Herbicide;

    public double RenewalError { get; init; } = 1;

    public UniformRange CountError { get; init; } = new(1, 1);

    // Sorted, so that the draws do not depend on the order of the builder's calls.
    public ImmutableSortedDictionary<LifeCycleParameter, UniformRange> Varying { get; init; } =
        ImmutableSortedDictionary<LifeCycleParameter, UniformRange>.Empty;
}

internal readonly record struct UniformRange(double Low, double High)
{
    public double Draw(Random random) => Low + (High - Low) * random.NextDouble();
}
