using static WeedDynamics.Tests.Stages.Examples;

namespace WeedDynamics.Tests.Stages;

public class AnalysisTests
{
    [Fact]
    public void Couch_grows_at_the_rate_found_independently() => Assert.Equal(15.889813, Couch.GrowthRate, 5e-7);

    [Fact]
    public void Couch_depends_most_on_mature_shoots_in_spring()
    {
        var top = Couch.Analyse().Transitions.OrderByDescending(t => t.Elasticity).Take(3);

        Assert.Equal(
            [
                ("Feb-Mar", "mature", "mature", 0.5726),
                ("Apr-May", "mature", "mature", 0.5489),
                ("Aug-Sep", "bud", "bud", 0.5251),
            ],
            top.Select(t => (t.Period, t.From, t.To, Math.Round(t.Elasticity!.Value, 4))));
    }

    [Fact]
    public void A_couch_seed_is_worth_exactly_nothing()
    {
        var analysis = Couch.Analyse();

        Assert.All(CouchPeriods, period => Assert.Equal(0, analysis.ReproductiveValue(period)!["seed"]));
        Assert.True(analysis.Sensitivity("Jun-Jul", "seedling", "immature") > 0);
        Mentions(analysis.Warnings, "nothing leads from \"seed\", \"seedling\"");
    }

    [Fact]
    public void A_couch_seed_rarely_lasts_a_year() =>
        Close(0.59 * 0.2 * 0.9 * 0.9 * 0.9 * 0.85, Couch.YearlyMatrix("Aug-Sep")["seed", "seed"]);

    [Fact]
    public void Sensitivities_match_Caswell_and_Trevisan()
    {
        var analysis = Model(new[,] { { 2, 0.5 }, { 0.5, 0.5 } }, new[,] { { 0.2, 5 }, { 0.5, 0.5 } }).Analyse();
        double[][,] printed = [new[,] { { 0.46, 0.17 }, { 4.18, 1.55 } }, new[,] { { 1.70, 0.53 }, { 1.31, 0.41 } }];

        for (var k = 0; k < 8; k++)
        {
            var (period, to, from) = (k / 4, k / 2 % 2, k % 2);
            var sensitivity = analysis.Sensitivity(Period(period), Stage(from), Stage(to));
            Assert.Equal(printed[period][to, from], sensitivity!.Value, 0.01); // 4.1854 is printed as 4.18.
        }
    }

    [Fact]
    public void Two_stages_match_the_closed_form()
    {
        // Eigenvalues 4 and -1, with right vector (2, 3) and left vector (1, 1).
        var analysis = Model(new double[,] { { 1, 2 }, { 3, 2 } }).Analyse();

        Close(4, analysis.GrowthRate);
        Close(Math.Log(4), analysis.LogGrowthRate);
        Close(4, analysis.DampingRatio);
        Close(0.4, analysis.StableStructure()!["s0"]);
        Close(1, analysis.ReproductiveValue()!["s1"]);
        Assert.Empty(analysis.Warnings);
    }

    [Fact]
    public void First_year_bounds_are_the_column_sums_of_the_year_from_that_period()
    {
        var (analysis, year) = (Couch.Analyse(), Couch.YearlyMatrix("Jun-Jul"));
        var sums = Couch.Stages.Select(from => Couch.Stages.Sum(to => year[from, to]!.Value)).ToList();

        Close(sums.Max() / Couch.GrowthRate, analysis.FirstYearAmplification("Jun-Jul"));
        Close(sums.Min() / Couch.GrowthRate, analysis.FirstYearAttenuation("Jun-Jul"));
    }
}
