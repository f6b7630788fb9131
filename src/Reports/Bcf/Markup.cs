using System.Globalization;
using System.Xml.Linq;

namespace IfcTimberCheck.Reports.Bcf;

/// <summary>A topic's <c>markup.bcf</c>. It is edited in place, so that whatever another program put into it stays.</summary>
internal sealed class Markup
{
    public const string Author = "IfcTimberCheck";

    private const string SealStart = "\n\n[" + Author + " ";

    /// <summary>The order that the schemas of 2.1 and 3.0 demand among the children of the markup and of a topic.</summary>
    private static readonly string[] Order =
    [
        "Title", "Priority", "Index", "Labels", "CreationDate", "CreationAuthor", "ModifiedDate", "ModifiedAuthor", "DueDate", "AssignedTo",
        "Stage", "Description", "BimSnippet", "DocumentReference", "DocumentReferences", "RelatedTopic", "RelatedTopics", "Comment",
        "Comments", "Viewpoints",
    ];

    private readonly BcfFiles files;
    private readonly string name;
    private readonly XDocument document;
    private readonly XElement topic;
    private readonly XDocument? asRead;

    private Markup(BcfFiles files, string name, XDocument document)
    {
        (this.files, this.name, this.document) = (files, name, document);
        topic = document.Root!.Element("Topic") ?? throw new InputException(files.Path, null, Text.Of(
            $"{BcfReader.Quoted(name)} in it holds no topic.", $"{BcfReader.Quoted(name)} darin enthält kein Thema."));
        Guid = Guid.TryParse(topic.Attribute("Guid")?.Value, out var guid) ? guid : Guid.Empty;
        asRead = files.Has(name) ? new(document) : null;
    }

    public Guid Guid { get; }

    public string Title => topic.Element("Title")?.Value ?? "";

    public string Status => topic.Attribute("TopicStatus")?.Value ?? "";

    public bool WasCreatedByUs => topic.Element("CreationAuthor")?.Value.Trim() == Author;

    /// <summary>Our own viewpoint, or else the first: a program may have given it another GUID.</summary>
    public XDocument? Viewpoint =>
        (OwnView ?? Views.FirstOrDefault())?.Element("Viewpoint") is { } file ? files.Xml(Folder + file.Value.Trim()) : null;

    private string Folder => name[..^BcfFiles.MarkupFile.Length];

    private Guid ViewGuid => TopicIds.PartOf(Guid, "viewpoint");

    private IEnumerable<XElement> Views => files.IsV3 ? topic.Elements("Viewpoints").Elements() : document.Root!.Elements("Viewpoints");

    private XElement? OwnView =>
        Views.FirstOrDefault(view => Guid.TryParse(view.Attribute("Guid")?.Value, out var guid) && guid == ViewGuid);

    private IEnumerable<XElement> Comments => files.IsV3 ? topic.Elements("Comments").Elements() : document.Root!.Elements("Comment");

    public static Markup Read(BcfFiles files, string name) => new(files, name, files.Xml(name)!);

    public static Markup Create(BcfFiles files, Guid guid, string source, int index, DateTime date)
    {
        var file = new XElement("File", new XElement("Filename", Wording.Printable(source)));
        var topic = new XElement(
            "Topic",
            new XAttribute("Guid", guid),
            new XElement("Index", index),
            new XElement("CreationDate", date),
            new XElement("CreationAuthor", Author));
        var name = Free(files, suffix => $"{guid}{suffix}/{BcfFiles.MarkupFile}");
        var header = new XElement("Header", files.IsV3 ? new XElement("Files", file) : file);
        return new(files, name, new(new XElement("Markup", header, topic)));
    }

    public void SetStatus(string status) => topic.SetAttributeValue("TopicStatus", status);

    /// <summary>A type that someone chose from their own list stays.</summary>
    public void SetType(Severity severity, Extensions allowed)
    {
        if (topic.Attribute("TopicType")?.Value is not { Length: > 0 } type || Enum.TryParse<Severity>(type, ignoreCase: true, out _))
        {
            topic.SetAttributeValue("TopicType", allowed.Type(severity.ToString()));
        }
    }

    /// <summary>The description ends in a checksum of both texts. Where that shows an edit, the edited words go into a comment.</summary>
    public void SetWords(string title, string description, Language language, DateTime date)
    {
        var old = topic.Element("Description")?.Value.Trim() ?? "";
        var body = old.LastIndexOf(SealStart.TrimStart(), StringComparison.Ordinal) is >= 0 and var end ? old[..end] : old;
        if (asRead is not null && !old.EndsWith(Seal(Title, body).TrimStart(), StringComparison.Ordinal))
        {
            var kept = Text.Of($"The text before this update:\n{Title}\n{old}", $"Der Text vor dieser Aktualisierung:\n{Title}\n{old}");
            Comment(kept.In(language), date);
        }

        (title, description) = (Wording.Printable(title), Wording.Printable(description));
        Child(topic, "Title").Value = title;
        Child(topic, "Description").Value = description + Seal(title, description);
    }

    /// <summary>Adds a comment, unless the latest one says the same and the status has stayed.</summary>
    public void Comment(string words, DateTime date)
    {
        words = Wording.Printable(words);
        var hasTurned = asRead?.Root!.Element("Topic")!.Attribute("TopicStatus")?.Value != Status;
        if (!hasTurned && Comments.LastOrDefault()?.Element("Comment")?.Value == words)
        {
            return;
        }

        Insert(files.IsV3 ? Child(topic, "Comments") : document.Root!, new(
            "Comment",
            new XAttribute("Guid", TopicIds.PartOf(Guid, FormattableString.Invariant($"comment|{Comments.Count()}|{date:s}|{words}"))),
            new XElement("Date", NotBefore(date)),
            new XElement("Author", Author),
            new XElement("Comment", words)));
    }

    /// <summary>Replaces our own viewpoint and its snapshot, and no other.</summary>
    public void SetView(Func<Guid, XDocument> viewpoint, byte[] snapshot)
    {
        var view = OwnView;
        if (view is null)
        {
            view = new(files.IsV3 ? "ViewPoint" : "Viewpoints", new XAttribute("Guid", ViewGuid));
            (files.IsV3 ? Child(topic, "Viewpoints") : document.Root!).Add(view);
        }

        // Some viewers know these two files by no other name.
        var (camera, picture) = (FileOf("Viewpoint", "viewpoint", "bcfv"), FileOf("Snapshot", "snapshot", "png"));
        view.Elements("Viewpoint").Concat(view.Elements("Snapshot")).Remove();
        view.AddFirst(new XElement("Viewpoint", camera), new XElement("Snapshot", picture));
        files.Set(Folder + camera, viewpoint(ViewGuid));
        files.Set(Folder + picture, snapshot);

        string FileOf(string key, string stem, string extension) =>
            view.Element(key)?.Value.Trim() is { } given && given.EndsWith($".{extension}", StringComparison.OrdinalIgnoreCase)
            && files.Has(Folder + given) && Views.Elements(key).Count(other => other.Value.Trim() == given) == 1
                ? given
                : Free(files, suffix => $"{Folder}{stem}{suffix}.{extension}")[Folder.Length..];
    }

    /// <summary>A markup in which nothing has changed keeps its bytes.</summary>
    public void Save(DateTime date)
    {
        if (asRead is not null)
        {
            if (XNode.DeepEquals(asRead, document))
            {
                return;
            }

            Child(topic, "ModifiedDate").SetValue(NotBefore(date));
            Child(topic, "ModifiedAuthor").Value = Author;
        }

        files.Set(name, document);
    }

    private static string Free(BcfFiles files, Func<string, string> nameOf) =>
        Enumerable.Range(1, int.MaxValue - 1).Select(i => nameOf(i == 1 ? "" : $"-{i}")).First(name => !files.Has(name));

    /// <summary>Only letters and digits count, since programs change spaces and line ends.</summary>
    private static string Seal(string title, string description) =>
        $"{SealStart}{Convert.ToHexStringLower(TopicIds.Hash(string.Concat((title + description).Where(char.IsLetterOrDigit)))[..3])}]";

    private static XElement Child(XElement parent, string name) => parent.Element(name) ?? Insert(parent, new(name));

    private static XElement Insert(XElement parent, XElement child)
    {
        var rank = Array.IndexOf(Order, child.Name.LocalName);
        if (parent.Elements().FirstOrDefault(other => Array.IndexOf(Order, other.Name.LocalName) > rank) is { } next)
        {
            next.AddBeforeSelf(child);
        }
        else
        {
            parent.Add(child);
        }

        return child;
    }

    /// <summary>Programs take over only what is newer than what they have, and the model's date may be older than a comment.</summary>
    private DateTime NotBefore(DateTime date) => (asRead?.Root!.Descendants() ?? [])
        .Where(element => element.Name.LocalName is "CreationDate" or "ModifiedDate"
            || (element.Name == "Date" && element.Parent!.Name == "Comment"))
        .Select(element => DateTime.TryParse(
            element.Value, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal | DateTimeStyles.AdjustToUniversal, out var known)
            && known.Year < DateTime.MaxValue.Year ? known.AddSeconds(1) : date)
        .Append(date).Max();
}
