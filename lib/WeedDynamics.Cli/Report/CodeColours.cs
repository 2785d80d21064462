using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace WeedDynamics.Cli.Report;

/// <summary>C# as HTML, with keywords, numbers, text and comments marked by the compiler's own lexer.</summary>
internal static class CodeColours
{
    public static string Render(string code)
    {
        var html = new StringBuilder();
        void Add(string text, string? kind) =>
            html.Append(kind is null ? Html.Encode(text) : $"<span class=\"{kind}\">{Html.Encode(text)}</span>");
        void AddTrivia(SyntaxTriviaList trivia)
        {
            foreach (var piece in trivia)
            {
                var isBlank = string.IsNullOrWhiteSpace(piece.ToString());
                Add(piece.ToFullString(), piece.IsDirective ? "keyword" : isBlank ? null : "comment");
            }
        }

        foreach (var token in SyntaxFactory.ParseTokens(code, options: new(kind: SourceCodeKind.Script)))
        {
            AddTrivia(token.LeadingTrivia);
            Add(token.Text, KindOf(token));
            AddTrivia(token.TrailingTrivia);
        }

        return html.ToString();
    }

    private static string? KindOf(SyntaxToken token) => token switch
    {
        _ when token.IsKeyword() || token.Text is "var" or "with" => "keyword",
        _ when token.IsKind(SyntaxKind.NumericLiteralToken) => "number",
        _ when token.Text.EndsWith('"') || token.IsKind(SyntaxKind.CharacterLiteralToken) => "string",
        _ => null,
    };
}
