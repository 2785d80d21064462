namespace WeedDynamics.Surveys;

/// <summary>Two ways to put seeds and plants into one matrix. They agree on whether a weed grows or declines.</summary>
public enum LeslieMatrix
{
    /// <summary>
    /// [[s(1 − σ) + σφ, 0], [σ, 0]], as Borgy et al. (2015) print it. Its second eigenvalue is 0, so it settles in
    /// one year and has no damping ratio.
    /// </summary>
    SeedsShedSameYear,

    /// <summary>[[s(1 − σ), φ], [σ, 0]], an assumption: a plant's seeds join the bank one census later.</summary>
    SeedsShedNextYear,
}
