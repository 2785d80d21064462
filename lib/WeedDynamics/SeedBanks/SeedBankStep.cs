using WeedDynamics.Numerics;
using static System.FormattableString;

namespace WeedDynamics.SeedBanks;

/// <summary>An observed seed bank beside what the fitted life cycle predicts from the field's previous count.</summary>
public sealed class SeedBankStep
{
    private SeedBankStep(SeedBankCount from, SeedBankCount to, double predicted) =>
        (From, To, Predicted) = (from, to, predicted);

    /// <summary>The count that the prediction starts from.</summary>
    public SeedBankCount From { get; }

    /// <summary>The next count in the same field.</summary>
    public SeedBankCount To { get; }

    /// <summary>The prediction of that next count, in seeds/m².</summary>
    public double Predicted { get; }

    /// <summary>Pairs each count with the next in its field.</summary>
    internal static SeedBankStep[] Between(IEnumerable<SeedBankCount> counts)
    {
        ArgumentNullException.ThrowIfNull(counts);
        List<SeedBankStep> steps = [];
        foreach (var field in counts.Select(Check).GroupBy(count => count.Field))
        {
            var ordered = field.OrderBy(count => count.Year).ToList();
            foreach (var (from, to) in ordered.Zip(ordered.Skip(1)))
            {
                if (from.Year == to.Year)
                    throw new ArgumentException($"{Place(to)} is given twice. Average them, or name two plots.");

                Require.Between((double)to.Year - from.Year, 1, 100, $"{Place(to)}: the gap since the last count");
                steps.Add(new(from, to, double.NaN));
            }
        }

        return [.. steps];
    }

    /// <summary>The logarithm on which the fit works, scaled because each year of a gap adds its own chance.</summary>
    internal double Weigh(double seeds) => Math.Log(seeds) / Math.Sqrt(To.Year - From.Year);

    internal double Predict(LifeCycle lifeCycle)
    {
        var seeds = From.Seeds;
        for (var year = From.Year; year < To.Year; year++)
            seeds = lifeCycle.Map.Next(seeds);
        return seeds;
    }

    internal SeedBankStep PredictedBy(LifeCycle lifeCycle) => new(From, To, Predict(lifeCycle));

    private static SeedBankCount Check(SeedBankCount count)
    {
        ArgumentNullException.ThrowIfNull(count);
        Require.Name(count.Field, "field");
        return Require.NonNegative(count.Seeds, $"{Place(count)}: the seed bank") > 0
            ? count
            : throw new ArgumentException(
                $"{Place(count)}: a seed bank of 0 cannot be fitted, because the fit compares ratios. "
                + "Leave it out, or use half the density that one seed in the sample would have given.");
    }

    private static string Place(SeedBankCount count) => Invariant($"{count.Field}, year {count.Year}");
}
