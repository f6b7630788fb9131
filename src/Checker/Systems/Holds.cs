using IfcTimberCheck.Checker.Basis;
using IfcTimberCheck.Checker.LoadPath;
using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.DesignCore.Members;

namespace IfcTimberCheck.Checker.Systems;

/// <summary>A place where a member is held.</summary>
/// <param name="Support">Null where a post is held sideways only, as the building's bracing does at its head.</param>
internal sealed record Hold(Member Member, double XMm, Contact? Support)
{
    /// <summary>The other member, where both are in one static system.</summary>
    public Member? Partner => Member.Assembly.Holds(Support?.On) ? (Member)Support!.On! : null;

    /// <summary>Where it is on that member.</summary>
    public double PartnerXMm => Support!.Pin?.OtherXMm ?? Partner!.StationUnder(Member.At(XMm));

    public StatedSupport? Stated => Support is null ? StatedSupports.For(Member, null, XMm) : Support.Stated;
}

/// <summary>Turns a member's supports into points.</summary>
internal static class Holds
{
    /// <summary>A member that lies along another in its own system bears on it at this spacing.</summary>
    private const double StackedMm = 500;

    private const double StoreyMm = 1000;

    /// <summary>A load over a bed passes straight into it, and bends nothing.</summary>
    public static Contact? BedUnder(Member member, double xMm)
    {
        foreach (var bed in member.Supports)
        {
            if (bed.IsBed && bed.DistanceTo(xMm) == 0 && !member.Assembly.Holds(bed.On))
            {
                return bed;
            }
        }

        return null;
    }

    /// <summary>In order along the member.</summary>
    public static List<Hold> Of(Member member, Remedy remedy)
    {
        var holds = new List<Hold>();
        foreach (var support in member.Supports)
        {
            if (support.Pin is { } pin)
            {
                holds.Add(new(member, pin.XMm, support));
            }
            else if (member.InAssembly && support.Shares.Count > 1 && support.Shares.Any(share => member.Assembly.Holds(share.On)))
            {
                holds.AddRange(support.Shares.Select(share => new Hold(member, share.XMm, share)));
            }
            else
            {
                foreach (var x in support.IsBed ? PlacesOnBed(member, support) : [support.XMm])
                {
                    if (holds.Count == 0 || holds[^1].Support!.Pin is not null || x > holds[^1].XMm + 5)
                    {
                        holds.Add(new(member, x < 1 ? 0 : x > member.LengthMm - 1 ? member.LengthMm : x, support));
                    }
                }
            }
        }

        if (member.IsUpright && Foot(member) is not null)
        {
            holds.AddRange(StatedSupports.BetweenEndsMm(member).Concat(remedy.HasFlag(Remedy.HeldAtFloors) ? FloorsMm(member) : [])
                .Append(member.LengthMm)
                .Select(xMm => new Hold(member, xMm, null))
                .Where(hold => hold.Stated?.Type != SupportType.None));
        }

        return holds.SortedBy(hold => hold.XMm);
    }

    /// <summary>Where a post runs through a floor: the beams that it carries well away from its ends.</summary>
    public static List<double> FloorsMm(Member post)
    {
        var floors = new List<double>();
        foreach (var xMm in post.Carried.Where(beam =>
            beam is { IsLevel: true, Role: Role.Girder or Role.Joist or Role.Plate or Role.Purlin })
            .Select(beam => post.StationOf(beam.Start)).Where(xMm => xMm > StoreyMm && xMm < post.LengthMm - StoreyMm).Order())
        {
            floors.AddIf(floors.Count == 0 || xMm > floors[^1] + StoreyMm, xMm);
        }

        return floors;
    }

    /// <summary>What a post stands on, unless that is a joint of its frame.</summary>
    public static Contact? Foot(Member post) => post.Supports.Find(support => support.Pin is null);

    /// <summary>The ends of the spans that are checked. The joints that crowd into one node count as one.</summary>
    public static List<MemberSupport> ForDesign(Member member, List<Hold> holds)
    {
        // A post that yields with the beam under it does not shorten the span that has to be stiff.
        var firm = holds.FindAll(hold =>
            hold.Support is { Pin: null } ? member.IsUpright || hold.Partner is not { IsUpright: true } : !member.IsFramed)
            .ConvertAll(hold => new MemberSupport(hold.XMm, ReachMm(hold)));
        var nodeMm = Math.Min(Math.Max(200, 1.5 * member.HeightMm), member.LengthMm / 5);
        var joints = !member.IsFramed ? [] : member.Joints.Select(joint => (joint.XMm, joint.Other.HeightMm))
            .Concat(holds.Where(hold => hold.Support is null).Select(hold => (hold.XMm, HeightMm: 0.0)));
        foreach (var (xMm, depthMm) in joints)
        {
            if (!firm.Exists(support => Math.Abs(support.XMm - xMm) < nodeMm))
            {
                // The stub beyond a joint is no cantilever.
                var stubMm = Math.Max(member.HeightMm, depthMm) * 1.5;
                firm.Add(new(xMm < stubMm ? 0 : xMm > member.LengthMm - stubMm ? member.LengthMm : xMm));
            }
        }

        return firm.SortedBy(support => support.XMm);
    }

    private static double ReachMm(Hold hold) => hold.Support switch
    {
        { IsBed: true } => hold.Member.HeightMm / 2,
        { Kind: ContactKind.RestsOn or ContactKind.RunsInto or ContactKind.Butts } bearing => bearing.LengthMm / 2,
        { Kind: ContactKind.Lapped } => Math.Min(hold.XMm, hold.Member.LengthMm - hold.XMm),
        _ => 0,
    };

    private static double[] PlacesOnBed(Member member, Contact support)
    {
        // Before an overhang, a further hold stands for the bed's grip on the member.
        var (inset, grip) = (Math.Min(member.HeightMm / 2, support.LengthMm / 4), Math.Min(1000, support.LengthMm / 3));
        var (from, to) = (support.FromMm + inset, support.ToMm - inset);
        List<double> places = [from, to];
        places.AddRange(support == member.Supports[0] && support.FromMm > member.HeightMm ? [support.FromMm + grip] : []);
        places.AddRange(support == member.Supports[^1] && support.ToMm < member.LengthMm - member.HeightMm ? [support.ToMm - grip] : []);
        if (member.InAssembly)
        {
            var steps = member.Assembly.Holds(support.On) ? (int)(support.LengthMm / StackedMm) + 1 : 1;
            places.AddRange(Enumerable.Range(1, steps - 1).Select(step => from + (to - from) * step / steps));
            places.AddRange(member.Assembly.Members.SelectMany(other =>
                other.Supports.Where(above => above.On == member && above.Pin is null)
                    .Select(above => member.StationUnder(other.At(above.XMm))))
                .Concat(member.Joints.Select(joint => joint.XMm)).Where(xMm => xMm > from && xMm < to));
        }

        return [.. places.Order()];
    }
}
