namespace WeedDynamics.Surveys;

/// <summary>A way to get one year's class transitions. It may keep work space, so each thread needs its own.</summary>
internal interface ITransitionKernel
{
    /// <summary>
    /// Writes P(plant class, next seed class | seed class), laid out by <see cref="ClassGrid.Cell"/>.
    /// </summary>
    void Fill(YearRates rates, Span<double> table);
}

/// <summary>All that one year's transitions depend on: σ, s, φ and the mean number of seeds from outside.</summary>
internal readonly record struct YearRates(double Germination, double Survival, double Fecundity, double Arrivals)
{
    public YearRates(WeedTraits traits, double arrivals)
        : this(traits.Germination, traits.SeedSurvival, traits.Fecundity, arrivals)
    {
    }

    /// <summary>The chance that a seed neither germinates nor dies.</summary>
    public double Stays => (1 - Germination) * Survival;

    public double Dies => (1 - Germination) * (1 - Survival);
}
