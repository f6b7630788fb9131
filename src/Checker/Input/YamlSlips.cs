using System.Text.RegularExpressions;

namespace IfcTimberCheck.Checker.Input;

/// <summary>The usual reasons for which a typed file is no YAML, in words that say what to do.</summary>
internal static partial class YamlSlips
{
    public static Text QuoteWildcards =>
        new("Put a pattern that starts with * in quotes. ", "Muster, die mit * beginnen, in Anführungszeichen setzen. ");

    /// <param name="blamed">The line at which the parser gave up. The slip may be in the one before or after it.</param>
    public static (int Line, Text Advice) Find(string[] lines, int blamed)
    {
        // For a tab the parser blames the start of the enclosing block.
        if (Array.FindIndex(lines, row => row.TrimStart(' ') is ['\t', ..] && row.Trim() is [not '#', ..]) is >= 0 and var tabbed)
        {
            return (tabbed + 1, new("Indent with spaces, not tabs. ", "Mit Leerzeichen einrücken, nicht mit Tabulatoren. "));
        }

        foreach (var line in (int[])[blamed, blamed + 1, blamed - 1])
        {
            if (AdviceFor(lines.ElementAtOrDefault(line - 1)?.Trim() ?? "") is { } advice)
            {
                return (line, advice);
            }
        }

        return (blamed, Text.Same(""));
    }

    private static Text? AdviceFor(string row) => row switch
    {
        ['#', ..] => null,
        ['`', '`', '`', ..] => new("Remove the lines with ```. ", "Die Zeilen mit ``` entfernen. "),
        ['–' or '—' or '•', ..] => new("Start an item with a plain hyphen. ", "Einträge mit einem einfachen Bindestrich beginnen. "),
        _ when row.Contains(": *", StringComparison.Ordinal) => QuoteWildcards,
        _ when TightColon().IsMatch(row) => new("Put a space after the colon. ", "Nach dem Doppelpunkt ein Leerzeichen setzen. "),
        _ when QuotedBackslash().IsMatch(row) => new(
            "Put a text with backslashes in single quotes. ", "Text mit Backslash in einfache Anführungszeichen setzen. "),
        _ => null,
    };

    [GeneratedRegex(@"^(- )?[A-Za-z_]{2,}:\S")]
    private static partial Regex TightColon();

    [GeneratedRegex(@": ""[^""\\]*\\")]
    private static partial Regex QuotedBackslash();
}
