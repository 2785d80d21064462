namespace WeedDynamics.Cli.Output;

/// <summary>What to do when a file's place holds one that the user made or changed. It is never overwritten.</summary>
internal enum IfTheirs
{
    /// <summary>Stop before anything is written.</summary>
    Refuse,

    /// <summary>Write ours under a numbered name.</summary>
    WriteBeside,

    /// <summary>Leave ours out.</summary>
    Keep,
}
