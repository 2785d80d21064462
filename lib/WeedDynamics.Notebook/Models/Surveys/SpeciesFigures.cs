using WeedDynamics.Surveys;

namespace WeedDynamics.Notebook;

/// <summary>The figure that sets a survey's species side by side, one to a line.</summary>
internal static class SpeciesFigures
{
    /// <summary>Carry-over and growth rate by the patchy model, or held-out scores if it gives none.</summary>
    public static Figure Compare(IReadOnlyList<SpeciesFit> species, DrawnFrom source)
    {
        var lines = species.Index().ToList();
        Figure Axes(string label) => Figure.Axes(label, "").YNames(lines.Select(line => line.Item.Species))
            .Height(90 + (20 * Math.Max(lines.Count, 4)));
        if (!species.Any(each => each.Patchy is { Loses: false }))
        {
            Figure Add(Figure figure, string name, Func<ForecastScores, double?> of, Symbol symbol, Colour colour) =>
                lines.FindAll(line => line.Item.Scores is { } scores && of(scores) is not null) is [_, ..] scored
                    ? figure.Points(name, scored, at => of(at.Item.Scores!)!.Value, at => at.Index, symbol, colour)
                    : figure;
            var shares = Add(Axes("Score (higher is better)"), "Shares", s => s.Shares, Symbol.Ring, Colour.Grey);
            var chain = Add(shares, "Chain", s => s.Chain, Symbol.Triangle, Colour.Green);
            var paper = Add(chain, "Paper's model", s => s.Paper, Symbol.Cross, Colour.Red);
            return Add(paper, "Patchy model", s => s.Patchy, Symbol.Dot, Colour.Blue)
                .Caption("How well each species is forecast in held-out fields.", source);
        }

        // A point with no y parts one interval from the next.
        (double, double?)[] Segment(TraitEstimate trait, int y) =>
            [(trait.Lower!.Value, y), (trait.Upper!.Value, y), (1, null)];

        Figure Panel(string label, Func<PatchyFit, TraitEstimate> of)
        {
            var known = lines.Where(line => line.Item.Patchy is { Loses: false })
                .Select(line => (Y: line.Index, Trait: of(line.Item.Patchy!))).ToList();
            List<(double X, double? Y)> ends = [.. known.Where(line => line.Trait.Lower is not null).SelectMany(line =>
                Segment(line.Trait, line.Y))];
            var axes = ends.Count == 0
                ? Axes(label)
                : Axes(label).Line("95 % interval", ends, end => end.X, end => end.Y, colour: Colour.SkyBlue);
            return known.GroupBy(line => line.Trait.Undetermined).OrderBy(group => group.Key).Aggregate(
                axes,
                (figure, group) => figure.Points(
                    group.Key ? "Not determined by the data" : "Estimate", group, line => line.Trait.Value!.Value,
                    line => line.Y, group.Key ? Symbol.Ring : Symbol.Dot, Colour.Blue));
        }

        return Figure.Panels(
                2,
                Panel("Carry-over (share of seeds a year)", fit => fit.Carryover).XRange(0, 1),
                Panel("Growth rate λ (a year)", fit => fit.OverallGrowthRate).LogX().VerticalLine(1, "stable"))
            .Caption("How long each seed bank lasts, and how fast it grows while sparse, by the patchy model.", source);
    }
}
