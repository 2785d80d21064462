using CsCheck;
using MathNet.Numerics.LinearAlgebra;
using WeedDynamics.Stages;
using static WeedDynamics.Tests.Stages.Examples;

namespace WeedDynamics.Tests.Stages;

public class GenerationTests
{
    private static GenerationAnalysis Year(Action<PeriodBuilder> transitions) =>
        StageModel.WithStages("young", "adult", "old").Period("year", transitions).Build().Generations();

    [Fact]
    public void Couch_matches_an_independent_calculation() =>
        Close(3574.622885052, Couch.Generations().NetReproductiveRate, 1e-10);

    [Theory]
    [InlineData(18, 9)]
    [InlineData(2, 1)]
    [InlineData(0.5, 0.25)]
    public void A_biennial_has_generations_of_two_years(double seeds, double rate)
    {
        var result = Year(p => p.Becomes("young", "adult", 0.5).Produces("adult", "young", seeds));

        Close(rate, result.NetReproductiveRate);
        Close(2, result.GenerationTime);
        Close(2, result.MeanParentAge);
    }

    [Fact]
    public void The_two_generation_times_match_their_closed_forms()
    {
        var result = Year(p => p.Stays("adult", 0.8).Produces("adult", "adult", 1.2));

        Close(6, result.NetReproductiveRate);
        Close(Math.Log(6) / Math.Log(2), result.GenerationTime);
        Close(2 / 1.2, result.MeanParentAge);
    }

    [Fact]
    public void An_immortal_stage_matters_only_if_it_breeds()
    {
        var sterile = Year(p => p.Produces("adult", "adult", 0.5).Becomes("adult", "old", 1).Stays("old", 1));
        var fertile = Year(p => p.Produces("adult", "adult", 0.5).Stays("adult", 1));

        Close(0.5, sterile.NetReproductiveRate);
        Close(1, sterile.GenerationTime);
        Mentions(sterile.Warnings, "describe the others");
        Assert.Null(fertile.NetReproductiveRate ?? fertile.GenerationTime);
        Close(3, fertile.MeanParentAge);
        Mentions(fertile.Warnings, "never die");
    }

    [Fact]
    public void Offspring_that_never_breed_give_a_rate_of_zero()
    {
        var result = Year(p => p.Stays("adult", 0.9).Produces("adult", "young", 100));

        Assert.Equal(0, result.NetReproductiveRate);
        Assert.Null(result.GenerationTime);
        Mentions(result.Warnings, "renews itself");
    }

    [Fact]
    public void A_plain_matrix_has_no_generations()
    {
        var result = Model(new[,] { { 2.0 } }).Generations();

        Assert.Null(result.NetReproductiveRate ?? result.GenerationTime ?? result.MeanParentAge);
        Mentions(result.Warnings, "whether p0, \"s0\" to \"s0\" is survival or reproduction");
    }

    [Fact]
    public void A_rate_too_large_to_store_still_gives_a_generation_time()
    {
        var builder = StageModel.WithStages("young", "adult");
        var result = builder.Period("a", p => p.Produces("adult", "young", 1e300).Stays("adult", 0))
            .Period("b", p => p.Becomes("young", "adult", 1e300)).Build().Generations();

        Assert.Null(result.NetReproductiveRate);
        Close(1, result.GenerationTime);
        Mentions(result.Warnings, "too large to store");
    }

    [Fact]
    public void The_rate_is_the_root_of_the_next_generation_matrix() => Gen.Select(SparseYears, Gen.Int).ForAll(x =>
    {
        var (year, random, size) = (x.Item1, new Random(x.Item2), x.Item1[0].RowCount);
        var births = Matrix<double>.Build.Dense(size * year.Length, size * year.Length);
        var survival = births.Clone();
        var builder = StageModel.WithStages(Enumerable.Range(0, size).Select(Stage));
        foreach (var (period, matrix) in year.Index())
        {
            builder.Period(Period(period), p =>
            {
                foreach (var (to, from, value) in matrix.EnumerateIndexed())
                {
                    var (row, column) = (((period + 1) % year.Length * size) + to, (period * size) + from);
                    var chance = value / (0.2 + matrix.Column(from).Sum());
                    if (random.Next(3) == 0)
                        p.Produces(Stage(from), Stage(to), births[row, column] = value);
                    else
                        p.Becomes(Stage(from), Stage(to), survival[row, column] = chance);
                }
            });
        }

        // The series for (I - U)⁻¹ keeps the zeros exact, as an inverse would not.
        var lifetime = births;
        for (var doubling = 0; doubling < 14; doubling++)
            (lifetime, survival) = (lifetime + (lifetime * survival), survival * survival);
        Close(Model([lifetime]).GrowthRate, builder.Build().Generations().NetReproductiveRate, 1e-9);
    });
}
