using System.Text;

namespace IfcTimberCheck.Checker.Input;

/// <summary>Evens out what looks the same on a screen, so that a name from a word processor or a Mac still matches.</summary>
internal static class PastedText
{
    private const string Invisible = "\u00AD\u200B\u200E\u200F\u2060\uFEFF";

    // string.Normalize does nothing without ICU, which the executable does not load.
    private static readonly (char Mark, string Letters, string Marked)[] Accents =
    [
        ('\u0300', "aeiouAEIOU", "àèìòùÀÈÌÒÙ"),
        ('\u0301', "aceinosuyzACEINOSUYZ", "áćéíńóśúýźÁĆÉÍŃÓŚÚÝŹ"),
        ('\u0302', "aeiouAEIOU", "âêîôûÂÊÎÔÛ"),
        ('\u0303', "anoANO", "ãñõÃÑÕ"),
        ('\u0308', "aeiouAEIOU", "äëïöüÄËÏÖÜ"),
        ('\u030A', "auAU", "åůÅŮ"),
        ('\u030C', "cdenrstzCDENRSTZ", "čďěňřšťžČĎĚŇŘŠŤŽ"),
        ('\u0327', "cC", "çÇ"),
    ];

    /// <summary>With plain spaces, without invisible characters, and with a letter and its accent as one character.</summary>
    public static string Evened(string text)
    {
        if (Ascii.IsValid(text))
        {
            return text;
        }

        var even = new StringBuilder(text.Length);
        foreach (var c in text)
        {
            if (even.Length > 0 && Marked(even[^1], c) is { } marked)
            {
                even[^1] = marked;
            }
            else if (!Invisible.Contains(c, StringComparison.Ordinal))
            {
                even.Append(char.IsSeparator(c) ? ' ' : c);
            }
        }

        return even.ToString();
    }

    /// <summary>Without the typographic quotes that a word processor puts in place of straight ones.</summary>
    public static string Unquoted(string text) =>
        text is ['“' or '”' or '„' or '‘' or '‚' or '«' or '»', .. var inner, '“' or '”' or '‘' or '’' or '«' or '»'] ? inner : text;

    private static char? Marked(char letter, char next)
    {
        foreach (var (mark, letters, marked) in Accents)
        {
            if (mark == next && letters.IndexOf(letter, StringComparison.Ordinal) is >= 0 and var at)
            {
                return marked[at];
            }
        }

        return null;
    }
}
