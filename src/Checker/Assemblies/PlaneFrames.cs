using IfcTimberCheck.Checker.LoadPath;
using IfcTimberCheck.Checker.Results;

namespace IfcTimberCheck.Checker.Assemblies;

/// <summary>
/// Finds the members that hold each other up in a plumb plane: couples, trusses, frames, struts and knee braces. A frame grows from
/// a sloped member that cannot stand on its own, and takes in what that member needs.
/// </summary>
internal sealed class PlaneFrames(Structure structure, Meetings meetings)
{
    /// <summary>A rafter may cantilever to the ridge by this share of its span before it leans on its opposite.</summary>
    private const double LongestOverhang = 0.45;

    private readonly Queue<Member> open = [];
    private readonly HashSet<Member> leaning = [];

    /// <param name="corners">Meetings that are known to be joints of a frame.</param>
    public void Find(List<Member> members, IEnumerable<Meeting> corners)
    {
        var leaners = members.FindInParallel(Leans);
        leaning.UnionWith(leaners);
        var needed = leaners.InParallel(member => Free(member).Where(meeting => !meeting.Other.IsUpright || NeedsPost(meeting)).ToList());
        foreach (var meeting in needed.SelectMany(own => own).Concat(corners))
        {
            Take(meeting);
        }

        // Growing asks for the meetings of each neighbour, one after another. Here they are found on all cores.
        Parallel.ForEach([.. open.Distinct()], member => meetings.Of(member).ForEach(meeting => meetings.Of(meeting.Other)));
        Grow();
        foreach (var rafter in leaners)
        {
            // A post cannot take a thrust at its head unless it is part of the frame.
            if (Foot(rafter) is { On: Member { IsUpright: true } post } foot && !IsTied(rafter, foot) && !Supports.Hold(rafter, Own(rafter))
                && Free(rafter).FirstOrDefault(meeting => meeting.Other == post) is { } knee)
            {
                Take(knee);
            }
        }

        Grow();
    }

    /// <summary>A strut from a floor or beam to a post. Unlike the principal of a king-post truss, it has the roof well above it.</summary>
    public static bool IsProp(Member member, IEnumerable<Meeting> meetings, Structure structure) =>
        member is { Cover: null, IsBent: false, CosSlope: < 0.94 } && member.Identity.RoleHint != Role.Rafter
        && !member.Neighbours.Exists(other => other.RestsOn(member) && !other.SharesPlaneWith(member))
        && meetings.Any(meeting => meeting.Other.IsUpright && meeting.IsAtEnd && meeting.At.Z > member.Bounds.Centre.Z
            && meeting.Other.End.Z > member.Bounds.Max.Z - 100 && meeting.Other.Start.Z < member.Bounds.Min.Z + 400)
        && (member.Identity.RoleHint is Role.Strut or Role.Brace || HasRoofAbove(member, structure)
            || meetings.Any(meeting => meeting.Other.IsUpright && meeting.IsAtEnd && meeting.Other.End.Z > member.Bounds.Max.Z + 500));

    private static bool HasRoofAbove(Member member, Structure structure)
    {
        var middle = member.At(member.LengthMm / 2);
        return structure.Near(new(middle + new Vec3(-700, -700, 0), middle + new Vec3(700, 700, 6000))).Exists(part => part switch
        {
            Member other => other.IsSloped && other.At(other.StationUnder(middle)) - middle is { Z: > 300, Plan.Length: < 700 },
            Bearer slab => slab.IsSlab && slab.Crossings(middle, Vec3.UnitZ).Any(layer => layer.FromMm > 300),
            _ => false,
        });
    }

    private static Contact? Foot(Member rafter) => rafter.Supports.MinBy(support => rafter.At(support.XMm).Z);

    private static bool IsFree(Meeting meeting) => !meeting.Other.IsWallBrace && !meeting.Other.IsPacker;

    private IEnumerable<Meeting> Free(Member member) => meetings.Of(member).Where(IsFree);

    private bool Leans(Member member)
    {
        if ((!member.IsSloped && !member.IsBent) || member.IsWallBrace || member.IsPacker
            || !Free(member).Any(meeting => !meeting.IsInLine))
        {
            return false;
        }

        var own = Own(member);
        if (IsProp(member, Free(member), structure) || (Supports.Hold(member, own) && OverhangsToPartner(member, own)))
        {
            return true;
        }

        // With its head on a purlin, a rafter may stand on a beam in its own plane like on any other.
        var isHeldHigh = own.Exists(support => member.At(support.XMm).Z > member.Bounds.Centre.Z + 1);
        var hasPartner = Free(member).Any(meeting => !meeting.Other.IsUpright || !own.Exists(support => support.On == meeting.Other));
        return hasPartner && !Supports.Hold(member, own) && !(isHeldHigh && Supports.Hold(member, member.Supports));
    }

    /// <summary>The supports that do not depend on the frame. A post that stands on a tie, or on nothing, is a web.</summary>
    private List<Contact> Own(Member member)
    {
        var partners = Free(member).Where(meeting => !meeting.Other.IsUpright).Select(meeting => meeting.Other).ToList();
        return member.Supports.FindAll(support => support.On is not Member other || !other.SharesPlaneWith(member)
            || (other.IsUpright ? IsPost(other) : !partners.Contains(other) || CarriesHead(other, member.At(support.XMm))));

        bool IsPost(Member post) =>
            post.Supports.Count > 0 && !Free(post).Any(foot => foot.XMm < post.LengthMm / 2 && foot.IsAtEnd && IsChord(foot.Other));

        // The middle rafter of a hipped end lies in the plane of the ridge purlin that carries it.
        bool CarriesHead(Member beam, Vec3 head) =>
            beam.IsLevel && head.Z > member.Bounds.Centre.Z && member.Bounds.Max.Z > beam.Bounds.Max.Z - 20
            && beam.IsNearEnd(beam.StationUnder(head), 600)
            && beam.Supports.FindAll(under =>
                under.On is not Member post || (!post.IsSloped && (!post.IsUpright || IsPost(post)))) is var firm
            && Supports.Hold(beam, firm);

        bool IsChord(Member beam) => !beam.Supports.Exists(bed => bed.Kind == ContactKind.Bedded)
            && (partners.Contains(beam)
                || partners.Exists(partner => partner.IsLevel && partner.IsParallelTo(beam) && IsLevelWith(partner, beam)));

        static bool IsLevelWith(Member a, Member b) => Math.Abs(a.Start.Z - b.Start.Z) < a.HeightMm / 2;
    }

    private bool OverhangsToPartner(Member member, List<Contact> own)
    {
        var (first, last) = (own.Min(support => support.FromMm), own.Max(support => support.ToMm));
        return Free(member).Any(meeting => !meeting.Other.IsUpright && !meeting.IsInLine && meeting.At.Z > member.Bounds.Centre.Z
            && meeting.IsAtEnd && Math.Max(first - meeting.XMm, meeting.XMm - last) > LongestOverhang * (last - first));
    }

    private bool NeedsPost(Meeting meeting) =>
        !meeting.IsAtOthersEnd || IsProp(meeting.Member, Free(meeting.Member), structure)
            || !Own(meeting.Member).Exists(support => support.On == meeting.Other);

    private bool IsTied(Member rafter, Contact foot) => Free(rafter).Any(meeting =>
        !meeting.Other.IsUpright && meeting.Other.Assembly == rafter.Assembly && Thrust.IsWithinReach(rafter, foot.XMm, meeting.XMm));

    private void Take(Meeting meeting)
    {
        foreach (var member in new[] { meeting.Member, meeting.Other })
        {
            if (!member.LiesIn(meeting.Normal))
            {
                member.Planes = [.. member.Planes, meeting.Normal];
            }

            open.Enqueue(member);
        }

        Assembly.Unite(meeting.Member, meeting.Other);
    }

    private void Grow()
    {
        while (open.TryDequeue(out var member))
        {
            foreach (var meeting in meetings.Of(member))
            {
                if (IsFree(meeting) && member.LiesIn(meeting.Normal) && !AreFramed(meeting) && Belongs(meeting))
                {
                    Take(meeting);
                }
            }
        }
    }

    public static bool AreFramed(Meeting meeting) =>
        meeting.Member.Assembly == meeting.Other.Assembly && meeting.Member.LiesIn(meeting.Normal) && meeting.Other.LiesIn(meeting.Normal);

    /// <summary>A member that runs from one part of the frame to another, hangs from it, or is the next piece of its tie.</summary>
    private bool Belongs(Meeting meeting)
    {
        var (member, other) = (meeting.Member, meeting.Other);
        if (meeting.IsInLine)
        {
            bool IsSupported(Member piece, double xMm) =>
                piece.Supports.Exists(support => support.On != member && support.On != other && support.DistanceTo(xMm) < 300);
            return !IsSupported(member, meeting.XMm) && !IsSupported(other, meeting.OtherXMm)
                && Free(member).Any(end =>
                    leaning.Contains(end.Other) && !end.IsInLine && member.IsLevel && end.Other.Bounds.Centre.Z > member.Start.Z);
        }

        var ends = Free(other)
            .Where(end => end.Other.Assembly == member.Assembly && end.Other.LiesIn(end.Normal)
                && Math.Abs(end.Normal.Dot(meeting.Normal)) > 0.99)
            .Where(end => !(end.Other.IsUpright && end.Other.RestsOn(other)))
            .Select(end => end.XMm).ToList();
        return ends.Count > 0 && (ends.Max() - ends.Min() > 0.3 * other.LengthMm
            || (other.IsUpright && other.Supports.Count == 0 && ends.Min() > other.LengthMm / 2));
    }
}
