using IfcTimberCheck.Checker.Basis;
using IfcTimberCheck.Checker.LoadPath;
using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.DesignCore.Members;

namespace IfcTimberCheck.Checker.Systems;

/// <summary>A joint of a plane frame holds a member in that plane only. Out of it, the member has longer lengths.</summary>
internal static class FrameMembers
{
    private static readonly Assumption HeldByPurlins = new(AssumptionKind.Restraint, new(
        "The members that lie on the frame are assumed to be braced, and to hold it sideways and against twisting.",
        "Die aufliegenden Bauteile sind annahmegemäß ausgesteift und halten den Binder seitlich und gegen Verdrehen."))
    { CouldExcuseFailure = false };

    public static DesignedMember Design(Member member, List<Hold> holds, StaticModel model, Structure structure, DesignBasis basis)
    {
        var supports = Holds.ForDesign(member, holds).ConvertAll(support => support with { XMm = model.Snap(member, support.XMm) });
        var designed = MemberDesigns.Of(member, supports, structure, basis);
        return member.Planes.Length == 1 || member.IsBent ? designed with { Design = OutOfPlane(member, holds, designed) } : designed;
    }

    private static MemberDesign OutOfPlane(Member member, List<Hold> holds, DesignedMember designed)
    {
        var design = designed.Design;
        List<double> held =
        [
            .. holds.Where(hold => hold.Support?.Pin is null).Select(hold => hold.XMm),
            .. member.Joints.Where(Restraints.IsHeldSideways).Select(joint => joint.XMm),
        ];
        var purlins = member.Carried.Where(other => (other.IsLevel || member.Role == Role.Hip) && !other.SharesPlaneWith(member))
            .Select(other => member.StationUnder(other.At(other.StationUnder(member.Bounds.Centre)))).ToList();
        if (purlins.Count >= 2 && !member.IsUpright && member.Role != Role.Purlin && member.Settings.LateralRestraint is null)
        {
            held.AddRange(purlins);
            design = design with { IsUpperEdgeHeld = false };
            designed.Assumptions.RemoveAll(guess => guess.Kind == AssumptionKind.Restraint);
            designed.Assumptions.Add(HeldByPurlins with { BasisLines = Settling.HeldBetween(member, held) });
        }
        else if (design.IsUpperEdgeHeld || design.Supports.All(support => held.Exists(xMm => Math.Abs(xMm - support.XMm) < 300)))
        {
            return design;
        }

        var longestMm = Stretch.Of(design with { Supports = [.. held.Order().Select(xMm => new MemberSupport(xMm))] })
            .Max(span => span.BucklingLengthMm);
        var isTurned = member.IsFramed && Math.Abs(member.Axes.Z.Dot(member.Planes[0])) > 0.7;
        return isTurned ? design with { BucklingLengthYMm = design.BucklingLengthYMm ?? longestMm } : design with
        {
            BucklingLengthZMm = design.BucklingLengthZMm ?? longestMm,
            LateralTorsionalLengthMm = design.LateralTorsionalLengthMm ?? longestMm + 2 * member.HeightMm,
        };
    }
}
