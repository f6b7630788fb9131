using System.Collections.Concurrent;
using IfcTimberCheck.Checker.LoadPath;

namespace IfcTimberCheck.Checker.Assemblies;

/// <summary>Each member's meetings in a plumb plane, found when they are first asked for, from any thread.</summary>
internal sealed class Meetings(Structure structure)
{
    private readonly ConcurrentDictionary<Member, List<Meeting>> found = [];

    public List<Meeting> Of(Member member) => found.TryGetValue(member, out var meetings) ? meetings : found[member] = [.. Find(member)];

    /// <summary>Adds a meeting through something that lies between the two, such as a ridge board.</summary>
    public void Add(Meeting meeting)
    {
        foreach (var side in new[] { meeting, meeting.Reversed() }.Where(side =>
            !Of(side.Member).Exists(known => known.Other == side.Other)))
        {
            Of(side.Member).Add(side);
        }
    }

    private IEnumerable<Meeting> Find(Member member) => structure.MembersNear(member.Bounds.Grow(structure.ToleranceMm))
        .Where(other => other != member && !(other.IsUpright && member.IsUpright) && other.SharesPlaneWith(member))
        .OrderBy(other => other.Element.StepId)
        .Select(other => other.Element.StepId > member.Element.StepId
            ? Meeting.Between(member, other, structure.ToleranceMm)
            : Meeting.Between(other, member, structure.ToleranceMm)?.Reversed())
        .OfType<Meeting>();
}
