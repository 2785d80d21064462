namespace WeedDynamics.SeedBanks;

// Fitting a life cycle to observed seed banks.
public sealed partial class LifeCycle
{
    /// <summary>Fits chosen parameters to one field's seed banks, and keeps the others as they are.</summary>
    /// <param name="seedBanks">Seeds/m² in successive years, from year 0.</param>
    /// <param name="parameters">The parameters to estimate. The search starts from their present values.</param>
    /// <exception cref="FitException">There are fewer than two counts.</exception>
    public LifeCycleFit Fit(IEnumerable<double> seedBanks, params IEnumerable<LifeCycleParameter> parameters)
    {
        ArgumentNullException.ThrowIfNull(seedBanks);
        return Fit(seedBanks.Select((seeds, year) => new SeedBankCount("The field", year, seeds)), parameters);
    }

    /// <summary>
    /// Fits chosen parameters, shared by all fields, and keeps the others as they are. Each count is predicted from
    /// the one before it in its field, and the squared errors of the logarithms are made as small as possible.
    /// </summary>
    /// <param name="counts">In any order. Years may be missing.</param>
    /// <param name="parameters">The parameters to estimate. The search starts from their present values.</param>
    /// <exception cref="FitException">No field has two counts.</exception>
    public LifeCycleFit Fit(IEnumerable<SeedBankCount> counts, params IEnumerable<LifeCycleParameter> parameters)
    {
        ArgumentNullException.ThrowIfNull(parameters);
        LifeCycleParameter[] chosen = [.. parameters.Distinct()];
        if (chosen.Length == 0)
            throw new ArgumentException("Name at least one parameter to fit, such as LifeCycleParameter.Fecundity.");

        var steps = SeedBankStep.Between(counts);
        return steps.Length > 0
            ? new LifeCycleFit(new LifeCycleRegression(this, chosen, steps))
            : throw new FitException("A life cycle can be fitted only to a field with counts from two or more years.");
    }
}
