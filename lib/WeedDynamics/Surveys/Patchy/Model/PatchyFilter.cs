using System.Runtime.Intrinsics;

namespace WeedDynamics.Surveys;

/// <summary>
/// Follows the patchy seed bank through a series of years. A year effect that the model does not know is averaged
/// over. It keeps tables, so each thread needs its own.
/// </summary>
internal sealed class PatchyFilter
{
    private const int MostTables = 4000;

    private readonly PatchySeedBank model;
    private readonly SeedGrid grid;
    private readonly AbundanceClasses classes;
    private readonly int column;
    private readonly double usualArea;
    private readonly double[] start;
    private readonly Aligned<Vector256<double>> shares;
    private readonly SeedNoise knownNoise;
    private readonly SeedNoise unknownNoise;
    private readonly (double Effect, double Chance)[] anyYear;
    private readonly Dictionary<(int Crop, Counted Seen, double Emergence, double SeedBank), YearTable> tables = [];
    private readonly Dictionary<(int Crop, double Area, double? Emergence), double[][]> classChances = [];

    public PatchyFilter(PatchySeedBank model, Survey survey, string species)
    {
        (this.model, grid, classes, column) = (model, model.Grid, survey.PlantClasses, survey.IndexOf(species));
        usualArea = model.Steps.Fitted?.Area ?? Counted.UsualArea(survey, column);
        start = grid.Normal(model.Rates.StartMean, model.Rates.StartSpread).Chances;
        shares = new(grid.Size);
        knownNoise = new SeedNoise(grid).Set(model.FieldNoise);
        unknownNoise = new SeedNoise(grid).Set(double.Hypot(model.FieldNoise, model.YearEffects.SeedBank));

        var spread = model.YearEffects.Emergence;
        var reach = spread == 0 ? 0 : (int)Math.Ceiling(Math.Max(4, 4 * spread / 0.4));
        double[] scores = [.. Enumerable.Range(-reach, (2 * reach) + 1).Select(i => 4.0 * i / Math.Max(reach, 1))];
        var total = scores.Sum(z => Math.Exp(-z * z / 2));
        anyYear = [.. scores.Select(z => (z * spread, Math.Exp(-z * z / 2) / total))];
    }

    /// <summary>The years of a series, as a reader sees them.</summary>
    public IEnumerable<PatchyYear> Describe(SurveyRecord[] series) => Run(series).Zip(series, (year, record) =>
    {
        double Below(double share) => grid.Quantile(year.Bank, share);
        var plants = IsCounted(record) ? new ClassDistribution(classes, year.Forecast) : null;
        return new PatchyYear(
            record, record[column], new Estimate(Below(0.5), null, Below(0.025), Below(0.975)), model.UnitCrop, plants);
    });

    /// <summary>For each year of a series, what the earlier records foretold and what its own record adds.</summary>
    /// <param name="series">An unbroken run of years.</param>
    /// <param name="knowsYear">Whether a forecast may use the effects that the model has for its year.</param>
    public IEnumerable<Filtered> Run(SurveyRecord[] series, bool knowsYear = false)
    {
        var (bank, blind) = (start, start);
        var last = Array.FindLastIndex(series, record => record[column].Class != Sighting.NotSurveyed);
        foreach (var (t, record) in series.Index())
        {
            var (crop, area) = (model.IndexOf(record.Crop), record[column].Area ?? usualArea);
            var (emergence, seedBank) = model.Steps.Years.GetValueOrDefault(record.Year);
            var foreseen = knowsYear ? bank : blind;
            var forecast = Array.ConvertAll(
                ClassChances(crop, area, knowsYear ? emergence : null), chances => Lanes.Dot(chances, foreseen));

            // After the last survey the plants are drawn, class by class, so that their spread reaches later years.
            var seen = Counted.Of(record[column], classes, usualArea);
            var outcomes = t > last && IsCounted(record) ? Classes(area) : [seen];
            var (weighed, moved, chance) = Step(bank, crop, outcomes, emergence, seedBank ?? 0);
            yield return new Filtered(forecast, weighed, chance);
            var unshifted = seedBank is null ? moved : Step(bank, crop, outcomes, emergence, 0).Moved;
            blind = Spread(unknownNoise, unshifted);
            bank = seedBank is null ? blind : Spread(knownNoise, moved);
        }
    }

    private static double[] Spread(SeedNoise noise, double[] moved)
    {
        var next = new double[moved.Length];
        noise.Spread(moved, next);
        return next;
    }

    private (double[] Weighed, double[] Moved, double Chance) Step(
        double[] bank, int crop, Counted[] outcomes, double? emergence, double seedBank)
    {
        var (weighed, moved, part) = (new double[grid.Size], new double[grid.Size], new double[grid.Size]);
        (YearTable Table, double Chance)[] ways = [.. Effects(emergence).SelectMany(
            _ => outcomes, (year, seen) => (Table(crop, seen, year.Effect, seedBank), year.Chance))];
        var total = ways.Sum(way => way.Chance * way.Table.Weigh(bank, part));
        foreach (var (table, chance) in ways)
        {
            table.Weigh(bank, part);
            table.Move(part, chance / total, moved);
            for (var i = 0; i < part.Length; i++)
                weighed[i] += chance / total * part[i];
        }

        return (weighed, moved, total);
    }

    /// <summary>By class, its chance from each point of the grid.</summary>
    private double[][] ClassChances(int crop, double area, double? emergence)
    {
        if (classChances.TryGetValue((crop, area, emergence), out var known))
            return known;
        if (classChances.Count > MostTables)
            classChances.Clear();
        var (table, part) = (new YearTable(grid, shares), new double[grid.Size]);
        return classChances[(crop, area, emergence)] = Array.ConvertAll(Classes(area), seen =>
        {
            var sums = new double[grid.Size];
            foreach (var (effect, chance) in Effects(emergence))
            {
                Array.Fill(part, chance);
                table.Fill(model.Rates, crop, seen, effect, 0).Weigh(part, part);
                for (var i = 0; i < part.Length; i++)
                    sums[i] += part[i];
            }

            return sums;
        });
    }

    private bool IsCounted(SurveyRecord record) => !model.Steps.Unsurveyed.Contains(record.Crop);

    private (double Effect, double Chance)[] Effects(double? known) => known is { } effect ? [(effect, 1)] : anyYear;

    private Counted[] Classes(double area) =>
        [.. Enumerable.Range(1, classes.Count).Select(number => Counted.InClass(classes, number, area))];

    private YearTable Table(int crop, Counted seen, double emergence, double seedBank)
    {
        if (tables.TryGetValue((crop, seen, emergence, seedBank), out var known))
            return known;
        if (tables.Count > MostTables)
            tables.Clear();
        return tables[(crop, seen, emergence, seedBank)] =
            new YearTable(grid, shares).Fill(model.Rates, crop, seen, emergence, seedBank);
    }

    /// <param name="Forecast">The chance of each plant class, before the record.</param>
    /// <param name="Bank">The chances of the seed bank at the start of the year, after the record.</param>
    /// <param name="Chance">The chance of the record itself.</param>
    public readonly record struct Filtered(double[] Forecast, double[] Bank, double Chance);
}
