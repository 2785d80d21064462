namespace WeedDynamics.Competition;

/// <summary>One plot or pot of a competition trial. In a pure stand, the other species' density is 0.</summary>
/// <param name="CropDensity">Crop plants, seeds or rows, in any unit that all plots share.</param>
/// <param name="CropYield">The crop's yield, or null if it was not measured.</param>
/// <param name="WeedDensity">Weed plants, seeds or rows.</param>
/// <param name="WeedYield">The weed's yield, or null if it was not measured.</param>
/// <param name="Day">The day of harvest, or null if the trial has only one.</param>
public sealed record TrialPlot(
    double CropDensity, double? CropYield, double WeedDensity, double? WeedYield, double? Day = null);
