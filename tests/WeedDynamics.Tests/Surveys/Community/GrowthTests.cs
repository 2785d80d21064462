using CsCheck;
using MathNet.Numerics.LinearAlgebra;
using WeedDynamics.Surveys;

namespace WeedDynamics.Tests.Surveys;

public class GrowthTests
{
    private static readonly Gen<WeedTraits> AnyTraits =
        Gen.Select(Gen.Double[0.01, 0.99], Gen.Double[0.01, 0.99], Gen.Double[0.01, 50])
            .Select(t => new WeedTraits(t.Item1, t.Item2, t.Item3));

    private static readonly HiddenSeedBank Weed = HiddenSeedBank
        .InCrop("wheat", germination: 0.15, seedSurvival: 0.7, fecundity: 2)
        .InCrop("maize", germination: 0.5, seedSurvival: 0.4, fecundity: 3)
        .InCrop("fallow", germination: 0, seedSurvival: 0, fecundity: 0)
        .Build();

    [Fact]
    public void The_growth_rate_is_the_largest_eigenvalue_of_the_printed_matrix() => AnyTraits.ForAll(t =>
    {
        var (sigma, s, phi) = (t.Germination, t.SeedSurvival, t.Fecundity);
        var sizes = EigenvalueSizes(new[,] { { s * (1 - sigma) + sigma * phi, 0 }, { sigma, 0 } });

        Assert.Equal(sizes[0], t.GrowthRate(), 1e-12);
        Assert.Equal(0, sizes[1], 1e-12);
        Assert.Null(t.DampingRatio(LeslieMatrix.SeedsShedSameYear));
    });

    [Fact]
    public void The_damping_ratio_matches_the_eigenvalues_of_the_assumed_matrix() => AnyTraits.ForAll(t =>
    {
        var sizes = EigenvalueSizes(
            new[,] { { t.SeedSurvival * (1 - t.Germination), t.Fecundity }, { t.Germination, 0 } });

        Assert.Equal(1, t.DampingRatio(LeslieMatrix.SeedsShedNextYear)!.Value * sizes[1] / sizes[0], 1e-9);
        Assert.Equal(t.GrowthRate() > 1, sizes[0] > 1);
    });

    [Fact]
    public void Elasticities_match_finite_differences() => AnyTraits.ForAll(t =>
    {
        static double Slope(Func<double, WeedTraits> scaled) =>
            Math.Log(scaled(1 + 1e-6).GrowthRate() / scaled(1 - 1e-6).GrowthRate()) / 2e-6;
        var exact = t.Elasticities()!;

        Assert.Equal(Slope(k => t with { Germination = k * t.Germination }), exact.Germination, 1e-6);
        Assert.Equal(Slope(k => t with { SeedSurvival = k * t.SeedSurvival }), exact.SeedSurvival, 1e-6);
        Assert.Equal(Slope(k => t with { Fecundity = k * t.Fecundity }), exact.Fecundity, 1e-6);
    });

    [Fact]
    public void A_weed_that_dies_at_once_has_no_elasticities_and_no_damping_ratio()
    {
        Assert.Null(Weed.TraitsIn("fallow").Elasticities());
        Assert.Null(Weed.TraitsIn("fallow").DampingRatio(LeslieMatrix.SeedsShedNextYear));
    }

    [Fact]
    public void A_rotation_grows_by_the_geometric_mean_of_its_crops()
    {
        Assert.Equal(0.895, Weed.GrowthRate("wheat"), 1e-12);
        Assert.Equal(Math.Cbrt(0.895 * 0.895 * 1.7), Weed.GrowthRate("wheat", "maize", "wheat"), 1e-12);
        Assert.Equal(0, Weed.GrowthRate("wheat", "fallow"));
        Assert.Equal(1.7, Weed.GrowthRate(Enumerable.Repeat("maize", 5000)), 1e-9);
        Assert.Contains("at least one", Assert.Throws<ArgumentException>(() => Weed.GrowthRate()).Message);
        Assert.Contains("wheat, maize", Assert.Throws<ArgumentException>(() => Weed.GrowthRate("rye")).Message);
    }

    [Fact]
    public void A_fit_has_no_growth_rate_in_a_crop_without_estimates()
    {
        var fit = Fit([.. Design(), new("0", 5, "fallow")]);
        var (wheat, maize) = (fit.In("wheat").Traits!.GrowthRate(), fit.In("maize").Traits!.GrowthRate());

        Assert.Equal(Math.Sqrt(wheat * maize), fit.GrowthRate("wheat", "maize")!.Value, 1e-12);
        Assert.Null(fit.In("fallow").GrowthRate());
        Assert.Null(fit.GrowthRate("wheat", "fallow"));
    }

    [Theory]
    [InlineData(0, 0.6, null, 0.6)]
    [InlineData(1, null, 3.0, 3.0)]
    [InlineData(0.5, null, 3.0, null)]
    public void A_trait_without_an_estimate_counts_only_if_it_affects_growth(
        double germination, double? survival, double? fecundity, double? expected)
    {
        TraitEstimate[] traits =
            [new() { Value = germination }, new() { Value = survival }, new() { Value = fecundity }];
        Assert.Equal(expected, new CropEstimates("wheat", default, traits).GrowthRate());
    }

    [Fact]
    public void The_posterior_growth_rate_pairs_the_draws_of_one_sweep()
    {
        var posterior = Fit(Design()).SamplePosterior(
            new() { Chains = 2, Warmup = 20, Draws = 30 }, cancellation: TestContext.Current.CancellationToken);
        double Rate(CropPosterior crop) =>
            crop.SeedSurvival.Chains[1][17] * (1 - crop.Germination.Chains[1][17])
            + crop.Germination.Chains[1][17] * crop.Fecundity.Chains[1][17];

        Assert.Equal(
            Math.Sqrt(Rate(posterior.In("wheat")) * Rate(posterior.In("maize"))),
            posterior.GrowthRate("wheat", "maize").Chains[1][17],
            1e-12);
        Assert.InRange(posterior.In("wheat").Importance(randomSeed: 1).VarianceExplained, 0.5, 1);
    }

    private static SurveyFit Fit(IEnumerable<FieldYear> design) =>
        Weed.Simulate(design, "weed", randomSeed: 1).Fit("weed", new() { Starts = 4 });

    private static IEnumerable<FieldYear> Design() =>
        from field in Enumerable.Range(0, 60)
        from year in Enumerable.Range(1, 4)
        select new FieldYear($"{field}", year, (field + year) % 2 == 0 ? "wheat" : "maize");

    private static double[] EigenvalueSizes(double[,] matrix) =>
        [.. CreateMatrix.DenseOfArray(matrix).Evd().EigenValues.Select(value => value.Magnitude).OrderDescending()];
}
