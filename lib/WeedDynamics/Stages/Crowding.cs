using WeedDynamics.Numerics;
using WeedDynamics.Stages.Algebra;

namespace WeedDynamics.Stages;

/// <summary>
/// A transition that falls as the population grows. Its value in the model is its value in an empty field, and the
/// density N is the number in some stages at the start of the period. See <see cref="StageModel.WithCrowding"/>.
/// </summary>
public sealed class Crowding
{
    private readonly bool exponential;

    private Crowding(
        bool exponential, string from, string to, IEnumerable<string> by, double strength, IEnumerable<string> periods)
    {
        (this.exponential, From, To, By, Periods) = (exponential, from, to, [.. by], [.. periods]);
        Strength = Require.NonNegative(strength, $"The strength of crowding on \"{from}\" to \"{to}\"");
        if (By.Count == 0)
            throw new ArgumentException($"Name at least one stage that crowds \"{from}\" to \"{to}\".");
    }

    /// <inheritdoc cref="Transition.From"/>
    public string From { get; }

    /// <inheritdoc cref="Transition.To"/>
    public string To { get; }

    /// <summary>a, per individual of the crowding stages. 0 is no crowding.</summary>
    public double Strength { get; }

    internal IReadOnlyList<string> By { get; }

    internal IReadOnlyList<string> Periods { get; }

    /// <summary>Divides a transition by 1 + aN (Beverton-Holt), so that it halves at a density of 1/a.</summary>
    /// <param name="from">The stage that the transition leaves.</param>
    /// <param name="to">The stage that it leads to.</param>
    /// <param name="by">The stages that make up N.</param>
    /// <param name="strength">a. Leave it out if it is to be fitted.</param>
    public static Crowding Hyperbolic(string from, string to, IEnumerable<string> by, double strength = 0) =>
        new(false, from, to, by, strength, []);

    /// <summary>Multiplies a transition by exp(−aN) (Ricker), so that a dense stand shuts it off.</summary>
    /// <inheritdoc cref="Hyperbolic" path="/param"/>
    public static Crowding Exponential(string from, string to, IEnumerable<string> by, double strength = 0) =>
        new(true, from, to, by, strength, []);

    /// <summary>The same crowding, acting only in these periods.</summary>
    public Crowding In(params IEnumerable<string> periods) =>
        new Crowding(exponential, From, To, By, Strength, periods) is { Periods.Count: > 0 } timed
            ? timed
            : throw new ArgumentException("Name at least one period in which the crowding acts.");

    /// <summary>The rule, in words.</summary>
    public override string ToString() =>
        $"{From} to {To} {(exponential ? "× exp(−aN)" : "÷ (1 + aN)")}, N = {string.Join(" + ", By)}"
        + (Periods.Count == 0 ? "" : ", in " + string.Join(", ", Periods));

    internal Crowding WithStrength(double strength) => new(exponential, From, To, By, strength, Periods);

    internal Wide Factor(Wide density) =>
        exponential ? Math.Exp(-(density * Strength).Rounded) : 1 / (1 + (density * Strength));
}
