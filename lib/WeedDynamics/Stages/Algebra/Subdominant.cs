using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace WeedDynamics.Stages.Algebra;

/// <summary>The second largest eigenvalue of an irreducible block, which sets how fast its structure settles.</summary>
internal static class Subdominant
{
    /// <summary>|λ₂|/λ: 0 when no other eigenvalue can be told from 0, and null when the solver gives up.</summary>
    public static double? RelativeModulus(WideMatrix matrix, List<int> block, Wide root, Wide[] right, Wide[] left)
    {
        if (block.Count == 1)
            return 0;
        var rest = Deflated(matrix, block, root, right, left);
        foreach (var shift in (ReadOnlySpan<double>)[0, 0.37, -0.61])
        {
            try
            {
                var shifted = shift == 0 ? rest : rest + (shift * Matrix<double>.Build.DenseIdentity(block.Count));
                var modulus = shifted.Evd(Symmetricity.Asymmetric).EigenValues.Max(value => (value - shift).Magnitude);
                return modulus < 0.1 && IsNilpotent(rest) ? 0 : Math.Min(modulus, 1);
            }
            catch (NonConvergenceException)
            {
                // The QR iteration can stall on a symmetric arrangement of eigenvalues, which a shift breaks.
            }
        }

        return null;
    }

    // Rescaling the stages so that both dominant eigenvectors become one vector u gives the block a 2-norm equal to
    // its root, the least possible. Taking away u·uᵀ then moves the root to 0 and leaves the other eigenvalues.
    private static Matrix<double> Deflated(WideMatrix matrix, List<int> block, Wide root, Wide[] right, Wide[] left)
    {
        var overlap = Wide.Dot(right, left);
        var scale = block.ConvertAll(i => (right[i] / left[i]).Sqrt());
        var u = block.ConvertAll(i => (right[i] * left[i] / overlap).Sqrt().Rounded);
        return Matrix<double>.Build.Dense(
            block.Count,
            block.Count,
            (i, j) => (matrix[block[i], block[j]] * scale[j] / (scale[i] * root)).Rounded - (u[i] * u[j]));
    }

    // Rounding scatters a k-fold zero eigenvalue to a radius of ε^(1/k), but powers of the matrix still collapse.
    private static bool IsNilpotent(Matrix<double> matrix)
    {
        var size = matrix.FrobeniusNorm();
        for (var squarings = 0; squarings < 4 && size > 1e-13; squarings++)
        {
            matrix /= size;
            matrix *= matrix;
            size = matrix.FrobeniusNorm();
        }

        return size <= 1e-13;
    }
}
