using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.DesignCore.Checks;

namespace IfcTimberCheck.DesignCore.Members;

/// <summary>
/// Shear in a beam that is loaded on top and rests on its supports. Within its depth of a support's edge, point loads
/// cause none (EN 1995-1-1 6.1.7(3)), and by the German annex neither does any other load.
/// </summary>
internal sealed class ReducedShear : IDisposable
{
    private static readonly Rule<DesignPoint> Rule =
        SectionRules.Shear with { Note = new("reduced near the supports", "an den Auflagern abgemindert") };

    private readonly Governing<DesignPoint> governing = new(Rule);
    private readonly MemberDesign member;
    private readonly double[] stationsMm;
    private readonly DesignForces forces;
    private readonly List<Stretch> zones;

    public ReducedShear(MemberDesign member, MemberEffects effects, Combinations combinations)
    {
        (this.member, stationsMm, zones) = (member, effects.StationsMm, ZonesOf(member));
        forces = new(combinations, effects, [.. member.Supports.Select(support => support with { ReachMm = ReachMm(member, support) })]);
    }

    /// <summary>Where the whole shear begins to count. These must be stations.</summary>
    public static IEnumerable<double> PlacesMm(MemberDesign member) =>
        ZonesOf(member).Select(zone => zone.Kind == StretchKind.FreeAtEnd ? zone.EndMm : zone.StartMm);

    public void Offer(Combination combination, in DesignStrengths strengths)
    {
        forces.Combine(combination);
        for (var i = 0; i < stationsMm.Length; i++)
        {
            var (xMm, vz) = (stationsMm[i], forces[i].Vz);
            foreach (var zone in zones)
            {
                // Shear that lifts the beam off the support is not reduced.
                var (first, last) = zone.StationsIn(stationsMm);
                vz = i >= first && i <= last ? forces.ShearOfSign(i, zone.Kind == StretchKind.FreeAtEnd ? -1 : 1) : vz;
            }

            var section = new DesignSection(member, member.SectionAt?.Invoke(xMm) ?? member.Section);
            governing.Offer(new(strengths, section, new(0, forces[i].Vy, vz, 0, 0, 0)), xMm, combination);
        }
    }

    public void AddTo(List<Check> checks) => governing.AddTo(checks);

    public void Dispose() => forces.Dispose();

    private static double ReachMm(MemberDesign member, MemberSupport support) =>
        support.ReachMm + (member.SectionAt?.Invoke(support.XMm) ?? member.Section).HeightMm;

    // Each zone reaches out from its support like a cantilever. A span that is short beside its depth keeps its shear.
    private static List<Stretch> ZonesOf(MemberDesign member)
    {
        List<Stretch> zones = [];
        foreach (var stretch in member.Annex.TakesShearAtDepthFromSupport && member.Supports.Count > 1 ? Stretch.Of(member) : [])
        {
            foreach (var support in member.Supports)
            {
                if (ReachMm(member, support) is var reachMm && reachMm < stretch.LengthMm / 3)
                {
                    zones.AddRange(support.XMm == stretch.StartMm ? [new(support.XMm, support.XMm + reachMm, StretchKind.FreeAtEnd)] : []);
                    zones.AddRange(support.XMm == stretch.EndMm ? [new(support.XMm - reachMm, support.XMm, StretchKind.FreeAtStart)] : []);
                }
            }
        }

        return zones;
    }
}
