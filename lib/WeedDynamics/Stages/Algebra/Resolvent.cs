namespace WeedDynamics.Stages.Algebra;

/// <summary>
/// Solves (σI − A)x = b for a matrix A with no negative entry. Elimination succeeds exactly when σ is above the
/// spectral radius of A, and subtracts only on the diagonal, so no part of a solution can come out negative.
/// </summary>
internal sealed class Resolvent
{
    // Multipliers below the diagonal, pivots on it, and the upper factor, without its minus signs, above.
    private readonly WideMatrix factors;

    private Resolvent(WideMatrix factors) => this.factors = factors;

    /// <summary>The factors, or null when the shift σ is not above the spectral radius.</summary>
    public static Resolvent? Of(WideMatrix matrix, Wide shift)
    {
        var factors = matrix.Copy();
        for (var k = 0; k < factors.Size; k++)
        {
            var pivot = factors[k, k] = shift.Excess(factors[k, k]);
            if (pivot.IsZero)
                return null;
            for (var i = k + 1; i < factors.Size; i++)
            {
                if (!factors[i, k].IsZero)
                    WideMatrix.AddScaled(factors.Row(i)[(k + 1)..], factors[i, k] /= pivot, factors.Row(k)[(k + 1)..]);
            }
        }

        return new(factors);
    }

    public Wide[] Solve(Wide[] right)
    {
        Wide[] x = [.. right];
        for (var i = 1; i < x.Length; i++)
            x[i] += Wide.Dot(factors.Row(i)[..i], x);
        for (var i = x.Length - 1; i >= 0; i--)
            x[i] = (x[i] + Wide.Dot(factors.Row(i)[(i + 1)..], x.AsSpan(i + 1))) / factors[i, i];
        return x;
    }
}
