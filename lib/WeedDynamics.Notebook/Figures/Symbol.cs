namespace WeedDynamics.Notebook;

/// <summary>How a point is drawn.</summary>
public enum Symbol
{
    /// <summary>A filled circle.</summary>
    Dot,

    /// <summary>An open circle.</summary>
    Ring,

    /// <summary>A square.</summary>
    Square,

    /// <summary>A triangle.</summary>
    Triangle,

    /// <summary>A diamond.</summary>
    Diamond,

    /// <summary>A cross.</summary>
    Cross,
}
