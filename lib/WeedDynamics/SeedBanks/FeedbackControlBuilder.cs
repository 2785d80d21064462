using WeedDynamics.Numerics;
using static System.FormattableString;

namespace WeedDynamics.SeedBanks;

/// <summary>Describes a <see cref="FeedbackControl"/>. It needs a gain. Each call gives a new builder.</summary>
public sealed class FeedbackControlBuilder
{
    private readonly FeedbackSettings _settings;

    internal FeedbackControlBuilder(FeedbackSettings settings) => _settings = settings;

    /// <summary>The new seeds allowed for each seed in the bank (τ). A small gain means hard, fast control.</summary>
    public FeedbackControlBuilder Gain(double gain) => new(_settings with { Gain = gain });

    /// <summary>A seed bank to live with, in seeds/m²: control is never harder than it takes to hold this.</summary>
    public FeedbackControlBuilder Target(double seeds) => new(_settings with { Target = seeds });

    /// <summary>The tactic whose efficacy is set each year, in place of any it has. The default is herbicide.</summary>
    public FeedbackControlBuilder Adjusting(LifeCycleParameter tactic) => new(_settings with { Tactic = tactic });

    /// <summary>The weed's renewal as the manager believes it, divided by the true one (δα).</summary>
    public FeedbackControlBuilder RenewalError(double factor) => new(_settings with { RenewalError = factor });

    /// <summary>The seed bank as counted, divided by the true one (δβ), the same every year.</summary>
    public FeedbackControlBuilder CountError(double factor) => CountError(factor, factor);

    /// <summary>The seed bank as counted, divided by the true one (δβ), drawn uniformly each year.</summary>
    public FeedbackControlBuilder CountError(double low, double high) =>
        new(_settings with { CountError = new(low, high) });

    /// <summary>Draws a parameter uniformly each year. The manager still plans with its usual value.</summary>
    public FeedbackControlBuilder Varying(LifeCycleParameter parameter, double low, double high) =>
        new(_settings with { Varying = _settings.Varying.SetItem(parameter, new(low, high)) });

    /// <summary>Checks the settings and gives the controller.</summary>
    /// <exception cref="InvalidOperationException">The gain is missing.</exception>
    /// <exception cref="ArgumentException">A value is outside its range.</exception>
    public FeedbackControl Build()
    {
        if (_settings.Gain is not { } gain)
            throw new InvalidOperationException("Before .Build(), the control needs .Gain(gain), between 0 and 1.");

        Require.Share(gain, nameof(Gain));
        if (_settings.Target is { } target)
            Require.Positive(target, nameof(Target));
        Require.Positive(_settings.RenewalError, nameof(RenewalError));
        CheckRange(_settings.CountError, nameof(CountError), value => Require.NonNegative(value, nameof(CountError)));
        foreach (var (parameter, range) in _settings.Varying)
        {
            if (parameter == _settings.Tactic)
                throw new ArgumentException($"{parameter} is set by the controller, so it cannot vary at random too.");
            CheckRange(range, parameter.ToString(), value => parameter.Check(value));
        }

        return new(_settings, gain);
    }

    private static void CheckRange(UniformRange range, string name, Func<double, double> check)
    {
        if (check(range.Low) > check(range.High))
        {
            var allowed = Invariant($"at most its high end, {range.High}");
            throw Require.OutOfRange(range.Low, $"The low end of {name}", allowed);
        }
    }
}
