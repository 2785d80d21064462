using System.Runtime.CompilerServices;

namespace WeedDynamics.Surveys;

/// <summary>
/// The log-likelihood as a function of the parameter vector, with its gradient. Only the crops whose traits have
/// changed are computed again. It allocates nothing once built, and each thread needs its own.
/// </summary>
internal sealed class Likelihood
{
    /// <summary>What a search may leave out of the transitions. The reported likelihood leaves out nothing.</summary>
    private const double SearchTolerance = 1e-9;

    /// <summary>How far inside 0 and 1 derivatives are taken, as their formulas divide by σ, 1 − σ and s.</summary>
    private const double Margin = 1e-10;

    private readonly ParameterSpace space;
    private readonly ITransitionKernel kernel;
    private readonly ForwardFilter filter;
    private readonly CropTable[] current;
    private readonly CropTable[] previous;
    private readonly double[] initial;
    private readonly double[] cellSlopes;
    private double lastMissed;

    public Likelihood(FitProblem problem, ITransitionKernel? kernel = null)
    {
        space = problem.Space;
        this.kernel = kernel ?? new ExactKernel(problem.Grid, SearchTolerance);
        filter = new ForwardFilter(problem.Tree, problem.Grid);
        current = [.. space.Crops.Select(_ => new CropTable(problem.Grid.Cells))];
        previous = [.. space.Crops.Select(_ => new CropTable(problem.Grid.Cells))];
        initial = new double[problem.Grid.Seeds.Count];
        cellSlopes = new double[problem.Grid.Cells];
    }

    /// <summary>The log-likelihood.</summary>
    /// <param name="values">The parameters.</param>
    /// <param name="gradient">Receives the gradient, if there is room for one. It needs the exact kernel.</param>
    /// <param name="unwanted">Marks the slopes that may be left at 0.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double At(
        ReadOnlySpan<double> values, Span<double> gradient = default, ReadOnlySpan<bool> unwanted = default)
    {
        var missed = space.Missed is { } index ? values[index] : 0;
        for (var crop = 0; crop < current.Length; crop++)
        {
            if (Update(crop, space.RatesIn(crop, values), withSlopes: !gradient.IsEmpty) || missed != lastMissed)
                filter.SetCrop(crop, current[crop].Chances, missed);
        }

        lastMissed = missed;
        var total = 0.0;
        foreach (var weight in values[space.FirstWeight..])
            total += weight;
        for (var c = 0; c < initial.Length; c++)
            initial[c] = values[space.FirstWeight + c] / total;

        var height = filter.Run(initial);
        if (!gradient.IsEmpty && double.IsFinite(height))
            WriteGradient(missed, total, gradient, unwanted);
        return height;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WriteGradient(double missed, double totalWeight, Span<double> gradient, ReadOnlySpan<bool> unwanted)
    {
        filter.RunBackward();
        gradient.Clear();
        const int Traits = ParameterSpace.TraitsPerCrop;
        var maySkip = !unwanted.IsEmpty && space is { Missed: null, Arrivals: null };
        for (var crop = 0; crop < current.Length; crop++)
        {
            if (maySkip && !unwanted.Slice(crop * Traits, Traits).Contains(false))
                continue;
            var missedSlope = filter.CellSlopes(crop, current[crop].Chances, missed, cellSlopes);
            var slopes = current[crop].Slopes.AsSpan();
            for (var trait = 0; trait < Traits; trait++, slopes = slopes[cellSlopes.Length..])
                gradient[(crop * Traits) + trait] = Lanes.Dot(cellSlopes, slopes);
            if (space.Arrivals is { } arrivals)
                gradient[arrivals] += Lanes.Dot(cellSlopes, slopes);
            if (space.Missed is { } index)
                gradient[index] += missedSlope;
        }

        var mean = Lanes.Dot(initial, filter.InitialSlopes);
        for (var c = 0; c < initial.Length; c++)
            gradient[space.FirstWeight + c] = (filter.InitialSlopes[c] - mean) / totalWeight;
    }

    /// <summary>
    /// Brings one crop's table up to date. The one before is kept, as a sampler often goes back to it.
    /// </summary>
    private bool Update(int crop, YearRates rates, bool withSlopes)
    {
        if (withSlopes)
        {
            rates = rates with
            {
                Germination = Math.Clamp(rates.Germination, Margin, 1 - Margin),
                Survival = Math.Max(rates.Survival, Margin),
            };
        }

        if (current[crop].Holds(rates, withSlopes))
            return false;
        var table = previous[crop];
        (previous[crop], current[crop]) = (current[crop], table);
        if (table.Holds(rates, withSlopes))
            return true;
        (table.Rates, table.HasSlopes) = (rates, withSlopes);
        if (withSlopes)
            ((ExactKernel)kernel).Fill(rates, table.Chances, table.Slopes);
        else
            kernel.Fill(rates, table.Chances);
        return true;
    }

    private sealed class CropTable(int cells)
    {
        public double[] Chances { get; } = new double[cells];

        public double[] Slopes { get; } = new double[4 * cells];

        public YearRates? Rates { get; set; }

        public bool HasSlopes { get; set; }

        public bool Holds(YearRates rates, bool withSlopes) =>
            Rates is { } held && held == rates && (HasSlopes || !withSlopes);
    }
}
