using IfcTimberCheck.DesignCore.Checks;

namespace IfcTimberCheck.DesignCore.Shapes;

/// <summary>Checks an apex zone: at its ridge, or all along a curve that has none.</summary>
internal sealed class ApexVerification(MemberShape shape, Apex apex)
{
    private static readonly Text Alone = new("timber alone", "ohne Verstärkung");
    private static readonly Text WithShear = new("with shear", "mit Schub");
    private static readonly Text ForClimate = new("against changes of moisture", "gegen klimabedingten Querzug");
    private static readonly Text MiddleHalf = new("middle half", "innere Viertel");
    private static readonly Text OuterQuarters = new("outer quarters", "äußere Viertel");

    private readonly WorstChecks checks = new();

    private string Clause =>
        apex.Reinforcement is { IsForClimateOnly: true } ? "DIN EN 1995-1-1/NA NA.6.8.5" : "DIN EN 1995-1-1/NA NA.6.8.6";

    private Text Name => !apex.HasRidge ? new("curved zone", "gekrümmter Bereich") : new("apex", "First");

    public static Verdict Verify(MemberShape shape, Apex apex, List<ShapeSituation> situations)
    {
        var verification = new ApexVerification(shape, apex);
        foreach (var situation in situations)
        {
            var places = apex.HasRidge ? [(apex.XMm, situation.At(apex.XMm, -1)), (apex.XMm, situation.At(apex.XMm, 1))]
                : situation.Along(apex.FromMm, apex.ToMm);
            foreach (var (xMm, forces) in places)
            {
                verification.Offer(situation, xMm, forces);
            }
        }

        return new([.. verification.checks.ToList(), .. verification.BrokenLimits()], []);
    }

    private void Offer(ShapeSituation situation, double xMm, ForceRange forces)
    {
        var section = shape.NetAt(xMm);
        foreach (var axialN in forces.AxialN)
        {
            var bent = situation.Point(section, axialN, forces.MomentNmm, forces.SideMomentNmm);
            checks.Offer(new(ShapeChecks.ApexBending, "EN 1995-1-1 (6.41)", Name), xMm, situation, w => ApexRules.Bending(w, apex, bent));
        }

        if (forces.Compressing(apex.InnerEdge) is > ShapeSituation.NoiseNmm and var closingNmm)
        {
            var closed = situation.Point(section, 0, closingNmm);
            checks.Offer(new(ShapeChecks.ApexCompression, "EN 1995-1-1 (6.54), (6.3)", Name), xMm, situation, w => ApexRules.Compression(
                w, apex, closed));
        }

        if (forces.Stretching(apex.InnerEdge) is not (> ShapeSituation.NoiseNmm and var openingNmm))
        {
            return;
        }

        var opened = situation.Point(section, 0, openingNmm);
        if (apex.Reinforcement is null or { IsForClimateOnly: true })
        {
            checks.Offer(new(ShapeChecks.ApexTension, "EN 1995-1-1 (6.50)", Alone), xMm, situation, w => ApexRules.Tension(
                w, apex, opened));
            if (forces.ShearN > 1)
            {
                var heading = new Heading(ShapeChecks.ApexTension, "EN 1995-1-1 (6.53)", WithShear);
                checks.Offer(heading, xMm, situation, w => ApexRules.TensionWithShear(w, situation, apex, opened, forces.ShearN));
            }
        }

        foreach (var (part, depthMm) in Parts(section.HeightMm))
        {
            var heading = new Heading(ShapeChecks.ApexTension, Clause, part);
            apex.Reinforcement!.Offer(checks, new(
                heading, xMm, situation, w => ApexRules.ForceOnRow(w, apex, opened, part == OuterQuarters), depthMm / 2, depthMm / 2)
            {
                IsInApex = true,
            });
        }
    }

    // Each part is anchored in its least depth. The stress falls off towards the ends of the zone only beside a ridge.
    private IEnumerable<(Text Part, double DepthMm)> Parts(double depthMm)
    {
        return apex.Reinforcement is null ? []
            : apex.Reinforcement.IsForClimateOnly ? [(ForClimate, apex.HasRidge ? LeastDepth(0) : depthMm)]
            : apex.HasRidge ? [(MiddleHalf, LeastDepth(0.25)), (OuterQuarters, LeastDepth(0))]
            : [(Name, depthMm)];

        double LeastDepth(double share) => Math.Min(
            shape.GrossAt(Linear.At(apex.FromMm, apex.ToMm, share)).HeightMm,
                shape.GrossAt(Linear.At(apex.ToMm, apex.FromMm, share)).HeightMm);
    }

    private IEnumerable<Check> BrokenLimits()
    {
        var (section, spacing) = (shape.GrossAt(apex.XMm), new Text("spacing", "Abstand"));
        List<GeometricLimit> limits = [.. apex.Reinforcement?.LimitsIn(section.WidthMm) ?? []];
        if (apex.Reinforcement is SteelBars { IsForClimateOnly: false })
        {
            limits.Add(GeometricLimit.AtLeast(spacing, "a_1", apex.Reinforcement.SpacingMm, 250));
            limits.Add(GeometricLimit.AtMost(spacing, "a_1", apex.Reinforcement.SpacingMm, 0.75 * section.HeightMm, "0.75 h_ap"));
        }

        return GeometricLimit.Broken(new(ShapeChecks.ApexGeometry, Clause, Name), apex.XMm, limits);
    }
}
