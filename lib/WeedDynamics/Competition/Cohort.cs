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

    public double LogBeta(double day) => Population.Curve.LogAt(day - Emerged);

    public double Height(double day) => Population.HeightAt(day - Emerged);

    public double Yield(double day) => Space * Population.OmegaAt(day - Emerged);
}
