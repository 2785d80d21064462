using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using MathNet.Numerics.LinearAlgebra;

namespace WeedDynamics.Surveys;

/// <summary>The two ways in which a climb comes to know how the likelihood curves: learning and measuring.</summary>
internal static class Curvatures
{
    /// <summary>The BFGS update of an inverse curvature. A parameter that did not move keeps its row.</summary>
    /// <param name="inverse">The rows to update.</param>
    /// <param name="step">The step taken.</param>
    /// <param name="change">How much the slopes fell over it.</param>
    /// <param name="bent">Work space.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Learn(double[][] inverse, double[] step, double[] change, double[] bent)
    {
        for (var i = 0; i < step.Length; i++)
            bent[i] = step[i] == 0 ? 0 : Lanes.Dot(inverse[i], change);
        var curvature = Lanes.Dot(step, change);
        var stretch = (1 + (Lanes.Dot(change, bent) / curvature)) / curvature;
        for (var i = 0; i < step.Length; i++)
        {
            if (step[i] == 0)
                continue;
            var (row, ofStep, ofBent) = (inverse[i], (stretch * step[i]) - (bent[i] / curvature), step[i] / curvature);
            var j = 0;
            for (; j + Lanes.Width <= row.Length; j += Lanes.Width)
                (Lanes.Load(row, j) + (ofStep * Lanes.Load(step, j)) - (ofBent * Lanes.Load(bent, j))).CopyTo(row, j);
            for (; j < row.Length; j++)
                row[j] += (ofStep * step[j]) - (ofBent * bent[j]);
        }
    }

    /// <summary>Makes a measured curvature symmetric, and changes its size along each of its axes.</summary>
    /// <param name="size">The number of parameters.</param>
    /// <param name="measured">How fast one parameter's slope falls as another rises.</param>
    /// <param name="alongAxis">Gives the new size from the measured one, which may be negative.</param>
    public static Matrix<double> Reshape(int size, Func<int, int, double> measured, Func<double, double> alongAxis)
    {
        var axes = Matrix<double>.Build.Dense(size, size, (i, j) => (measured(i, j) + measured(j, i)) / 2)
            .Evd(Symmetricity.Symmetric);
        var (rows, sizes) = (axes.EigenVectors.ToRowArrays(), axes.D.Diagonal().Map(alongAxis, Zeros.Include));
        var scaled = Array.ConvertAll(rows, row => row.Select((x, k) => x * sizes[k]).ToArray());
        return Matrix<double>.Build.Dense(size, size, (i, j) => Lanes.Dot(scaled[i], rows[j]));
    }
}
