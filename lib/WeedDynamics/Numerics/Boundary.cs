namespace WeedDynamics.Numerics;

/// <summary>Bisects to where a yes turns into a no. Unlike a root finder, it copes with jumps and plateaus.</summary>
internal static class Boundary
{
    /// <summary>A good value within the precision of a bad one, from between a good value and a bad one.</summary>
    public static double LastGood(Func<double, bool> isGood, double good, double bad, double precision)
    {
        while (Math.Abs(bad - good) > precision)
        {
            var middle = (good + bad) / 2;
            if (middle == good || middle == bad)
                break;

            (good, bad) = isGood(middle) ? (middle, bad) : (good, middle);
        }

        return good;
    }
}
