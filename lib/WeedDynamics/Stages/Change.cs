using static System.FormattableString;

namespace WeedDynamics.Stages;

/// <summary>One part of a <see cref="Treatment"/>. A null stage or kind matches any.</summary>
internal sealed record Change(string? From, string? To, TransitionKind? Kind, double Amount, bool Replaces)
{
    /// <summary>When it acts; empty for all year.</summary>
    public IReadOnlyList<string> Periods { get; init; } = [];

    public string Target =>
        From is null ? "all reproduction" : To is null ? $"the survival of \"{From}\"" : $"\"{From}\" to \"{To}\"";

    private string When => Periods.Count == 0 ? "" : " in " + string.Join(", ", Periods);

    public override string ToString() => Invariant($"{Target} {(Replaces ? "=" : "×")} {Amount:G6}{When}");

    public StageModel ApplyTo(StageModel model)
    {
        int? from = From is null ? null : model.StageNames.IndexOf(From);
        int? to = To is null ? null : model.StageNames.IndexOf(To);
        bool Covers(Rate rate) => (from ?? rate.From) == rate.From && (to ?? rate.To) == rate.To;
        bool Matches(Rate rate) => Covers(rate) && (Kind is null or TransitionKind.Unspecified || Kind == rate.Kind);

        var kinds = model.Rates.SelectMany(rates => rates).Where(Covers).Select(rate => rate.Kind).Distinct().ToList();
        if (Kind is TransitionKind.Survival or TransitionKind.Reproduction
            && kinds.Contains(TransitionKind.Unspecified))
        {
            throw new ArgumentException(
                $"Cannot change {Target}: the model does not say which entries are survival and which reproduction. "
                + "Change the entries themselves, with Scale or Set.");
        }

        if (!Replaces && !kinds.Exists(kind => (Kind ?? kind) == kind))
            throw new ArgumentException($"Cannot scale {Target}: the model has no such transition. Set adds one.");

        var newKind = Kind ?? (kinds.Count == 1 ? kinds[0] : TransitionKind.Unspecified);
        Rate[][] changed = [.. model.Rates];
        foreach (var period in model.PeriodNames.IndicesOrAll(Periods))
        {
            changed[period] = Replaces
                ? Replaced(changed[period], Matches, new(from!.Value, to!.Value, newKind, Amount))
                : Array.ConvertAll(changed[period], rate => Matches(rate) ? Scaled(rate) : rate);
        }

        return new(model.StageNames, model.PeriodNames, changed);
    }

    private static Rate[] Replaced(Rate[] rates, Predicate<Rate> matches, Rate replacement)
    {
        var (kept, place) = (rates.ToList(), Array.FindIndex(rates, matches));
        kept.RemoveAll(matches);
        kept.Insert(place < 0 ? kept.Count : place, replacement);
        return [.. kept];
    }

    private Rate Scaled(Rate rate) => double.IsFinite(rate.Value * Amount)
        ? rate with { Value = rate.Value * Amount }
        : throw new ArgumentException($"The treatment {this} gives a value that is too large to store.");
}
