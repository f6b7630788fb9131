using System.Runtime.InteropServices;
using IfcTimberCheck.DesignCore.Checks;
using IfcTimberCheck.DesignCore.Members;

namespace IfcTimberCheck.DesignCore.Shapes;

/// <summary>A stretch of an edge that is sawn across the grain.</summary>
/// <param name="AngleRad">Between the edge and the grain.</param>
internal sealed record CutEdge(Edge Edge, double FromMm, double ToMm, double AngleRad)
{
    /// <summary>Both edges are straight, and nobody has said which of them the grain follows.</summary>
    public bool IsGuessed { get; init; }
}

/// <summary>The stresses at a tapered edge, EN 1995-1-1 6.4.2.</summary>
internal static class TaperRules
{
    // Unconfirmed: NCI to 6.4.2, which serves under every annex.
    private const double SteepestRad = 24 * Math.PI / 180;

    public static readonly Text GrainGuessed = new(
        "The grain is taken to follow the edge that the shape suggests; along the other edge the taper would fail (cut_edge settles it).",
        "Die Faser folgt wie angenommen dem Rand, den die Form nahelegt; am anderen Rand versagt der Anschnitt (cut_edge legt es fest).");

    private static readonly (Heading Stretched, Heading Compressed) Upper = HeadingsOf(new("upper edge", "oberer Rand"));
    private static readonly (Heading Stretched, Heading Compressed) Lower = HeadingsOf(new("lower edge", "unterer Rand"));

    public static Verdict Verify(MemberShape shape, List<ShapeSituation> situations)
    {
        var (checks, otherwise) = (new WorstChecks(), new WorstChecks());
        foreach (var cut in shape.CutEdges.Where(cut => cut.AngleRad <= SteepestRad))
        {
            Offer(checks, shape, cut, situations);
            if (cut.IsGuessed)
            {
                Offer(otherwise, shape, cut with { Edge = (Edge)(-(int)cut.Edge) }, situations);
            }
        }

        var steep = shape.CutEdges.Where(cut => cut.AngleRad > SteepestRad).Select(cut => new SkippedCheck(ShapeChecks.Taper, Text.Of(
            $"the edge from {cut.FromMm:0} to {cut.ToMm:0} mm is cut at more than 24° to the grain",
            $"Der Rand von {cut.FromMm:0} bis {cut.ToMm:0} mm ist unter mehr als 24° zur Faser angeschnitten")));
        return new(checks.ToList(), [.. steep])
        {
            Assumptions = otherwise.Utilisation > 1 && checks.Utilisation <= 1 ? [GrainGuessed] : [],
        };
    }

    public static Term BendingStrength(Working w, DesignPoint p) =>
        p.Strengths.Of(w, "f_m,d", w.Let("k_h", p.Section.KhY) * w.Let("f_m,k", p.Timber.FmK, Unit.Mpa));

    /// <summary>A ratio of bending about Y, joined with the axial force and the other moment as in (6.17) and (6.19).</summary>
    public static Term WithOtherForces(Working w, DesignPoint p, Term bending)
    {
        bending = p.Forces.Mz == 0 ? bending : Term.Max(bending + p.KM * p.BendingRatioZ(w), p.KM * bending + p.BendingRatioZ(w));
        return p.Forces.N switch { > 0 => p.TensionRatio(w) + bending, < 0 => Term.Square(p.CompressionRatio(w)) + bending, _ => bending };
    }

    private static (Heading Stretched, Heading Compressed) HeadingsOf(Text edge) => (
        new(ShapeChecks.Taper, "EN 1995-1-1 (6.38), (6.39)", Text.Of($"{edge} in tension", $"{edge} gezogen")),
        new(ShapeChecks.Taper, "EN 1995-1-1 (6.38), (6.40)", Text.Of($"{edge} in compression", $"{edge} gedrückt")));

    private static void Offer(WorstChecks checks, MemberShape shape, CutEdge cut, List<ShapeSituation> situations)
    {
        var (stretched, compressed) = cut.Edge == Edge.Upper ? Upper : Lower;
        var places = new List<(DesignSection Section, double Stretched, double Compressed)>();
        foreach (var situation in situations)
        {
            var i = 0;
            foreach (var (xMm, forces) in situation.Along(cut.FromMm, cut.ToMm))
            {
                if (i == places.Count)
                {
                    places.Add((new(situation.Member, shape.NetAt(xMm)), 0, 0));
                }

                ref var place = ref CollectionsMarshal.AsSpan(places)[i++];
                if (Exceeding(ref place.Stretched, situation, place.Section, forces.Greatest.N, forces.Stretching(cut.Edge)) is { } pulled)
                {
                    checks.Offer(stretched, xMm, situation, RuleFor(pulled, cut.AngleRad, isTension: true));
                }

                if (Exceeding(ref place.Compressed, situation, place.Section, -forces.Least.N, forces.Compressing(cut.Edge)) is { } pressed)
                {
                    checks.Offer(compressed, xMm, situation, RuleFor(pressed, cut.AngleRad, isTension: false));
                }
            }
        }
    }

    // At one place the rule is the edge's stress over k_mod / gamma_M, times a constant. So only a new record of that can govern.
    // The axial force counts where it adds to the stress at the edge, and never as a relief.
    private static DesignPoint? Exceeding(ref double record, ShapeSituation situation, DesignSection section, double axialN, double myNmm)
    {
        if (myNmm <= ShapeSituation.NoiseNmm && axialN <= ShapeSituation.NoiseN)
        {
            return null;
        }

        var point = situation.Point(section, Math.Max(0, axialN), Math.Max(0, myNmm));
        var demand = (6 * point.Forces.My / section.Shape.HeightMm + point.Forces.N) * point.Strengths.GammaM / point.Strengths.KMod;
        if (demand <= record)
        {
            return null;
        }

        record = demand;
        return point;
    }

    private static Func<Working, Term> RuleFor(DesignPoint point, double angleRad, bool isTension) =>
        w => Utilisation(w, point, angleRad, isTension);

    private static Term Utilisation(Working w, DesignPoint p, double angleRad, bool isTension)
    {
        var (b, h) = (w.Let("b", p.Section.Shape.WidthMm, Unit.Mm), w.Let("h", p.Section.Shape.HeightMm, Unit.Mm));
        var stress = 6 * w.Let("M_d", p.Forces.My, Unit.KNm) / (b * Term.Square(h));
        stress = w.Let(
            "sigma_m,alpha,d", p.Forces.N == 0 ? stress : stress + w.Let("N_d", p.Forces.N, Unit.KN) / (b * h), Unit.Mpa, "(6.37)");
        var (bending, slope) = (BendingStrength(w, p), Term.Tan(w.Let("alpha", angleRad, Unit.Degrees)));
        var shear = (isTension ? 0.75 : 1.5) * p.Strengths.Of(w, "f_v,d", w.Let("f_v,k", p.Timber.FvK, Unit.Mpa));
        var across = isTension
            ? p.Strengths.Of(w, "f_t,90,d", w.Let("f_t,90,k", p.Timber.Ft90K, Unit.Mpa))
            : p.Strengths.Of(w, "f_c,90,d", w.Let("f_c,90,k", p.Timber.Fc90K, Unit.Mpa));
        var factor = 1 / Term.Sqrt(1 + Term.Square(bending / shear * slope) + Term.Square(bending / across * Term.Square(slope)));
        return stress / (w.Let("k_m,alpha", factor) * bending);
    }
}
