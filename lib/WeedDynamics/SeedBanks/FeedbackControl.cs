using WeedDynamics.Numerics;
using static System.FormattableString;

namespace WeedDynamics.SeedBanks;

/// <summary>
/// Counts the seed bank each year and sets a tactic so that each seed leaves only <see cref="Gain"/> new ones
/// (D'Amico et al. 2018, Sec. 4). With exact knowledge the bank is multiplied by carryover + gain every year.
/// </summary>
public sealed class FeedbackControl
{
    private readonly FeedbackSettings _settings;
    private readonly TacticResponse _response;
    private readonly double _floor;

    internal FeedbackControl(FeedbackSettings settings, double gain)
    {
        (_settings, Gain) = (settings, gain);
        _response = new(LifeCycle, Tactic);
        _floor = Target is { } target ? _response.EscapeFor(1 - LifeCycle.Carryover, target, settings.RenewalError) : 0;
    }

    /// <summary>The weed, with its constant tactics.</summary>
    public LifeCycle LifeCycle => _settings.LifeCycle;

    /// <summary>The tactic whose efficacy is set each year.</summary>
    public LifeCycleParameter Tactic => _settings.Tactic;

    /// <summary>The new seeds allowed for each seed in the bank (τ).</summary>
    public double Gain { get; }

    /// <summary>The seed bank to live with, in seeds/m², or null when the aim is eradication.</summary>
    public double? Target => _settings.Target;

    /// <summary>Starts the description of a controller for this weed.</summary>
    public static FeedbackControlBuilder For(LifeCycle lifeCycle) =>
        new(new(lifeCycle ?? throw new ArgumentNullException(nameof(lifeCycle))));

    /// <summary>
    /// The share U that the law lets escape the tactic (Eq. 8); the efficacy to apply is 1 − U. Above 1, or infinite,
    /// it means that the weed makes fewer seeds than allowed even without the tactic.
    /// </summary>
    /// <param name="countedSeeds">The seed bank as counted, in seeds/m².</param>
    public double EscapeFor(double countedSeeds)
    {
        Require.NonNegative(countedSeeds, nameof(countedSeeds));
        return Math.Max(_response.EscapeFor(Gain, countedSeeds, _settings.RenewalError), _floor);
    }

    /// <summary>Runs the controller on one field.</summary>
    /// <param name="seeds">The true seed bank in year 0, in seeds/m².</param>
    /// <param name="years">The last year.</param>
    /// <param name="randomSeed">Fixes the draws, if anything varies at random.</param>
    public ControlRun Run(double seeds, int years, int randomSeed = 1) =>
        Run(seeds, years, RandomStreams.Create(randomSeed));

    /// <summary>Runs the controller many times, each with its own random years.</summary>
    /// <param name="seeds">The true seed bank in year 0, in seeds/m².</param>
    /// <param name="years">The last year.</param>
    /// <param name="runs">How many runs.</param>
    /// <param name="randomSeed">Fixes the draws. The first run is the one that <c>Run</c> gives.</param>
    public ControlTrials RunMany(double seeds, int years, int runs, int randomSeed = 1) =>
        new([.. Enumerable.Range(0, Require.AtLeast(runs, 1, nameof(runs)))
            .Select(run => Run(seeds, years, RandomStreams.Create(randomSeed, run)))], [.. LawWarnings()]);

    private ControlRun Run(double seeds, int years, Random random)
    {
        List<double> counted = [], requested = [];
        var projection = Projection.Run(seeds, years, (_, seedBank) =>
        {
            counted.Add(seedBank * _settings.CountError.Draw(random));
            requested.Add(EscapeFor(counted[^1]));
            var weed = LifeCycle.With(Tactic, 1 - Math.Min(1, requested[^1]));
            foreach (var (parameter, range) in _settings.Varying)
                weed = weed.With(parameter, range.Draw(random));
            return weed;
        });
        return new(this, projection, counted, requested, LawWarnings());
    }

    private IEnumerable<string> LawWarnings()
    {
        var limit = (1 - LifeCycle.Carryover) * _settings.RenewalError;
        if (limit == 0)
            yield return "No gain can shrink this seed bank, because buried seed neither germinates nor dies.";
        else if (Gain >= limit && LifeCycle.With(Tactic, 0).GrowthRate >= 1)
            yield return Invariant($"A gain of {Gain} does not shrink a small seed bank. Use one below {limit:G4}.");
    }
}
