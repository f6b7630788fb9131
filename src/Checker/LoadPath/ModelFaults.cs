using IfcTimberCheck.Checker.Assemblies;
using IfcTimberCheck.Checker.Forces;
using IfcTimberCheck.Checker.Recognition;
using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.IfcImport.Geometry;
using IfcTimberCheck.IfcImport.Model;

namespace IfcTimberCheck.Checker.LoadPath;

/// <summary>The faults of a model that an architect can mend.</summary>
internal static class ModelFaults
{
    private static readonly FindingRule Unsupported = new("unsupported", new("A member has no support", "Ein Bauteil hat kein Auflager"));
    private static readonly FindingRule NoClass = new("no-strength-class", new(
        "The strength class is missing",
        "Die Festigkeitsklasse fehlt"))
    { IsCollective = true };
    private static readonly FindingRule Twice = new("duplicate-member", new(
        "A member is modelled twice",
        "Ein Bauteil ist doppelt modelliert"));
    private static readonly FindingRule SameId = new("duplicate-globalid", new(
        "Elements share a GlobalId",
        "Bauteile haben dieselbe GlobalId"));
    private static readonly FindingRule Clash = new("clash", new("Members run through each other", "Bauteile durchdringen sich"));
    private static readonly FindingRule Unreadable = new("unreadable", new(
        "A part of the file cannot be read",
        "Ein Teil der Datei ist nicht lesbar"));

    /// <summary>Each member that fills the same space as an earlier one, with that one.</summary>
    public static List<(Member Copy, Member Original)> Duplicates(Structure structure) =>
    [
        .. structure.Members
            .InParallel(copy => (Copy: copy,
                Original: structure.MembersNear(new(copy.Bounds.Centre, copy.Bounds.Centre)).Find(other =>
                other.Element.StepId < copy.Element.StepId && other.IsParallelTo(copy)
                && (other.Bounds.Min - copy.Bounds.Min).Length < 10 && (other.Bounds.Max - copy.Bounds.Max).Length < 10)!))
            .Where(pair => pair.Original is not null),
    ];

    public static Finding Duplicate(Member copy, Member original) => new(Twice, Severity.Warning, IdsOf(copy, original), Text.Of(
        $"{NameOf(copy.Element)} fills the same space as {NameOf(original.Element)}, which alone is checked.",
        $"{NameOf(copy.Element)} liegt an derselben Stelle wie {NameOf(original.Element)}; nur dieses wird nachgewiesen."));

    public static IEnumerable<Finding> OfFile(IfcModel model, Entry[] entries) =>
    [
        .. entries.Where(entry => entry.Problem is not null)
        .Select(entry => new Finding(Unreadable, Severity.Error, [entry.Element.GlobalId], Text.Of(
            $"{NameOf(entry.Element)} cannot be read: {entry.Problem!.Message}.",
                $"{NameOf(entry.Element)} ist nicht lesbar: {entry.Problem.Message}."))),
        .. model.Problems.Except(entries.Select(entry => entry.Problem!))
        .Select(problem => new Finding(Unreadable, Severity.Warning, [], problem.Message)),
        .. entries.GroupBy(entry => entry.Element.GlobalId)
            .Where(same => same.Key != "" && same.Count() > 1 && same.Any(entry => entry.Part is Member || entry.Result is not null))
            .Select(same => new Finding(SameId, Severity.Warning, [same.Key], Text.Of(
                $"{same.Count()} elements have the GlobalId {same.Key}: {string.Join(", ", same.Take(5).Select(entry => NameOf(entry.Element)))}.",
                $"{same.Count()} Bauteile haben die GlobalId {same.Key}: {string.Join(", ", same.Take(5).Select(entry => NameOf(entry.Element)))}."))),
    ];

    public static IEnumerable<Finding> OfMembers(Structure structure, GivenForces given) =>
    [
        .. structure.Members.Where(member => MemberDesigns.WhyNotCheckable(member) is null && given.For(member) is null)
            .Select(member => MissingSupport(member, structure)).OfType<Finding>(),
        .. structure.Members.Where(member => member.Pieces.Count > 0 && !member.IsSpliced).Select(Pieces.Finding),
        .. structure.Members.Where(member => member.Settings.Class is null && member.Identity.Class.Source != ClassSource.Stated)
            .GroupBy(member => member.Identity.Class.Doubt!)
            .Select(alike => new Finding(NoClass, Severity.Warning, IdsOf([.. alike]), alike.Key)),
        .. structure.Members
            .SelectMany(member => member.Contacts.Where(contact => RunsThrough(member, contact))
                .Select(contact => new[] { member, (Member)contact.On! }.OrderBy(one => one.Element.StepId).ToArray()))
            .DistinctBy(pair => (pair[0], pair[1]))
            .Select(pair => new Finding(Clash, Severity.Warning, IdsOf(pair), Text.Of(
                $"{NameOf(pair[0].Element)} runs through {NameOf(pair[1].Element)}. Both are checked with their full sections.",
                $"{NameOf(pair[0].Element)} durchdringt {NameOf(pair[1].Element)}. Beide sind mit vollem Querschnitt nachgewiesen."))),
    ];

    private static Finding? MissingSupport(Member member, Structure structure)
    {
        if (member.Supports.Find(support => support.Kind == ContactKind.Assumed) is not { XMm: var xMm })
        {
            return null;
        }

        var wall = structure.Near(Box.Around(member.At(xMm)).Grow(member.HeightMm))
            .Find(part => part is Bearer { CanCarry: false, Element.Category: ElementCategory.Wall });
        var hint = wall is null ? Text.Same("") : Text.Of(
            $" The wall there, {NameOf(wall.Element)}, does not count as load-bearing.",
            $" Die Wand dort, {NameOf(wall.Element)}, gilt als nichttragend.");
        return new Finding(Unsupported, Severity.Error, IdsOf(member), Text.Of(
            $"Nothing holds {NameOf(member.Element)} at {xMm / 1000:0.00} m from its start.{hint}",
            $"Nichts hält {NameOf(member.Element)} bei {xMm / 1000:0.00} m ab seinem Anfang.{hint}"))
        { Count = member.Supports.Count(support => support.Kind == ContactKind.Assumed) };
    }

    /// <summary>Ends are run into their supports as a matter of course, and so are braces. A clash is away from the ends.</summary>
    private static bool RunsThrough(Member member, Contact contact) =>
        contact is { On: Member other, Kind: ContactKind.RunsInto or ContactKind.Beside }
        && !member.IsWallBrace && !other.IsWallBrace && member.Assembly != other.Assembly
        && contact.FromMm > member.HeightMm && contact.ToMm < member.LengthMm - member.HeightMm
        && other.StationOf(member.At(contact.XMm)) is var x && x > other.HeightMm && x < other.LengthMm - other.HeightMm
        && other.Contains(member.At(contact.XMm));

    private static string[] IdsOf(params Member[] members) => Array.ConvertAll(members, member => member.Element.GlobalId);

    public static string NameOf(IfcElement element) => element.Name ?? $"{element.IfcClass} #{element.StepId}";
}
