using WeedDynamics.Numerics;

namespace WeedDynamics.Surveys;

/// <summary>How long to sample a posterior. The model and the limits of its priors are those of the fit.</summary>
public sealed record PosteriorOptions
{
    /// <summary>The number of independent chains.</summary>
    public int Chains { get; init => field = Require.AtLeast(value, 1, nameof(Chains)); } = 4;

    /// <summary>The sweeps in which each chain tunes its proposals. They are thrown away.</summary>
    public int Warmup { get; init => field = Require.AtLeast(value, 0, nameof(Warmup)); } = 500;

    /// <summary>The sweeps that each chain keeps.</summary>
    public int Draws { get; init => field = Require.AtLeast(value, 10, nameof(Draws)); } = 1000;

    /// <summary>The random seed.</summary>
    public int RandomSeed { get; init; } = 1;
}
