using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using System.Text.RegularExpressions;
using IfcTimberCheck.DesignCore.Actions;

namespace IfcTimberCheck.Reports;

/// <summary>Clauses, combinations and the names of the site's load cases for people. A result holds them in English, as ids.</summary>
internal static partial class Citations
{
    private static readonly (string En, string De)[] CaseWords =
        [("even", "gleichmäßig"), ("drifted", "verweht"), ("blown", "abgeweht"), ("mixed", "gemischt")];

    // The same few hundred come with every member.
    private static readonly ConcurrentDictionary<string, Text> Combinations = new();

    [return: NotNullIfNotNull(nameof(clause))]
    public static Text? Clause(string? clause) => clause is null ? null : new(clause, clause
        .Replace("Table ", "Tabelle ", StringComparison.Ordinal).Replace("NCI to ", "NCI zu ", StringComparison.Ordinal));

    /// <summary>Such as "1.35 G + 1.5 S(even)", which is "1,35 G + 1,5 S(gleichmäßig)".</summary>
    public static Text? Combination(string? words) =>
        words is null ? null : Combinations.GetOrAdd(words, plain => new(plain, Term().Replace(plain, InGerman)));

    public static Text Case(string name) => SiteCase().IsMatch(name)
        ? new(name, CaseWords.Aggregate(name, (words, word) => words.Replace(word.En, word.De, StringComparison.Ordinal)))
        : Text.Same(name);

    private static string InGerman(Match term) => term.Value switch
    {
        "." => ",",
        ['(', .. var name, ')'] => $"({Case(name).De})",
        var id => Enum.GetValues<ActionKind>().Where(kind => kind.Id() == id).Select(kind => Wording.Of(kind).De).FirstOrDefault(id),
    };

    [GeneratedRegex(@"\([^)]*\)|(?<=\d)\.(?=\d)|design-[a-z]+")]
    private static partial Regex Term();

    [GeneratedRegex("^(even|drifted|blown [+-][xy]|[+-][xy] mixed)$")]
    private static partial Regex SiteCase();
}
