namespace WeedDynamics.Surveys;

/// <summary>What a record says of the plants in an area in m²: that they number from Least to Most.</summary>
internal readonly record struct Counted(int Least, int Most, double Area)
{
    /// <summary>The <see cref="Most"/> of a range with no upper end.</summary>
    public const int Open = int.MaxValue;

    public static Counted NotSurveyed { get; } = new(0, Open, 1);

    /// <summary>The counts whose density falls in a class, from 1. In a small area there may be none.</summary>
    public static Counted InClass(AbundanceClasses classes, int number, double area)
    {
        int Least(int index) =>
            index < 2 ? index : Math.Max(1, (int)Math.Ceiling((classes.Threshold(index) * area) - 1e-9));
        return new(Least(number - 1), number == classes.Count ? Open : Least(number) - 1, area);
    }

    /// <summary>A sighting as a count if it has a density, and as a range if it has only a class.</summary>
    public static Counted Of(Sighting seen, AbundanceClasses classes, double usualArea)
    {
        var area = seen.Area ?? usualArea;
        if (seen.Density is not { } density)
            return seen.Class == Sighting.NotSurveyed ? NotSurveyed : InClass(classes, seen.Class, area);
        var count = density == 0 ? 0 : (int)Math.Clamp(Math.Round(density * area), 1, 1e9);
        return new(count, count, area);
    }

    /// <summary>
    /// The area to take for records that give none, and for forecasts: the median of those given. Without any,
    /// the least density above 0 is taken for one plant, if it is under 1/m² or all the others are its multiples.
    /// </summary>
    public static double UsualArea(Survey survey, int species)
    {
        var sightings = survey.Records.Select(record => record[species]);
        if (sightings.Select(seen => seen.Area).OfType<double>().Order().ToList() is [_, ..] areas)
            return areas[areas.Count / 2];
        List<double> densities = [.. sightings.Select(seen => seen.Density ?? 0).Where(d => d > 0).Distinct().Order()];
        if (densities is not [var least, ..])
            return survey.PlantClasses.LeastArea;
        var multiples = densities.Count >= 3
            && densities.TrueForAll(d => Math.Abs((d / least) - Math.Round(d / least)) < 0.002 * d / least);
        return Math.Clamp(1 / least, multiples ? 0.01 : 1, 100);
    }
}
