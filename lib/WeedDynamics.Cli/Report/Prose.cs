using Markdig;
using Markdig.Extensions.Mathematics;
using Markdig.Renderers;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace WeedDynamics.Cli.Report;

/// <summary>The Markdown cells of one page as HTML, with equations typeset and C# coloured.</summary>
internal sealed class Prose
{
    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder()
        .UseMathematics()
        .UsePipeTables()
        .Build();

    /// <summary>The second-level headings so far, for a table of contents.</summary>
    public List<(string Id, string Title)> Sections { get; } = [];

    /// <param name="markdown">A cell's text.</param>
    /// <param name="attachment">Gives the URL of a picture that is stored in the cell, by its name.</param>
    public string Render(string markdown, Func<string, string?>? attachment = null)
    {
        var document = Markdown.Parse(markdown, Pipeline);
        foreach (var heading in document.Descendants<HeadingBlock>().Where(heading => heading.Level == 2))
        {
            var title = string.Concat(heading.Inline!.Descendants<LeafInline>().Select(part => part switch
            {
                LiteralInline words => words.Content.ToString(),
                CodeInline code => code.Content,
                _ => "",
            }));
            Sections.Add((heading.GetAttributes().Id = $"section-{Sections.Count + 1}", title));
        }

        // Other notebooks and the docs lie beside the notebook, not beside its page.
        var links = document.Descendants<LinkInline>().Where(link => !link.IsImage && IsLocal(link.Url ?? ""));
        foreach (var link in links.ToList())
            link.ReplaceBy(new ContainerInline());

        foreach (var picture in document.Descendants<LinkInline>().Where(link => link.IsImage))
        {
            if (picture.Url?.Split(':', 2) is ["attachment", var name])
                picture.Url = attachment?.Invoke(name) ?? attachment?.Invoke(Uri.UnescapeDataString(name)) ?? "";
        }

        using var writer = new StringWriter();
        var renderer = new HtmlRenderer(writer);
        Pipeline.Setup(renderer);
        renderer.ObjectRenderers.Insert(0, new Writer<FencedCodeBlock>(block => block is MathBlock
            ? MathMl.Render(block.Lines.ToString(), display: true)
            : $"<pre><code>{Code(block)}</code></pre>"));
        renderer.ObjectRenderers.Insert(
            0, new Writer<MathInline>(math => MathMl.Render(math.Content.ToString(), math.DelimiterCount == 2)));
        renderer.Render(document);
        return $"<div class=\"prose\">{writer}</div>";
    }

    private static string Code(FencedCodeBlock block) =>
        block.Info is "csharp" or "cs" ? CodeColours.Render($"{block.Lines}") : Html.Encode($"{block.Lines}");

    private static bool IsLocal(string url) => !url.StartsWith('#') && !url.Contains(':', StringComparison.Ordinal);

    private sealed class Writer<T>(Func<T, string> html) : HtmlObjectRenderer<T>
        where T : MarkdownObject
    {
        protected override void Write(HtmlRenderer renderer, T obj) => renderer.Write(html(obj));
    }
}
