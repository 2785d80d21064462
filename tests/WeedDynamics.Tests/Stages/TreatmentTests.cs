using WeedDynamics.Stages;
using static WeedDynamics.Tests.Stages.Examples;

namespace WeedDynamics.Tests.Stages;

public class TreatmentTests
{
    private static readonly StageModel Wheat = Couch.With(Treatment.ScaleReproduction(0.34314));

    private static readonly Treatment Contact = Treatment.ScaleSurvival("mature", 0.1)
        .And(Treatment.Set("immature", "mature", 0))
        .And(Treatment.Scale("mature", "bud", 0.5));

    [Theory]
    [InlineData("Aug-Sep", 4.64, 1.18)]
    [InlineData("Oct-Nov", 5.09, 2.75)]
    [InlineData("Aug-Sep,Oct-Nov", 4.15, 0.36)]
    public void Herbicides_in_wheat_match_an_independent_calculation(string when, double caseA, double caseB)
    {
        var systemic = Contact.And(Treatment.Scale("bud", "bud", 0.01));

        Assert.Equal(6.69, Wheat.GrowthRate, 0.005);
        Assert.Equal(caseA, Wheat.With(Contact.In(when.Split(','))).GrowthRate, 0.005);
        Assert.Equal(caseB, Wheat.With(systemic.In(when.Split(','))).GrowthRate, 0.005);
    }

    [Fact]
    public void Treatments_apply_in_order_and_only_when_timed()
    {
        var (set, halve) = (Treatment.Set("bud", "bud", 0.8).In("Apr-May"), Treatment.ScaleSurvival("bud", 0.5));

        Assert.Equal(0.4, Couch.With(set, halve).Matrix("Apr-May")["bud", "bud"]);
        Assert.Equal(0.8, Couch.With(halve, set).Matrix("Apr-May")["bud", "bud"]);
        var timed = Couch.With(set.And(halve).In("Oct-Nov"));
        Assert.Equal([0.99, 0.8, 0.99, 0.99, 0.495, 0.99], CouchPeriods.Select(p => timed.Matrix(p)["bud", "bud"]));
        Assert.Equal(0.01, timed.Matrix("Oct-Nov")["bud", "immature"]);
        Assert.Equal(0.99, Couch.Matrix("Apr-May")["bud", "bud"]);
    }

    [Fact]
    public void Set_keeps_a_known_kind_and_never_guesses_one()
    {
        static TransitionKind KindAfter(Treatment treatment, string from, string to) =>
            Couch.With(treatment).Transitions.First(t => t.From == from && t.To == to).Kind;

        Assert.Equal(TransitionKind.Reproduction, KindAfter(Treatment.Set("mature", "bud", 1), "mature", "bud"));
        Assert.Equal(TransitionKind.Unspecified, KindAfter(Treatment.Set("bud", "seed", 1), "bud", "seed"));
        var clonal = Couch.With(Treatment.Set("bud", "bud", 2, TransitionKind.Reproduction));
        Assert.Equal(2.99, clonal.Matrix("Feb-Mar")["bud", "bud"]);
    }

    [Fact]
    public void A_treatment_that_cannot_act_is_refused()
    {
        Refuses(() => Couch.With(Treatment.Scale("bud", "mature", 0.5)), "no such transition");
        Refuses(() => Couch.With(Contact.In("May")), "no period \"May\"");
        Refuses(() => Treatment.ScaleSurvival("bud", -1), "survival of \"bud\" is -1");
        Refuses(() => Model(new[,] { { 2.0 } }).With(Treatment.ScaleReproduction(0.5)), "does not say which");
        Refuses(() => Contact.In(), "at least one period");
        Assert.Throws<InvalidOperationException>(() => Contact.In("Aug-Sep").In("Oct-Nov"));
    }

    [Fact]
    public void The_critical_efficacy_matches_the_closed_form()
    {
        Close(0.75, Scalar(4).CriticalEfficacy(e => Treatment.ScaleReproduction(1 - e)).Efficacy, 1e-11);
        Close(1 - 0.3431440525580343, Couch.CriticalEfficacy(e => Treatment.ScaleReproduction(1 - e), 6.69).Efficacy);
        Assert.Equal(0, Scalar(0.9).CriticalEfficacy(e => Treatment.ScaleReproduction(1 - e)).Efficacy);
    }

    [Fact]
    public void The_critical_efficacy_is_the_least_when_an_immortal_stage_holds_growth_at_one()
    {
        var model = Model(new double[,] { { 4, 0 }, { 1, 1 } });

        Close(0.75, model.CriticalEfficacy(e => Treatment.Scale("s0", "s0", 1 - e)).Efficacy, 1e-11);
    }

    [Fact]
    public void No_control_of_seeds_stops_couch()
    {
        var result = Couch.CriticalEfficacy(e => Treatment.Scale("mature", "seed", 1 - e));

        Assert.Null(result.Efficacy);
        Close(Couch.GrowthRate, result.GrowthRateAtFullEfficacy);
        Mentions(result.Warnings, "still 15.89");
    }
}
