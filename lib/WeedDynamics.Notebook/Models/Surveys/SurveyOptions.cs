using WeedDynamics.Surveys;

namespace WeedDynamics.Notebook;

/// <summary>What the values in a survey file mean, and what to report of it.</summary>
public sealed record SurveyOptions
{
    /// <summary>The one model to fit. Both by default.</summary>
    public SurveyModel? Model { get; init; }

    /// <summary>Whether the values are class numbers, 1 being "absent".</summary>
    public bool Classes { get; init; }

    /// <summary>The largest plants/m² in each class but the last. By default 0, 2 and 20.</summary>
    public IReadOnlyList<double> ClassBounds { get; init; } = [];

    /// <summary>The m² in which each row's plants were counted, if no column gives it.</summary>
    public double? Area { get; init; }

    /// <summary>
    /// A known germination rate, which turns one species' patchy fit into seeds/m²: the crop, and the rate in it,
    /// as in <c>Germination = { ["wheat"] = 0.1 }</c>.
    /// </summary>
    public IDictionary<string, double> Germination { get; } = new Dictionary<string, double>();

    /// <summary>Rotations whose growth rate to report, each as its crops with commas between them.</summary>
    public IReadOnlyList<string> Rotations { get; init; } = [];

    internal AbundanceClasses PlantClasses => ClassBounds switch
    {
        [] => AbundanceClasses.Plants,
        [0, ..] => AbundanceClasses.UpToDensities(ClassBounds),
        _ => AbundanceClasses.UpToDensities([0, .. ClassBounds]),
    };
}
