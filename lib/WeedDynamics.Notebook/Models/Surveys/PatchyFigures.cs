using WeedDynamics.Surveys;

namespace WeedDynamics.Notebook;

/// <summary>Figures of the patchy seed bank model's fits and forecasts.</summary>
public static class PatchyFigures
{
    /// <summary>Emergence and growth rate in each crop, with intervals. A ring marks an undetermined value.</summary>
    public static Figure Plot(this PatchyFit fit)
    {
        if (fit.Loses)
            return fit.PlotCheck().Caption($"{fit.Species}: no traits are drawn, as class shares predict it better.");
        Figure Panel(string label, Func<PatchyCrop, TraitEstimate> of)
        {
            var crops = fit.Crops.Select(of).Index().Where(crop => crop.Item.Value is not null).ToList();
            var axes = Figure.Axes("", label).XNames(fit.Crops.Select(crop => crop.Crop)).LogY().Height(280);
            axes = crops.TrueForAll(crop => crop.Item.Lower is null) ? axes : axes.Intervals(
                "95 % interval", crops, c => c.Index, c => c.Item.Lower, c => c.Item.Upper, Colour.Blue);
            return crops.GroupBy(crop => crop.Item.Undetermined).OrderBy(group => group.Key).Aggregate(
                axes,
                (figure, group) => figure.Points(
                    group.Key ? "Not determined by the data" : "Estimate", group, crop => crop.Index,
                    crop => crop.Item.Value, group.Key ? Symbol.Ring : Symbol.Dot, Colour.Blue));
        }

        return Figure.Panels(
            2,
            Panel($"Emergence against {fit.ReferenceCrop}", crop => crop.RelativeEmergence),
            Panel("Growth rate λ (a year)", crop => crop.GrowthRate).HorizontalLine(1, "stable"));
    }

    /// <summary>Observed against predicted: the classes that followed each class, and the model's forecast.</summary>
    /// <param name="fit">The patchy model's fit.</param>
    /// <param name="paper">The paper's model's fit to the same records, to draw beside it.</param>
    public static Figure PlotCheck(this PatchyFit fit, SurveyFit? paper = null) => Checks(paper, fit);

    /// <summary>The seed bank at the start of each year: its median and 95 % range.</summary>
    public static Figure Plot(this IReadOnlyList<PatchyYear> years)
    {
        if (years.Count == 0)
            throw new ArgumentException("There are no years to draw.");
        var unit = years[0].UnitCrop is { } crop ? $"as plants/m² in {crop}" : "seeds/m²";
        return Figure.Axes("Year", $"Seed bank ({unit})").LogY()
            .Band("95 % range", years, year => year.Year, y => y.SeedBank.Lower, y => y.SeedBank.Upper, Colour.Blue)
            .Line("Median", years, year => year.Year, year => year.SeedBank.Value, colour: Colour.Blue);
    }

    /// <summary>A panel for each class last seen. One of the fits must be given.</summary>
    internal static Figure Checks(SurveyFit? paper, PatchyFit? patchy)
    {
        var records = patchy?.Check ?? paper!.Check;
        var labels = records.Survey.PlantClasses.Labels;
        var places = Enumerable.Range(0, labels.Count);
        var models = new (string Name, ForecastCheck? Check, Symbol Symbol, Colour Colour)[]
        {
            ("Patchy model", patchy?.Check, Symbol.Dot, Colour.Blue),
            ("Paper's model", paper?.Check, Symbol.Cross, Colour.Red),
        }.Where(model => model.Check is not null);
        Figure After(int last) => models.Aggregate(
            Figure.Axes("Plants/m² next", "Records").Title($"After {labels[last - 1]} plants/m²").Height(210)
                .Bars("Observed", labels, records.Observed[last], Colour.Grey),
            (figure, model) => figure.Points(
                model.Name, places, model.Check!.Expected[last], model.Symbol, model.Colour));
        List<Figure> panels = [.. places.Where(i => records.Observed[i + 1].Sum() > 0).Select(i => After(i + 1))];
        return panels.Count == 0
            ? Figure.Axes("Plants/m²", "Records").Bars("Observed", labels, records.Observed[0], Colour.Grey)
            : Figure.Panels(Math.Min(panels.Count, panels.Count > 4 ? 3 : 2), panels);
    }
}
