using System.Globalization;
using CsCheck;
using MathNet.Numerics.LinearAlgebra;
using WeedDynamics.Stages;

namespace WeedDynamics.Tests.Stages;

/// <summary>Models that several tests share. Plain matrices get stages s0, s1... and periods p0, p1...</summary>
internal static class Examples
{
    public static readonly string[] CouchPeriods = ["Feb-Mar", "Apr-May", "Jun-Jul", "Aug-Sep", "Oct-Nov", "Dec-Jan"];

    public static readonly Dictionary<string, double> CouchStart = new() { ["immature"] = 38 };

    /// <summary>McMahon and Mortimer (1980), Fig. 7.</summary>
    public static StageModel Couch { get; } = BuildCouch();

    /// <summary>One to four sparse matrices of one size, so that most products are reducible.</summary>
    public static Gen<Matrix<double>[]> SparseYears { get; } =
        from size in Gen.Int[1, 8]
        from periods in Gen.Int[1, 4]
        from filled in Gen.Int[15, 70]
        from seed in Gen.Int
        let random = new Random(seed)
        select Enumerable.Range(0, periods).Select(_ => Matrix<double>.Build.Dense(
            size, size, (_, _) => random.Next(100) < filled ? Math.Exp((4 * random.NextDouble()) - 3) : 0)).ToArray();

    public static string Stage(int index) => "s" + index.ToString(CultureInfo.InvariantCulture);

    public static string Period(int index) => "p" + index.ToString(CultureInfo.InvariantCulture);

    public static StageModel Model(params double[][,] periods) =>
        Model(periods.Select(Matrix<double>.Build.DenseOfArray).ToArray());

    public static StageModel Model(Matrix<double>[] periods)
    {
        var builder = StageModel.WithStages(Enumerable.Range(0, periods[0].RowCount).Select(Stage));
        foreach (var (index, matrix) in periods.Index())
        {
            builder.Period(Period(index), p =>
            {
                foreach (var (to, from, value) in matrix.EnumerateIndexed().Where(entry => entry.Item3 != 0))
                    p.Entry(Stage(from), Stage(to), value);
            });
        }

        return builder.Build();
    }

    /// <summary>A model of one stage and one period, which multiplies the population by a factor.</summary>
    public static StageModel Scalar(double factor) =>
        StageModel.WithStages("plant").Period("year", p => p.Produces("plant", "plant", factor)).Build();

    public static Matrix<double> Product(IEnumerable<Matrix<double>> periods) => periods.Aggregate((a, b) => b * a);

    public static void Close(double expected, double? actual, double relative = 1e-12)
    {
        Assert.NotNull(actual);
        Assert.Equal(expected, actual.Value, Math.Abs(expected) * relative);
    }

    public static void Mentions(IEnumerable<string> warnings, string text) =>
        Assert.Contains(warnings, warning => warning.Contains(text, StringComparison.Ordinal));

    public static void Refuses(Func<object?> action, string text) =>
        Assert.Contains(text, Assert.Throws<ArgumentException>(action).Message, StringComparison.Ordinal);

    private static StageModel BuildCouch()
    {
        double[] seed = [0.59, 0.2, 0.9, 0.9, 0.9, 0.85], germinates = [0, 0.08, 0.05, 0, 0.01, 0];
        double[] seedling = [0.33, 0.6, 0.66, 0.59, 0.46, 0.5], matures = [0.97, 0.97, 0.9, 0.89, 0.97, 0.9];
        double[] mature = [0.98, 0.99, 0.98, 0.99, 0.99, 0.97], seeds = [0, 0, 13.74, 0, 0, 0];
        double[] buds = [10, 75, 225, 100, 50, 0], sprouts = [0.004, 0.015, 0.004, 0.004, 0.02, 0.004];
        var builder = StageModel.WithStages("seed", "seedling", "immature", "mature", "bud");
        foreach (var (i, name) in CouchPeriods.Index())
        {
            builder.Period(name, p => p
                .Stays("seed", seed[i]).Becomes("seed", "seedling", germinates[i]).Stays("seedling", seedling[i])
                .Becomes("immature", "mature", matures[i]).Stays("mature", mature[i])
                .Produces("mature", "seed", seeds[i]).Produces("mature", "bud", buds[i])
                .Becomes("bud", "immature", sprouts[i]).Stays("bud", 0.99));
        }

        return builder.Build();
    }
}
