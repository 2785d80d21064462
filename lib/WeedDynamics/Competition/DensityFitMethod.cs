namespace WeedDynamics.Competition;

/// <summary>How the yield-density hyperbola is fitted.</summary>
public enum DensityFitMethod
{
    /// <summary>Least squares on the yields themselves (Eq. 1).</summary>
    LeastSquares,

    /// <summary>The paper's straight line of 1/yield on 1/density (Eq. 2). The smallest yields dominate it.</summary>
    Reciprocals,
}
