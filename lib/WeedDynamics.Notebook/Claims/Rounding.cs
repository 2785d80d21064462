namespace WeedDynamics.Notebook;

/// <summary>
/// Finds the range of a result when each printed input that it reads moves by half a unit of its last digit.
/// The calculation is run again and again, while <see cref="PrintedRow"/> hands it the moved values.
/// </summary>
internal sealed class Rounding
{
    private const int MostPasses = 4;
    private static readonly int[] Moves = [0, -1, 1];
    private static readonly AsyncLocal<Rounding?> Active = new();

    private readonly Lock gate = new();
    private readonly Func<double> calculate;

    /// <summary>Each input read so far, and which way it is moved: -1, 0 or 1.</summary>
    private readonly SortedDictionary<string, int> moves = new(StringComparer.Ordinal);

    private Rounding(Func<double> calculate) => this.calculate = calculate;

    /// <summary>The value of a printed input, moved if a range is being sought.</summary>
    public static double Read(string input, PrintedNumber number)
    {
        if (Active.Value is not { } search || number.IsExact)
            return number.Value;
        lock (search.gate)
        {
            search.moves.TryAdd(input, 0);
            return number.Value + search.moves[input] * number.Unit / 2;
        }
    }

    /// <summary>Null if the calculation reads no printed input.</summary>
    public static (double Low, double High)? RangeOf(Func<double> calculate)
    {
        var search = new Rounding(calculate);
        var outer = Active.Value;
        Active.Value = search;
        try
        {
            var centre = calculate();
            return search.moves.Count == 0 ? null : (search.Extreme(centre, -1), search.Extreme(centre, 1));
        }
        finally
        {
            Active.Value = outer;
        }
    }

    /// <summary>
    /// Moves one input at a time until no move helps, which is exact for a result strictly monotone in each input.
    /// It may start with all moved together, since no single move lowers the largest of several tied values.
    /// </summary>
    private double Extreme(double centre, int direction)
    {
        var (start, best) = Moves
            .Select(move => (Move: move, Value: MoveAll(move).TryCalculate() ?? centre))
            .MaxBy(tried => direction * tried.Value);
        MoveAll(start);
        for (var pass = 0; pass < MostPasses; pass++)
        {
            var before = best;
            foreach (var input in moves.Keys.ToArray())
            {
                var (tried, kept) = (moves[input], moves[input]);
                foreach (var move in Moves.Where(move => move != tried))
                {
                    moves[input] = move;
                    if (TryCalculate() is { } value && direction * value > direction * best)
                        (best, kept) = (value, move);
                }

                moves[input] = kept;
            }

            if (best == before)
                break;
        }

        return best;
    }

    private Rounding MoveAll(int move)
    {
        foreach (var input in moves.Keys.ToArray())
            moves[input] = move;
        return this;
    }

    private double? TryCalculate()
    {
        try
        {
            var value = calculate();
            return double.IsFinite(value) ? value : null;
        }
        catch (Exception refusal) when (refusal is ArgumentException or InvalidOperationException or FitException)
        {
            // The move left the model's range, as 0.00 does when it becomes -0.005.
            return null;
        }
    }
}
