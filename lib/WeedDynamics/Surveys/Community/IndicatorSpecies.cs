using WeedDynamics.Numerics;

namespace WeedDynamics.Surveys;

/// <summary>Describes how weeds are tied to crops from the standing plants alone, with no model.</summary>
public static class IndicatorSpecies
{
    /// <summary>
    /// The indicator value of a weed for a crop. Abundance is the plant class minus one, so that absent counts as 0.
    /// Years without a survey are left out.
    /// </summary>
    public static IndicatorValue IndVal(this Survey survey, string species, string crop)
    {
        Require.IndexOf(crop, survey.Crops, "crop");
        var index = survey.IndexOf(species);
        var abundances = survey.Records.Where(record => record[index].Class != Sighting.NotSurveyed)
            .ToLookup(record => record.Crop, record => record[index].Class - 1);
        if (!abundances.Contains(crop))
            return new IndicatorValue(crop, null, null);

        var total = abundances.Sum(inCrop => inCrop.Average());
        return new IndicatorValue(
            crop,
            total > 0 ? abundances[crop].Average() / total : null,
            abundances[crop].Average(abundance => abundance > 0 ? 1 : 0));
    }
}
