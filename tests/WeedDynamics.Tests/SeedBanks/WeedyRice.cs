using WeedDynamics.SeedBanks;

namespace WeedDynamics.Tests.SeedBanks;

/// <summary>Numbers from Zhang et al. 2013.</summary>
internal static class WeedyRice
{
    /// <summary>The parameters of Table 4.</summary>
    public static LifeCycle Average { get; } = LifeCycle.Annual()
        .Emergence(0.049)
        .SeedlingSurvival(1, crowding: 0.003)
        .PlantRemoval(0.192)
        .Fecundity(1081, crowding: 0.015)
        .Shattering(0.43)
        .WinterSurvival(0.15)
        .Build();

    /// <summary>The plant densities and losses of Table 4.</summary>
    public static YieldLossComparison Curves { get; } = YieldLoss.FitLosses(
        [0.5, 1.4, 4, 10.8, 24.7, 44.3, 61.4, 71.5], [4.4, 8.4, 15.6, 28, 45.4, 64.1, 77.7, 85.1]);

    /// <summary>The top 10 cm of Table 2.</summary>
    public static IReadOnlyList<SeedBankCount> Counts { get; } =
    [
        .. Site("Yizheng", 219.2, 339.2, 563.2),
        .. Site("Haimen", 259.2, 390.4, 747.2),
        .. Site("Jingjiang", 297.6, 440, 849.6),
        .. Site("Changzhou", 180.8, 417.6, 676.8),
        .. Site("Yixing", 94.4, 136, 435.2),
        .. Site("Yangzhou", 668.8, 899.2, 1072),
    ];

    private static IEnumerable<SeedBankCount> Site(string name, params double[] seeds) =>
        seeds.Select((count, k) => new SeedBankCount(name, 2009 + k, count));
}
