namespace WeedDynamics.Notebook;

/// <summary>What a paper states, before any check. <c>Cause</c> is shown only if the claim differs.</summary>
internal sealed record Statement(string Id, string Where, string Words, string Printed, string? Cause = null);
