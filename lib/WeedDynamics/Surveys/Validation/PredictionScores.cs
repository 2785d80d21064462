namespace WeedDynamics.Surveys;

/// <summary>
/// The four measures of Borgy et al.'s Table 1, and two overall ones. Each is null if no record counts for it.
/// </summary>
public sealed class PredictionScores
{
    internal PredictionScores((int Recorded, int Predicted)[] records)
    {
        static double? Share<T>(IEnumerable<T> among, Func<T, bool> right) =>
            among.Average(r => (double?)(right(r) ? 1 : 0));
        static double? Error(IEnumerable<(int Recorded, int Predicted)> among) =>
            among.Where(r => r.Predicted != r.Recorded).Average(r => (double?)(r.Predicted - r.Recorded));

        var (absent, present) = (records.Where(r => r.Recorded == 1), records.Where(r => r.Recorded > 1));
        AbsenceEfficiency = Share(absent, r => r.Predicted == 1);
        PresenceEfficiency = Share(present, r => r.Predicted > 1);
        (AbsenceClassError, PresenceClassError) = (Error(absent), Error(present));
        OccurrenceAccuracy = Share(records, r => (r.Predicted > 1) == (r.Recorded > 1));
        ClassAccuracy = Share(records, r => r.Predicted == r.Recorded);
    }

    /// <summary>Of the records in which the weed was absent, the share predicted absent.</summary>
    public double? AbsenceEfficiency { get; }

    /// <summary>Of the records in which the weed was present, the share predicted present, in any class.</summary>
    public double? PresenceEfficiency { get; }

    /// <summary>The mean of predicted minus recorded class, over the wrong predictions of absent weeds.</summary>
    public double? AbsenceClassError { get; }

    /// <summary>The mean of predicted minus recorded class, over the wrong predictions of present weeds.</summary>
    public double? PresenceClassError { get; }

    /// <summary>The share of all records in which presence or absence was predicted rightly.</summary>
    public double? OccurrenceAccuracy { get; }

    /// <summary>The share of all records in which the very class was predicted.</summary>
    public double? ClassAccuracy { get; }
}
