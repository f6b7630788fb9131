using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using System.Text.RegularExpressions;

namespace IfcTimberCheck.DesignCore.Actions;

/// <summary>Actions, combinations and the site's load cases for people. In English they are the ids of a basis and a result.</summary>
internal static partial class ActionWords
{
    private const int MostCombinations = 4096;

    private static readonly (string En, string De)[] CaseWords =
        [("even", "gleichmäßig"), ("drifted", "verweht"), ("blown", "abgeweht"), ("mixed", "gemischt")];

    // The same few hundred come with every member. Their cases have the users' names, so a server forgets them now and then.
    private static readonly ConcurrentDictionary<string, Text> Combinations = new();
    private static int translated;

    public static Text Of(ActionKind action) => new(action.Id(), action switch
    {
        ActionKind.Permanent => "ständig",
        ActionKind.Snow => "Schnee",
        ActionKind.SnowAbove1000m => "Schnee über 1000 m",
        ActionKind.SnowAccidental => "Schnee außergew.",
        ActionKind.Wind => "Wind",
        ActionKind.DesignPermanent => "Bemessung ständig",
        ActionKind.DesignLong => "Bemessung lang",
        ActionKind.DesignMedium => "Bemessung mittel",
        ActionKind.DesignShort => "Bemessung kurz",
        ActionKind.DesignInstantaneous => "Bemessung sehr kurz",
        _ => $"Nutzlast {action.Id()[^1]}",
    });

    /// <summary>Such as "1.35 G + 1.5 S(even)", which is "1,35 G + 1,5 S(gleichmäßig)".</summary>
    [return: NotNullIfNotNull(nameof(words))]
    public static Text? Combination(string? words) => words is null ? null : Combinations.GetOrAdd(words, Translate);

    public static Text Case(string name) => SiteCase().IsMatch(name)
        ? new(name, CaseWords.Aggregate(name, (words, word) => words.Replace(word.En, word.De, StringComparison.Ordinal)))
        : Text.Same(name);

    private static Text Translate(string combination)
    {
        if (Interlocked.Increment(ref translated) % MostCombinations == 0)
        {
            Combinations.Clear();
        }

        return new(combination, Term().Replace(combination, InGerman));
    }

    private static string InGerman(Match term) => term.Value switch
    {
        "." => ",",
        ['(', .. var name, ')'] => $"({Case(name).De})",
        var id => Enum.GetValues<ActionKind>().Where(kind => kind.Id() == id).Select(kind => Of(kind).De).FirstOrDefault(id),
    };

    [GeneratedRegex(@"\([^)]*\)|(?<=\d)\.(?=\d)|design-[a-z]+")]
    private static partial Regex Term();

    [GeneratedRegex("^(even|drifted|blown [+-][xy]|[+-][xy] mixed)$")]
    private static partial Regex SiteCase();
}
