namespace WeedDynamics.Competition;

/// <summary>The best time for a single removal of the weeds.</summary>
public sealed class BestRemoval
{
    internal BestRemoval(double day, double relativeCropYield, double withoutRemoval) =>
        (Day, RelativeCropYield, RelativeCropYieldUnweeded) = (day, relativeCropYield, withoutRemoval);

    /// <summary>The day of the season.</summary>
    public double Day { get; }

    /// <summary>The crop's yield with that removal, as a share of its weed-free yield.</summary>
    public double RelativeCropYield { get; }

    /// <summary>The same share without the removal.</summary>
    public double RelativeCropYieldUnweeded { get; }
}
