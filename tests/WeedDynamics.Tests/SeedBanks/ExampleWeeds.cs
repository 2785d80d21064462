using CsCheck;
using WeedDynamics.SeedBanks;
using static WeedDynamics.SeedBanks.LifeCycleParameter;

namespace WeedDynamics.Tests.SeedBanks;

/// <summary>The two published life cycles, and random ones that use every step at once.</summary>
internal static class ExampleWeeds
{
    /// <summary>D'Amico et al. 2018, Table 2.</summary>
    public static LifeCycle Ryegrass { get; } = LifeCycle.Annual()
        .Emergence(0.64).SeedlingSurvival(0.76).Fecundity(935, crowding: 0.34).SeedLoss(0.19).SeedBankMortality(0.84)
        .Build();

    public static LifeCycleParameter[] Tactics { get; } =
        [DelayedSeeding, PlantRemoval, Herbicide, CropCompetition, SeedCatching];

    /// <summary>Values strictly inside their ranges; about two in three of these weeds persist.</summary>
    public static Gen<LifeCycle> Any { get; } = Gen.Int[50, 950].Array[Enum.GetValues<LifeCycleParameter>().Length]
        .Select(draws => Enum.GetValues<LifeCycleParameter>().Zip(draws).Aggregate(
            Ryegrass, (weed, pair) => weed.With(pair.First, pair.Second * (pair.First == Fecundity ? 20 : 0.001))));

    public static void AssertClose(double expected, double? actual, double relative = 1e-9) =>
        Assert.Equal(expected, Assert.NotNull(actual), relative * Math.Abs(expected) + 1e-300);
}
