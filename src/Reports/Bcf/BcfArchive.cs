using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.Reports.Pictures;

namespace IfcTimberCheck.Reports.Bcf;

/// <summary>What a run did to a topic.</summary>
internal enum TopicFate
{
    New,
    Reopened,
    StillOpen,
    Closed,
    Accepted,
}

/// <summary>Writes <c>issues.bcf</c> by updating an archive: an empty one, or the one that came back from the architect.</summary>
/// <param name="modelDate">Stands in for the date of topics and comments, so that no clock gets into the output.</param>
internal sealed class BcfArchive(CheckResult result, Language language, BcfFiles previous, DateTime modelDate)
{
    private readonly DateTime date = modelDate.AddTicks(-(modelDate.Ticks % TimeSpan.TicksPerSecond));
    private readonly ILookup<string, ElementResult> timber = result.Elements.ToLookup(element => element.GlobalId);

    /// <summary>What the last <see cref="Write"/> did, such as "1 new, 2 closed".</summary>
    public Text? Outcome { get; private set; }

    public void Write(Scene scene, Stream stream)
    {
        var files = previous.Copy();
        var (earlier, allowed) = (new EarlierTopics(files, result), new Extensions(files));
        var topics = Topic.AllOf(result, Replaced() ?? earlier);
        var snapshots = topics.InParallel(topic => scene.Highlighting(topic.Elements, PaintOf(topic.Severity)));

        var (fates, index) = (new List<TopicFate>(), earlier.Count);
        foreach (var (topic, snapshot) in topics.Zip(snapshots))
        {
            var old = earlier[topic.Guid];
            var markup = old?.Markup ?? Markup.Create(files, topic.Guid, result.Source, ++index, date);
            markup.SetType(topic.Severity, allowed);
            markup.SetWords(TitleOf(topic).In(language), topic.Description.In(language), language, date);
            markup.SetView(guid => Viewpoint.Of(guid, topic, snapshot.Camera, result.OriginMm, files.IsV3), snapshot.Png);
            NoteWhoLeft(old, topic);
            fates.Add(SetStatus(markup, topic, isNew: old is null, allowed));
            markup.Save(date);
        }

        fates.AddRange(CloseTheRest(earlier, topics, allowed));
        files.Write(stream);
        Outcome = Tally(fates, earlier.Count - earlier.Ours.Count());
    }

    /// <summary>The topics of the file that is overwritten. They lend their GUIDs to faults that have moved to another group.</summary>
    private EarlierTopics? Replaced()
    {
        try
        {
            return previous.Replaced?.Invoke() is { } files ? new(files, result) : null;
        }
        catch (InputException)
        {
            // Nobody asked for that file to be read, so its damage is no reason to stop.
            return null;
        }
    }

    private static Paint PaintOf(Severity severity) => severity switch
    {
        Severity.Error => Paint.Red,
        Severity.Warning => Paint.Orange,
        _ => Paint.Blue,
    };

    private static Text TitleOf(Topic topic) =>
        topic.IsAccepted ? Text.Of($"{topic.Title} (accepted)", $"{topic.Title} (akzeptiert)") : topic.Title;

    private static Text Tally(List<TopicFate> fates, int others)
    {
        var counts = fates.CountBy(fate => fate).OrderBy(pair => pair.Key).Select(pair => (pair.Value, Words: pair.Key switch
        {
            TopicFate.New => new Text("new", "neu"),
            TopicFate.Reopened => new("reopened", "wieder geöffnet"),
            TopicFate.StillOpen => new("still open", "weiter offen"),
            TopicFate.Closed => new("closed", "geschlossen"),
            _ => new("accepted", "akzeptiert"),
        }));
        return Text.Join(", ", counts.Append((Value: others, Words: new Text("of others kept", "fremde übernommen")))
            .Where(count => count.Value > 0)
            .Select(count => Text.Of($"{count.Value} {count.Words}", $"{count.Value} {count.Words}"))
            .DefaultIfEmpty(new("none open", "keine offen")));
    }

    private static Text Today(IEnumerable<ElementResult> members) =>
        Topic.Listed(members.Select(member => Text.Join(", ", [Topic.Line(member), Wording.Of(member.Status)])));

    /// <summary>A topic that stays open says which of its members no longer fail.</summary>
    private void NoteWhoLeft(EarlierTopic? old, Topic topic)
    {
        if (old is not null && topic.Family == FailureTopic.Members && !Extensions.MeansClosed(old.Markup.Status)
            && Today(old.Elements.Except(topic.Elements).SelectMany(id => timber[id])) is { En.Length: > 0 } lines)
        {
            old.Markup.Comment(Text.Of($"No longer in this topic:\n{lines}", $"Nicht mehr in diesem Thema:\n{lines}").In(language), date);
        }
    }

    /// <summary>A status that says someone is at work, such as "In Progress", stays.</summary>
    private TopicFate SetStatus(Markup markup, Topic topic, bool isNew, Extensions allowed)
    {
        if (isNew || markup.Status.Length == 0)
        {
            markup.SetStatus(allowed.Status(topic.IsAccepted ? Extensions.Closed : Extensions.Open));
        }
        else if (topic.IsAccepted && !Extensions.MeansClosed(markup.Status))
        {
            Turn(markup, allowed.Status(Extensions.Closed), new(
                "Accepted by the engineer. The description gives the reason.",
                "Von der Tragwerksplanung akzeptiert. Die Begründung steht in der Beschreibung."));
        }
        else if (!topic.IsAccepted && Extensions.MeansDone(markup.Status))
        {
            Turn(markup, allowed.Status(Extensions.Open), Text.Of(
                $"Reopened, as found in {result.Source}: {topic.Title}",
                $"Wieder geöffnet, da in {result.Source} vorhanden: {topic.Title}"));
            return TopicFate.Reopened;
        }

        return topic.IsAccepted ? TopicFate.Accepted : isNew ? TopicFate.New : TopicFate.StillOpen;
    }

    /// <summary>Deals with the earlier topics that are not closed and have no fault left in them.</summary>
    private List<TopicFate> CloseTheRest(EarlierTopics earlier, IReadOnlyList<Topic> topics, Extensions allowed)
    {
        var (current, fates) = (topics.Select(topic => topic.Guid).ToHashSet(), new List<TopicFate>());
        var listing = topics.SelectMany(topic => topic.Elements, (topic, id) => (topic, id)).ToLookup(pair => pair.id, pair => pair.topic);
        foreach (var old in earlier.Ours.Where(old => !current.Contains(old.Markup.Guid) && !Extensions.MeansClosed(old.Markup.Status)))
        {
            var members = old.IsOf(FailureTopic.Members) ? [.. old.Elements.SelectMany(id => timber[id])]
                : old.IsOf(FailureTopic.Connections) ? ConnectionsAmong([.. old.Elements])
                : [];
            var unknown = members.FindAll(member => member.Status == Status.NotChecked);
            if (unknown.Count > 0)
            {
                // A failure that can no longer be checked has not been fixed.
                var lines = Topic.Listed(unknown.Select(Topic.Line));
                Turn(old.Markup, Extensions.MeansDone(old.Markup.Status) ? allowed.Status(Extensions.Open) : old.Markup.Status, Text.Of(
                    $"Stays open, as not checked in {result.Source}:\n{lines}",
                    $"Bleibt offen, da in {result.Source} ohne Nachweis:\n{lines}"));
            }
            else
            {
                var successor = old.Elements.SelectMany(id => listing[id]).FirstOrDefault(topic => old.IsOf(topic.Family));
                Turn(old.Markup, allowed.Status(Extensions.Closed), WhyClosed(old, members, successor));
            }

            fates.Add(unknown.Count > 0 ? TopicFate.StillOpen : TopicFate.Closed);
            old.Markup.Save(date);
        }

        return fates;
    }

    private List<ElementResult> ConnectionsAmong(HashSet<string> ids) =>
    [
        .. result.Elements.Where(element => element.Connection is { Parts: var parts } && ids.Contains(parts[0].GlobalId)
            && parts.All(part => part.IsHardware || ids.Contains(part.GlobalId) || !timber.Contains(part.GlobalId))),
    ];

    /// <param name="members">What had failed, as it is today.</param>
    private Text WhyClosed(EarlierTopic old, List<ElementResult> members, Topic? successor)
    {
        var lines = Today(members);
        return successor is not null ? Text.Of($"Continued in: {successor.Title}", $"Fortgeführt in: {successor.Title}")
            : members.Count > 0 ? Text.Of(
                $"No longer fails in {result.Source}:\n{lines}", $"In {result.Source} nicht mehr überschritten:\n{lines}")
            : old.Elements.Count == 0 ? Text.Of(
                $"No longer found: {result.Source} has none of its elements.",
                $"Entfallen: {result.Source} enthält keines seiner Bauteile.")
            : Text.Of($"No longer found in {result.Source}.", $"In {result.Source} nicht mehr vorhanden.");
    }

    private void Turn(Markup markup, string status, Text why)
    {
        markup.SetStatus(status);
        markup.Comment(why.In(language), date);
    }
}
