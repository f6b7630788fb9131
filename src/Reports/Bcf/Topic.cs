using IfcTimberCheck.Checker.Results;

namespace IfcTimberCheck.Reports.Bcf;

/// <summary>A kind of topic: failures, the findings of one rule, unchecked timber or assumptions.</summary>
/// <param name="Headings">What the titles of its topics begin with.</param>
internal sealed record TopicFamily(string Id, IReadOnlyList<Text> Headings);

/// <summary>One problem for the architect: faults of one family on members of one role and storey.</summary>
internal sealed record Topic(Severity Severity, Text Title, Text Description, IReadOnlyList<string> Elements)
{
    private const int ListedLines = 20;

    public Guid Guid { get; init; }

    public TopicFamily Family { get; init; } = FailureTopic.Members;

    /// <summary>The axes of its timber elements.</summary>
    public IReadOnlyList<Place> Places { get; init; } = [];

    /// <summary>The engineer has accepted everything in it.</summary>
    public bool IsAccepted { get; init; }

    /// <summary>The gravest first.</summary>
    public static IReadOnlyList<Topic> AllOf(CheckResult result, EarlierTopics? earlier = null) => new TopicList(result, earlier).All();

    public static List<string> IdsOf(IEnumerable<ElementResult> members) => [.. members.Select(member => member.GlobalId).Distinct()];

    public static Text Line(ElementResult member) => Text.Join(": ", [Wording.NameOf(member), Wording.OutcomeOf(member)]);

    public static Text OnStorey(Text title, IEnumerable<string?> storeys) =>
        storeys.Distinct().ToList() is [{ } only] && !string.IsNullOrWhiteSpace(only)
            ? Text.Join(" – ", [title, Text.Same(only)])
            : title;

    public static Text Listed(IEnumerable<Text> lines)
    {
        var all = lines.ToList();
        var (shown, more) = (Text.Join("\n", all.Take(ListedLines)), all.Count - ListedLines);
        return more > 0 ? Text.Of($"{shown}\n... and {more} more", $"{shown}\n... und {more} weitere") : shown;
    }
}
