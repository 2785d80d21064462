namespace WeedDynamics.SeedBanks;

/// <summary>
/// Finds the global minimum of Σ q·c² subject to Π(1 − c) = U, by branch and bound.
/// </summary>
/// <remarks>
/// In efforts x = −ln(1 − c) the constraint is the sum Σx = −ln U, and each cost is S-shaped: convex up to c = 1/2 and
/// concave beyond, which is why there are several local minima. On a box of efforts, paying each tactic a price for its
/// effort separates the problem. The price at which the efforts add up gives a lower bound on the box, and a feasible
/// point that misses the bound through one tactic at most. The box is cut along that tactic until the two meet.
/// </remarks>
internal sealed class SplitSearch
{
    private const double RelativeGap = 1e-13;
    private static readonly double Inflection = Math.Log(2);
    private readonly WeightedTactic[] _tactics;
    private readonly double[] _weights;
    private readonly double _total;
    private readonly PriorityQueue<(double[] Low, double[] High, int Tactic, double Cut), double> _open = new();
    private double[] _best = [];
    private double _bestCost = double.PositiveInfinity;

    private SplitSearch(WeightedTactic[] tactics, double total)
    {
        var heaviest = tactics.Max(tactic => tactic.Weight);
        (_tactics, _total) = (tactics, total);
        _weights = [.. tactics.Select(tactic => tactic.Weight / heaviest)];
    }

    /// <summary>The efficacies, for a U that the ceilings allow.</summary>
    public static double[] Minimise(WeightedTactic[] tactics, double escape)
    {
        if (escape > 0)
            return new SplitSearch(tactics, -Math.Log(escape)).Search();

        // Nothing escapes only if one tactic is perfect, and then the others are not needed.
        var perfect = tactics.Where(tactic => tactic.Ceiling == 1).Reverse().MinBy(tactic => tactic.Weight);
        return [.. tactics.Select(tactic => tactic == perfect ? 1.0 : 0)];
    }

    // 1 − exp(−x) and −ln(1 − c), in forms that keep their digits near zero. Math.NET's Expm1 keeps only about eight.
    private static double Efficacy(double effort) => 2 / (1 + 1 / Math.Tanh(effort / 2));

    private static double Effort(double efficacy) => 2 * Math.Atanh(efficacy / (2 - efficacy));

    private double[] Search()
    {
        // Every tactic at its ceiling is the answer if rounding leaves their sum a hair short of the total.
        _best = [.. _tactics.Select(tactic => Math.Min(Effort(tactic.Ceiling), _total))];
        var ceilings = _best;

        // The convex corner goes first, so that an even split is kept where an uneven one only ties with it.
        Bound(new double[ceilings.Length], [.. ceilings.Select(effort => Math.Min(effort, Inflection))]);
        Bound(new double[ceilings.Length], ceilings);
        while (_open.TryDequeue(out var box, out var bound) && CanImprove(bound))
        {
            Bound(box.Low, [.. box.High.Select((x, i) => Leads(box.Tactic, i) ? Math.Min(x, box.Cut) : x)]);
            Bound([.. box.Low.Select((x, i) => Leads(i, box.Tactic) ? Math.Max(x, box.Cut) : x)], box.High);
        }

        return [.. _best.Select((effort, i) => effort > 0 ? Math.Min(Efficacy(effort), _tactics[i].Ceiling) : 0)];
    }

    private bool CanImprove(double bound) => bound < _bestCost * (1 - RelativeGap);

    /// <summary>
    /// True if some minimum gives the first tactic at least the effort of the second, because it costs no more and
    /// reaches as high. Keeping to that order spares the search from trying every permutation of similar tactics.
    /// </summary>
    private bool Leads(int first, int second)
    {
        var (a, b) = (_tactics[first], _tactics[second]);
        return a.Weight <= b.Weight && a.Ceiling >= b.Ceiling
            && (a.Weight < b.Weight || a.Ceiling > b.Ceiling || first >= second);
    }

    private void Bound(double[] low, double[] high)
    {
        if (low.Sum() > _total || high.Sum() < _total || low.Where((x, i) => x > high[i]).Any())
            return;

        // No cost rises faster than 1/2 for each unit of effort, so a price of 1 buys all that there is.
        double cheap = 0, dear = 1;
        var (under, over) = (low, high);
        for (var step = 0; step < 200 && dear - cheap > 1e-15 * dear; step++)
        {
            var price = (cheap + dear) / 2;
            var efforts = new double[low.Length];
            for (var i = 0; i < efforts.Length; i++)
                efforts[i] = BestEffort(i, price, low[i], high[i]);
            if (efforts.Sum() <= _total)
                (cheap, under) = (price, efforts);
            else
                (dear, over) = (price, efforts);
        }

        var missing = _total - under.Sum();
        var bound = Cost(under) + cheap * missing;
        var (point, partial) = Fill(under, over, missing);
        if (CanImprove(Cost(point)))
            (_best, _bestCost) = (point, Cost(point));

        var width = high[partial] - low[partial];
        if (CanImprove(bound) && width > 1e-10)
        {
            var cut = Math.Clamp(point[partial], low[partial] + width / 4, high[partial] - width / 4);
            _open.Enqueue((low, high, partial, cut), bound);
        }
    }

    /// <summary>Raises efforts, last first, until they add up. Also gives the tactic left furthest between.</summary>
    private static (double[] Point, int Partial) Fill(double[] under, double[] over, double missing)
    {
        double[] point = [.. under];
        var (partial, furthest) = (0, -1.0);
        for (var i = point.Length - 1; i >= 0; i--)
        {
            var room = Math.Max(0, over[i] - under[i]);
            var added = Math.Min(missing, room);
            point[i] += added;
            missing -= added;
            if (Math.Min(added, room - added) > furthest)
                (partial, furthest) = (i, Math.Min(added, room - added));
        }

        return (point, partial);
    }

    /// <summary>The effort that minimises cost − price · effort: on the convex part, or else at the top.</summary>
    private double BestEffort(int tactic, double price, double low, double high)
    {
        // The slope of the cost is 2q·c(1 − c); this is the smaller c at which it equals the price.
        var ratio = 2 * price / _weights[tactic];
        if (ratio >= 1)
            return high;

        var convex = Math.Clamp(Effort(ratio / (2 + 2 * Math.Sqrt(1 - ratio))), low, high);
        var topPays = high > Inflection && Cost(tactic, high) - Cost(tactic, convex) < price * (high - convex);
        return topPays ? high : convex;
    }

    private double Cost(int tactic, double effort)
    {
        var efficacy = Efficacy(effort);
        return _weights[tactic] * efficacy * efficacy;
    }

    private double Cost(double[] efforts) => efforts.Select((effort, i) => Cost(i, effort)).Sum();
}
