namespace WeedDynamics.Competition;

/// <summary>What the plants compete for, which decides what a weeding gives back (Sec. 5.1 of the paper).</summary>
public enum LimitingResource
{
    /// <summary>A continuous flow, such as light. The space of a removed weed is free again.</summary>
    Flow,

    /// <summary>A limited stock, such as stored soil water. The space of a removed weed is lost for good.</summary>
    Stock,
}
