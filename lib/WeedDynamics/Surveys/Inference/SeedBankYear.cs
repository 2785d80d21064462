namespace WeedDynamics.Surveys;

/// <summary>What is known of one year of one field: filtered, smoothed or forecast.</summary>
public sealed class SeedBankYear
{
    internal SeedBankYear(
        int year,
        string crop,
        int? recorded,
        ClassDistribution before,
        ClassDistribution plants,
        ClassDistribution after)
    {
        (Year, Crop, RecordedClass) = (year, crop, recorded);
        (SeedBank, Plants, SeedBankAfter) = (before, plants, after);
    }

    /// <summary>The year.</summary>
    public int Year { get; }

    /// <summary>The crop grown.</summary>
    public string Crop { get; }

    /// <summary>The plant class that the survey recorded, from 1. Null if there was no survey.</summary>
    public int? RecordedClass { get; }

    /// <summary>The seed bank at the start of the year, before germination.</summary>
    public ClassDistribution SeedBank { get; }

    /// <summary>The standing plants, whether or not a survey found them.</summary>
    public ClassDistribution Plants { get; }

    /// <summary>The seed bank at the end of the year, after seeds are shed.</summary>
    public ClassDistribution SeedBankAfter { get; }
}
