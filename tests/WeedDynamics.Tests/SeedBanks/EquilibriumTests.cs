using CsCheck;
using WeedDynamics.SeedBanks;
using static WeedDynamics.SeedBanks.LifeCycleParameter;
using static WeedDynamics.Tests.SeedBanks.ExampleWeeds;

namespace WeedDynamics.Tests.SeedBanks;

public class EquilibriumTests
{
    [Fact]
    public void Ryegrass_matches_an_independent_calculation()
    {
        AssertClose(2357.5992, Ryegrass.Equilibrium, 1e-7);
        AssertClose(0.060011, Ryegrass.Infested?.Eigenvalue, 1e-5);
        AssertClose(0.997442, Ryegrass.CriticalControl(), 1e-6);
        AssertClose(0.891673, Ryegrass.EfficacyFor(250), 1e-6);
        Assert.False(Ryegrass.WeedFree.IsStable);
    }

    [Fact]
    public void The_equilibrium_is_a_fixed_point_whose_eigenvalue_is_the_slope() =>
        Any.Where(weed => weed.GrowthRate > 1.01).ForAll(weed =>
        {
            var seeds = weed.Equilibrium!.Value;
            AssertClose(seeds, weed.Project(seeds, 1).Final.SeedBank);
            var slope = (weed.Next(seeds * 1.0001) - weed.Next(seeds * 0.9999)) / (0.0002 * seeds);
            AssertClose(slope, weed.Infested?.Eigenvalue, 1e-6);
            Assert.True(weed.Infested!.IsStable);
        });

    [Fact]
    public void Any_tactic_at_the_efficacy_for_a_target_settles_there() =>
        Any.Select(Gen.OneOfConst(Tactics), Gen.Double[0.01, 2]).ForAll(x =>
        {
            var (weed, tactic, share) = x;
            var unmanaged = weed.With(tactic, 0).Equilibrium!.Value;
            var efficacy = weed.EfficacyFor(share * unmanaged, tactic)!.Value;
            if (share > 1 || unmanaged == 0)
                Assert.Equal(0, efficacy);
            else
                AssertClose(share * unmanaged, weed.With(tactic, efficacy).Equilibrium, 1e-7);
        });

    [Fact]
    public void The_steady_states_exchange_stability_at_the_critical_control() =>
        Any.Where(weed => weed.GrowthRate > 1.01).Select(Gen.OneOfConst(Tactics)).ForAll(x =>
        {
            var (weed, tactic) = x;
            var escape = 1 - weed.CriticalControl(tactic)!.Value;
            var (before, after) = (weed.With(tactic, 1 - escape * 1.001), weed.With(tactic, 1 - escape * 0.999));

            AssertClose(1, weed.With(tactic, 1 - escape).GrowthRate);
            Assert.Equal((SeedBankFate.Settles, SeedBankFate.DiesOut), (before.Fate, after.Fate));
            Assert.Equal((false, true), (before.WeedFree.IsStable, before.Infested!.IsStable));
            Assert.Equal((true, false), (after.WeedFree.IsStable, after.Infested!.IsStable));
        });

    [Theory]
    [InlineData(0.5, 10, 0, SeedBankFate.GrowsWithoutLimit, null, 0.9)]
    [InlineData(0.5, 1, 0, SeedBankFate.NeverChanges, null, 0.0)]
    [InlineData(0.5, 1, 0.1, SeedBankFate.DiesOut, 0.0, 0.0)]
    [InlineData(0.5, 0.5, 0, SeedBankFate.DiesOut, 0.0, 0.0)]
    [InlineData(0.5, 0, 0.1, SeedBankFate.DiesOut, 0.0, 0.0)]
    [InlineData(0, 10, 0.1, SeedBankFate.NeverChanges, null, null)]
    public void Borderline_weeds_have_a_fate_and_no_made_up_numbers(
        double emergence, double fecundity, double crowding, SeedBankFate fate, double? equilibrium, double? control)
    {
        var weed = LifeCycle.Annual().Emergence(emergence).Fecundity(fecundity, crowding).SeedBankMortality(0).Build();

        Assert.Equal((fate, equilibrium, control), (weed.Fate, weed.Equilibrium, weed.CriticalControl()));
    }

    [Fact]
    public void Sensitivities_agree_with_finite_differences() =>
        Any.Where(weed => weed.GrowthRate > 1.1).ForAll(weed => Assert.All(weed.Sensitivities(), found =>
        {
            var up = weed.With(found.Parameter, found.Value * 1.00001);
            var down = weed.With(found.Parameter, found.Value * 0.99999);
            var step = Math.Log(1.00001 / 0.99999);
            Assert.Equal(Math.Log(up.GrowthRate / down.GrowthRate) / step, found.GrowthRateElasticity!.Value, 1e-5);
            var change = Math.Log(up.Equilibrium!.Value / down.Equilibrium!.Value);
            Assert.Equal(change / step, found.EquilibriumElasticity!.Value, 1e-3);
        }), cases: 50);

    [Fact]
    public void Sensitivities_cover_the_steps_in_use_and_leave_out_what_does_not_exist()
    {
        Assert.Equal(
            [Emergence, SeedlingSurvival, Fecundity, PlantCrowding, SeedLoss, SeedBankMortality],
            Ryegrass.Sensitivities().Select(found => found.Parameter));
        AssertClose(-1, Ryegrass.SensitivityTo(PlantCrowding).EquilibriumElasticity);
        AssertClose(-368.37504, Ryegrass.SensitivityTo(Herbicide).GrowthRateSensitivity);
        Assert.Null(Ryegrass.With(PlantCrowding, 0).SensitivityTo(Fecundity).EquilibriumSensitivity);
        Assert.Null(Ryegrass.With(Herbicide, 1).SensitivityTo(Fecundity).EquilibriumElasticity);
    }

    [Fact]
    public void Sweeps_cover_both_ends_and_every_pair()
    {
        var sweep = Ryegrass.Sweep(Fecundity, 0, 935, points: 3);
        Assert.Equal([0, 467.5, 935], sweep.Values);
        Assert.Equal(Ryegrass.Equilibrium, sweep.Measure(weed => weed.Equilibrium)[2]);

        var grid = sweep.Against(Herbicide, 0, 0.5, points: 2).Measure(weed => (weed[Fecundity], weed[Herbicide]));
        Assert.Equal([(0, 0.5), (467.5, 0.5), (935, 0.5)], grid[1]);
        var between = sweep.Against(Herbicide, 0, 1).At(93.5, 0.25);
        Assert.Equal((93.5, 0.25), (between[Fecundity], between[Herbicide]));
        Assert.Throws<ArgumentException>(() => sweep.Against(Fecundity, 0, 1));
        Assert.Throws<ArgumentException>(() => Ryegrass.Sweep(Herbicide, 0, 90));
    }
}
