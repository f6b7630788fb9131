using IfcTimberCheck.Checker.LoadPath;
using IfcTimberCheck.Checker.Results;

namespace IfcTimberCheck.Checker.Assemblies;

/// <summary>Storey-high diagonals in framing that stands without them. By convention they take no gravity load.</summary>
internal static class WallBraces
{
    private const double EndMm = 350;

    public static void Mark(List<Member> members, Meetings meetings)
    {
        var braces = members.FindInParallel(member => member.KnownRole is null && IsWallBrace(member, meetings));
        braces.ForEach(brace => brace.IsWallBrace = true);
        Parallel.ForEach(members, member => member.Supports.RemoveAll(support => support.On is Member { IsWallBrace: true }));
        foreach (var brace in braces)
        {
            brace.Supports.Clear();
            brace.Supports.AddRange([EndSupport(brace, 0, meetings)!, EndSupport(brace, brace.LengthMm, meetings)!]);
        }
    }

    private static bool IsWallBrace(Member member, Meetings meetings)
    {
        var riseMm = Math.Abs(member.End.Z - member.Start.Z);
        if (!member.IsSloped || member.IsBent || riseMm < 1200 || member.CosSlope > 0.87
            || member.Identity.RoleHint == Role.Rafter
            || EndSupport(member, 0, meetings) is null || EndSupport(member, member.LengthMm, meetings) is null)
        {
            return false;
        }

        var (low, high) = (member.Bounds.Min.Z, member.Bounds.Max.Z);
        var others = meetings.Of(member);
        var posts = others.Select(meeting => meeting.Other).Where(other => other.IsUpright).ToList();
        var beams = others.Concat(posts.SelectMany(meetings.Of)).Select(meeting => meeting.Other).Where(other => other.IsLevel).Distinct()
            .Where(beam => beam.SharesPlaneWith(member) && Covers(beam, member)).ToList();
        var head = beams.Find(beam => Math.Abs(beam.Start.Z - high) < EndMm + beam.HeightMm);
        var sill = beams.Find(beam => Math.Abs(beam.Start.Z - low) < EndMm + beam.HeightMm);
        var isKneeBrace = sill is null && posts.Exists(post => post.Start.Z < low - 2 * EndMm);
        return head is not null && !isKneeBrace && (sill is not null || meetings.Of(head).Exists(meeting => meeting.Other.IsUpright))
            && StandsAlone(head)
            && !others.Exists(meeting => meeting.Other is { IsSloped: true, IsSteep: false } && meeting.IsAtEnd && !meeting.IsAtOthersEnd
                && meeting.At.Z > high - EndMm)
            && (sill is null || (StandsAlone(sill) && !IsChord(sill, riseMm, meetings)));
    }

    private static bool Covers(Member beam, Member brace) =>
        beam.StationOf(brace.At(brace.LengthMm / 2)) is var xMm && xMm > 0 && xMm < beam.LengthMm;

    private static bool StandsAlone(Member beam) =>
        Supports.Hold(beam, beam.Supports.Where(support => support.On is not Member { IsSloped: true }));

    /// <summary>Diagonals over most of a beam that spans make a truss of it.</summary>
    private static bool IsChord(Member sill, double riseMm, Meetings meetings)
    {
        var held = sill.Supports.Where(support => support.Kind != ContactKind.Ground).OrderBy(support => support.XMm).ToList();
        var spanMm = held.Count == 0 ? sill.LengthMm : held.Zip(held.Skip(1), (a, b) => b.FromMm - a.ToMm).DefaultIfEmpty().Max();
        var coveredMm = meetings.Of(sill).Where(meeting => meeting.Other.IsSloped && meeting.Other.Bounds.Centre.Z > sill.Start.Z)
            .Sum(meeting => meeting.Other.LengthMm * meeting.Other.CosSlope);
        return spanMm > 1.8 * riseMm && coveredMm > 0.6 * spanMm;
    }

    /// <summary>A square-cut end may touch its post with a corner only, which is a meeting but no contact.</summary>
    private static Contact? EndSupport(Member member, double xMm, Meetings meetings) =>
        member.Contacts.Where(contact => contact.DistanceTo(xMm) < 300).Select(contact => contact.On)
            .Concat(meetings.Of(member).Where(meeting => Math.Abs(meeting.XMm - xMm) < 300).Select(meeting => meeting.Other))
            .Where(other => other is not Member { IsSloped: true }).OrderBy(other => other is not Member { IsUpright: true })
            .Select(other => new Contact(other, ContactKind.Butts, xMm, xMm, member.WidthMm))
            .FirstOrDefault();
}
