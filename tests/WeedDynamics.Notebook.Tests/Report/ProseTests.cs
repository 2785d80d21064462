using System.Xml.Linq;
using CsCheck;
using WeedDynamics.Cli.Report;
using WeedDynamics.Tests;

namespace WeedDynamics.Notebook.Tests.Report;

public sealed class ProseTests
{
    [Theory]
    [InlineData(@"\frac12", "<mfrac><mn>1</mn><mn>2</mn></mfrac>")]
    [InlineData(
        @"S_{t+1}^2",
        "<msubsup><mi>S</mi><mrow><mi>t</mi><mo stretchy=\"false\">+</mo><mn>1</mn></mrow>"
        + "<mrow><mn>2</mn></mrow></msubsup>")]
    [InlineData(@"\sqrt[3]{\alpha}", "<mroot><mrow><mi>α</mi></mrow><mn>3</mn></mroot>")]
    [InlineData(@"a<0.5", "<mi>a</mi><mo stretchy=\"false\">&lt;</mo><mn>0.5</mn>")]
    [InlineData(@"\begin{bmatrix}a&b\\c&d\end{bmatrix}", "<mi>b</mi></mrow></mtd></mtr><mtr><mtd><mrow><mi>c</mi>")]
    [InlineData(@"x \tag{8}", "</math></span><span>(8)</span>")]
    public void Equations_become_MathML(string tex, string expected) =>
        Assert.Contains(expected, MathMl.Render(tex, display: true));

    [Theory]
    [InlineData(@"\unknown{x}")]
    [InlineData(@"\frac{a}")]
    [InlineData("a}")]
    public void Other_LaTeX_is_shown_as_its_source(string tex) =>
        Assert.Equal($"<code class=\"tex-source\">{tex}</code>", MathMl.Render(tex, display: false));

    [Fact]
    public void Any_LaTeX_gives_well_formed_markup() => Gen
        .OneOfConst(
            "x", "12", "^", "_", "{", "}", "&", "<", "'", @"\\", @"\frac", @"\text",
            @"\left(", @"\right)", @"\begin{cases}", @"\end{cases}", @"\", " ")
        .Array[0, 8]
        .ForAll(
            pieces => Assert.Matches(
                "^(math|code)$", XElement.Parse(MathMl.Render(string.Concat(pieces), display: false)).Name.LocalName),
            2000);

    [Fact]
    public void Colouring_code_loses_none_of_it() => Gen
        .OneOfConst("var ", "x", "\"", "$\"{", "}", "<b>", "// é", "\n", "#load ", "1.5", "/*", "&")
        .Array[0, 10]
        .ForAll(pieces => Assert.Equal(
            string.Concat(pieces),
            XElement.Parse($"<p>{CodeColours.Render(string.Concat(pieces))}</p>", LoadOptions.PreserveWhitespace)
                .Value));

    [Fact]
    public void A_link_to_a_file_beside_the_notebook_keeps_only_its_words() =>
        Assert.Contains(
            "<p>See the docs and <a href=\"https://doi.org/x\">the paper</a>.</p>",
            new Prose().Render("See [the docs](../docs/a.md) and [the paper](https://doi.org/x)."));
}
