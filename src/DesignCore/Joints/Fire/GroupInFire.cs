using IfcTimberCheck.DesignCore.Checks;
using IfcTimberCheck.DesignCore.Fire;
using IfcTimberCheck.DesignCore.Joints.Connectors;
using IfcTimberCheck.DesignCore.Joints.Dowels;
using IfcTimberCheck.DesignCore.Joints.Groups;

namespace IfcTimberCheck.DesignCore.Joints.Fire;

/// <summary>A symmetric joint of three members with side members of timber, EN 1995-1-2 6.2.</summary>
internal sealed class GroupInFire
{
    private const double KFlux = 1.5;
    private const double LongestUnprotectedMinutes = 30;

    private static readonly CheckKind Cover = new("fire-cover", new("Timber over the fasteners", "Überdeckung der Verbindungsmittel"));

    public static readonly Text BoltsAssumed = new(
        "Table 6.3 of EN 1995-1-2 needs a bolt for every four dowels; 'bolts_among_dowels' says that they are there.",
        "Tabelle 6.3 der EN 1995-1-2 setzt einen Bolzen je vier Stabdübel voraus; 'bolts_among_dowels' bestätigt das.");

    private static readonly Text CladdingFixed = new(
        "The cladding must cover bolt heads too, and stay in place until charring starts, or to the end if it is of type F.",
        "Die Bekleidung muss auch Bolzenköpfe decken und bis zum Abbrandbeginn halten, bei Typ F bis zum Ende (EN 1995-1-2 6.2.1.2).");

    private readonly JointInFire fire;
    private readonly GroupJoint joint;
    private readonly FireFastener fastener;
    private readonly IReadOnlyList<JointSituation> situations;
    private readonly GroupShear shear;

    private GroupInFire(JointInFire fire, GroupJoint joint, FireFastener fastener, IReadOnlyList<JointSituation> situations) =>
        (this.fire, this.joint, this.fastener, this.situations, shear) = (fire, joint, fastener, situations, new(new(joint, situations)));

    private bool ReducesLoad => fire.Method == JointFireMethod.ReducedLoad;

    private string Clause => ReducesLoad ? "EN 1995-1-2 6.2.2" : "EN 1995-1-2 6.2.1";

    public static Verdict Verify(
        JointInFire fire, GroupJoint joint, Verdict cold, IReadOnlyList<JointSituation> ultimate, IReadOnlyList<JointSituation> situations)
    {
        var isSymmetric = joint.Parts is [{ Layer: TimberLayer and not CltLayer } one, var middle, var other]
            && middle.Layer is (TimberLayer and not CltLayer) or SteelLayer
            && one.Layer == other.Layer && joint.HasShearPlaneAfter(0) && joint.HasShearPlaneAfter(1);
        if (!isSymmetric || KindOf(joint) is not { } kind || situations.Any(situation => Math.Abs(situation.Forces.Vy) > 1))
        {
            return JointInFire.Skip(new(
                "EN 1995-1-2 covers nails, screws, bolts, dowels and connectors in shear, "
                + "in symmetric joints of three members with timber outside",
                "Die EN 1995-1-2 regelt Nägel, Schrauben, Bolzen, Stabdübel und Dübel auf Abscheren "
                + "in symmetrischen dreiteiligen Verbindungen mit Seitenhölzern"));
        }

        var fastener = new FireFastener(kind, joint.DiameterMm, joint.Parts[1].Layer is SteelLayer);
        return fastener.TooThinFor(fire.Method) is { } reason
            ? JointInFire.Skip(reason)
            : new GroupInFire(fire, joint, fastener, situations).Verify(cold, ultimate) + CharredParts.Verify(fire, joint, situations);
    }

    private static FireFastenerKind? KindOf(GroupJoint joint) => joint switch
    {
        ConnectorJoint => FireFastenerKind.Connector,
        DowelJoint { Shear.Fastener.IsNail: true } => FireFastenerKind.Nail,
        DowelJoint { Shear.Fastener.IsBolt: true } => FireFastenerKind.Bolt,
        DowelJoint { Shear.Fastener.Kind: FastenerKind.Screw } => FireFastenerKind.Screw,
        DowelJoint { Shear.Fastener.HasPoint: false } => FireFastenerKind.Dowel,
        _ => null,
    };

    private static Distance InFire(string symbol, Text title, double foundMm, double neededMm) =>
        new(symbol, Text.Of($"{title}, in fire", $"{title}, im Brandfall"), foundMm, neededMm);

    private Verdict Verify(Verdict cold, IReadOnlyList<JointSituation> ultimate)
    {
        var side = InFire("t_1", new("side members", "Seitenhölzer"), joint.Parts[0].Layer.ThicknessMm, fastener.LeastSideMm(fire.Method));
        List<Check> checks = [.. Lasting(cold, ultimate), .. PlateEdges()];
        return new(side.NeededMm > 0 ? [.. checks, side.ToCheck(Clause)] : checks, [])
        {
            Assumptions = ReducesLoad && fastener.Kind == FireFastenerKind.Dowel && !fire.HasBoltsAmongDowels ? [BoltsAssumed] : [],
            Warnings = fire.Exposure.Cladding is null ? [] : [CladdingFixed],
        };
    }

    // What the bare joint lacks in time, a cladding, a cover or more timber must make up.
    private List<Check> Lasting(Verdict cold, IReadOnlyList<JointSituation> ultimate)
    {
        var (minutes, bare) = (fire.Exposure.Minutes, InTime(Clause, (w, s) => fire.Required(w) / OwnMinutes(w, s)));
        var worst = situations.MinBy(situation => OwnMinutes(Working.Silent, situation).Value);
        var canGrow = minutes <= LongestUnprotectedMinutes && (ReducesLoad ? fastener.IsDriven : fastener.GainsFromTimber);
        if (bare.Fails && fire.Exposure.Cladding is { } cladding)
        {
            // Unconfirmed: equations (6.2) and (6.3).
            var credit = cladding.Kind == CladdingKind.GypsumF ? 1.2 : 0.5;
            return [InTime("EN 1995-1-2 6.2.1.2", (w, s) => fire.Required(w) / (cladding.StartOfCharring(w) + credit * OwnMinutes(w, s)))];
        }

        if (bare.Fails && (fire.CoverMm > 0 || canGrow))
        {
            var extraMm = Extra(Working.Silent, worst).Value;
            var overEnds = fire.CoverMm > 0
                ? [InTime(Clause, (w, s) => Extra(w, s) / w.Let("a", fire.CoverMm, Unit.Mm)) with { Kind = Cover }]
                : Thinned(extraMm, ultimate);
            return [.. overEnds, .. FurtherFromBorders(cold, extraMm)];
        }

        return ReducesLoad && minutes <= fastener.LongestMinutes
            ? [situations.Worst(GroupJoint.FastenerCheck.InFire(), "EN 1995-1-2 (6.5)", Heated), bare]
            : [bare];
    }

    private Check InTime(string clause, Func<Working, JointSituation, Term> rule) => ReducesLoad
        ? situations.Worst(JointInFire.Duration, clause, rule)
        : new(JointInFire.Duration, clause, w => rule(w, situations[0]));

    // The force over the characteristic capacity when cold.
    private Term LoadShare(Working w, JointSituation situation) =>
        w.Let("mu_fi", shear.Ratio(w, situation) * w.Let("k_mod", situation.KMod));

    private Term Heated(Working w, JointSituation situation) =>
        LoadShare(w, situation) / (w.Let("k_fi", FireFastener.KFi) * fastener.Remaining(w, fire.Required(w)));

    private Term OwnMinutes(Working w, JointSituation situation) => ReducesLoad
        ? fastener.MinutesUnder(w, LoadShare(w, situation))
        : w.Let("t_d,fi", fastener.OwnMinutes, Unit.Minutes, "Table 6.1");

    private Term Extra(Working w, JointSituation situation)
    {
        var fastest = joint.Parts.Select(part => part.Layer).OfType<TimberLayer>().Max(layer => Charring.NotionalRate(layer.Timber));
        var lacking = Term.Max(0, fire.Required(w) - OwnMinutes(w, situation));
        return w.Let("a_fi", w.Let("beta_n", fastest, Unit.MmPerMinute) * w.Let("k_flux", KFlux) * lacking, Unit.Mm, "(6.1)");
    }

    // The side members must be a_fi thicker than the joint needs when cold: without that much, it must still hold.
    private List<Check> Thinned(double extraMm, IReadOnlyList<JointSituation> ultimate)
    {
        var (dowels, thicknessMm) = ((DowelJoint)fire.Cold, joint.Parts[0].Layer.ThicknessMm);
        var leftMm = Math.Max(0.01, thicknessMm - extraMm);
        var layers =
            dowels.Shear.Layers.Select((layer, i) => i == 1 ? layer : layer with { ThicknessMm = Math.Min(layer.ThicknessMm, leftMm) });
        var thinner = dowels with { Shear = dowels.Shear with { Layers = [.. layers], UsesRopeEffect = false } };
        var check = GroupShear.Verify(new(thinner, ultimate)) with
        {
            Kind = GroupJoint.FastenerCheck.InFire(),
            Clause = "EN 1995-1-2 6.2.1.1",
            Note = Text.Of(
                $"when cold, with side members thinner by a_fi = {extraMm:0.#} mm",
                $"kalt, mit um a_fi = {extraMm:0.#} mm dünneren Seitenhölzern"),
        };
        var side =
            InFire("t_1", new("side members with a_fi", "Seitenhölzer mit a_fi"), thicknessMm, fastener.LeastSideMm(fire.Method) + extraMm);
        return [check, side.ToCheck(Clause)];
    }

    private IEnumerable<Check> FurtherFromBorders(Verdict cold, double extraMm) => cold.Checks
        .Select(check => check.Distance).OfType<Distance>()
        .Where(distance => distance.Symbol is ['a', '_', '3' or '4', ..])
        .Select(distance => InFire(distance.Symbol, distance.Title, distance.FoundMm, distance.NeededMm + extraMm).ToCheck(Clause));

    // A wide plate may show its edges; a narrow one must lie back in its slot.
    // Unconfirmed: Table 6.2 and the depths of 6.2.1.3.
    private IEnumerable<Check> PlateEdges()
    {
        if (joint.Parts[1] is not { Layer: SteelLayer steel, Outline: var plate } || fire.Exposure.Cladding is not null)
        {
            yield break;
        }

        // A plate that runs at an angle to the side members comes out of their edges.
        var (timber, isLong) = (joint.Parts[0].Outline, fire.Exposure.Minutes > 30);
        var alignment = Math.Cos(joint.Parts[0].Layer.GrainAngle - steel.GrainAngle);
        var seen = alignment < 0 ? plate.Reversed() : plate;
        var backMm = Math.Abs(alignment) > 1 - 1e-6 ? Math.Min(seen.LowMm - timber.LowMm, timber.HighMm - seen.HighMm) : 0;
        var wide =
            InFire("b_st", new("steel plate with bare edges", "Stahlblech mit ungeschützten Rändern"), plate.HeightMm, isLong ? 280 : 200);
        var neededMm = fire.HasEdgeStrips ? (isLong ? 30 : 10) : (isLong ? 60 : 20);
        var back = InFire("d_g", new("edge of the steel plate in its slot", "Blechrand im Schlitz"), backMm, neededMm);
        yield return (!wide.IsKept && (fire.HasEdgeStrips || steel.ThicknessMm <= 3) ? back : wide).ToCheck("EN 1995-1-2 6.2.1.3");
    }
}
