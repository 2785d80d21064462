using CsCheck;
using WeedDynamics.Numerics;

namespace WeedDynamics.Tests.Numerics;

public class LeastSquaresTests
{
    private static readonly double[] X = [1, 2, 3, 4, 5];
    private static readonly double[] Y = [2.2, 4.1, 6.3, 7.9, 10.1];

    // Data, starts and certified values: NIST Statistical Reference Datasets, nonlinear regression.
    [Theory]
    [InlineData(500, 1e-4)]
    [InlineData(250, 5e-4)]
    public void Misra1a_gives_the_certified_values(double b1, double b2)
    {
        double[] x = [77.6, 114.9, 141.1, 190.8, 239.9, 289, 332.8, 378.4, 434.8, 477.3, 536.8, 593.1, 689.1, 760];
        double[] y = [10.07, 14.73, 17.94, 23.93, 29.61, 35.18, 40.02, 44.82, 50.76, 55.05, 61.01, 66.4, 75.47, 81.78];

        var fit = LeastSquares.Fit([new("b1", b1), new("b2", b2)], Saturating(x), y);

        Assert.Equal(FitStatus.Converged, fit.Status);
        Close(2.3894212918e2, fit["b1"].Value);
        Close(5.5015643181e-4, fit["b2"].Value);
        Close(2.7070075241, fit["b1"].StandardError);
        Close(7.2668688436e-6, fit["b2"].StandardError);
        Close(1.2455138894e-1, fit.SumOfSquares);
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(100, 0.75)]
    public void BoxBod_gives_the_certified_values_with_a_second_start(double b1, double b2)
    {
        var fit = LeastSquares.Fit(
            [new("b1", b1), new("b2", b2)],
            Saturating([1, 2, 3, 5, 7, 10]),
            [109, 149, 149, 191, 213, 224],
            otherStarts: [[300, 0.1]]);

        Close(2.1380940889e2, fit["b1"].Value);
        Close(5.4723748542e-1, fit["b2"].Value);
        Close(1.2354515176e1, fit["b1"].StandardError);
        Close(1.0455993237e-1, fit["b2"].StandardError);
    }

    [Fact]
    public void A_straight_line_matches_the_closed_form()
    {
        var fit = LeastSquares.Fit([new("a", 0), new("b", 0)], Line, Y);

        // Sxx = 10, Sxy = 19.6, the residual sum of squares is 0.072, and t(3) = 3.182446.
        Close(0.24, fit["a"].Value);
        Close(1.96, fit["b"].Value);
        Close(1.96 + 3.182446305 * Math.Sqrt(0.024 / 10), fit["b"].Upper);
        Close(5 * Math.Log(2 * Math.PI * 0.072 / 5) + 5 + 6, fit.Aic);
        Close(0.18, fit.Residuals[2]);
        Close(Math.Sqrt(0.024 / 5), fit.Derive(p => p[0] + 3 * p[1]).StandardError);
    }

    [Fact]
    public void A_parameter_stops_exactly_at_its_bound_and_the_rest_adjust()
    {
        var fit = LeastSquares.Fit(
            [new("a", 0), new("b", 0.5, 0, 1)],
            p => p[1] is >= 0 and <= 1 ? Line(p) : throw new FitException("Outside the bounds."),
            Y);

        Assert.Equal(FitStatus.ReachedBound, fit.Status);
        Assert.Equal(["b"], fit.AtBound);
        Assert.Equal((1, 1), (fit["b"].Value, fit["b"].Upper));
        Close(Y.Average() - 3, fit["a"].Value);
    }

    [Fact]
    public void A_search_leaves_the_bound_that_it_starts_on() =>
        Close(1.96, LeastSquares.Fit([new("a", 0, 0), new("b", 5, 0, 5)], Line, Y)["b"].Value);

    [Fact]
    public void Parameters_that_act_only_as_a_product_or_not_at_all_are_undetermined()
    {
        var fit = LeastSquares.Fit(
            [new("a", 1), new("b", 1), new("c", 3), new("idle", 1)], p => Line([p[0], p[1] * p[2]]), Y);

        Assert.Equal(["b", "c", "idle"], fit.Undetermined);
        Assert.Null(fit["b"].StandardError);
        Close(Math.Sqrt(0.024 * 1.1), fit["a"].StandardError);
        Close(Math.Sqrt(0.024 / 10), fit.Derive(p => p[1] * p[2]).StandardError);
    }

    [Fact]
    public void Without_spare_observations_there_is_no_uncertainty()
    {
        var fit = LeastSquares.Fit([new("a", 1)], p => [p[0] * p[0]], [9]);

        Close(3, fit["a"].Value);
        Assert.Empty(fit.Undetermined);
        Assert.Null(fit["a"].Lower);
        Assert.Null(fit.Aic);
    }

    [Fact]
    public void Running_out_of_steps_is_not_convergence() =>
        Assert.Equal(
            FitStatus.OutOfSteps,
            LeastSquares.Fit([new("a", 1), new("b", 1)], Saturating(X), Y, maxSteps: 2).Status);

    [Fact]
    public void A_model_without_finite_predictions_is_refused() =>
        Assert.Throws<FitException>(() => LeastSquares.Fit([new("a", 1)], _ => [double.NaN], [1]));

    [Fact]
    public void The_units_of_the_parameters_do_not_matter() =>
        Gen.Select(Gen.Int[-9, 9], Gen.Int[-9, 9]).ForAll(
            powers =>
            {
                var (height, rate) = (Math.Pow(10, powers.Item1), Math.Pow(10, powers.Item2));
                var model = Saturating([.. X.Select(x => x / rate)]);

                var fit = LeastSquares.Fit(
                    [new("a", height, 0), new("b", rate, 0)], model, model([7 * height, 0.3 * rate]));

                Close(7 * height, fit["a"].Value);
                Close(0.3 * rate, fit["b"].Value);
            },
            cases: 60);

    private static double[] Line(double[] p) => [.. X.Select(x => p[0] + p[1] * x)];

    private static Func<double[], double[]> Saturating(double[] xs) =>
        p => [.. xs.Select(x => p[0] * (1 - Math.Exp(-p[1] * x)))];

    private static void Close(double expected, double? actual) =>
        Assert.Equal(expected, Assert.NotNull(actual), 1e-6 * Math.Abs(expected));
}
