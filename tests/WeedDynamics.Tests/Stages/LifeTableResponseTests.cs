using WeedDynamics.Stages;
using static WeedDynamics.Tests.Stages.Examples;

namespace WeedDynamics.Tests.Stages;

public class LifeTableResponseTests
{
    [Fact]
    public void One_point_uses_the_sensitivities_of_the_mean_model()
    {
        // λ is the product of two numbers: 2·3 in the reference and 4·1 in the scenario.
        var result =
            Model(new[,] { { 4.0 } }, new[,] { { 1.0 } }).CompareWith(Model(new[,] { { 2.0 } }, new[,] { { 3.0 } }));

        Assert.Equal(
            [("p0", 2.0, 4.0), ("p1", -2.0, -6.0)],
            result.Contributions.Select(c => (c.Period, c.Change, c.Effect!.Value)));
        Assert.Equal(-2, result.Difference);
        Assert.Equal(0, result.Unexplained);
    }

    [Fact]
    public void More_points_explain_a_large_difference()
    {
        var treated = Couch.With(Treatment.ScaleSurvival("bud", 0.2), Treatment.ScaleSurvival("mature", 0.5));
        var (rough, fine) = (treated.CompareWith(Couch), treated.CompareWith(Couch, points: 12));

        Mentions(rough.Warnings, "Use more points");
        Assert.Empty(fine.Warnings);
        Close(treated.GrowthRate - Couch.GrowthRate, fine.Contributions.Sum(c => c.Effect), 1e-6);
    }

    [Fact]
    public void Stages_are_matched_by_name()
    {
        static StageModel Build(double seeds, params string[] stages) => StageModel.WithStages(stages)
            .Period("year", p => p.Becomes("seed", "plant", 0.5).Produces("plant", "seed", seeds)).Build();

        var only = Assert.Single(Build(10, "seed", "plant").CompareWith(Build(6, "plant", "seed")).Contributions);

        Assert.Equal(("plant", "seed", 4.0), (only.From, only.To, only.Change));
        Close(0.5, only.Effect);
        Refuses(() => Build(1, "seed", "plant").CompareWith(Build(1, "seed", "plant", "bud")), "Only one has \"bud\"");
        Refuses(() => Couch.CompareWith(Scalar(2)), "same periods");
    }

    [Fact]
    public void A_tie_half_way_leaves_the_effects_out()
    {
        var result =
            Model(new double[,] { { 3, 0 }, { 0, 2 } }).CompareWith(Model(new double[,] { { 1, 0 }, { 0, 2 } }));

        Assert.Equal(1, result.Difference);
        Assert.Null(result.Contributions.Single().Effect ?? result.Unexplained);
        Mentions(result.Warnings, "repeated");
    }
}
