namespace WeedDynamics.Surveys;

/// <summary>
/// The hidden seed bank of one unbroken series of years. It works in logarithms, so that a class stays possible
/// however unlikely a long series makes it.
/// </summary>
internal sealed class FieldHistory
{
    private readonly ClassGrid grid;
    private readonly string field;
    private readonly (int Year, string Crop, int Seen)[] years;

    /// <summary>By year: the log chance of each cell's transition together with that year's record.</summary>
    private readonly double[][] steps;

    /// <summary>
    /// By year, and one more: the log chance of each seed class at its start, and of the earlier records.
    /// </summary>
    private readonly double[][] forward;

    public FieldHistory(HiddenSeedBank model, SurveyRecord[] series, int species)
        : this(
            model, model.InitialSeedBank, series[0].Field, [.. series.Select(r => (r.Year, r.Crop, r[species].Class))])
    {
    }

    private FieldHistory(
        HiddenSeedBank model, ClassDistribution start, string field, (int Year, string Crop, int Seen)[] years)
    {
        (grid, this.field, this.years) = (model.Grid, field, years);
        var kinds = years.Select(year => (year.Crop, year.Seen)).Distinct()
            .ToDictionary(kind => kind, kind => LogStep(model, kind.Crop, kind.Seen));
        steps = [.. years.Select(year => kinds[(year.Crop, year.Seen)])];
        forward = new double[years.Length + 1][];
        forward[0] = [.. start.Probabilities.Select(chance => Math.Log(chance))];
        for (var t = 0; t < years.Length; t++)
            forward[t + 1] = Margins(forward[t], steps[t], Certain).To;
    }

    public double LogLikelihood => forward[^1].Aggregate(LogSum);

    private double[] Certain => new double[grid.Seeds.Count];

    public static IReadOnlyList<SeedBankYear> Forecast(
        HiddenSeedBank model, ClassDistribution start, int firstYear, IEnumerable<string> rotation)
    {
        var years = rotation.Select((crop, t) => (firstYear + t, crop, Sighting.NotSurveyed)).ToArray();
        return years.Length == 0
            ? throw new ArgumentException("The rotation needs at least one crop.")
            : [.. new FieldHistory(model, start, "", years).Filter()];
    }

    public SeedBankYear[] Filter()
    {
        RequirePossible();
        return [.. years.Select((_, t) => Describe(t, Certain))];
    }

    public SeedBankYear[] Smooth()
    {
        RequirePossible();
        var smoothed = new SeedBankYear[years.Length];
        var later = Certain;
        for (var t = years.Length - 1; t >= 0; t--)
        {
            smoothed[t] = Describe(t, later);
            later = Margins(Certain, steps[t], later).From;
        }

        return smoothed;
    }

    /// <summary>Viterbi's algorithm over the paths of Eq. 1, which end at the start of the last year.</summary>
    public (int Year, int SeedClass)[] MostLikelyPath()
    {
        RequirePossible();
        var classes = Enumerable.Range(0, grid.Seeds.Count).ToArray();
        var cameFrom = new int[years.Length][];
        var best = forward[0];
        for (var t = 1; t < years.Length; t++)
        {
            var (step, before) = (steps[t - 1], best);
            double Score(int from, int to) => before[from]
                + Enumerable.Range(0, grid.Plants.Count).Select(p => step[grid.Cell(from, p, to)]).Aggregate(LogSum);
            var origins = cameFrom[t] = [.. classes.Select(to => classes.MaxBy(from => Score(from, to)))];
            best = [.. classes.Select(to => Score(origins[to], to))];
        }

        var last = Margins(best, steps[^1], Certain).From;
        var path = new (int, int)[years.Length];
        for (int t = years.Length - 1, state = classes.MaxBy(c => last[c]); t >= 0; t--)
        {
            path[t] = (years[t].Year, state + 1);
            state = t > 0 ? cameFrom[t][state] : state;
        }

        return path;
    }

    private static double LogSum(double a, double b)
    {
        var (high, low) = a > b ? (a, b) : (b, a);
        return double.IsNegativeInfinity(low) ? high : high + Math.Log(1 + Math.Exp(low - high));
    }

    private static ClassDistribution Distribution(AbundanceClasses classes, double[] logs)
    {
        var highest = logs.Max();
        return new ClassDistribution(classes, [.. logs.Select(log => Math.Exp(log - highest))]);
    }

    private static double[] LogStep(HiddenSeedBank model, string crop, int seen)
    {
        double Recorded(int plants) =>
            seen == Sighting.NotSurveyed ? 1
            : seen == 1 ? (plants == 0 ? 1 : model.MissedPlants)
            : seen == plants + 1 ? 1 - model.MissedPlants
            : 0;
        var perPlantClass = model.Grid.Cells / model.PlantClasses.Count;
        return [.. model.TableOf(crop).Select((chance, cell) => Math.Log(chance * Recorded(cell / perPlantClass)))];
    }

    private SeedBankYear Describe(int t, double[] later)
    {
        var (from, plants, to) = Margins(forward[t], steps[t], later);
        var (year, crop, seen) = years[t];
        return new SeedBankYear(
            year,
            crop,
            seen == Sighting.NotSurveyed ? null : seen,
            Distribution(grid.Seeds, from),
            Distribution(grid.Plants, plants),
            Distribution(grid.Seeds, to));
    }

    /// <summary>The three margins of one year's table, weighted by the evidence before and after it.</summary>
    private (double[] From, double[] Plants, double[] To) Margins(double[] earlier, double[] step, double[] later)
    {
        static double[] Impossible(int count) => [.. Enumerable.Repeat(double.NegativeInfinity, count)];
        var (from, plants, to) = (Impossible(earlier.Length), Impossible(grid.Plants.Count), Impossible(later.Length));
        for (var c = 0; c < from.Length; c++)
        {
            for (var p = 0; p < plants.Length; p++)
            {
                for (var d = 0; d < to.Length; d++)
                {
                    var weight = earlier[c] + step[grid.Cell(c, p, d)] + later[d];
                    from[c] = LogSum(from[c], weight);
                    plants[p] = LogSum(plants[p], weight);
                    to[d] = LogSum(to[d], weight);
                }
            }
        }

        return (from, plants, to);
    }

    private void RequirePossible()
    {
        var t = Array.FindIndex(forward, logs => logs.All(double.IsNegativeInfinity)) - 1;
        if (t >= 0)
        {
            throw new ArgumentException(
                $"{SurveyBuilder.Place(field, years[t].Year)}: the model cannot give plant class {years[t].Seen} in "
                + $"{years[t].Crop} after the earlier records. Look for a trait or a starting probability of 0 or 1.");
        }
    }
}
