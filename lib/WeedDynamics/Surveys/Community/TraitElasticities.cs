namespace WeedDynamics.Surveys;

/// <summary>The exact per cent change in the growth rate λ for a one per cent rise in each trait.</summary>
public sealed class TraitElasticities
{
    internal TraitElasticities(WeedTraits traits)
    {
        var rate = traits.GrowthRate();
        Germination = traits.Germination * (traits.Fecundity - traits.SeedSurvival) / rate;
        SeedSurvival = traits.SeedSurvival * (1 - traits.Germination) / rate;
        Fecundity = traits.Germination * traits.Fecundity / rate;
    }

    /// <summary>σ(φ − s)/λ. It is negative where a seed does better by staying in the soil.</summary>
    public double Germination { get; }

    /// <summary>s(1 − σ)/λ: the share of next year's seeds that are old ones.</summary>
    public double SeedSurvival { get; }

    /// <summary>σφ/λ: the share of next year's seeds that are new ones.</summary>
    public double Fecundity { get; }
}
