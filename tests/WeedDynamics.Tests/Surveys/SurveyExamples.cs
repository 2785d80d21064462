using System.Globalization;
using WeedDynamics.Surveys;

namespace WeedDynamics.Tests.Surveys;

/// <summary>The surveys that tests, benchmarks and measurements share.</summary>
internal static class SurveyExamples
{
    public const string Weed = "weed";

    /// <summary>A weed with assumed traits in the four crops of Borgy et al.</summary>
    public static HiddenSeedBank FourCrops { get; } = HiddenSeedBank
        .InCrop("winter cereals", germination: 0.15, seedSurvival: 0.7, fecundity: 2)
        .InCrop("oilseed rape", germination: 0.08, seedSurvival: 0.8, fecundity: 4)
        .InCrop("maize", germination: 0.03, seedSurvival: 0.6, fecundity: 6)
        .InCrop("sunflower", germination: 0.25, seedSurvival: 0.5, fecundity: 1.5)
        .InitialSeedBank(0.3, 0.2, 0.25, 0.12, 0.08, 0.05)
        .Build();

    /// <summary>The paper's 329 fields and 1,191 records, or a multiple, with crops drawn in its proportions.</summary>
    public static FieldYear[] PaperDesign(int times = 1)
    {
        var random = new Random(1);
        string Crop() =>
            FourCrops.Crops[random.NextDouble() switch { < 0.496 => 0, < 0.598 => 1, < 0.891 => 2, _ => 3 }];
        return [..
            from field in Enumerable.Range(0, 329 * times)
            from year in Enumerable.Range(2002, field % 329 < 204 ? 4 : 3)
            select new FieldYear($"field {field}", year, Crop())];
    }

    public static FieldYear[] RandomDesign(int fields, int years, IReadOnlyList<string> crops)
    {
        var random = new Random(1);
        return [..
            from field in Enumerable.Range(0, fields)
            from year in Enumerable.Range(1, years)
            select new FieldYear($"field {field}", year, crops[random.Next(crops.Count)])];
    }

    /// <summary>One field, "north", from year 1.</summary>
    public static Survey OneField(params IEnumerable<(string Crop, int? Seen)> years) =>
        years.Index()
            .Aggregate(
                Survey.OfClasses(), (survey, y) => survey.Add("north", y.Index + 1, y.Item.Crop, Weed, y.Item.Seen))
            .Build();

    /// <summary>Reads a plain CSV file of field, year, crop and a density for each species.</summary>
    public static Survey Read(string path)
    {
        var rows = File.ReadAllLines(path).Select(line => line.Split(',')).ToArray();
        var survey = Survey.OfDensities();
        foreach (var row in rows.Skip(1))
        {
            for (var i = 3; i < row.Length; i++)
            {
                double? density = row[i] == "" ? null : double.Parse(row[i], CultureInfo.InvariantCulture);
                survey.Add(row[0], int.Parse(row[1], CultureInfo.InvariantCulture), row[2], rows[0][i], density);
            }
        }

        return survey.Build();
    }
}
