namespace WeedDynamics.Surveys;

/// <summary>How well one weed marks one crop: the IndVal of Dufrêne and Legendre (1997).</summary>
public sealed class IndicatorValue
{
    internal IndicatorValue(string crop, double? specificity, double? fidelity) =>
        (Crop, Specificity, Fidelity) = (crop, specificity, fidelity);

    /// <summary>The crop.</summary>
    public string Crop { get; }

    /// <summary>
    /// A: the weed's mean abundance in this crop, over the sum of its means in all crops. Null if the crop was never
    /// surveyed or the weed never seen.
    /// </summary>
    public double? Specificity { get; }

    /// <summary>B: the share of this crop's surveys in which the weed was seen. Null if there are none.</summary>
    public double? Fidelity { get; }

    /// <summary>IndVal = A × B, from 0 to 1. R's indicspecies reports its square root.</summary>
    public double? Value => Specificity * Fidelity;
}
