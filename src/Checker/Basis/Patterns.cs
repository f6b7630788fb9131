using IfcTimberCheck.Checker.Input;

namespace IfcTimberCheck.Checker.Basis;

/// <summary>One or more patterns, of which any may fit. <c>*</c> stands for any text, and nothing else is special.</summary>
internal sealed class Patterns(IReadOnlyList<string> written, StringComparison comparison = StringComparison.OrdinalIgnoreCase)
{
    private readonly HashSet<string> literal =
        new(written.Where(IsLiteral).Select(Evened), StringComparer.FromComparison(comparison));

    private readonly string[][] wild = [.. written.Where(pattern => !IsLiteral(pattern)).Select(pattern => Evened(pattern).Split('*'))];

    /// <summary>The only texts that fit, or null where there is a wildcard.</summary>
    public IReadOnlyCollection<string>? OnlyTexts => wild.Length == 0 ? literal : null;

    public bool Fit(string? text)
    {
        text = Evened(text ?? "");
        foreach (var pieces in wild)
        {
            if (Fit(pieces, text))
            {
                return true;
            }
        }

        return literal.Contains(text);
    }

    private static string Evened(string text) => PastedText.Evened(text).Trim();

    private static bool IsLiteral(string pattern) => !pattern.Contains('*', StringComparison.Ordinal);

    private bool Fit(string[] pieces, ReadOnlySpan<char> text)
    {
        if (!text.StartsWith(pieces[0], comparison))
        {
            return false;
        }

        text = text[pieces[0].Length..];
        foreach (var piece in pieces.AsSpan(1, pieces.Length - 2))
        {
            var at = text.IndexOf(piece, comparison);
            if (at < 0)
            {
                return false;
            }

            text = text[(at + piece.Length)..];
        }

        return text.EndsWith(pieces[^1], comparison);
    }
}
