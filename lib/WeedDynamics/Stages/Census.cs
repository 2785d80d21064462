namespace WeedDynamics.Stages;

/// <summary>The projected population at the end of one period.</summary>
public sealed class Census
{
    private readonly Names stages;
    private readonly double[] numbers;

    internal Census(int year, string period, double time, Names stages, double[] numbers) =>
        (Year, Period, Time, this.stages, this.numbers) = (year, period, time, stages, numbers);

    /// <summary>The year, counted from 1. The starting population is the end of year 0.</summary>
    public int Year { get; }

    /// <summary>The period that has just ended, or "start".</summary>
    public string Period { get; }

    /// <summary>Years since the start, taking the periods of a year to be equally long.</summary>
    public double Time { get; }

    /// <summary>The number in each stage, which can be the start of another projection.</summary>
    public IReadOnlyDictionary<string, double> Numbers => field ??= stages.Label(stage => numbers[stage]);

    /// <summary>The number in some stages together; with none named, in all of them.</summary>
    public double Total(params IEnumerable<string> stages) => this.stages.IndicesOrAll(stages).Sum(i => numbers[i]);
}
