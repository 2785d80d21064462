using WeedDynamics.Numerics;
using static WeedDynamics.SeedBanks.LifeCycleParameter;

namespace WeedDynamics.SeedBanks;

/// <summary>What kind of number each parameter is, and the values that it may take.</summary>
internal static class LifeCycleParameters
{
    public static IReadOnlyList<LifeCycleParameter> All { get; } = Enum.GetValues<LifeCycleParameter>();

    /// <summary>True for a share from 0 to 1; the others run from 0 upwards.</summary>
    public static bool IsShare(this LifeCycleParameter parameter) =>
        parameter is not (Fecundity or SeedlingCrowding or PlantCrowding);

    public static bool IsTactic(this LifeCycleParameter parameter) =>
        parameter is DelayedSeeding or PlantRemoval || parameter.ActsOnSeed();

    /// <summary>True for a tactic that acts after all crowding, and so only scales the new seed.</summary>
    public static bool ActsOnSeed(this LifeCycleParameter parameter) =>
        parameter is Herbicide or CropCompetition or SeedCatching;

    /// <summary>The value of a step that a life cycle leaves out.</summary>
    public static double Neutral(this LifeCycleParameter parameter) =>
        parameter is SeedlingSurvival or Shattering or WinterSurvival ? 1 : 0;

    public static int Index(this LifeCycleParameter parameter) =>
        (uint)parameter < All.Count
            ? (int)parameter
            : throw new ArgumentException($"There is no parameter {parameter}. Choose from: {string.Join(", ", All)}.");

    public static double Check(this LifeCycleParameter parameter, double value) =>
        parameter.IsShare()
            ? Require.Share(value, parameter.ToString())
            : Require.NonNegative(value, parameter.ToString());

    public static LifeCycleParameter RequireTactic(this LifeCycleParameter parameter) =>
        parameter.IsTactic()
            ? parameter
            : throw new ArgumentException(
                $"{parameter} is not a tactic. Choose from: {string.Join(", ", All.Where(IsTactic))}.");
}
