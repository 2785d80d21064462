namespace WeedDynamics.Numerics;

/// <summary>
/// The factor R of a QR decomposition of linear equations, built a row at a time by Givens rotations. Math.NET's QR
/// hands every column to the thread pool, which for a few parameters costs several times the arithmetic.
/// </summary>
internal sealed class Triangle(int size)
{
    // The last column holds the right-hand side.
    private readonly double[,] rows = new double[size, size + 1];

    public double this[int row, int column] => rows[row, column];

    /// <summary>Adds the equation Σ coefficient(j)·xⱼ = target.</summary>
    public void Add(Func<int, double> coefficient, double target = 0)
    {
        Span<double> added = stackalloc double[size + 1];
        for (var j = 0; j < size; j++)
            added[j] = coefficient(j);
        added[size] = target;

        for (var k = 0; k < size; k++)
        {
            if (added[k] == 0)
                continue;

            var length = double.Hypot(rows[k, k], added[k]);
            var (cos, sin) = (rows[k, k] / length, added[k] / length);
            for (var j = k; j <= size; j++)
                (rows[k, j], added[j]) = (cos * rows[k, j] + sin * added[j], cos * added[j] - sin * rows[k, j]);
        }
    }

    /// <summary>The least squares solution of the equations so far, which must determine it.</summary>
    public double[] Solve()
    {
        var x = new double[size];
        for (var k = size - 1; k >= 0; k--)
        {
            var rest = rows[k, size];
            for (var j = k + 1; j < size; j++)
                rest -= rows[k, j] * x[j];
            x[k] = rest / rows[k, k];
        }

        return x;
    }
}
