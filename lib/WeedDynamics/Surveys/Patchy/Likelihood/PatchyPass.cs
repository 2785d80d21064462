using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace WeedDynamics.Surveys;

/// <summary>
/// The forward recursion for the patchy model's likelihood, and the backward one for its gradient. Each year
/// weighs the seed bank by the record, moves it, and spreads it by the noise. Each thread needs its own.
/// </summary>
internal sealed class PatchyPass(SeedGrid grid)
{
    private readonly List<YearTable> tables = [];
    private readonly List<Year> years = [];
    private readonly SeedNoise noise = new(grid);
    private readonly Aligned<Vector256<double>> shares = new(grid.Size);
    private readonly Aligned<double> bank = new(grid.Size), byMoved = new(grid.Size + Lanes.Width);
    private readonly double[] byStart = new double[grid.Size];

    /// <summary>The log-likelihood of a batch of series, and its gradient.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (double Height, PatchyRates Slopes) Run(SeriesBatch batch, PatchyRates rates)
    {
        noise.Set(rates.Noise);
        for (var i = 0; i < batch.Kinds.Length; i++)
        {
            if (i == tables.Count)
                tables.Add(new YearTable(grid, shares));
            var (crop, year, seen) = batch.Kinds[i];
            var neighbour = i > 0 ? tables[i - 1] : null;
            tables[i].Fill(rates, crop, seen, rates.YearEmergence[year], rates.YearSeedBank[year], neighbour);
        }

        var start = grid.Normal(rates.StartMean, rates.StartSpread);
        var (height, slopes) = (0.0, rates.Zeros());
        Array.Clear(byStart);
        foreach (var series in batch.Series)
        {
            start.Chances.CopyTo(bank.Span);
            height += Forward(series);
            slopes.Noise += Backward(series);
        }

        slopes.StartMean = Lanes.Dot(byStart, start.ByMean);
        slopes.StartSpread = Lanes.Dot(byStart, start.BySpread);
        for (var i = 0; i < batch.Kinds.Length; i++)
            tables[i].AddSlopes(rates, batch.Kinds[i].Year, slopes);
        return (height, slopes);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Forward(int[] series)
    {
        var (height, product) = (0.0, 1.0);
        for (var t = 0; t < series.Length; t++)
        {
            if (t == years.Count)
                years.Add(new Year(grid.Size));
            var (table, year) = (tables[series[t]], years[t]);
            var chance = table.Weigh(bank.Span, year.Weighed.Span);
            year.Weight = 1 / chance;

            // Logarithms are slow, so many years share one.
            if ((product *= chance) < 1e-200)
                (height, product) = (height + Math.Log(product), 1);
            if (t == series.Length - 1)
                break;
            year.Moved.Span.Clear();
            table.Move(year.Weighed.Span, year.Weight, year.Moved.Span);
            noise.Spread(year.Moved.Span, bank.Span);
        }

        return height + Math.Log(product);
    }

    /// <summary>Leaves the derivatives in the tables and in the first year's chances, and returns that in τ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Backward(int[] series)
    {
        var byBank = bank.Span;
        var byNoise = 0.0;
        for (var t = series.Length - 1; t >= 0; t--)
        {
            var (year, isLast) = (years[t], t == series.Length - 1);
            if (!isLast)
                byNoise += noise.SpreadBack(year.Moved.Span, byBank, byMoved.Span);
            tables[series[t]].StepBack(year.Weighed.Span, year.Weight, isLast ? [] : byMoved.Span, byBank);
        }

        for (var i = 0; i < byStart.Length; i++)
            byStart[i] += byBank[i];
        return byNoise;
    }

    /// <summary>What the backward pass needs of one year of the forward one.</summary>
    private sealed class Year(int size)
    {
        /// <summary>1 over the chance of the record, given the earlier ones.</summary>
        public double Weight { get; set; }

        public Aligned<double> Weighed { get; } = new(size);

        public Aligned<double> Moved { get; } = new(size);
    }
}
