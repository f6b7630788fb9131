using IfcTimberCheck.Checker.LoadPath;

namespace IfcTimberCheck.Checker.Assemblies;

/// <summary>Turns the meetings inside a frame into pins, and sees that the frame as a whole is supported.</summary>
internal static class FrameJoints
{
    public static void Make(Assembly frame, Meetings meetings, Structure structure)
    {
        var all = frame.Members.SelectMany(meetings.Of).Where(PlaneFrames.AreFramed).ToList();
        var taken = new List<Meeting>();

        // Webs that crowd into one node all touch each other. Each is pinned once, to the member that runs through if there is one.
        foreach (var meeting in all.Where(meeting => meeting.Member.Element.StepId < meeting.Other.Element.StepId)
            .Where(meeting => !StatedSupports.Part(meeting))
            .OrderBy(meeting => meeting.IsAtEnd && meeting.IsAtOthersEnd)
            .ThenBy(meeting => !meeting.IsInLine)
            .ThenByDescending(meeting => Math.Round(Math.Log(meeting.Member.Shape.VolumeMm3 * meeting.Other.Shape.VolumeMm3), 2)))
        {
            if (!AreJoinedNear(meeting, taken) || taken.Exists(known => AreTwins(known, meeting)))
            {
                taken.Add(meeting);
            }
        }

        var pins = taken.ConvertAll(Pin);
        foreach (var meeting in all)
        {
            meeting.Member.Supports.RemoveAll(support => support.On == meeting.Other);
        }

        foreach (var (member, pin) in pins)
        {
            member.Supports.Add(pin);
            member.Joints.Add(pin.Pin!);
            pin.Pin!.Other.Joints.Add(pin.Pin.Reversed());
        }

        frame.Members.ForEach(DropGrazes);
        frame.Members.ForEach(LiftOffGround);
        Support(frame, structure);
    }

    private static bool AreJoinedNear(Meeting meeting, List<Meeting> taken)
    {
        var (a, b) = (meeting.Member, meeting.Other);
        var nodeMm = Math.Min(Math.Max(300, 2 * Math.Max(a.HeightMm, b.HeightMm)), 0.45 * Math.Min(a.LengthMm, b.LengthMm));
        var near = taken.FindAll(known => (known.At - meeting.At).Across(meeting.Normal).Length < nodeMm
            && Math.Abs(known.Normal.Dot(meeting.Normal)) > 0.99);
        var reached = new List<Member> { a };
        for (var i = 0; i < reached.Count; i++)
        {
            var from = reached[i];
            reached.AddRange(
                [.. near.Select(known => known.Member == from ? known.Other : known.Other == from ? known.Member : a).Except(reached)]);
        }

        return reached.Contains(b);
    }

    /// <summary>The same joint with the other half of a doubled member.</summary>
    private static bool AreTwins(Meeting known, Meeting meeting)
    {
        bool IsDoubled(Member a, Member b) =>
            a != b && a.IsParallelTo(b) && (a.Bounds.Centre - b.Bounds.Centre).Across(meeting.Normal).Length < 0.3 * a.LengthMm
            && Math.Abs((a.Bounds.Centre - b.Bounds.Centre).Dot(meeting.Normal)) > a.WidthMm / 2;
        bool Pair(Meeting one) => (one.Member == meeting.Member && IsDoubled(one.Other, meeting.Other))
            || (one.Other == meeting.Other && IsDoubled(one.Member, meeting.Member));
        return (known.At - meeting.At).Across(meeting.Normal).Length < 50 && (Pair(known) || Pair(known.Reversed()));
    }

    /// <summary>The joint counts as a support of the member that rests on the other, or else of the one that ends there.</summary>
    private static (Member Member, Contact Pin) Pin(Meeting meeting)
    {
        static (bool, bool, double) Claim(Meeting side) => (BearingOf(side) is not null, side.IsAtEnd, side.Member.Bounds.Centre.Z);
        meeting = Claim(meeting).CompareTo(Claim(meeting.Reversed())) >= 0 ? meeting : meeting.Reversed();
        var (member, other) = (meeting.Member, meeting.Other);
        var known = member.Supports.Find(support => support.On == other && !support.IsBed);

        // A beam bears on a post where it touches it, which may be beside the post's axis.
        if (known is not null && other.IsUpright && member.IsLevel)
        {
            meeting = new(member, other, member.At(known.XMm), IsInLine: false);
        }

        var contact = BearingOf(meeting) ?? new Contact(other, ContactKind.Joined, meeting.XMm, meeting.XMm, member.WidthMm);
        return (member, contact with { Pin = meeting, IsSideBySide = meeting.IsSideBySide && meeting.StandApart });
    }

    /// <summary>A beam on a post, or a post on a beam, keeps its contact area.</summary>
    private static Contact? BearingOf(Meeting side) =>
        (side.Member.IsLevel && side.Other.IsUpright) || (side.Member.IsUpright && side.Other.IsLevel)
        ? side.Member.Supports.SelectMany(support => support.Shares)
            .FirstOrDefault(share => share.On == side.Other && share.Kind == ContactKind.RestsOn)
        : null;

    /// <summary>
    /// The tip of a rafter or web that reaches the plate under its chord stands on the chord, unless it has a seat beside that.
    /// </summary>
    private static void DropGrazes(Member member) => member.Supports.RemoveAll(support => member.IsSloped && support.Pin is null
        && member.Joints.Exists(joint =>
            joint.Other.CosSlope > member.CosSlope + 0.01 && support.DistanceTo(joint.XMm) < 300 && joint.Reversed().IsOverSupport
            && !(joint.IsSideBySide && support.Kind == ContactKind.RestsOn && Reactions.HasSeat(member, support)
            && support.LengthMm > 40)));

    /// <summary>
    /// In an export of trusses alone, the ground is under the ends of the tie, and not under its whole length or its webs.
    /// </summary>
    private static void LiftOffGround(Member member)
    {
        var isLifted = member.IsUpright
            ? member.Joints.Exists(joint => joint.Other.IsLevel && joint.XMm < member.LengthMm / 2 && joint.IsAtEnd)
            : member.Joints.Count(joint => joint.Other.IsSloped) >= 2;
        member.Supports.RemoveAll(support => isLifted && support.Kind == ContactKind.Ground);
    }

    private static void Support(Assembly frame, Structure structure)
    {
        Contact Missing(Member member, double xMm) =>
            new(null, structure.IsAtGround(member) ? ContactKind.Ground : ContactKind.Assumed, xMm, xMm, member.WidthMm);

        var lowest = frame.Members.Min(member => member.Bounds.Min.Z);
        foreach (var post in frame.Members.Where(post => post.IsUpright && post.Start.Z < lowest + 100))
        {
            var isHeld = post.Supports.Exists(support => support.XMm < post.LengthMm / 2) || post.Joints.Exists(joint => joint.XMm < 400);
            post.Supports.AddRange(isHeld ? [] : [Missing(post, 0)]);
        }

        foreach (var beam in frame.Members.Where(beam => beam is { IsUpright: false, LengthMm: > 1000 } && beam.Dangles))
        {
            beam.Supports.Add(Missing(beam, beam.Joints[0].XMm < beam.LengthMm / 2 ? beam.LengthMm : 0));
        }

        var along = Vec3.UnitZ.Cross(frame.Members.First(member => member.IsFramed).Planes[0]);
        var ends = frame.Members.SelectMany(member => new End[] { new(member, 0), new(member, member.LengthMm) }).ToList();
        var (from, to) = (ends.Min(end => end.At.Dot(along)), ends.Max(end => end.At.Dot(along)));
        foreach (var edge in new[] { from, to })
        {
            var held = frame.Supports.SelectMany(outer =>
                new[] { outer.Member.At(outer.Support.FromMm), outer.Member.At(outer.Support.ToMm) });
            if (!held.Any(point => Math.Abs(point.Dot(along) - edge) < 0.55 * (to - from)))
            {
                var (member, xMm) = ends.Where(end => Math.Abs(end.At.Dot(along) - edge) < 0.15 * (to - from))
                    .OrderBy(end => !end.Member.IsLevel).ThenBy(end => end.At.Z).First();
                member.Supports.Add(Missing(member, xMm));
            }
        }
    }

    private sealed record End(Member Member, double XMm)
    {
        public Vec3 At { get; } = Member.At(XMm);
    }
}
