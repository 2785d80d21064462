namespace WeedDynamics.Surveys;

/// <summary>One species of a survey, made ready for the patchy model. Threads may share it.</summary>
internal sealed class PatchyProblem
{
    /// <summary>With fewer sightings than this, a fit would show little but its penalties.</summary>
    public const int FewestSightings = 10;

    /// <summary>Year effects need this many years with this many surveys, to be told from the fields' noise.</summary>
    public const int FewestShared = 3;

    /// <summary>The work grows with the number of year effects.</summary>
    public const int MostYears = 200;

    private readonly int column;

    /// <param name="survey">The records.</param>
    /// <param name="species">The weed.</param>
    /// <param name="options">The model.</param>
    /// <param name="crops">The crops of the model, if more than the survey has.</param>
    public PatchyProblem(Survey survey, string species, PatchyFitOptions options, IReadOnlyList<string>? crops = null)
    {
        (Survey, Species, Options, Crops) = (survey, species, options, crops ?? survey.Crops);
        column = survey.IndexOf(species);
        Tallies = CropTally.Of(survey, column, Crops);
        if (Tallies.Sum(tally => tally.Present) is < FewestSightings and var sightings)
        {
            throw new FitException(
                $"{species} was seen in {sightings} of {Tallies.Sum(tally => tally.Surveyed)} records, but the "
                + $"patchy model needs {FewestSightings} sightings.");
        }

        UnitCrop = Tallies.Index().MaxBy(tally => tally.Item.Present).Index;
        Area = options.Area ?? Counted.UsualArea(survey, column);
        var used = UpToLastSurvey(survey);
        if (used.All(years => years.Count(record => record[column].Class > 0) < 2))
            throw new FitException($"{species}: no field was surveyed twice, so its seed bank cannot be followed.");

        var surveys = used.SelectMany(years => years).Where(r => r[column].Class > 0).CountBy(r => r.Year).ToList();
        int[] years = [.. used.SelectMany(series => series).Select(record => record.Year).Distinct().Order()];
        var shared = surveys.Count(year => year.Value >= FewestShared) >= FewestShared && years.Length <= MostYears;
        Years = options.YearEffects && shared ? years : [];
        EmergenceYears = [.. surveys.Select(year => YearIndex(year.Key)).Where(_ => Years.Length > 0).Order()];
        SeedBankYears = [.. used.SelectMany(series => series.SkipLast(1)).Select(record => YearIndex(record.Year))
            .Distinct().Where(_ => Years.Length > 0).Order()];

        var kinds = Kinds(used);
        var followed = kinds.SelectMany(series => series.SkipLast(1)).Select(kind => kind.Crop).ToHashSet();
        IsFollowed = [.. Crops.Select((_, crop) => followed.Contains(crop))];
        var seen = kinds.SelectMany(series => series).Select(kind => kind.Seen).Where(c => c != Counted.NotSurveyed);
        MeanDensity = seen.Average(Density);
        MeanWherePresent = seen.Where(count => count.Least > 0).Average(Density);
        YearSwings = Swings(kinds);
        var highest = seen.Max(count => Density(count) * (count.Most == Counted.Open ? 10 : 1));
        Range = (0.002 / Math.Max(Area, 1), 20 * Math.Max(highest, 1));
        Likelihood = new PatchyLikelihood(new SeedGrid(Range.Fewest, Range.Most, options.Refinement), kinds);
    }

    public Survey Survey { get; }

    public string Species { get; }

    public PatchyFitOptions Options { get; }

    public IReadOnlyList<string> Crops { get; }

    public CropTally[] Tallies { get; }

    /// <summary>By crop, whether a later survey of the same field ever shows what it did to the seed bank.</summary>
    public bool[] IsFollowed { get; }

    /// <summary>The crop with the most sightings, in which emergence is set to 1.</summary>
    public int UnitCrop { get; }

    /// <summary>The m² taken for records that give none.</summary>
    public double Area { get; }

    /// <summary>The years in order, or none if there are to be no year effects.</summary>
    public int[] Years { get; }

    /// <summary>The indices of the years that have a survey, and so an effect on emergence.</summary>
    public int[] EmergenceYears { get; }

    /// <summary>The indices of the years that a survey follows, and so have an effect on the seed bank.</summary>
    public int[] SeedBankYears { get; }

    /// <summary>In plants/m². The penalties are centred on these two means, so that no unit matters.</summary>
    public double MeanDensity { get; }

    public double MeanWherePresent { get; }

    /// <summary>For each of <see cref="EmergenceYears"/>, ln of its mean density, less the mean of those.</summary>
    public double[] YearSwings { get; }

    /// <summary>The ends of the grid, in plants/m² in the unit crop.</summary>
    public (double Fewest, double Most) Range { get; }

    public PatchyLikelihood Likelihood { get; private set; }

    /// <summary>The same parameters and grid, with the likelihood of some of the fields.</summary>
    public PatchyProblem On(Survey fields)
    {
        var copy = (PatchyProblem)MemberwiseClone();
        copy.Likelihood = new PatchyLikelihood(Likelihood.Grid, Kinds(UpToLastSurvey(fields)));
        return copy;
    }

    private static double Density(Counted count) =>
        (count.Most == Counted.Open ? 2.0 * count.Least : (0.5 * count.Least) + (0.5 * count.Most)) / count.Area;

    private double[] Swings(YearKind[][] kinds)
    {
        var (totals, counts) = (new double[Math.Max(Years.Length, 1)], new int[Math.Max(Years.Length, 1)]);
        foreach (var (_, year, seen) in kinds.SelectMany(series => series).Where(k => k.Seen != Counted.NotSurveyed))
            (totals[year], counts[year]) = (totals[year] + Density(seen), counts[year] + 1);
        // Half a plant more keeps a year without any finite.
        var logs = Array.ConvertAll(EmergenceYears, year => Math.Log((totals[year] + (0.5 / Area)) / counts[year]));
        var mean = logs.Sum() / logs.Length;
        return Array.ConvertAll(logs, log => log - mean);
    }

    private int YearIndex(int year) => Math.Max(Array.BinarySearch(Years, year), 0);

    private List<SurveyRecord[]> UpToLastSurvey(Survey survey) => [.. survey.Series
        .Select(years => years[..(1 + Array.FindLastIndex(years, record => record[column].Class > 0))])
        .Where(years => years.Length > 0)];

    private YearKind[][] Kinds(List<SurveyRecord[]> series)
    {
        var cropIndex = Crops.Index().ToDictionary(crop => crop.Item, crop => crop.Index);
        return [.. series.Select(years => Array.ConvertAll(
            years, record => new YearKind(cropIndex[record.Crop], YearIndex(record.Year), CountOf(record))))];
    }

    private Counted CountOf(SurveyRecord record)
    {
        var count = Counted.Of(record[column], Survey.PlantClasses, Area);
        return count.Least <= count.Most ? count : throw new ArgumentException(FormattableString.Invariant(
            $"{SurveyBuilder.Place(record.Field, record.Year)}: no count in {count.Area} m² gives ")
            + $"{Survey.PlantClasses.Labels[record[column].Class - 1]} plants/m². Check the area and the classes.");
    }
}
