using WeedDynamics.Numerics;
using WeedDynamics.Stages.Algebra;

namespace WeedDynamics.Stages;

/// <summary>
/// The chance that a population has fallen below a threshold, year by year. The intervals are Wilson's, and cover
/// the error of the simulation, not doubt about the rates.
/// </summary>
public sealed class QuasiExtinction
{
    private readonly int[] goneBy;
    private readonly int runs;

    internal QuasiExtinction(
        RandomYears environment, Wide[] start, double threshold, int years, int[] counted, int runs, int seed)
    {
        Threshold = Require.Positive(threshold, "The threshold");
        Years = (int)Require.Between(years, 1, StageProjection.MostYears, "The number of years");
        this.runs = Require.AtLeast(runs, 1, "The number of runs");
        bool IsBelow(Wide[] numbers)
        {
            Wide total = default;
            foreach (var stage in counted)
                total += numbers[stage];
            return total < threshold;
        }

        goneBy = new int[years + 1];
        var (numbers, spare) = (new Wide[start.Length], new Wide[start.Length]);
        for (var run = 0; run < runs; run++)
        {
            var random = RandomStreams.Create(seed, run);
            start.CopyTo(numbers, 0);
            for (var year = 1; year <= years; year++)
            {
                environment.Advance(ref numbers, ref spare, 1, random);
                if (IsBelow(numbers))
                {
                    goneBy[year]++;
                    break;
                }
            }
        }

        for (var year = 1; year <= years; year++)
            goneBy[year] += goneBy[year - 1];
        Warnings = IsBelow(start)
            ? [.. environment.ModelWarnings, "The population starts below the threshold. Only the ends of years count."]
            : environment.ModelWarnings;
    }

    /// <summary>The number below which the population counts as gone.</summary>
    public double Threshold { get; }

    /// <summary>The years that were followed.</summary>
    public int Years { get; }

    /// <summary>The chance over all those years.</summary>
    public Estimate Probability => Within(Years);

    /// <summary>The models' warnings, and whether the population starts below the threshold.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>The chance within the first so many years.</summary>
    public Estimate Within(int years)
    {
        Require.Between(years, 1, Years, "The number of years");
        return Intervals.Share(goneBy[years], runs);
    }
}
