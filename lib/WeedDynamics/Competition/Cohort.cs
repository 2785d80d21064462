namespace WeedDynamics.Competition;

/// <summary>The plants of one species that emerged together, during a simulation.</summary>
internal sealed class Cohort(Population population, double emerged, double space)
{
    public Population Population { get; } = population;

    public double Emerged { get; } = emerged;

    /// <summary>RS, the share of the space that the living plants hold.</summary>
    public double Space { get; set; } = space;

    /// <summary>The share of a limited stock that removed plants took with them.</summary>
    public double Lost { get; set; }

    /// <summary>The relative growth rate of β at the start, middle and end of the step in hand.</summary>
    public double[] Rates { get; } = new double[3];

    /// <summary>The height at the same three moments.</summary>
    public double[] Heights { get; } = new double[3];

    /// <summary>The space at the start of the step.</summary>
    public double Start { get; set; }

    /// <summary>The space gained over the step at the slope of the latest stage.</summary>
    public double Gain { get; set; }

    /// <summary>The weighted sum of those gains.</summary>
    public double Sum { get; set; }

    public void Prepare(double from, double to)
    {
        var (curve, length) = (Population.Curve, to - from);
        var (first, last) = (from - Emerged, to - Emerged);
        var start = curve.LogAt(first);
        var whole = curve.LogAt(last) - start;
        if (whole < -1e-12)
            throw SpaceCurve.Falls(first, last);

        // The slopes of the parabola through ln β at the three moments keep the method of fourth order, need no
        // derivative of the curve, and never look across a kink.
        var bend = curve.StraightBetweenKinks ? 0 : 4 * (curve.LogAt((first + last) / 2) - start) - 2 * whole;
        for (var node = 0; node < 3; node++)
        {
            Rates[node] = (whole + (1 - node) * bend) / length;
            Heights[node] = Height(from + node * length / 2);
        }
    }

    public double Height(double day) => Population.HeightAt(day - Emerged);

    public double Yield(double day) => Space * Population.OmegaAt(day - Emerged);
}
