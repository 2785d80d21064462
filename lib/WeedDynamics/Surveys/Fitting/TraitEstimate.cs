namespace WeedDynamics.Surveys;

/// <summary>The estimate of one trait, and how far to trust it.</summary>
public sealed class TraitEstimate
{
    internal TraitEstimate()
    {
    }

    /// <summary>The estimate. Null if the survey says nothing of this trait; <see cref="Note"/> says why.</summary>
    public double? Value { get; internal init; }

    /// <summary>The lower end of the 95 % interval. Null unless intervals were asked for.</summary>
    public double? Lower { get; internal init; }

    /// <summary>The upper end of the interval. Also null for a number of seeds that the data do not limit.</summary>
    public double? Upper { get; internal init; }

    /// <summary>Whether the estimate is at an end of its allowed range.</summary>
    public bool OnBound { get; internal init; }

    /// <summary>
    /// Whether the data allow three quarters or more of a chance's range, or put no upper limit on a number of
    /// seeds. Without intervals, the other traits are held fixed in this test, so it finds only the plainest cases.
    /// A patchy fit's rate is undetermined if its interval spans a factor of over 20.
    /// </summary>
    public bool Undetermined { get; internal init; }

    /// <summary>In a few words, why the value is missing or flagged. Null if it is neither.</summary>
    public string? Note { get; internal init; }

    /// <summary>The same numbers, flagged as those of a model that the class shares beat.</summary>
    internal TraitEstimate Disowned() => new()
    {
        Value = Value,
        Lower = Lower,
        Upper = Upper,
        OnBound = OnBound,
        Undetermined = true,
        Note = Value is null ? Note : "no estimate: the model does not beat the class shares",
    };
}
