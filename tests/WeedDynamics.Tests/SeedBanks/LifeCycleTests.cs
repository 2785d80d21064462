using CsCheck;
using WeedDynamics.SeedBanks;
using static WeedDynamics.SeedBanks.LifeCycleParameter;
using static WeedDynamics.Tests.SeedBanks.ExampleWeeds;

namespace WeedDynamics.Tests.SeedBanks;

public class LifeCycleTests
{
    [Fact]
    public void Ryegrass_reduces_to_the_constants_of_Eq_1()
    {
        AssertClose(368.37504, Ryegrass.Renewal);
        AssertClose(0.165376, Ryegrass.Crowding);
        AssertClose(0.0576, Ryegrass.Carryover);
    }

    [Fact]
    public void Every_stage_follows_the_ryegrass_papers_Table_1()
    {
        var year = Ryegrass
            .With(Tactic.DelayedSeeding(0.9), Tactic.Herbicide(0.6))
            .With(Tactic.CropCompetition(0.8), Tactic.SeedCatching(0.7))
            .Project(1000, 1)[0];

        AssertClose(64, year.Seedlings);
        AssertClose(48.64, year.Plants);
        AssertClose(935 / 17.5376, year.SeedsPerPlant);
        AssertClose(935 / 17.5376 * 48.64 * 0.4 * 0.2, year.SeedsProduced);
        AssertClose(year.SeedsProduced * 0.3, year.SeedsShed);
        AssertClose(year.SeedsShed * 0.81, year.NewSeeds);
        AssertClose(57.6, year.OldSeeds);
    }

    [Fact]
    public void The_weedy_rice_papers_Eqs_8_and_9_are_a_special_case() =>
        Gen.Double[0.01, 0.99].Array[7].ForAll(x =>
        {
            var (d, g, alpha, beta, mu, eta, seeds) = (x[0], x[1], x[2], x[3], x[4], x[5], 3000 * x[6]);
            var years = LifeCycle.Annual().Emergence(g).SeedlingSurvival(1, crowding: alpha).PlantRemoval(eta)
                .Fecundity(1300, crowding: beta).Shattering(mu).WinterSurvival(d).Build().Project(seeds, 1);

            var plants = g * seeds / (1 + alpha * g * seeds) * (1 - eta);
            AssertClose(plants, years[0].Plants);
            AssertClose(d * (1 - g) * seeds + d * mu * plants * 1300 / (1 + beta * plants), years[1].SeedBank);
        });

    [Fact]
    public void The_one_line_map_agrees_with_the_stages() =>
        Any.Select(Gen.Double[0, 5000]).ForAll(x =>
            AssertClose(x.Item1.Project(x.Item2, 1).Final.SeedBank, x.Item1.Next(x.Item2)));

    [Fact]
    public void Projecting_back_undoes_projecting_forwards() =>
        Any.Select(Gen.Double[0.001, 5000]).ForAll(x =>
        {
            var years = x.Item1.Project(x.Item2, years: 1, yearsBack: 3);
            Assert.Equal([-3, -2, -1, 0, 1], years.Years);
            AssertClose(x.Item2, x.Item1.Project(years[-3].SeedBank, 3).Final.SeedBank);
        });

    [Fact]
    public void Without_old_seed_a_bank_above_the_ceiling_has_no_past()
    {
        var weed = LifeCycle.Annual().Emergence(1).Fecundity(10, crowding: 0.1).SeedBankMortality(1).Build();

        AssertClose(10, weed.Project(50, 0, yearsBack: 1)[-1].SeedBank);
        var error = Assert.Throws<ArgumentException>(() => weed.Project(95, 0, yearsBack: 2));
        Assert.Contains("190 seeds/m² in year -1", error.Message);
        Assert.Contains("below 100 seeds/m²", error.Message);
        Assert.Contains("no new seed", Assert.Throws<ArgumentException>(
            () => weed.With(Fecundity, 0).Project(0, 0, yearsBack: 1)).Message);
    }

    [Fact]
    public void Tactics_can_change_by_year()
    {
        var years = Ryegrass.With(SeedCatching, 0.5).Project(100, 2, year => year == 1 ? [Tactic.Herbicide(1)] : []);

        AssertClose(Ryegrass.With(SeedCatching, 0.5).Next(100), years[1].SeedBank);
        AssertClose(0.0576 * years[1].SeedBank, years[2].SeedBank);
        Assert.Equal([0, 1, 0], years.Select(year => year.LifeCycle[Herbicide]));
    }

    [Fact]
    public void A_changed_copy_leaves_the_original_and_its_builder_alone()
    {
        var builder = LifeCycle.Annual().Emergence(0.5).Fecundity(10).WinterSurvival(1);
        var weed = builder.Build();

        Assert.Equal(3, builder.SeedLoss(0.5).Build().GrowthRate);
        Assert.Equal(3, weed.With(Tactic.Herbicide(0.9)).With(Tactic.Herbicide(0.5)).GrowthRate);
        Assert.Equal((5.5, 5.5), (weed.GrowthRate, builder.Build().GrowthRate));
    }

    [Theory]
    [InlineData(Emergence, 4.1, "Emergence is 4.1, but must be between 0 and 1.")]
    [InlineData(Herbicide, double.NaN, "Herbicide is NaN, but must be between 0 and 1.")]
    [InlineData(PlantCrowding, -1, "PlantCrowding is -1, but must be a finite number, 0 or more.")]
    public void A_bad_value_is_named_with_its_range(LifeCycleParameter parameter, double value, string message) =>
        Assert.Equal(message, Assert.Throws<ArgumentException>(() => Ryegrass.With(parameter, value)).Message);

    [Fact]
    public void Build_names_every_missing_step_and_checks_the_values()
    {
        var missing = Assert.Throws<InvalidOperationException>(() => LifeCycle.Annual().Emergence(0.5).Build()).Message;
        Assert.Contains(".Fecundity(", missing);
        Assert.Contains(".SeedBankMortality(", missing);
        Assert.DoesNotContain(".Emergence(", missing);

        var builder = LifeCycle.Annual().Emergence(0.5).Fecundity(10).WinterSurvival(15);
        Assert.StartsWith("WinterSurvival is 15", Assert.Throws<ArgumentException>(builder.Build).Message);
    }

    [Fact]
    public void Impossible_requests_say_what_is_wrong()
    {
        static string Error(Func<object?> call) => Assert.Throws<ArgumentException>(call).Message;

        Assert.StartsWith("seeds is -1", Error(() => Ryegrass.Project(-1, 10)));
        Assert.StartsWith("years is -1", Error(() => Ryegrass.Project(1, -1)));
        Assert.StartsWith("year is 11", Error(() => Ryegrass.Project(1, 10)[11]));
        Assert.Contains("given twice", Error(() => Ryegrass.With(Tactic.Herbicide(0.1), Tactic.Herbicide(0.2))));
        Assert.Contains("not a tactic", Error(() => Ryegrass.CriticalControl(Fecundity)));
        Assert.Contains("too many to count", Error(() => Ryegrass.With(PlantCrowding, 0).Project(1, 500)));
    }
}
