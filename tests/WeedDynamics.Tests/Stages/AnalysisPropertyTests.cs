using CsCheck;
using MathNet.Numerics.LinearAlgebra;
using static WeedDynamics.Tests.Stages.Examples;

namespace WeedDynamics.Tests.Stages;

public class AnalysisPropertyTests
{
    // Small whole numbers make exact ties, cycles and defective roots common.
    private static readonly Gen<Matrix<double>[]> TiedYears =
        SparseYears.Select(year => year.Select(b => b.Map(x => x < 0.25 ? 0.0 : x < 1.5 ? 1 : 2)).ToArray());

    [Fact]
    public void The_growth_rate_is_the_limit_of_Gelfands_formula() => Gen.OneOf(SparseYears, TiedYears).ForAll(
        year => Close(Gelfand(Product(year)), Model(year).GrowthRate, 1e-11),
        cases: 1000);

    [Fact]
    public void The_vectors_solve_the_eigenvalue_problem_of_each_period() => Gen.OneOf(SparseYears, TiedYears).ForAll(
        year =>
        {
            var analysis = Model(year).Analyse();
            for (var period = 0; period < year.Length; period++)
            {
                var a = Product([.. year[period..], .. year[..period]]);
                var w = Eigenvector(analysis.StableStructure(Period(period)), a, analysis.GrowthRate!.Value);
                var v =
                    Eigenvector(analysis.ReproductiveValue(Period(period)), a.Transpose(), analysis.GrowthRate.Value);
                if (w is not null)
                    Close(1, w.Sum());
                if (v is not null)
                    Close(1, v * w!);
                else
                    Mentions(analysis.Warnings, analysis.GrowthRate == 0 ? "dies out" : "repeated eigenvalue");
            }
        },
        cases: 1000);

    [Fact]
    public void A_root_is_called_repeated_exactly_when_it_is() => TiedYears.ForAll(
        year =>
        {
            var analysis = Model(year).Analyse();
            if (analysis.GrowthRate is not (> 0 and var root))
                return;

            // The slope of the characteristic polynomial at 1 is the sum of the principal minors of I - A/λ.
            var size = year[0].RowCount;
            var gap = Matrix<double>.Build.DenseIdentity(size) - (Product(year) / root);
            var slope =
                size == 1 ? 1 : Enumerable.Range(0, size).Sum(i => gap.RemoveRow(i).RemoveColumn(i).Determinant());
            Assert.Equal(Math.Abs(slope) < 1e-10, analysis.ReproductiveValue() is null);
        },
        cases: 1000);

    [Fact]
    public void Sensitivities_match_finite_differences() => SparseYears.ForAll(year =>
    {
        var analysis = Model(year).Analyse();
        foreach (var t in analysis.Transitions.Where(t => t.Sensitivity is not null).Take(12))
        {
            double Nudged(double factor)
            {
                var copy = year.Select(b => b.Clone()).ToArray();
                copy[t.Period[1] - '0'][t.To[1] - '0', t.From[1] - '0'] *= factor;
                return Gelfand(Product(copy));
            }

            var elasticity = (Nudged(1 + 1e-6) - Nudged(1 - 1e-6)) / (2e-6 * analysis.GrowthRate!.Value);
            Assert.Equal(elasticity, t.Elasticity!.Value, 1e-6);
            Assert.Equal(elasticity, t.Sensitivity!.Value * t.Value / analysis.GrowthRate.Value, 1e-6);
        }
    });

    [Fact]
    public void Elasticities_are_never_negative_and_sum_to_one_in_each_period() => SparseYears.ForAll(year =>
    {
        var known = Model(year).Analyse().Transitions.Where(t => t.Elasticity is not null);
        foreach (var period in known.GroupBy(t => t.Period))
        {
            Assert.All(period, t => Assert.True(t.Elasticity >= 0));
            Close(1, period.Sum(t => t.Elasticity));
        }
    });

    [Fact]
    public void The_damping_ratio_matches_a_general_eigensolver() => SparseYears.ForAll(
        year =>
        {
            var moduli = Product(year).Evd().EigenValues.Select(x => x.Magnitude).Append(0).OrderDescending().ToList();
            var analysis = Model(year).Analyse();

            // The general solver scatters a repeated zero eigenvalue, so it cannot judge small ones.
            if (analysis.GrowthRate > 0 && moduli[1] > 0.02 * moduli[0])
                Close(moduli[0] / moduli[1], analysis.DampingRatio, 1e-7);
            else
                Assert.True(analysis.DampingRatio is null or > 49);
        },
        cases: 1000);

    [Fact]
    public void The_units_of_the_stages_change_nothing() => Gen.Select(SparseYears, Gen.Int).ForAll(x =>
    {
        var (year, random) = (x.Item1, new Random(x.Item2));
        var units = year.Select(b => b.Row(0).Map(_ => Math.Pow(10, random.Next(-150, 150)), Zeros.Include)).ToArray();
        var rescaled =
            year.Select((b, k) => b.MapIndexed((i, j, value) => value * units[(k + 1) % year.Length][i] / units[k][j]));
        var (plain, wild) = (Model(year).Analyse(), Model(rescaled.ToArray()).Analyse());

        Close(plain.GrowthRate!.Value, wild.GrowthRate);
        Assert.Equal(1 / plain.DampingRatio ?? 0, 1 / wild.DampingRatio ?? 0, 1e-6);
        foreach (var (a, b) in plain.Transitions.Zip(wild.Transitions))
            Assert.Equal(a.Elasticity ?? -1, b.Elasticity ?? -1, 1e-10);
    });

    private static Vector<double>? Eigenvector(
        IReadOnlyDictionary<string, double>? values, Matrix<double> a, double root)
    {
        if (values is null)
            return null;
        var x = Vector<double>.Build.DenseOfEnumerable(values.Values);
        foreach (var (entry, image) in x.Zip(a * x))
        {
            Assert.True(entry >= 0);
            Close(root * entry, image, 1e-11);
        }

        return x;
    }

    // The limit of |A^k|^(1/k), by repeated squaring of logarithms, which cannot overflow.
    private static double Gelfand(Matrix<double> a)
    {
        static double LogSum(double[] logs) =>
            logs.Max() is var top && double.IsFinite(top) ? top + Math.Log(logs.Sum(x => Math.Exp(x - top))) : top;

        var (size, logs) = (a.RowCount, a.PointwiseLog().ToArray());
        var terms = new double[size];
        for (var squaring = 0; squaring < 52; squaring++)
        {
            var squared = new double[size, size];
            for (var cell = 0; cell < size * size; cell++)
            {
                for (var k = 0; k < size; k++)
                    terms[k] = logs[cell / size, k] + logs[k, cell % size];
                squared[cell / size, cell % size] = LogSum(terms);
            }

            logs = squared;
        }

        return Math.Exp(logs.Cast<double>().Max() / Math.Pow(2, 52));
    }
}
