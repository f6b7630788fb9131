using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.DesignCore.Checks;
using IfcTimberCheck.DesignCore.Members;

namespace IfcTimberCheck.DesignCore.Shapes;

/// <summary>The checks that a member's shape adds to those of its sections.</summary>
internal static class ShapeVerification
{
    private static readonly Text OffAxis = new("net section beside the axis", "ausmittiger Restquerschnitt");

    public static Verdict Verify(MemberDesign member, MemberShape shape, MemberEffects effects, Combinations combinations)
    {
        using var envelope = ShapeSituation.EnvelopeOf(effects, combinations);
        var situations = ShapeSituation.AllOf(member, effects.StationsMm, envelope, combinations.Ultimate());
        IEnumerable<Verdict> parts =
        [
            .. shape.Notches.Select(notch => NotchVerification.Verify(member, notch, situations)),
            .. shape.Holes.Select(hole => HoleVerification.Verify(member, hole, situations)),
            TaperRules.Verify(shape, situations),
            .. shape.Apexes.Select(apex => ApexVerification.Verify(shape, apex, situations)),
        ];
        return parts.Aggregate(new Verdict(BesideAxis(member, shape, situations), []), (sum, part) => sum + part);
    }

    /// <summary>
    /// Bending with N e where a cut leaves the section beside the axis. At an end the joint decides where the force enters.
    /// </summary>
    public static List<Check> BesideAxis(MemberDesign member, MemberShape shape, List<ShapeSituation> situations)
    {
        var checks = new WorstChecks();
        var atNotches = shape.Notches.Where(notch => !notch.IsAtEnd).SelectMany(notch => new[] { notch.FromMm, notch.ToMm }.Distinct())
            .Select(x => new OffsetSection(x, shape.NetAt(x), 0, shape.Notches.Sum(notch => -(int)notch.Edge * notch.LossAt(x)) / 2));
        foreach (var (xMm, net, offsetYMm, offsetZMm) in shape.OffsetSections.Concat(atNotches))
        {
            var (section, toBeat) = (new DesignSection(member, net), -1.0);
            foreach (var situation in situations)
            {
                for (var side = -1; side <= 1; side += 2)
                {
                    var forces = situation.At(xMm, side);
                    foreach (var axialN in forces.AxialN)
                    {
                        // A pull below the centroid of what is left stretches its lower edge.
                        var myNmm = Math.Max(
                            Math.Abs(forces.Least.My + axialN * offsetZMm), Math.Abs(forces.Greatest.My + axialN * offsetZMm));
                        var point = situation.Point(section, axialN, myNmm, forces.SideMomentNmm + Math.Abs(axialN * offsetYMm));
                        if (point.Forces.N != 0 && Check.Bounded(SectionRules.Bending.Utilisation(Working.Silent, point).Value) > toBeat)
                        {
                            toBeat = Offer(checks, xMm, situation, point);
                        }
                    }
                }
            }
        }

        return checks.ToList();
    }

    private static double Offer(WorstChecks checks, double xMm, ShapeSituation situation, DesignPoint point) => checks.Offer(
        new(MemberChecks.Bending, SectionRules.Bending.Clause(point), OffAxis),
        xMm,
        situation,
        w => SectionRules.Bending.Utilisation(w, point));
}
