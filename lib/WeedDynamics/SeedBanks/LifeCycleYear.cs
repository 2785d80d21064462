namespace WeedDynamics.SeedBanks;

/// <summary>Every stage of one year. Densities are per m².</summary>
public sealed class LifeCycleYear
{
    internal LifeCycleYear()
    {
    }

    /// <summary>The year, counted from the starting seed bank in year 0.</summary>
    public int Year { get; internal init; }

    /// <summary>The seeds in the soil before any germinate.</summary>
    public double SeedBank { get; internal init; }

    /// <summary>The seedlings that emerge and escape delayed seeding.</summary>
    public double Seedlings { get; internal init; }

    /// <summary>The adult plants left after thinning and removal.</summary>
    public double Plants { get; internal init; }

    /// <summary>The seeds of one plant at this density, before herbicide and crop competition.</summary>
    public double SeedsPerPlant { get; internal init; }

    /// <summary>The seeds of all plants, after herbicide and crop competition.</summary>
    public double SeedsProduced { get; internal init; }

    /// <summary>The seeds that shatter and escape seed catching.</summary>
    public double SeedsShed { get; internal init; }

    /// <summary>This year's seeds that reach next year's seed bank.</summary>
    public double NewSeeds { get; internal init; }

    /// <summary>The ungerminated seeds that survive into next year's seed bank.</summary>
    public double OldSeeds { get; internal init; }

    /// <summary>The traits and tactics of this year.</summary>
    public LifeCycle LifeCycle { get; internal init; } = null!;
}
