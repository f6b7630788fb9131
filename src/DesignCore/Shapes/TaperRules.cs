using System.Runtime.CompilerServices;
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
            Offer(checks, cut.IsGuessed ? otherwise : null, shape, cut, situations);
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

    /// <param name="otherwise">For the same cut along the other edge.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Offer(WorstChecks checks, WorstChecks? otherwise, MemberShape shape, CutEdge cut, List<ShapeSituation> situations)
    {
        if (situations is not [var any, ..])
        {
            return;
        }

        var (first, end) = any.StationsWithin(cut.FromMm, cut.ToMm);
        var places = new (double XMm, DesignSection Section)[end - first + 2];
        for (var i = 0; i < places.Length; i++)
        {
            var xMm = i == 0 ? cut.FromMm : i == places.Length - 1 ? cut.ToMm : any.XMmOf(first + i - 1);
            places[i] = (xMm, new(any.Member, shape.NetAt(xMm)));
        }

        var headings = cut.Edge == Edge.Upper ? Upper : Lower;
        var stretched = new Search(checks, headings.Stretched, cut.AngleRad, isTension: true, places);
        var compressed = new Search(checks, headings.Compressed, cut.AngleRad, isTension: false, places);
        var opposite = cut.Edge == Edge.Upper ? Lower : Upper;
        var otherStretched = otherwise is null ? null : new Search(otherwise, opposite.Stretched, cut.AngleRad, isTension: true, places);
        var otherCompressed = otherwise is null ? null : new Search(otherwise, opposite.Compressed, cut.AngleRad, isTension: false, places);
        foreach (var situation in situations)
        {
            for (var i = 0; i < places.Length; i++)
            {
                var forces = i == 0 || i == places.Length - 1
                    ? situation.At(places[i].XMm, i == 0 ? 1 : -1)
                    : situation.AtStation(first + i - 1);
                stretched.Offer(situation, i, forces.Greatest.N, forces.Stretching(cut.Edge));
                compressed.Offer(situation, i, -forces.Least.N, forces.Compressing(cut.Edge));
                otherStretched?.Offer(situation, i, forces.Greatest.N, forces.Compressing(cut.Edge));
                otherCompressed?.Offer(situation, i, -forces.Least.N, forces.Stretching(cut.Edge));
            }
        }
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

    /// <summary>
    /// At one place the rule is the edge's stress over k_mod / gamma_M, times a constant. Once that is known, only what would govern
    /// is verified in full.
    /// </summary>
    private sealed class Search(
        WorstChecks checks, Heading heading, double angleRad, bool isTension, (double XMm, DesignSection Section)[] places)
    {
        private const double Rounding = 1e-12;

        private readonly double[] constants = new double[places.Length];
        private readonly double[] perMoment = Array.ConvertAll(places, place => 6 / place.Section.Shape.HeightMm);
        private double toBeat;

        /// <param name="axialN">It counts where it adds to the stress at the edge, and never as a relief.</param>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Offer(ShapeSituation situation, int place, double axialN, double myNmm)
        {
            if (myNmm > ShapeSituation.NoiseNmm || axialN > ShapeSituation.NoiseN)
            {
                (axialN, myNmm) = (axialN > ShapeSituation.NoiseN ? axialN : 0, myNmm > 0 ? myNmm : 0);
                var demand = (myNmm * perMoment[place] + axialN) * situation.PerStrength;
                if (constants[place] == 0 || !(demand * constants[place] < toBeat))
                {
                    Verify(situation, place, situation.Point(places[place].Section, axialN, myNmm), demand);
                }
            }
        }

        private void Verify(ShapeSituation situation, int place, in DesignPoint point, double demand)
        {
            var utilisation = Utilisation(Working.Silent, point, angleRad, isTension).Value;
            constants[place] = utilisation / demand;
            if (!(utilisation < toBeat))
            {
                toBeat = checks.Offer(heading, places[place].XMm, situation, RuleFor(point, angleRad, isTension)) * (1 - Rounding);
            }
        }
    }
}
