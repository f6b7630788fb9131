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
    private static void Offer(WorstChecks checks, WorstChecks? otherwise, MemberShape shape, CutEdge cut, List<ShapeSituation> situations)
    {
        if (situations is not [var any, ..])
        {
            return;
        }

        var (first, end) = any.StationsWithin(cut.FromMm, cut.ToMm);
        var places = new Place[end - first + 2];
        for (var i = 0; i < places.Length; i++)
        {
            var side = i == 0 ? 1 : i == places.Length - 1 ? -1 : 0;
            var xMm = side > 0 ? cut.FromMm : side < 0 ? cut.ToMm : any.XMmOf(first + i - 1);
            var section = i > 0 && xMm == places[i - 1].XMm ? places[i - 1].Section : new(any.Member, shape.NetAt(xMm));
            places[i] = new(xMm, section, side, first + i - 1);
        }

        var (opposite, covering) = (cut.Edge == Edge.Upper ? Edge.Lower : Edge.Upper, ShapeSituation.Covering(situations));
        var stretched = new Stress(any.Member, cut.AngleRad, isTension: true, places);
        var compressed = new Stress(any.Member, cut.AngleRad, isTension: false, places);
        Search[] searches = [.. Along(cut.Edge, checks), .. otherwise is null ? [] : Along(opposite, otherwise)];
        Array.ForEach(searches, search => search.Bound(situations, covering));
        var (wanted, isSettled) = (Enumerable.Range(0, places.Length).ToList(), new Predicate<int>(IsSettled));
        foreach (var situation in situations)
        {
            wanted.RemoveAll(isSettled);
            foreach (var i in wanted)
            {
                var forces = places[i].ForcesIn(situation);
                foreach (var search in searches)
                {
                    search.Offer(situation, i, forces);
                }
            }
        }

        Search[] Along(Edge edge, WorstChecks into) => [new(into, edge, stretched, places), new(into, edge, compressed, places)];

        bool IsSettled(int place)
        {
            foreach (var search in searches)
            {
                if (search.Wants(place))
                {
                    return false;
                }
            }

            return true;
        }
    }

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

    /// <param name="Side">At an end of the cut, the side that the cut is on. Zero at a station.</param>
    private readonly record struct Place(double XMm, DesignSection Section, int Side, int Station)
    {
        public ForceRange ForcesIn(ShapeSituation situation) => Side == 0 ? situation.AtStation(Station) : situation.At(XMm, Side);
    }

    /// <summary>Tension or compression at a cut edge. At one place the rule is the stress over k_mod / gamma_M, times a constant.</summary>
    private sealed class Stress(MemberDesign member, double angleRad, bool isTension, Place[] places)
    {
        private readonly double[] perNmm = new double[places.Length];

        public bool IsTension => isTension;

        // A result keeps its rule, so that must not keep all the places.
        public Func<Working, Term> RuleFor(DesignPoint point)
        {
            var (angle, stretches) = (angleRad, isTension);
            return w => Utilisation(w, point, angle, stretches);
        }

        /// <summary>The utilisation but for rounding, under forces that have been divided by k_mod / gamma_M.</summary>
        public double Estimate(int place, double axialN, double myNmm)
        {
            var section = places[place].Section;
            if (perNmm[place] == 0)
            {
                var unit = new DesignPoint(DesignStrengths.Characteristic(member), section, new(0, 0, 0, 0, 1, 0));
                perNmm[place] = place > 0 && section == places[place - 1].Section && perNmm[place - 1] != 0
                    ? perNmm[place - 1]
                    : Utilisation(Working.Silent, unit, angleRad, isTension).Value;
            }

            return (myNmm + axialN * section.Shape.HeightMm / 6) * perNmm[place];
        }
    }

    /// <summary>Verifies in full only what would govern.</summary>
    private sealed class Search(WorstChecks checks, Edge edge, Stress stress, Place[] places)
    {
        private const double Rounding = 1e-12;

        private readonly double[] bounds = new double[places.Length];
        private double reached;
        private double toBeat;

        /// <summary>Finds what each station comes to at most, and what the likeliest of them does come to.</summary>
        public void Bound(List<ShapeSituation> situations, ForceRange[] covering)
        {
            var worst = 0;
            for (var i = 1; i < places.Length - 1; i++)
            {
                var (axialN, myNmm) = Stressing(covering[places[i].Station]);
                bounds[i] = axialN > 0 || myNmm > 0 ? stress.Estimate(i, axialN, myNmm) : 0;
                worst = bounds[i] > bounds[worst] ? i : worst;
            }

            foreach (var situation in situations)
            {
                var (axialN, myNmm) = Counted(places[worst].ForcesIn(situation));
                reached = Math.Max(reached, stress.Estimate(worst, axialN, myNmm) * situation.PerStrength);
            }
        }

        /// <summary>The ends have no bounds. The first offer counts anywhere, because it gives the check its place in the list.</summary>
        public bool Wants(int place) =>
            places[place].Side != 0 || (bounds[place] != 0 && (toBeat == 0 || Contest.MayGovern(bounds[place], reached)));

        public void Offer(ShapeSituation situation, int place, in ForceRange forces)
        {
            var (axialN, myNmm) = Counted(forces);
            if ((axialN > 0 || myNmm > 0) && (toBeat == 0 || MayGovern(stress.Estimate(place, axialN, myNmm) * situation.PerStrength)))
            {
                var (stretched, compressed) = edge == Edge.Upper ? Upper : Lower;
                var rule = stress.RuleFor(situation.Point(places[place].Section, axialN, myNmm));
                toBeat = checks.Offer(stress.IsTension ? stretched : compressed, places[place].XMm, situation, rule) * (1 - Rounding);
            }
        }

        private bool MayGovern(double estimate) => !(estimate < toBeat) && Contest.MayGovern(estimate, reached);

        /// <summary>The axial force counts where it adds to the stress at the edge, and never as a relief.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private (double AxialN, double MyNmm) Stressing(in ForceRange forces) =>
            stress.IsTension ? (forces.Greatest.N, forces.Stretching(edge)) : (-forces.Least.N, forces.Compressing(edge));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private (double AxialN, double MyNmm) Counted(in ForceRange forces) =>
            Stressing(forces) is var (axialN, myNmm) && (myNmm > ShapeSituation.NoiseNmm || axialN > ShapeSituation.NoiseN)
                ? (axialN > ShapeSituation.NoiseN ? axialN : 0, myNmm > 0 ? myNmm : 0)
                : default;
    }
}
