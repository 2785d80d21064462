namespace WeedDynamics.Notebook;

/// <summary>The theme's colours (Okabe and Ito's), which colour-blind readers can tell apart.</summary>
public enum Colour
{
    /// <summary>The first series.</summary>
    Blue,

    /// <summary>The second series.</summary>
    Red,

    /// <summary>The third series.</summary>
    Green,

    /// <summary>The fourth series.</summary>
    Orange,

    /// <summary>The fifth series.</summary>
    Purple,

    /// <summary>The sixth series.</summary>
    SkyBlue,

    /// <summary>For guides and comparisons.</summary>
    Grey,
}
