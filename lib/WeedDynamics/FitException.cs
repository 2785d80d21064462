namespace WeedDynamics;

/// <summary>The data are valid, but no estimate can be made from them. The message says why.</summary>
/// <param name="message">What the data lack.</param>
public sealed class FitException(string message) : Exception(message);
