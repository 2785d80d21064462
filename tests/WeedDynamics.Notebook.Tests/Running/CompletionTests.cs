using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.CSharp;
using Microsoft.DotNet.Interactive.Events;

namespace WeedDynamics.Notebook.Tests.Running;

public sealed class CompletionTests
{
    [Theory]
    [InlineData("WeedDynamics.dll", "WeedDynamics.FitStatus.", "Converged", "found an optimum")]
    [InlineData("WeedDynamics.Notebook.dll", "WeedDynamics.Notebook.Figure.", "Axes", "Give each label its unit")]
    public async Task An_editor_gets_the_doc_comments_from_the_folder_that_notebooks_load(string library, string typed, string member, string words)
    {
        using var kernel = new CSharpKernel();
        var cancellation = TestContext.Current.CancellationToken;
        await kernel.SendAsync(new SubmitCode($"#r \"{Checkout.PathOf($"artifacts/lib/{library}")}\""), cancellation);

        var result = await kernel.SendAsync(new RequestCompletions(typed, new LinePosition(0, typed.Length)), cancellation);

        var completions = result.Events.OfType<CompletionsProduced>().Single().Completions;
        Assert.Contains(words, completions.Single(completion => completion.DisplayText == member).Documentation);
    }
}
