using WeedDynamics.Surveys;

namespace WeedDynamics.Tests.Surveys;

/// <summary>Against values from an independent implementation, on Rothamsted's Broadbalk weed survey.</summary>
public class BroadbalkTests
{
    private static Survey Broadbalk => SurveyExamples.Read(FieldData.PathOf("broadbalk-survey.csv"));

    [Theory]
    [InlineData("Stellaria media", -839.3039)]
    [InlineData("Veronica persica", -708.1866)]
    [InlineData("Polygonum aviculare", -773.9443)]
    public void Likelihood_at_fixed_traits(string species, double expected)
    {
        var survey = Broadbalk;
        var model = HiddenSeedBank.InCrops(survey.Crops, _ => new WeedTraits(0.15, 0.7, 2)).Build();

        Assert.Equal(expected, model.LogLikelihood(survey, species), 5e-5);
    }

    [Theory]
    [InlineData("Stellaria media", -556.18)]
    [InlineData("Veronica persica", -513.14)]
    [InlineData("Polygonum aviculare", -613.46)]
    public void A_default_fit_reaches_the_best_known_maximum(string species, double bestKnown)
    {
        var fit = Broadbalk.Fit(species, cancellation: TestContext.Current.CancellationToken);

        Assert.InRange(fit.LogLikelihood, bestKnown, bestKnown + 1);
        Assert.InRange(fit.StartsAgreeing, 2, fit.Starts - 1);
        Assert.Contains(fit.Warnings, warning => warning.Contains("never surveyed in fallow"));
    }
}
