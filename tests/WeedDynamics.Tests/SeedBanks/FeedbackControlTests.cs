using CsCheck;
using WeedDynamics.SeedBanks;
using static WeedDynamics.SeedBanks.LifeCycleParameter;
using static WeedDynamics.Tests.SeedBanks.ExampleWeeds;

namespace WeedDynamics.Tests.SeedBanks;

public class FeedbackControlTests
{
    private static readonly FeedbackControlBuilder SownLate = FeedbackControl.For(Ryegrass.With(DelayedSeeding, 0.9));

    [Fact]
    public void The_law_with_its_floor_gives_the_ryegrass_papers_Table_4()
    {
        var run = SownLate.Gain(0.55).Target(25).Build().Run(2357, 10);

        Assert.Equal(
            [0.5969, 0.3685, 0.2298, 0.1455, 0.0942, 0.0631, 0.0442, 0.0362, 0.0362, 0.0362, 0.0362],
            run.Escape.Select(escape => Math.Round(escape, 4)));
        Assert.Equal(33.5, run.SeedBank[10], 0.05);
        Assert.Empty(run.Warnings);
    }

    [Fact]
    public void With_any_weed_and_tactic_the_bank_shrinks_by_carryover_plus_gain() =>
        Any.Select(Gen.OneOfConst(Tactics), Gen.Double[0.01, 0.9], Gen.Double[0.1, 100]).ForAll(x =>
        {
            var (weed, tactic, gain, seeds) = x;
            var run = FeedbackControl.For(weed).Adjusting(tactic).Gain(gain).Build().Run(seeds, 1);

            // Where the weed alone does worse than the law allows, it is left alone.
            var expected = Math.Min((weed.Carryover + gain) * seeds, weed.With(tactic, 0).Next(seeds));
            AssertClose(expected, run.SeedBank[1], 1e-7);
        });

    [Fact]
    public void With_any_weed_and_tactic_the_floor_holds_the_target() =>
        Any.Where(weed => weed.GrowthRate > 2).Select(Gen.OneOfConst(Tactics)).ForAll(x =>
        {
            var (weed, tactic) = x;
            var target = weed.Equilibrium!.Value / 2;
            var control = FeedbackControl.For(weed).Adjusting(tactic).Gain((1 - weed.Carryover) / 2).Target(target);
            AssertClose(target, control.Build().Run(2 * target, 300).SeedBank[^1], 1e-6);
        }, cases: 50);

    [Fact]
    public void Errors_enter_as_in_Eq_7()
    {
        var run = FeedbackControl.For(Ryegrass).Gain(0.2).RenewalError(1.3).CountError(1.6).Build().Run(500, 1);

        AssertClose(800, run.CountedSeedBank[0]);
        AssertClose(500 * (0.0576 + 0.2 / 1.3 * (1 + 0.165376 * 800) / (1 + 0.165376 * 500)), run.SeedBank[1]);
    }

    [Fact]
    public void A_U_above_1_is_reported_and_not_applied()
    {
        var control = SownLate.Gain(0.55).Build();
        var run = control.Run(5000, 3);

        Assert.True(run.RequestedEscape[0] > 1);
        Assert.Equal(0, run.Efficacy[0]);
        Assert.Contains("outside 0 to 1 in 1 of 4 years, first in year 0", Assert.Single(run.Warnings));
        Assert.Contains("in 2 of 2 runs", Assert.Single(control.RunMany(5000, 3, runs: 2).Warnings));
    }

    [Fact]
    public void A_gain_that_cannot_work_is_reported()
    {
        Assert.Contains("below 0.9424", Assert.Single(SownLate.Gain(0.95).Build().Run(10, 3).Warnings));
        var dormant = Ryegrass.With(Emergence, 0).With(SeedBankMortality, 0);
        Assert.Contains("No gain", FeedbackControl.For(dormant).Gain(0.5).Build().Run(10, 3).Warnings[0]);
    }

    [Fact]
    public void Random_years_depend_only_on_the_seed()
    {
        var control = SownLate.Gain(0.6).Target(250).Varying(Fecundity, 620, 1250).CountError(0.8, 1.6).Build();
        var trials = control.RunMany(2357, 10, runs: 3, randomSeed: 7);

        Assert.Equal(control.Run(2357, 10, randomSeed: 7).SeedBank, trials.Runs[0].SeedBank);
        Assert.NotEqual(trials.Runs[0].SeedBank, trials.Runs[1].SeedBank);
        Assert.NotEqual(trials.Runs[0].SeedBank, control.Run(2357, 10, randomSeed: 8).SeedBank);
    }

    [Fact]
    public void Trials_recover_a_known_distribution()
    {
        // Next year's bank is 100·(γ + τ·f/935), so it is uniform from 5.76 to 105.76.
        var trials = SownLate.Gain(0.5).Varying(Fecundity, 0, 1870).Build().RunMany(100, 1, runs: 4000);

        Assert.Equal(95.76, trials.SeedBankQuantile(0.9)[1], 1.5);
        Assert.Equal(0.25, trials.ShareOfRuns(run => run.SeedBank[1] < 30.76).Value, 0.02);
    }

    [Fact]
    public void A_share_of_runs_has_Wilsons_interval()
    {
        var trials = SownLate.Gain(0.5).Build().RunMany(100, 1, runs: 10);
        var share = trials.ShareOfRuns(run => run == trials.Runs[0]);

        Assert.Equal(0.1, share.Value);
        Assert.Equal(0.0179, share.Lower!.Value, 1e-4);
        Assert.Equal(0.4042, share.Upper!.Value, 1e-4);
    }

    [Fact]
    public void Bad_settings_are_named()
    {
        static string Error(FeedbackControlBuilder builder) => Assert.Throws<ArgumentException>(builder.Build).Message;
        var usual = SownLate.Gain(0.5);

        Assert.Contains(".Gain(", Assert.Throws<InvalidOperationException>(SownLate.Build).Message);
        Assert.StartsWith("Gain is NaN", Error(SownLate.Gain(double.NaN)));
        Assert.StartsWith("Target is 0", Error(usual.Target(0)));
        Assert.StartsWith("RenewalError is 0", Error(usual.RenewalError(0)));
        Assert.StartsWith("The low end of CountError is 2", Error(usual.CountError(2, 1)));
        Assert.StartsWith("Emergence is 2", Error(usual.Varying(Emergence, 0, 2)));
        Assert.Contains("set by the controller", Error(usual.Varying(Herbicide, 0, 1)));
        Assert.Contains("not a tactic", Error(usual.Adjusting(SeedLoss)));
    }
}
