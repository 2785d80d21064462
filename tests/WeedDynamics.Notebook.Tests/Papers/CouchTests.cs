namespace WeedDynamics.Notebook.Tests.Papers;

public sealed class CouchTests() : PaperTests("couch", figures: 9, tables: 0)
{
    [Theory]
    [InlineData("growth-rate", Verdict.WithinRounding, "15.889813")]
    [InlineData("seeds-left", Verdict.WithinRounding, "7.3")]
    [InlineData("simulation", Verdict.WithinRounding, "42.9")]
    [InlineData("alone-after-five-years", Verdict.Reproduced, "20.815")]
    [InlineData("wheat", Verdict.Calibrated, "6.69")]
    [InlineData("wheat-after-five-years", Verdict.Qualitative, "16.2515")]
    [InlineData("case-a-aug-sep", Verdict.Differs, "4.64")]
    [InlineData("case-a-oct-nov", Verdict.Differs, "5.09")]
    [InlineData("case-a-both", Verdict.WithinRounding, "4.15")]
    [InlineData("case-b-aug-sep", Verdict.Differs, "1.18")]
    [InlineData("case-b-oct-nov", Verdict.Differs, "2.75")]
    [InlineData("case-b-both", Verdict.Differs, "0.36")]
    [InlineData("births", Verdict.NotCheckable, null)]
    public Task Claims_match_an_independent_calculation(string id, Verdict verdict, string? value) =>
        AssertClaimAsync(id, verdict, value);

    [Fact]
    public async Task The_calibration_and_the_early_reading_of_the_growth_rate_are_stated()
    {
        var notes = (await ClaimsAsync()).ToDictionary(claim => claim.Id, claim => claim.Note);

        Assert.Contains("0.34314", notes["wheat"], StringComparison.Ordinal);
        Assert.Contains("15.956", notes["growth-rate"], StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_misread_entry_changes_the_verdicts()
    {
        var claims = await ClaimsWithAsync("fig7.csv", "10,75,225", "10,75,925");

        Assert.All(
            ["growth-rate", "simulation", "alone-after-five-years"],
            id => Assert.Equal(Verdict.Differs, claims.Single(claim => claim.Id == id).Verdict));
    }
}
