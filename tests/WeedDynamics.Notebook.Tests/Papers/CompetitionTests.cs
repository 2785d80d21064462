namespace WeedDynamics.Notebook.Tests.Papers;

public sealed class CompetitionTests() : PaperTests("competition", figures: 15, tables: 0)
{
    [Fact]
    public Task The_initial_weed_space_is_calibrated() =>
        AssertClaimAsync("initial-weed-space", Verdict.Calibrated, "0.118943");

    // These follow from the equations, so they hold for every set of curves.
    [Theory]
    [InlineData("logistic")]
    [InlineData("omega-no-influence")]
    [InlineData("similar-curves")]
    [InlineData("double-density")]
    [InlineData("potatoes-1966")]
    [InlineData("reciprocals")]
    public Task Identities_hold_over_the_whole_plausible_range(string id) =>
        AssertClaimAsync(id, Verdict.Qualitative, "1.000");

    [Fact]
    public async Task Nothing_counts_as_reproduced_and_every_statement_gives_its_share()
    {
        var claims = await ClaimsAsync();

        Assert.DoesNotContain(claims, claim => claim.Verdict is Verdict.Reproduced or Verdict.WithinRounding);
        Assert.All(
            claims.Where(claim => claim.Verdict is Verdict.Qualitative or Verdict.Differs),
            claim => Assert.Matches(@"Holds in \d+ of \d+ plausible sets", claim.Note));
    }

    [Fact]
    public async Task A_stricter_acceptable_loss_gives_a_critical_period()
    {
        var claims = await ClaimsWithAsync("assumed-settings.csv", "acceptable loss,0.05", "acceptable loss,0.02");

        await AssertClaimAsync("critical-period", Verdict.Differs);
        Assert.Equal(Verdict.Qualitative, claims.Single(claim => claim.Id == "critical-period").Verdict);
    }
}
