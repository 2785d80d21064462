namespace WeedDynamics.Stages.Algebra;

/// <summary>One entry of a sparse matrix.</summary>
internal readonly record struct Link(int From, int To, Wide Value);

/// <summary>A sparse matrix that carries a population one step on. Links between the same stages add up.</summary>
internal sealed class Step(Link[] links)
{
    public Link[] Links => links;

    public void Forward(ReadOnlySpan<Wide> before, Span<Wide> after)
    {
        after.Clear();
        foreach (ref readonly var link in links.AsSpan())
            after[link.To] += link.Value * before[link.From];
    }

    public Wide[] Forward(Wide[] before)
    {
        var after = new Wide[before.Length];
        Forward(before, after);
        return after;
    }

    /// <summary>What each stage is worth before the step, given what each is worth after it.</summary>
    public Wide[] Backward(Wide[] after)
    {
        var before = new Wide[after.Length];
        foreach (ref readonly var link in links.AsSpan())
            before[link.From] += link.Value * after[link.To];
        return before;
    }
}
