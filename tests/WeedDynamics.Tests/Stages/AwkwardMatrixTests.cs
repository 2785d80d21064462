using MathNet.Numerics.LinearAlgebra;
using static WeedDynamics.Tests.Stages.Examples;

namespace WeedDynamics.Tests.Stages;

public class AwkwardMatrixTests
{
    [Fact]
    public void A_biennial_oscillates_but_has_sensitivities()
    {
        var analysis = Model(new[,] { { 0, 18 }, { 0.5, 0 } }).Analyse();

        Close(3, analysis.GrowthRate);
        Assert.Equal(1, analysis.DampingRatio);
        Close(6.0 / 7, analysis.StableStructure()!["s0"]);
        Assert.All(analysis.Transitions, t => Close(0.5, t.Elasticity));
        Mentions(analysis.Warnings, "repeats every 2 years");
    }

    [Theory]
    [InlineData(3)]
    [InlineData(200)]
    public void A_long_cycle_grows_at_the_geometric_mean_of_its_links(int size)
    {
        var links = Enumerable.Range(0, size).Select(i => i < size / 2 ? 1e30 * (i + 1) : 1e-29).ToArray();
        var cycle = Matrix<double>.Build.Dense(size, size, (to, from) => to == (from + 1) % size ? links[from] : 0);
        var analysis = Model([cycle]).Analyse();

        Close(Math.Exp(links.Average(Math.Log)), analysis.GrowthRate);
        Assert.All(analysis.Transitions, t => Close(1.0 / size, t.Elasticity, 1e-9));
        Mentions(analysis.Warnings, $"repeats every {size} years");
    }

    [Fact]
    public void Separate_parts_that_tie_have_no_one_structure()
    {
        // The root of the first block is 4 only to within rounding.
        var analysis = Model(new double[,] { { 1, 2, 0 }, { 3, 2, 0 }, { 0, 0, 4 } }).Analyse();

        Close(4, analysis.GrowthRate);
        Assert.Equal(1, analysis.DampingRatio);
        Assert.Null(analysis.StableStructure());
        Assert.Null(analysis.ReproductiveValue());
        Assert.All(analysis.Transitions, t => Assert.Null(t.Sensitivity ?? t.Elasticity));
        Mentions(analysis.Warnings, "(\"s0\", \"s1\"; \"s2\") grow equally fast");
    }

    [Fact]
    public void Tied_cycles_of_two_and_three_years_repeat_together_after_six()
    {
        int[] next = [1, 0, 3, 4, 2];
        var cycles = Matrix<double>.Build.Dense(5, 5, (to, from) => to == next[from] ? 2 : 0);

        Mentions(Model([cycles]).Analyse().Warnings, "repeats every 6 years");
    }

    [Fact]
    public void A_defective_root_keeps_the_structure_that_the_population_approaches()
    {
        var analysis = Model(new[,] { { 2, 0, 0 }, { 1, 2, 0 }, { 0, 3, 0.5 } }).Analyse();

        Assert.Equal(2, analysis.GrowthRate);
        Assert.Equal([0, 1.0 / 3, 2.0 / 3], analysis.StableStructure()!.Values);
        Assert.Null(analysis.ReproductiveValue());
        Assert.Null(analysis.Elasticity("p0", "s0", "s0"));
        Mentions(analysis.Warnings, "One part feeds another");
    }

    [Fact]
    public void A_near_tie_is_not_a_tie()
    {
        var analysis = Model(new[,] { { 1, 0 }, { 1, 1 + 1e-8 } }).Analyse();

        Assert.Equal(1, analysis.Elasticity("p0", "s1", "s1"));
        Mentions(analysis.Warnings, "below 1.001");
    }

    [Fact]
    public void Equal_parts_that_are_barely_linked_are_a_warning() =>
        Mentions(Model(new[,] { { 2, 1e-100 }, { 1e-200, 2 } }).Analyse().Warnings, "to within rounding");

    [Fact]
    public void A_repeated_lesser_eigenvalue_does_no_harm()
    {
        // Eigenvalues 6, 1, 1, 1, 1.
        Close(6, Model([Matrix<double>.Build.Dense(5, 5, (i, j) => i == j ? 2 : 1)]).Analyse().DampingRatio);
        Close(4, Model(new[,] { { 2, 0, 0 }, { 1, 0.5, 0 }, { 0, 1, 0.5 } }).Analyse().DampingRatio);
    }

    [Fact]
    public void A_stage_that_nothing_leaves_sets_a_floor_on_the_growth_rate()
    {
        var analysis = Model(new[,] { { 0.5, 0 }, { 0.25, 1 } }).Analyse();

        Assert.Equal(1, analysis.GrowthRate);
        Assert.Equal([0, 1], analysis.StableStructure()!.Values);
        Assert.Equal([0.5, 1], analysis.ReproductiveValue()!.Values);
        Mentions(analysis.Warnings, "never lead to \"s0\"");
    }

    [Fact]
    public void A_nilpotent_matrix_has_only_a_growth_rate()
    {
        var analysis = Model(new[,] { { 0, 0, 0 }, { 5, 0, 0 }, { 1, 0.3, 0 } }).Analyse();

        Assert.Equal(0, analysis.GrowthRate);
        Assert.Null(analysis.LogGrowthRate ?? analysis.DampingRatio ?? analysis.FirstYearAmplification());
        Assert.Null(analysis.StableStructure() ?? analysis.ReproductiveValue());
        Assert.All(analysis.Transitions, t => Assert.Null(t.Sensitivity ?? t.Elasticity));
        Mentions(analysis.Warnings, "dies out");
    }

    [Fact]
    public void One_stage_has_no_damping_ratio()
    {
        var analysis = Scalar(1.7).Analyse();

        Assert.Equal(1.7, analysis.GrowthRate);
        Assert.Equal(1, analysis.Transitions.Single().Sensitivity);
        Assert.Null(analysis.DampingRatio);
        Mentions(analysis.Warnings, "single stage");
    }

    [Fact]
    public void Other_eigenvalues_that_are_all_zero_give_no_damping_ratio()
    {
        double[,] rankOne = { { 0.1, 0.7 }, { 0.3, 2.1 } };
        var defective = Matrix<double>.Build.Dense(8, 8, (to, from) => to / 2 == from % 4 ? 0.7 : 0); // A³ has rank 1.

        Assert.All([Model(rankOne).Analyse(), Model([defective]).Analyse()], analysis =>
        {
            Assert.Null(analysis.DampingRatio);
            Mentions(analysis.Warnings, "told from 0");
        });
    }

    [Theory]
    [InlineData(1e5)]
    [InlineData(1e-5)]
    public void A_product_beyond_the_range_of_a_double_keeps_its_logarithm_and_elasticities(double scale)
    {
        var period = new[,] { { scale, 2 * scale }, { 3 * scale, 2 * scale } };
        var analysis = Model([.. Enumerable.Repeat(period, 365)]).Analyse();

        Assert.Null(analysis.GrowthRate);
        Close(365 * Math.Log(4 * scale), analysis.LogGrowthRate);
        Close(0.4, analysis.StableStructure("p200")!["s0"]);
        Close(0.1, analysis.Elasticity("p77", "s0", "s0"));
        Mentions(analysis.Warnings, "Use its logarithm");
    }

    [Fact]
    public void What_is_too_large_to_store_is_left_out_with_a_reason()
    {
        var model = Model([.. Enumerable.Repeat(new[,] { { 1e200 } }, 3)]);

        Assert.Throws<OverflowException>(() => model.GrowthRate);
        Assert.Null(model.YearlyMatrix()["s0", "s0"]);
        Mentions(model.YearlyMatrix().Warnings, "left out");
        Assert.Null(model.Analyse().Transitions[0].Sensitivity);
        Mentions(model.Analyse().Warnings, "left out");
    }

    [Fact]
    public void A_stage_that_falls_far_behind_and_catches_up_is_not_lost()
    {
        // In mid-year the stages differ by 1e1200, so one scale for the whole matrix would erase the winner.
        double[,] apart = { { 1e200, 0 }, { 0, 1e-200 } }, together = { { 1e-200, 0 }, { 0, 2e200 } };
        var analysis = Model(apart, apart, apart, together, together, together).Analyse();

        Close(8, analysis.GrowthRate);
        Close(8, analysis.DampingRatio);
    }

    [Fact]
    public void Weak_links_give_tiny_shares_accurately()
    {
        var analysis = Model(new[,] { { 2, 1e-100 }, { 1e-150, 1 } }).Analyse();

        Close(1e-150, analysis.StableStructure()!["s1"]);
        Close(1e-100, analysis.ReproductiveValue()!["s1"]);
    }

    [Fact]
    public void A_long_drifting_chain_matches_the_closed_form()
    {
        // A tridiagonal Toeplitz matrix: far from normal, with eigenvalues b + 2·√(ac)·cos(kπ/(n + 1)).
        const int size = 60;
        var chain = Matrix<double>.Build.Dense(
            size, size, (i, j) => (i - j) switch { 0 => 0.3, 1 => 0.64, -1 => 1e-4, _ => 0 });
        static double Eigenvalue(int k) => 0.3 + (0.016 * Math.Cos(k * Math.PI / (size + 1)));
        var analysis = Model([chain]).Analyse();

        Close(Eigenvalue(1), analysis.GrowthRate);
        Close(Eigenvalue(1) / Eigenvalue(2), analysis.DampingRatio);
    }
}
