using IfcTimberCheck.Checker.Input;

namespace IfcTimberCheck.Checker.Basis;

/// <summary>An entry of <c>elements</c> or <c>loads</c>.</summary>
internal sealed record Rule<T>(Match Match, T Value);

internal static class RuleList
{
    public static RuleList<T> Read<T>(IReadOnlyList<YamlValue> entries, Func<YamlMap, T> read) =>
        new([.. entries.Select(entry => new Rule<T>(new Match(entry.Map().Required("match")), read(entry.Map())))]);
}

/// <summary>Rules in the order of the file, indexed by GlobalId, since a generated basis may have one for each element.</summary>
internal sealed class RuleList<T>
{
    private readonly ILookup<string, int> byGlobalId;
    private readonly int[] general;

    public RuleList(IReadOnlyList<Rule<T>> rules)
    {
        All = rules;
        var places = Enumerable.Range(0, rules.Count).ToList();
        general = [.. places.Where(place => rules[place].Match.GlobalIds is null)];
        byGlobalId = places.SelectMany(place => rules[place].Match.GlobalIds ?? [], (place, id) => (place, id))
            .ToLookup(pair => pair.id, pair => pair.place);
    }

    public IReadOnlyList<Rule<T>> All { get; }

    public IEnumerable<Rule<T>> For(Subject subject)
    {
        if (All.Count == 0)
        {
            return [];
        }

        var id = subject.Element.GlobalId;
        var places = byGlobalId.Contains(id) ? general.Concat(byGlobalId[id]).Order() : general.AsEnumerable();
        return places.Select(place => All[place]).Where(rule => rule.Match.Fits(subject));
    }

    public IEnumerable<Match> Unmatched(IReadOnlyCollection<Subject> subjects)
    {
        var byId = (byGlobalId.Count == 0 ? [] : subjects).ToLookup(subject => subject.Element.GlobalId);
        return All.Select(rule => rule.Match).Where(match => !(match.GlobalIds?.SelectMany(id => byId[id]) ?? subjects).Any(match.Fits));
    }
}
