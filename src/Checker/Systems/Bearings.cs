using IfcTimberCheck.Checker.LoadPath;
using IfcTimberCheck.DesignCore.Frames;
using IfcTimberCheck.DesignCore.Members;

namespace IfcTimberCheck.Checker.Systems;

/// <summary>The contacts that press across a member's grain: its seats, and whatever stands or lies on it.</summary>
internal static class Bearings
{
    public static List<FrameBearing> On(Member member, StaticModel model, SystemLoads loads) =>
        member.IsUpright ? [] : [.. Below(member, model), .. UnderLoads(member, loads), .. UnderPartners(member, model)];

    private static List<FrameBearing> Below(Member member, StaticModel model) => model.Holds
        .FindAll(hold => hold.Member == member && hold.Support is { Kind: ContactKind.RestsOn } seat && Reactions.HasSeat(member, seat))
        .ConvertAll(hold => new FrameBearing(
            new(hold.XMm, Reactions.SeatLengthMm(member, hold.Support!), hold.Support!.WidthMm, [])
            {
                AngleToGrainRad = Math.Asin(Math.Min(1, member.CosSlopeAt(hold.XMm))),
            },
            model.HolderOf(hold)));

    private static IEnumerable<FrameBearing> UnderLoads(Member member, SystemLoads loads) =>
        loads.On(member).FindAll(own => own.Load.Patch is not null) is not [_, ..] pressing ? [] : pressing
        .GroupBy(own => (own.Load.FromMm, Patch: own.Load.Patch!.Value))
        .Select(place =>
        {
            var forcesN = new double[loads.Cases.Count];
            foreach (var (k, load) in place)
            {
                forcesN[k] += load.DownwardN;
            }

            return new FrameBearing(OnTop(member, place.Key.FromMm, place.Key.Patch) with { ForcesN = forcesN });
        });

    private static IEnumerable<FrameBearing> UnderPartners(Member member, StaticModel model) => !member.InAssembly ? [] : model.Holds
        .Where(hold => hold.Partner == member && Reactions.PatchOn(member, hold.Member, hold.Support!) is not null)
        .Select(hold => new FrameBearing(
            OnTop(member, hold.PartnerXMm, Reactions.PatchOn(member, hold.Member, hold.Support!)!.Value), model.HolderOf(hold)));

    private static Bearing OnTop(Member member, double xMm, (double LengthMm, double WidthMm) patch) =>
        new(xMm, patch.LengthMm, Math.Min(patch.WidthMm, member.WidthMm),
            [])
        { IsOnUpperFace = true, IsBedded = Holds.BedUnder(member, xMm) is not null };
}
