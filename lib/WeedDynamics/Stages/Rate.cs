using WeedDynamics.Stages.Algebra;

namespace WeedDynamics.Stages;

/// <summary>A transition as a model stores it, with its stages by position.</summary>
internal readonly record struct Rate(int From, int To, TransitionKind Kind, double Value)
{
    public Link Link => new(From, To, Value);
}
