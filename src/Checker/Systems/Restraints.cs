using IfcTimberCheck.Checker.Assemblies;
using IfcTimberCheck.Checker.Basis;
using IfcTimberCheck.Checker.LoadPath;
using IfcTimberCheck.DesignCore.Statics;

namespace IfcTimberCheck.Checker.Systems;

/// <summary>Which directions each hold of a system restrains. Links speak of plumb axes: X along the member on plan, and Z up.</summary>
internal sealed class Restraints
{
    private readonly List<Hold> holds;
    private readonly Remedy remedy;
    private readonly List<Hold> anchors;

    public Restraints(List<Hold> holds, Remedy remedy)
    {
        (this.holds, this.remedy) = (holds, remedy);
        var outer = holds.FindAll(hold => hold.Support is { Pin: null, Kind: not ContactKind.Lapped });
        anchors = outer.FindAll(IsHeldAlong);

        // One anchor for each beam or frame. A rafter has it at its lowest seat, so that it puts no thrust on its purlins.
        var held = new HashSet<Member>();
        anchors.ForEach(anchor => AddFrameOf(anchor.Member, held));
        foreach (var hold in outer.SortedBy(hold => hold.Member.IsLevel ? 0 : Math.Round(hold.Member.At(hold.XMm).Z / 100))
            .SortedBy(hold => (hold.Stated?.Type == SupportType.Roller ? 2 : 0) + (hold.Member.IsFramed && !hold.Member.IsLevel ? 1 : 0)))
        {
            if (!held.Contains(hold.Member))
            {
                anchors.Add(hold);
                AddFrameOf(hold.Member, held);
            }
        }
    }

    public static Axes AxesOf(Member member) => member.IsUpright
        ? Axes.From(member.IsFramed ? member.Planes[0].Cross(Vec3.UnitZ) : member.Axes.Z.Plan, Vec3.UnitZ)
        : Axes.From(member.Axes.X.Plan, Vec3.UnitZ);

    /// <summary>Whether a frame member is held out of its plane at this joint: at its ends, and on the posts that carry it.</summary>
    public static bool IsHeldSideways(Meeting joint) =>
        !(joint.Member.IsUpright && Holds.Foot(joint.Member) is not null)
        && (joint.IsAtEnd || (joint.Other.IsUpright && Holds.Foot(joint.Other) is not null)
            || joint.Member.Supports.Count(support => support.Pin is null) + joint.Member.Joints.Count(other => other.IsAtEnd) < 2);

    /// <summary>A support, or what holds a post sideways.</summary>
    public Link OfSupport(Hold hold)
    {
        var (member, stated) = (hold.Member, hold.Stated);
        var (level, turning) = (stated?.HorizontalSpringNPerMm ?? Link.Rigid, Turning(stated));
        if (hold.Support is null)
        {
            // In the plane of a frame, the frame itself holds its posts.
            var isBraced = !member.IsFramed || stated?.Type is not null || remedy.HasFlag(Remedy.HeldSway);
            return new(isBraced ? level : Link.Free, isBraced || member.Planes.Length == 1 ? level : Link.Free, Link.Free, turning, turning,
                Link.Free);
        }

        var vertical = stated?.SpringNPerMm ?? Link.Rigid;
        if (member.IsUpright)
        {
            return new(stated?.Type == SupportType.Roller ? Link.Free : level, level, vertical, turning, turning, Link.Rigid);
        }

        var isAnchor = anchors.Exists(anchor => ReferenceEquals(anchor, hold));
        var isFork = member.IsBent || stated?.PassesMoment == true || (member.IsFramed ? IsFirst(hold) : isAnchor);
        var sideways = stated?.PassesMoment == true ? Link.Rigid : Link.Free;
        return new(isAnchor ? level : Link.Free, Link.Rigid, vertical, isFork ? Link.Rigid : Link.Free, turning, sideways);
    }

    /// <summary>A joint of a frame, in axes whose Y is square to the frame. It passes nothing out of the plane.</summary>
    public Link OfPin(Hold hold)
    {
        var (pin, slip) = (hold.Support!.Pin!, hold.Stated?.SpringNPerMm ?? Link.Rigid);
        if (HangsOn(pin.Member, hold) || HangsOn(pin.Other, hold))
        {
            return Link.Fixed;
        }

        var isRigid = (Remedies.For(hold) & remedy) != Remedy.None;
        var along = hold.Stated?.Type == SupportType.Roller ? Link.Free : hold.Stated?.HorizontalSpringNPerMm ?? slip;
        return new(along, Link.Free, pin.StandApart ? Link.Free : slip, Link.Free, isRigid && hold.Stated?.PassesMoment != true ? Link.Rigid
            : Turning(hold.Stated), Link.Free);
    }

    private static double Turning(StatedSupport? stated) =>
        stated?.RotationalSpringNmm ?? (stated?.Type == SupportType.Fixed ? Link.Rigid : Link.Free);

    private static void AddFrameOf(Member first, HashSet<Member> reached)
    {
        for (var open = new Stack<Member>([first]); open.TryPop(out var member);)
        {
            foreach (var joint in reached.Add(member) ? member.Joints : [])
            {
                open.Push(joint.Other);
            }
        }
    }

    private bool IsFirst(Hold hold) => holds.Find(other => other.Member == hold.Member && other.Support is { Pin: null }) == hold;

    private bool IsHeldAlong(Hold hold) => hold.Stated switch
    {
        { Type: SupportType.Roller } => false,
        { Type: SupportType.Pinned or SupportType.Fixed } or { HorizontalSpringNPerMm: not null } => true,
        _ => hold.Member.IsUpright || Thrust.ActsOn(hold.Member, hold.Support!)
            || (hold.Member.IsFramed && remedy.HasFlag(Remedy.HeldFeet)),
    };

    /// <summary>A hanger or stub with one joint turns with the member that it is joined to.</summary>
    private bool HangsOn(Member member, Hold hold) => member.Dangles
        && holds.Find(other => other.Support?.Pin is { } pin && (pin.Member == member || pin.Other == member)) == hold;
}
