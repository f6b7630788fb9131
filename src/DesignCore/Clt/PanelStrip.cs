using IfcTimberCheck.DesignCore.BuiltUp;
using IfcTimberCheck.DesignCore.Checks;
using IfcTimberCheck.DesignCore.Fire;
using IfcTimberCheck.DesignCore.Floors;
using IfcTimberCheck.DesignCore.Materials;
using IfcTimberCheck.DesignCore.Members;
using IfcTimberCheck.DesignCore.Statics;

namespace IfcTimberCheck.DesignCore.Clt;

/// <summary>
/// A strip of a solid timber floor or wall that spans one way: a Timoshenko beam on its net section, under the rules of EN 1995-1-1 6.
/// The depth is the panel's thickness. Shear deformation always counts.
/// </summary>
internal sealed record PanelStrip(Layup Layup, Timber Laminations, double WidthMm) : CompositeSection
{
    private static readonly Text InPlane = new("in the panel's plane", "in Scheibenebene");
    private static readonly Text OutOfPlane = new("out of the panel's plane", "aus der Ebene");

    private readonly double shearStiffnessNPerMm = Layup.ShearStiffness(Laminations);
    private readonly PartMaterial boards = Laminations;

    public override string Name => Layup.IsCrossLaminated ? $"CLT {Layup} {Timber.Name}" : Timber.Name;

    public override Timber Timber => Laminations;

    public override CrossSection Outline => new(WidthMm, Layup.ThicknessMm);

    public override double WeightNPerMm => Outline.AreaMm2 * Timber.WeightNPerMm3;

    public override bool IsWorstAtPeaks => true;

    /// <summary>From the line of the axial force to the centroid, which moves when one face chars.</summary>
    public double EccentricityMm { get; init; }

    public override BarStiffness Stiffness(MemberDesign member) =>
        BarStiffness.Of(new(WidthMm, Layup.NetMm), Timber.E0Mean, Timber.GMean, shearDeformation: true) with
        {
            EIy = Timber.E0Mean * Layup.InertiaMm3 * WidthMm,
            GAs = shearStiffnessNPerMm * WidthMm,
        };

    public override double KDef(MemberDesign member) =>
        Layup.IsCrossLaminated ? member.Annex.CltKDef(member.ServiceClass) : base.KDef(member);

    public override Text? Obstacle(MemberDesign member) =>
        Layup.IsCrossLaminated && member.ServiceClass == ServiceClass.Three
            ? MemberVerification.NotAllowed("CLT", member.ServiceClass) : null;

    public override IEnumerable<DemandRule> Rules(MemberDesign member) =>
    [
        new StressRule(Reach.Section, MemberChecks.Tension, "EN 1995-1-1 (6.1)", null, (w, d) => d.Forces.N > 0 ? Axial(w, d) : 0),
        new StressRule(Reach.Section, MemberChecks.Compression, "EN 1995-1-1 (6.2)", null, (w, d) => d.Forces.N < 0 ? Axial(w, d) : 0),
        new StressRule(Reach.Section, MemberChecks.Bending, "EN 1995-1-1 (6.11), (6.17), (6.19)", null, (w, d) =>
            !IsBent(d) ? 0 : d.Forces.N == 0 ? Bending(w, d) : (d.Forces.N > 0 ? Axial(w, d) : Term.Square(Axial(w, d))) + Bending(w, d)),
        new StressRule(Reach.Section, MemberChecks.Shear, "EN 1995-1-1 (6.13)", null, (w, d) =>
            w.Let("tau_d", ShearStress(w, d, Layup.CentralMomentMm2) / Crack(w, d), Unit.Mpa)
            / d.Strength(w, boards, Strength.Shear)),
        new StressRule(Reach.Section, BuiltUpChecks.RollingShear, "EN 1995-1-1 6.1.7", null, (w, d) =>
            w.Let("tau_r,d", ShearStress(w, d, Layup.RollingMomentMm2), Unit.Mpa) / d.Strength(w, boards, Strength.RollingShear)),
        new StressRule(Reach.Section, MemberChecks.Shear, "EN 1995-1-1 (6.13)", InPlane, ShearInPlane),
        new StressRule(Reach.Column, MemberChecks.Buckling, "EN 1995-1-1 (6.23)", OutOfPlane, (w, d) => Buckling(w, d, Slenderness(w, d))),
        new StressRule(Reach.Column, MemberChecks.Buckling, "EN 1995-1-1 (6.24)", InPlane, (w, d) =>
            WidthMm > 2 * Layup.ThicknessMm * Math.Max(1, d.BucklingLengthZMm / d.BucklingLengthYMm) ? 0
            : Buckling(w, d, w.Let("lambda", Math.Sqrt(12) * w.Let("l_ef,z", d.BucklingLengthZMm, Unit.Mm) / Width(w)))),
    ];

    protected override Verdict VerifyInFire(FireExposure fire, MemberDesign member, MemberEffects effects) =>
        PanelFire.Verify(this, fire, member, effects);

    protected override Floor AsPartOf(Floor floor) => floor with
    {
        SpacingMm = WidthMm,
        DeckStiffnessNmm = Layup.IsCrossLaminated ? Timber.E0Mean * Layup.Turned().InertiaMm3 + (floor.DeckStiffnessNmm ?? 0)
            : floor.DeckStiffnessNmm,
    };

    private static Term Crack(Working w, Demand d) => w.Let("k_cr", d.Member.Annex.KCr(d.Member.Timber));

    private bool IsBent(Demand d) => d.Forces.My != 0 || d.Forces.Mz != 0 || EccentricityMm * d.Forces.N != 0;

    private Term Width(Working w) => w.Let("b", WidthMm, Unit.Mm);

    private Term Area(Working w) => w.Let("A_net", Layup.NetMm * WidthMm, Unit.Mm2);

    private Term Inertia(Working w) => w.Let("I_net", Layup.InertiaMm3 * WidthMm, Unit.Mm4);

    private Term Axial(Working w, Demand d) => d.Forces.N > 0
        ? w.Let("sigma_t,0,d", w.Let("N_t,d", d.Forces.N, Unit.KN) / Area(w), Unit.Mpa) / d.Strength(w, boards, Strength.Tension)
        : w.Let("sigma_c,0,d", d.Compression(w) / Area(w), Unit.Mpa) / d.Strength(w, boards, Strength.Compression);

    private Term Bending(Working w, Demand d)
    {
        var moment = w.Let("M_y,d", Math.Abs(d.Forces.My), Unit.KNm);
        moment = EccentricityMm * d.Forces.N == 0 ? moment : moment + Math.Abs(d.Forces.N) * w.Let("e", EccentricityMm, Unit.Mm);
        var stress = moment / w.Let("W_net", Inertia(w) / w.Let("z", Layup.EdgeMm, Unit.Mm), Unit.Mm3);
        stress = d.Forces.Mz == 0 ? stress
            : stress + w.Let("M_z,d", d.Forces.Mz, Unit.KNm) / w.Let("W_z", Area(w) * Width(w) / 6, Unit.Mm3);
        return w.Let("sigma_m,d", stress, Unit.Mpa) / d.Strength(w, boards, Strength.Bending);
    }

    private Term ShearStress(Working w, Demand d, double firstMomentMm2) =>
        d.Shear(w) * w.Let("S_net", firstMomentMm2 * WidthMm, Unit.Mm3) / (Inertia(w) * Width(w));

    // Boards are not glued at their edges, so only the thinner of the two directions counts.
    private Term ShearInPlane(Working w, Demand d)
    {
        if (d.Forces.Vy == 0)
        {
            return 0;
        }

        var crossMm = Layup.ThicknessMm - Layup.NetMm;
        var thickness = w.Let("t_net", crossMm > 0 ? Math.Min(Layup.NetMm, crossMm) : Layup.NetMm, Unit.Mm);
        return w.Let("tau_d", 1.5 * w.Let("V_y,d", d.Forces.Vy, Unit.KN) / (Crack(w, d) * thickness * Width(w)), Unit.Mpa)
            / d.Strength(w, boards, Strength.Shear);
    }

    private Term Slenderness(Working w, Demand d)
    {
        var (length, e) = (w.Let("l_ef,y", d.BucklingLengthYMm, Unit.Mm), w.Let("E_0,mean", Timber.E0Mean, Unit.Mpa));
        var inertia = w.Let("I_ef", Apparent(e * Inertia(w), w.Let("GA_s", shearStiffnessNPerMm * WidthMm, Unit.KN), length) / e, Unit.Mm4);
        return w.Let("lambda", length / w.Let("i_ef", Term.Sqrt(inertia / Area(w)), Unit.Mm));
    }

    private Term Buckling(Working w, Demand d, Term slenderness)
    {
        var ratio = Axial(w, d) / d.KC(w, slenderness, Timber, Layup.IsCrossLaminated);
        return IsBent(d) ? ratio + Bending(w, d) : ratio;
    }
}
