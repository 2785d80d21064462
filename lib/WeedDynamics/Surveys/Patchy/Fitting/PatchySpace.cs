using MathNet.Numerics;
using Vector = MathNet.Numerics.LinearAlgebra.Vector<double>;

namespace WeedDynamics.Surveys;

/// <summary>
/// The patchy model's parameters as one unbounded vector: logarithms and a logit, each measured from the centre
/// of its normal penalty. The year effects are centred, so the other rates are those of the survey's mean year.
/// </summary>
internal sealed class PatchySpace
{
    public const int Carryover = 0;

    /// <summary>The mean over the crops of ln(e·f), the seeds that a seed gives by way of a plant.</summary>
    public const int Renewal = 8;

    private const int Crowding = 1, Arrivals = 2, Dispersion = 3, Noise = 4, StartMean = 5, StartSpread = 6;
    private const int LocalSeeding = 7;

    /// <summary>The standard deviations of the penalties on a shared parameter, and on a crop's difference.</summary>
    private const double SharedPenalty = 3, CropPenalty = 2;

    /// <summary>1/k stays above this. Sharper counts would slip between the points of the grid.</summary>
    private const double LeastPatchiness = 0.02;

    private readonly PatchyProblem problem;
    private readonly int crops;

    public PatchySpace(PatchyProblem problem)
    {
        (this.problem, crops) = (problem, problem.Crops.Count);
        var first = RenewalIn(crops);
        var emergence = problem.EmergenceYears.Length;
        YearBlocks = [(first, emergence), (first + emergence, problem.SeedBankYears.Length)];
        Count = YearBlocks[1].First + YearBlocks[1].Count;
    }

    public int Count { get; }

    /// <summary>Where the year effects lie: those on emergence, then those on the seed bank.</summary>
    public (int First, int Count)[] YearBlocks { get; }

    /// <summary>ln e in a crop. That of the unit crop is not used, and stays 0.</summary>
    public static int EmergenceIn(int crop) => Renewal + 1 + crop;

    /// <summary>A crop's difference from <see cref="Renewal"/>.</summary>
    public int RenewalIn(int crop) => Renewal + 1 + crops + crop;

    /// <summary>The inverse variance of each penalty, given the spread of each block of year effects.</summary>
    public Vector Precisions(double[] yearSpreads) => Vector.Build.Dense(Count, i => Math.Pow(
        i <= Renewal ? SharedPenalty
        : i < YearBlocks[0].First ? CropPenalty
        : yearSpreads[i < YearBlocks[1].First ? 0 : 1],
        -2));

    /// <summary>A rough guess at the curvature in each parameter, from the number of records that bear on it.</summary>
    public Vector RoughInformation()
    {
        var records = problem.Likelihood.Records;
        return 0.3 * Vector.Build.Dense(Count, i =>
            i is StartMean or StartSpread ? problem.Survey.Series.Count
            : i == LocalSeeding ? 0.01 * records
            : i <= Renewal ? 0.3 * records
            : i < RenewalIn(0) ? problem.Tallies[i - EmergenceIn(0)].Surveyed
            : i < YearBlocks[0].First ? 0.3 * problem.Tallies[i - RenewalIn(0)].Years
            : (double)records / problem.Years.Length);
    }

    /// <summary>A point from which to climb: a steady seed bank, and a share of the swings between years.</summary>
    public Vector Start(double carryover, double onEmergence = 1)
    {
        var start = Vector.Build.Dense(Count);
        (start[Carryover], start[Renewal]) = (SpecialFunctions.Logit(carryover), Math.Log(2 * (1 - carryover)));
        foreach (var (year, swing) in problem.YearSwings.Index())
            start[YearBlocks[0].First + year] = onEmergence * swing;
        return start;
    }

    public PatchyRates RatesAt(Vector at)
    {
        var rates = new PatchyRates(crops, Math.Max(problem.Years.Length, 1))
        {
            Carryover = SpecialFunctions.Logistic(at[Carryover]),
            Crowding = Math.Exp(at[Crowding]) / problem.MeanWherePresent,
            Arrivals = Math.Exp(at[Arrivals]) * 0.02 * problem.MeanDensity,
            Dispersion = 1 / (LeastPatchiness + (0.5 * Math.Exp(at[Dispersion]))),
            Noise = SeedGrid.LeastSpread + (0.35 * Math.Exp(at[Noise])),
            StartMean = at[StartMean] + Math.Log(0.5 * problem.MeanDensity),
            StartSpread = SeedGrid.LeastSpread + Math.Exp(at[StartSpread]),
            LocalSeeding = SpecialFunctions.Logistic(at[LocalSeeding] + 2),
        };
        for (var crop = 0; crop < crops; crop++)
        {
            rates.Emergence[crop] = crop == problem.UnitCrop ? 0 : at[EmergenceIn(crop)];
            rates.Fecundity[crop] = at[Renewal] + at[RenewalIn(crop)] - rates.Emergence[crop];
        }

        Place(YearBlocks[0].First, problem.EmergenceYears, rates.YearEmergence);
        Place(YearBlocks[1].First, problem.SeedBankYears, rates.YearSeedBank);
        return rates;

        void Place(int first, int[] years, Span<double> effects)
        {
            var mean = Enumerable.Range(first, years.Length).Sum(i => at[i]) / years.Length;
            for (var i = 0; i < years.Length; i++)
                effects[years[i]] = at[first + i] - mean;
        }
    }

    /// <summary>The log-likelihood, without the penalties, and its gradient.</summary>
    /// <inheritdoc cref="PatchyLikelihood.At"/>
    public (double Height, Vector Slopes) LogLikelihood(Vector at, Work work, int sample = int.MaxValue)
    {
        var rates = RatesAt(at);
        var (height, by) = problem.Likelihood.At(rates, work, sample);
        var slopes = Vector.Build.Dense(Count);
        slopes[Carryover] = by.Carryover * rates.Carryover * (1 - rates.Carryover);
        slopes[Crowding] = by.Crowding * rates.Crowding;
        slopes[Arrivals] = by.Arrivals * rates.Arrivals;
        slopes[Dispersion] = -by.Dispersion * rates.Dispersion * (1 - (LeastPatchiness * rates.Dispersion));
        slopes[Noise] = by.Noise * (rates.Noise - SeedGrid.LeastSpread);
        slopes[LocalSeeding] = by.LocalSeeding * rates.LocalSeeding * (1 - rates.LocalSeeding);
        slopes[StartMean] = by.StartMean;
        slopes[StartSpread] = by.StartSpread * (rates.StartSpread - SeedGrid.LeastSpread);
        for (var crop = 0; crop < crops; crop++)
        {
            slopes[EmergenceIn(crop)] = crop == problem.UnitCrop ? 0 : by.Emergence[crop] - by.Fecundity[crop];
            slopes[Renewal] += slopes[RenewalIn(crop)] = by.Fecundity[crop];
        }

        Collect(YearBlocks[0].First, problem.EmergenceYears, by.YearEmergence.ToArray());
        Collect(YearBlocks[1].First, problem.SeedBankYears, by.YearSeedBank.ToArray());
        return (height, slopes);

        void Collect(int first, int[] years, double[] byEffect)
        {
            var mean = years.Sum(year => byEffect[year]) / years.Length;
            for (var i = 0; i < years.Length; i++)
                slopes[first + i] = byEffect[years[i]] - mean;
        }
    }

    public PatchySeedBank ModelAt(Vector at, double[] yearSpreads)
    {
        var rates = RatesAt(at);
        double? Effect(int block, int[] years, int year, double effect) =>
            yearSpreads[block] > 0 && years.Contains(year) ? effect : null;
        return new PatchySeedBank(new()
        {
            Crops = new(problem.Crops.Select((crop, i) =>
                KeyValuePair.Create(crop, (Math.Exp(rates.Emergence[i]), Math.Exp(rates.Fecundity[i]))))),
            Carryover = rates.Carryover,
            Crowding = rates.Crowding,
            Arrivals = rates.Arrivals,
            Dispersion = rates.Dispersion,
            Noise = rates.Noise,
            LocalSeeding = rates.LocalSeeding,
            Start = (Math.Exp(rates.StartMean), rates.StartSpread),
            YearSpread = (yearSpreads[0], yearSpreads[1]),
            Years = problem.Years.Index().ToDictionary(year => year.Item, year => (
                Effect(0, problem.EmergenceYears, year.Index, rates.YearEmergence[year.Index]),
                Effect(1, problem.SeedBankYears, year.Index, rates.YearSeedBank[year.Index]))),
            Fitted = (problem.Range.Fewest, problem.Range.Most, problem.Area),
            Unsurveyed = [.. problem.Crops.Where((_, i) => problem.Tallies[i].Surveyed == 0)],
            UnitCrop = problem.Crops[problem.UnitCrop],
        });
    }
}
