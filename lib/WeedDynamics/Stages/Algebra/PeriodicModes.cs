namespace WeedDynamics.Stages.Algebra;

/// <summary>The dominant eigenvectors of a year, carried to the start of each of its periods.</summary>
internal sealed class PeriodicModes
{
    private readonly Wide overlap;

    public PeriodicModes(Spectrum spectrum, Step[] steps)
    {
        if (spectrum.Right() is not { } right)
            return;
        Right = new Wide[steps.Length][];
        Right[0] = right;
        for (var period = 1; period < steps.Length; period++)
            Right[period] = steps[period - 1].Forward(Right[period - 1]);

        if (spectrum.Left() is not { } left)
            return;
        Left = new Wide[steps.Length + 1][];
        Left[^1] = left;
        for (var period = steps.Length - 1; period >= 0; period--)
            Left[period] = steps[period].Backward(Left[period + 1]);
        overlap = Wide.Dot(left, right);
    }

    /// <summary>The structure at the start of each period.</summary>
    public Wide[][]? Right { get; }

    /// <summary>The reproductive values at the start of each period, and lastly at the end of the year.</summary>
    public Wide[][]? Left { get; }

    /// <summary>∂λ/∂b for one entry of one period (Caswell and Trevisan 1994); null unless λ is simple.</summary>
    public Wide? Sensitivity(int period, int from, int to) =>
        Left is null ? default(Wide?) : Left[period + 1][to] * Right![period][from] / overlap;

    /// <summary>The reproductive values at the start of a period, scaled so that v·w = 1 for shares w.</summary>
    public Wide[]? ReproductiveValue(int period)
    {
        if (Left is null)
            return null;
        var scale = Wide.Sum(Right![period]) / Wide.Dot(Left[period], Right[period]);
        return Array.ConvertAll(Left[period], value => value * scale);
    }

    /// <summary>Whether some sensitivity or reproductive value is too large for a double.</summary>
    public bool Overflows()
    {
        for (var period = 0; Left is not null && period < Right!.Length; period++)
        {
            var sensitivity = Wide.Max(Left[period + 1]) * Wide.Max(Right[period]) / overlap;
            if (Wide.Max(sensitivity, Wide.Max(ReproductiveValue(period))).Finite is null)
                return true;
        }

        return false;
    }
}
