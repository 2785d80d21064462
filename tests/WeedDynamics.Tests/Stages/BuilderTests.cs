using WeedDynamics.Stages;
using static WeedDynamics.Tests.Stages.Examples;

namespace WeedDynamics.Tests.Stages;

public class BuilderTests
{
    private static StageModel Spring(Action<PeriodBuilder> transitions) =>
        StageModel.WithStages("seed", "plant").Period("spring", transitions).Build();

    [Theory]
    [InlineData(-0.97, "spring, \"seed\" to \"plant\": The value is -0.97")]
    [InlineData(double.NaN, "spring, \"seed\" to \"plant\": The value is missing")]
    [InlineData(double.PositiveInfinity, "spring, \"seed\" to \"plant\": The value is Infinity")]
    public void A_bad_value_names_its_transition(double value, string message) =>
        Refuses(() => Spring(p => p.Becomes("seed", "plant", value)), message);

    [Fact]
    public void An_unknown_name_lists_the_known_ones()
    {
        Refuses(() => Spring(p => p.Stays("bud", 0.5)), "no stage \"bud\". Choose from: seed, plant");
        Refuses(() => Couch.Matrix("May"), "no period \"May\". Choose from: Feb-Mar, Apr-May");
    }

    [Fact]
    public void Repeats_are_refused()
    {
        Refuses(() => Spring(p => p.Stays("seed", 0.5).Stays("seed", 0.4)), "given twice");
        Refuses(() => Spring(p => p.Produces("seed", "seed", 2).Entry("seed", "seed", 1)), "given twice");
        Refuses(() => Spring(p => p.Entry("seed", "seed", 1).Stays("seed", 0.5)), "given twice");
        Refuses(() => StageModel.WithStages("a", "a").Period("p", _ => { }).Build(), "\"a\" is listed twice");
        Refuses(
            () => StageModel.WithStages("a").Period("p", _ => { }).Period("p", _ => { }).Build(), "\"p\" is listed");
    }

    [Fact]
    public void A_model_needs_a_stage_and_a_period()
    {
        Refuses(() => StageModel.WithStages().Period("p", _ => { }).Build(), "at least one stage");
        Refuses(() => StageModel.WithStages(" ").Period("p", _ => { }).Build(), "needs a name");
        Assert.Throws<InvalidOperationException>(() => StageModel.WithStages("a").Build());
    }

    [Fact]
    public void Survival_and_reproduction_in_one_entry_add_up_but_stay_apart()
    {
        var model = Spring(p => p.Stays("plant", 0.5).Produces("plant", "plant", 1.5));

        Assert.Equal(2, model.Matrix("spring")["plant", "plant"]);
        Assert.Equal([0.25, 0.75], model.Analyse().Transitions.Select(t => t.Elasticity));
        Assert.Equal(1, model.Analyse().Elasticity("spring", "plant", "plant"));
        Assert.Empty(model.Warnings);
    }

    [Fact]
    public void Fates_above_one_are_a_warning() =>
        Mentions(Couch.Warnings, "for \"bud\" in Apr-May (1.005), \"bud\" in Oct-Nov (1.01), so");

    [Fact]
    public void A_model_does_not_change_with_its_builder()
    {
        PeriodBuilder? kept = null;
        var builder = StageModel.WithStages("a").Period("p", p => kept = p.Stays("a", 0.5));
        var model = builder.Build();
        kept!.Produces("a", "a", 3);
        builder.Period("q", _ => { });

        Assert.Equal(0.5, model.GrowthRate);
        Assert.Single(model.Periods);
    }
}
