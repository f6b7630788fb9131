using IfcTimberCheck.Checker.Results;

namespace IfcTimberCheck.Reports.Bcf;

/// <summary>
/// Sorts a result's faults into topics. They are grouped by role and storey alone, which neither a new section nor a new load changes,
/// so a topic has the same GUID in every run. A fault that an earlier topic lists stays in that topic.
/// </summary>
internal sealed class TopicList(CheckResult result, EarlierTopics? earlier)
{
    private static readonly TopicFamily NotChecked = new("not-checked", [new("Timber not checked", "Holzbauteile ohne Nachweis")]);
    private static readonly TopicFamily OpenJoints = new("joints", [new("Connections to be designed", "Verbindungen ohne Nachweis")]);
    private static readonly TopicFamily Guessed = new("provisional", [new("Assumptions to confirm", "Annahmen zu bestätigen")]);

    private readonly ILookup<string, ElementResult> timber = result.Elements.ToLookup(element => element.GlobalId);

    public List<Topic> All()
    {
        var gaps = Text.Join("; ", result.NotExamined);
        Text[] footer = gaps.En.Length == 0 ? [] : [Text.Of($"Not examined: {gaps}", $"Nicht untersucht: {gaps}")];
        return
        [
            .. Failures().Concat(Findings()).Concat(Unchecked()).Concat(Schedule()).Concat(Provisional())
                .Select(topic => topic.IsAccepted ? topic with { Severity = Severity.Info } : topic)
                .OrderByDescending(topic => topic.Severity)
                .Select(topic => topic with { Description = Text.Join("\n\n", [Trimmed(topic.Description), .. footer]) }),
        ];

        static Text Trimmed(Text words) => new(words.En.TrimEnd(), words.De.TrimEnd());
    }

    private static Text TitleOf(TopicFamily family, int count) => Text.Join(" ", [family.Headings[0], Text.Same($"({count} ×)")]);

    private IEnumerable<Topic> Failures() => result.Elements
        .Where(element => element.Status is Status.Fail or Status.ProvisionalFail)
        .OrderByDescending(element => element.Utilisation)
        .GroupBy(element => element.Connection is null ? FailureTopic.Members : FailureTopic.Connections)
        .SelectMany(family => Sorted(
            family.Key,
            family,
            element => $"{(element.Connection is { } joint ? Ids.Of(joint.Kind) : Ids.Of(element.Role))}|{element.Storey}",
            element => [element.GlobalId],
            FailureTopic.Of));

    /// <summary>A warning about the basis names no element and is not the architect's to mend.</summary>
    private IEnumerable<Topic> Findings() => result.Findings
        .Where(finding => finding is { Severity: Severity.Error } or { Severity: Severity.Warning, Elements.Count: > 0 })
        .GroupBy(finding => finding.Rule.Id)
        .SelectMany(rule => Sorted(new($"finding|{rule.Key}", [rule.First().Rule.Title]), rule, StoreyOf, one => one.Elements, OfFindings));

    private ElementResult? SubjectOf(Finding finding) => finding.Elements.SelectMany(id => timber[id]).FirstOrDefault();

    private string StoreyOf(Finding finding) => (finding.Rule.IsCollective ? null : SubjectOf(finding)?.Storey) ?? "";

    private Topic OfFindings(List<Finding> like)
    {
        var naming = like switch
        {
            [{ Elements.Count: > 2 } ofMany] when SubjectOf(ofMany)?.Connection is null => Text.Same($"{ofMany.Elements.Count} ×"),
            [var only] when SubjectOf(only) is { } member => Wording.NameOf(member),
            _ => Text.Same($"{like.Count} ×"),
        };
        return new(
            like.Max(finding => finding.Accepted is null ? finding.Severity : Severity.Info),
            Topic.OnStorey(Text.Join(" ", [like[0].Rule.Title, Text.Of($"({naming})", $"({naming})")]), like.Select(StoreyOf)),
            Topic.Listed(like.OrderBy(finding => finding.Accepted is not null).Select(finding => finding.Message)),
            [.. like.SelectMany(finding => finding.Elements).Distinct()])
        {
            IsAccepted = like.TrueForAll(finding => finding.Accepted is not null),
        };
    }

    /// <summary>Those that a finding already explains are left to its topic.</summary>
    private IEnumerable<Topic> Unchecked()
    {
        var about = result.Findings.SelectMany(finding => finding.Elements, (finding, id) => (finding, id))
            .ToLookup(pair => pair.id, pair => pair.finding);
        return Sorted(
            NotChecked,
            result.Elements.Where(element => element is { Status: Status.NotChecked, Connection: null })
                .Where(element => !about[element.GlobalId].Any(finding => Explains(finding, element))),
            element => element.Storey ?? "",
            element => [element.GlobalId],
            members => new(
                Severity.Info,
                Topic.OnStorey(TitleOf(NotChecked, members.Count), members.Select(one => one.Storey)),
                Topic.Listed(members.Select(Topic.Line)),
                Topic.IdsOf(members)));

        static bool Explains(Finding finding, ElementResult element) => finding.Severity switch
        {
            Severity.Error => finding.Elements[0] == element.GlobalId,
            Severity.Warning => element.Reason is { } reason && finding.Message.En.StartsWith(reason.En, StringComparison.Ordinal),
            _ => false,
        };
    }

    /// <summary>One topic for the whole joint schedule.</summary>
    private IEnumerable<Topic> Schedule() => Sorted(
        OpenJoints,
        result.Elements.Where(element => element is { Status: Status.NotChecked, Connection: not null }),
        _ => "",
        joint => [joint.GlobalId],
        joints => new(
            Severity.Info,
            TitleOf(OpenJoints, joints.Count),
            Topic.Listed(Wording.Counted(Wording.Tally(joints.Select(joint => Text.Join(": ", [Wording.KindOf(joint), joint.Reason!]))))),
            Topic.IdsOf(joints)));

    /// <summary>One topic for all passes that rest on a guess: it is the guesses that need an answer, not each member.</summary>
    private IEnumerable<Topic> Provisional() => Sorted(
        Guessed,
        result.Elements.Where(element => element.Status == Status.ProvisionalPass),
        _ => "",
        element => [element.GlobalId],
        members => new(
            Severity.Info,
            Text.Of($"{Guessed.Headings[0]} ({members.Count} members)", $"{Guessed.Headings[0]} ({members.Count} Bauteile)"),
            Topic.Listed(Wording.Counted(Wording.AssumptionsOf(members))),
            Topic.IdsOf(members)));

    /// <summary>A fault goes to the earlier topic that lists its element, or else where the rest of its group is.</summary>
    private IEnumerable<Topic> Sorted<T>(
        TopicFamily family,
        IEnumerable<T> faults,
        Func<T, string> groupOf,
        Func<T, IEnumerable<string>> idsOf,
        Func<List<T>, Topic> topicOf)
    {
        var (all, homes) = (faults.ToList(), earlier?.HomesIn(family));
        var own = all.Select(groupOf).Distinct().ToDictionary(name => name, name => TopicIds.Of(result.ProjectName, family.Id, name));
        var usual = all.GroupBy(groupOf)
            .ToDictionary(group => group.Key, group => group.Select(HomeOf).FirstOrDefault(home => home is not null) ?? own[group.Key]);
        return from fault in all
               group fault by HomeOf(fault) ?? usual[groupOf(fault)] into members
               let topic = topicOf([.. members])
               let shown = topic.Elements.SelectMany(ShownAs).Distinct().ToList()
               select topic with
               {
                   Elements = shown,
                   Guid = members.Key,
                   Family = family,
                   Places = [.. shown.SelectMany(id => timber[id]).Select(element => element.Place).OfType<Place>()],
               };

        // Several topics may list an element, as the other party of a clash or a connection.
        Guid? HomeOf(T fault) => homes is not { Count: > 0 } ? null : idsOf(fault).SelectMany(id => homes[ShownAs(id).First()])
            .OrderBy(home => home != own[groupOf(fault)]).Cast<Guid?>().FirstOrDefault();
    }

    /// <summary>A connection is no element of the model. It is shown by its parts: all if it fails, or else the first.</summary>
    private IEnumerable<string> ShownAs(string globalId) => timber[globalId].FirstOrDefault() is { Connection.Parts: var parts } joint
        ? parts.Take(joint.Governing?.Fails == true ? parts.Count : 1).Select(part => part.GlobalId)
        : [globalId];
}
