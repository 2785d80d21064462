namespace WeedDynamics.SeedBanks;

/// <summary>
/// A whole year in one line: S' = carryover·S + renewal·S / (1 + crowding·S). Crowding among seedlings followed by
/// crowding among adults has this same form, so every life cycle reduces to it (D'Amico et al. 2018, Eq. 1).
/// </summary>
internal readonly record struct SeedBankMap(double Carryover, double Renewal, double Crowding)
{
    public double Next(double seeds) => Carryover * seeds + Renewal * (seeds / (1 + Crowding * seeds));

    /// <summary>The one seed bank that leads to this one, or null if there is none. The map never falls.</summary>
    public double? Previous(double seeds)
    {
        // The positive root of a·S² + b·S − seeds = 0, in whichever form does not cancel.
        var a = Carryover * Crowding;
        var b = Carryover + Renewal - Crowding * seeds;
        var root = double.Hypot(b, 2 * Math.Sqrt(a * seeds));
        return b > 0 ? 2 * seeds / (b + root) : a > 0 ? (root - b) / (2 * a) : null;
    }
}
