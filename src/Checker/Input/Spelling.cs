namespace IfcTimberCheck.Checker.Input;

/// <summary>Finds the word that was probably meant.</summary>
internal static class Spelling
{
    private const int LongestCompared = 80;
    private const int MostListed = 24;

    /// <summary>The error for a word that is not valid, with the nearest one that is.</summary>
    /// <param name="what">The kind of word, as in "key" or "strength class".</param>
    public static Text Unknown(Text what, string word, IEnumerable<string> valid)
    {
        var words = valid.Distinct().ToList();
        var unknown = Text.Of($"unknown {what} '{Shorten(word)}'.", $"{what} '{Shorten(word)}' ist unbekannt.");
        if (Nearest(word, words) is not { } nearest)
        {
            return unknown;
        }

        var all = string.Join(", ", words);
        return IsSlipOf(word, nearest) || words.Count > MostListed
            ? Text.Of($"{unknown} Did you mean '{nearest}'?", $"{unknown} Ist '{nearest}' gemeint?")
            : Text.Of(
                $"{unknown} The nearest is '{nearest}'; valid here: {all}.", $"{unknown} Am nächsten liegt '{nearest}'; gültig: {all}.");
    }

    public static string? Nearest(string word, IEnumerable<string> valid) => valid.MinBy(candidate => Distance(word, candidate));

    public static bool IsSlipOf(string word, string meant) => Distance(word, meant) <= (meant.Length + 1) / 3;

    /// <summary>A word without what does not count in it: letter case, spaces, hyphens and underscores.</summary>
    public static string Plain(string word) =>
        string.Concat(PastedText.Evened(word).Where(c => c is not ('-' or '_') && !char.IsWhiteSpace(c))).ToUpperInvariant();

    /// <summary>Input as it is quoted in a message: one line, and not too long.</summary>
    public static string Shorten(string text) =>
        (text.Length > LongestCompared ? text[..LongestCompared] + "…" : text).ReplaceLineEndings(" ");

    // Edits needed, with a swap of neighbours as one edit. Letter case is free.
    private static int Distance(string word, string other)
    {
        var (a, b) = (Shorten(word).ToUpperInvariant(), Shorten(other).ToUpperInvariant());
        var edits = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                edits[i, j] = i == 0 || j == 0
                    ? i + j
                    : Math.Min(Math.Min(edits[i - 1, j], edits[i, j - 1]) + 1, edits[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    edits[i, j] = Math.Min(edits[i, j], edits[i - 2, j - 2] + 1);
                }
            }
        }

        return edits[a.Length, b.Length];
    }
}
