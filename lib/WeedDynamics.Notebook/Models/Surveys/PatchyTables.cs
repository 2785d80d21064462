using WeedDynamics.Surveys;
using static WeedDynamics.Notebook.SurveyFitTables;

namespace WeedDynamics.Notebook;

/// <summary>Tables of the patchy seed bank model, its fits and its forecasts.</summary>
public static class PatchyTables
{
    internal const string Brackets =
        "In brackets: the 95 % interval; a dash is an open end.  ? The data do not determine it.";

    internal const string WhatScoresAre =
        "A score is the mean ln(chance given to the class then seen), in fields left out of the fit. Higher is better.";

    /// <summary>The traits and growth rate in each crop, and the rates that all crops share.</summary>
    public static Table ToTable(this PatchySeedBank model) => Table
        .Of(
            ["Crop", "Emergence e", "Fecundity f", "Growth rate λ"],
            model.Crops.Select(crop =>
                new object?[] { crop, model.EmergenceIn(crop), model.FecundityIn(crop), model.GrowthRate(crop) }))
        .Then(Table.OfValues(
            [("Carry-over r", model.Carryover), ("Crowding a (m²/plant)", model.Crowding),
                ("Seeds from outside m", model.SeedsFromOutside), .. Scatter(model)]))
        .Notes($"The seed bank is in {Unit(model.UnitCrop)}.");

    /// <summary>What standing plants can tell, with intervals.</summary>
    public static Table ToTable(this PatchyFit fit) => (!fit.Loses ? Estimates(fit)
        : Search(fit).Caption($"{fit.Species}: no estimates. The model predicts no better than the class shares."))
        .Warnings(fit.Warnings);

    /// <summary>Year by year: the seed bank, and the forecast chance of each plant class.</summary>
    public static Table ToTable(this IReadOnlyList<PatchyYear> years)
    {
        var labels = years.Select(year => year.Plants?.Classes.Labels).FirstOrDefault(known => known is not null) ?? [];
        return Table
            .Of(
                ["Year", "Crop", "Plants/m² seen", "Seed bank", .. labels],
                years.Select(year => (object?[])
                [
                    year.Year, year.Crop, year.RecordedClass is { } seen ? labels.ElementAtOrDefault(seen - 1) : null,
                    year.SeedBank, .. labels.Select((_, i) => Rounded(year.Plants?.Probabilities[i])),
                ]))
            .Digits(3)
            .Notes(
                "Seed bank: the median and 95 % range at the start of the year, in "
                    + $"{Unit(years.Count > 0 ? years[0].UnitCrop : null)}.",
                "On the right: the chance of each class of plants/m², forecast from the earlier records.");
    }

    /// <summary>The score of each model that was tried.</summary>
    public static Table ToTable(this ForecastScores scores)
    {
        (string Name, double? Score)[] rows =
        [
            ("Patchy model", scores.Patchy), ("Patchy model, told the year's weather", scores.PatchyInKnownYear),
            ("Paper's model", scores.Paper), ("Chain: the crop and the last class", scores.Chain),
            ("Shares: the crop alone", scores.Shares),
        ];
        return Table
            .Of(
                ["Forecast", "Score"],
                rows.Where(row => row.Score is not null).Select(row => new object?[] { row.Name, Rounded(row.Score) }))
            .Caption($"{scores.Species}: the chances given to {scores.Records} records, one year ahead.")
            .Notes(WhatScoresAre);
    }

    internal static Table Estimates(PatchyFit fit)
    {
        var inSeeds = fit.Model.UnitCrop is null;
        var shown = inSeeds ? 6 : 4;
        string[] headers =
            ["Crop", "Seen", $"Emergence against {fit.ReferenceCrop}", "Growth rate λ", "Germination", "Seeds/plant"];
        return Table
            .OfValues(
                ("Carry-over (share of the seeds left after a year)", Flagged(fit.Carryover)),
                ("Half-life of the seed bank (years)", Flagged(fit.HalfLife)))
            .Caption($"{fit.Species}: the patchy model.")
            .Then(Table.Of(headers[..shown], fit.Crops.Select(crop => new object?[]
            {
                crop.Crop, $"{crop.Sightings} of {crop.Surveys}",
                crop.Crop == fit.ReferenceCrop ? "1" : Flagged(crop.RelativeEmergence), Flagged(crop.GrowthRate),
                inSeeds ? Flagged(crop.Germination!) : null, inSeeds ? Flagged(crop.Fecundity!) : null,
            }[..shown])))
            .Notes("λ is the yearly factor for a seed bank whose plants do not crowd each other.", Brackets)
            .Then(Search(fit));
    }

    internal static string Unit(string? unitCrop) =>
        unitCrop is null ? "seeds/m²" : $"plants/m² that it would give in {unitCrop}";

    internal static double? Rounded(double? value) => value is { } number ? Math.Round(number, 3) : null;

    private static Table Search(PatchyFit fit) => Table.OfValues(
        [
            .. Scatter(fit.Model), ("Area counted (m²)", fit.Area),
            ("Beats class shares by AIC", fit.Baseline.Beaten), ("Search", fit.Status),
        ]).Digits(2);

    private static (string, object?)[] Scatter(PatchySeedBank model) =>
    [
        ("Dispersion k (small is patchy)", model.Dispersion),
        ("Local seeding w", model.LocalSeeding),
        ("Field noise τ", model.FieldNoise),
        ("Spread of the years' effects on emergence", model.YearEffects.Emergence),
        ("Spread of the years' effects on the seed bank", model.YearEffects.SeedBank),
    ];
}
