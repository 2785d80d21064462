using WeedDynamics.Cli.Running;

namespace WeedDynamics.Cli.Report;

/// <summary>The report's first page: a scorecard for each paper, every claim, and what the run rests on.</summary>
internal static class IndexPage
{
    public static string Render(IReadOnlyList<NotebookRun> runs)
    {
        var hasClaims = runs.Any(run => run.Claims.Count > 0);
        var body = $"""
            <h1>{(hasClaims ? "Which printed numbers come out?" : "Notebook report")}</h1>
            <p class="lead">{(hasClaims
                ? "Each claim is one thing that a paper states, beside what its notebook computes. "
                    + "A claim that differs is a finding, not a failure of the run."
                : "Open a notebook below to see its code, tables and figures.")}</p>
            <div class="cards">{string.Concat(runs.Select(Card))}</div>
            {(hasClaims ? Claims(runs) : "")}
            <h2 id="provenance">What this report rests on</h2>
            {Sources(new Provenance(runs))}
            """;
        return PageFrame.Render("WeedDynamics report", [PageFrame.Link(ClaimsFile.Name, ClaimsFile.Name)], body);
    }

    private static string Card(NotebookRun run)
    {
        var counts = run.Claims.CountBy(claim => claim.Verdict).OrderBy(count => count.Key).ToList();
        var paper = Html.Encode(run.Claims.Count > 0 ? run.Claims[0].Paper : "");
        return $"""
            <article class="card">
            <h2>{PageFrame.Link(NotebookPage.FileName(run.Notebook), run.Notebook.Title)}</h2>
            {NotebookPage.Failure(run)}
            <div class="shares">{string.Concat(counts.Select(c =>
                $"<span class=\"weeds-{c.Key.Key()}\" style=\"flex:{c.Value}\"></span>"))}</div>
            <p>{string.Join(" ", counts.Select(c =>
                $"<a href=\"#claims\" data-paper=\"{paper}\" data-verdict=\"{c.Key.Key()}\">"
                + $"<b>{c.Value}</b> {c.Key.Badge()}</a>"))}</p>
            </article>
            """;
    }

    private static string Claims(IReadOnlyList<NotebookRun> runs)
    {
        Claim[] claims = [.. runs.SelectMany(run => run.Claims)];
        var verdicts = Verdicts.All.Select(verdict =>
            $"<label><input type=\"checkbox\" value=\"{verdict.Key()}\"> "
            + $"{verdict.Badge()} <span>{verdict.Meaning()}</span></label>");
        var papers = claims.Select(claim => claim.Paper)
            .Distinct()
            .Select(paper => $"<option>{Html.Encode(paper)}</option>");
        return $"""
            <h2 id="claims">Claims</h2>
            <form id="filter">
            <fieldset><legend>Tick a verdict to see only its claims</legend>{string.Concat(verdicts)}</fieldset>
            <select aria-label="Paper"><option value="">All papers</option>{string.Concat(papers)}</select>
            <input type="search" placeholder="Search the claims" aria-label="Search the claims">
            <output>{claims.Length} claims</output>
            </form>
            <table class="claims">
            <thead><tr><th>Where</th><th>Statement</th><th>Printed</th><th>Computed</th><th>Verdict</th></tr></thead>
            <tbody>
            {string.Join("\n", runs.SelectMany(run => run.Claims.Select(claim => Row(run, claim))))}
            </tbody>
            </table>
            """;
    }

    private static string Row(NotebookRun run, Claim claim) =>
        $"<tr data-paper=\"{Html.Encode(claim.Paper)}\" data-verdict=\"{claim.Verdict.Key()}\">"
        + $"<td><small>{Html.Encode(claim.Paper)}</small> "
        + $"<a href=\"{Uri.EscapeDataString(NotebookPage.FileName(run.Notebook))}"
        + $"#{Uri.EscapeDataString(claim.Anchor)}\">{Html.Encode(claim.Where)}</a></td>"
        + $"<td>{Html.Encode(claim.Statement)} <small>{Html.Encode(claim.Note)}</small></td>"
        + $"<td data-label=\"printed\">{Html.Encode(claim.Printed)}</td>"
        + $"<td data-label=\"computed\">{claim.ComputedText}</td>"
        + $"<td>{claim.Verdict.Badge()}</td></tr>";

    private static string Sources(Provenance provenance)
    {
        Table[] tables =
        [
            Table.Of(["Software", "Version"], Provenance.Versions.Select(v => new[] { v.Name, v.Version }))
                .Caption("Versions"),
            Table.Of(["Paper", "Use", "Seed"], provenance.Seeds.Select(s => new object[] { s.Paper, s.Use, s.Seed }))
                .Caption("Random seeds"),
            Table.Of(["File", "SHA-256"], provenance.Files.Select(f => new[] { f.Name, f.Sha256 })).Caption("Data"),
        ];
        return string.Concat(
            tables.Where(table => table.Parts[0].Rows.Length > 0).Select(table => TableHtml.Render(table).Markup));
    }
}
