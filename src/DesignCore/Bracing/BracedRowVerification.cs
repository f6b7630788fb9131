using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.DesignCore.Checks;
using IfcTimberCheck.DesignCore.Materials;
using IfcTimberCheck.DesignCore.Members;

namespace IfcTimberCheck.DesignCore.Bracing;

/// <summary>The forces of EN 1995-1-1 9.2.5 in each combination, and the checks of every part that carries them.</summary>
internal sealed class BracedRowVerification
{
    // 9.2.1(5): a truss that is solved with pins and loads at its nodes may use this share of its strength.
    private const double PinnedShare = 0.7;

    private static readonly CheckKind Stiffness =
        new("restraint-stiffness", new("Stiffness of the restraint", "Steifigkeit der Abstützung"));
    private static readonly CheckKind Deflection = new("bracing-deflection", new("Deflection of the bracing", "Ausbiegung des Verbands"));

    private readonly BracedRow row;
    private readonly List<State> states;
    private readonly DesignSection section;

    public BracedRowVerification(BracedRow row, IReadOnlyList<BracedRowLoad> loads)
    {
        var (combinations, envelope) = CombinedStates.Envelope(
            loads.Select(load =>
                (load.Case, new[] { load.LineNPerMm, load.CompressionN, load.HorizontalNPerMm, load.PurlinMyNmm, load.PurlinMzNmm })),
            row.Girder.Annex);
        (this.row, section) = (row, new(row.Girder, row.Girder.Section));
        states = combinations.Ultimate().ConvertAll(combination =>
        {
            envelope.Combine(combination);
            return new State(
                combination, envelope.Greatest[0], Math.Max(0, envelope.Greatest[1]), envelope.Size(2), envelope.Size(3), envelope.Size(4));
        });
    }

    private MemberDesign Girder => row.Girder;

    // Table 6.1 for a load on the compressed edge, but no less than the span.
    private double UnbracedMm => Math.Max(row.SpanMm, 0.9 * row.SpanMm + 2 * Girder.Section.HeightMm);

    public List<BracingPart> Parts()
    {
        var truss = row.Diagonal is { } diagonal ? BracingTruss.Of(row, diagonal) : (BracingTruss?)null;
        var purlin =
            BracingPart.Of("purlins", new("purlin", "Pfette"), row.Purlin, Bent((w, s) => PurlinForce(w, s, row.GirdersPerPurlin)));
        var stiffness = states.Worst(Stiffness, "EN 1995-1-1 (9.34)", StiffnessRatio);
        return
        [
            new("girders", new("girder", "Binder"), OfGirder(truss?.ChordN ?? 0)),
            purlin with { Verdict = purlin.Verdict + new Verdict(stiffness, []) },
            Joint("purlin", new("purlin to girder", "Pfette an Binder"), row.PurlinConnection, (w, s) => PurlinForce(w, s, 1)),
            .. truss is { } solved ? OfTruss(solved) : [WithoutTruss()],
        ];
    }

    private List<BracingPart> OfTruss(BracingTruss truss)
    {
        var diagonal = BracingPart.Of("diagonals", new("diagonal", "Diagonale"), row.Diagonal, Plain(Pull));
        var deflection = states.Worst(Deflection, "EN 1995-1-1 9.2.5.3(2)", (w, s) =>
            w.Let("w_d", TrussLoad(w, s) * w.Let("w_per_q", truss.DeflectionMm), Unit.Mm) / w.Let("w_lim", Span(w) / 500, Unit.Mm));
        var worst = states.MaxBy(s => TrussLoad(Working.Silent, s).Value);
        var reaction = CombinedStates.DesignForce("F_d", TrussLoad(Working.Silent, worst).Value * row.SpanMm / 2, worst.Combination);
        var support =
            Text.Of($"each end of the truss must be held for {reaction}", $"Jedes Ende des Verbands ist für {reaction} zu halten");
        return
        [
            new("truss", new("bracing truss", "Verband"), new(deflection, []) { Warnings = [support] }),
            BracingPart.Of("posts", new("post", "Pfosten"), row.Post, Bent(Push)),
            diagonal,
            Joint("post", new("post to girder", "Pfosten an Binder"), row.PostConnection, Push),
            Joint("diagonal", new("diagonal to girder", "Diagonale an Binder"), row.DiagonalConnection, (w, s) => Raised(w, Pull(w, s))),
        ];

        Term Pull(Working w, State s) => w.Let("N_D,d", TrussLoad(w, s) * w.Let("N_D_per_q", truss.DiagonalN, Unit.Mm), Unit.KN);

        Term Push(Working w, State s) =>
            Raised(w, w.Let("N_V,d", TrussLoad(w, s) * w.Let("N_V_per_q", truss.PostN, Unit.Mm), Unit.KN) + RestraintForce(w, s));
    }

    private BracingPart WithoutTruss()
    {
        var worst = states.MaxBy(s => TrussLoad(Working.Silent, s).Value);
        var (load, combination) = (TrussLoad(Working.Silent, worst).Value, worst.Combination);
        var line = Text.Of(
            $"q_d = {load:0.000} kN/m ({combination})", $"q_d = {load:0.000} kN/m ({ActionWords.Combination(combination.ToString())})");
        return new("truss", new("bracing truss", "Verband"), CombinedStates.Missing(Deflection, "diagonals", line));
    }

    private Verdict OfGirder(double chordN)
    {
        var (bent, pushed) = (states.FindAll(s => s.LineNPerMm != 0), states.FindAll(s => Axial(Working.Silent, s) > 0));
        List<Check> checks =
        [
            .. bent.Worst(StabilityRules.LateralTorsional, (w, s) => Braced(w, s, 0)),
            .. bent.Worst(SectionRules.Shear, (w, s) => Point(w, s, 0)),
            .. pushed.Worst(StabilityRules.BucklingZ, (w, s) => Braced(w, s, -Axial(w, s))),
            .. pushed.FindAll(s => s.LineNPerMm != 0).Worst(StabilityRules.LateralWithCompression, (w, s) => Braced(w, s, -Axial(w, s))),
            .. (chordN > 0 ? states : []).Worst(SectionRules.Tension, (w, s) => Point(w, s, Chord(w, s).Value)),
        ];
        var forkKNm = states.Max(s => Math.Abs(Moment(Working.Silent, s).Value)) / 80 / 1e6;
        var fork = Text.Of(
            $"its supports must hold it against twisting for M_d/80 = {forkKNm:0.00} kNm",
            $"Die Gabellager sind für M_d/80 = {forkKNm:0.00} kNm zu bemessen");
        var inPlane = new Text(
            "bearing, deflection and buckling in the plane of the depth are checks of the member itself",
            "Auflagerpressung, Durchbiegung und Knicken in Richtung der Höhe gehören zum Nachweis des Bauteils selbst");
        SkippedCheck[] skipped = states.Exists(s => s.CompressionN > 0) ? [new(MemberChecks.Buckling, inPlane)] : [];
        return checks.Count == 0
            ? CombinedStates.Unloaded(MemberChecks.Bending)
            : new(checks, skipped) { Warnings = bent.Count > 0 ? [fork, inPlane] : [] };

        // The force on the whole section that stresses it as the chord's part of it is stressed.
        Term Chord(Working w, State s) =>
            Raised(w, w.Let("N_O,d", TrussLoad(w, s) * w.Let("N_O_per_q", chordN, Unit.Mm), Unit.KN)) / w.Let("k_A", row.ChordShare);

        double Axial(Working w, State s) => s.CompressionN + (chordN > 0 ? Chord(w, s).Value : 0);
    }

    // The purlins hold the upper edge, which is of no use where suction compresses the lower one.
    private StabilityPoint Braced(Working w, State s, double axialN) =>
        new(Point(w, s, axialN), 0, row.BayMm, s.LineNPerMm < 0 ? UnbracedMm : row.BayMm, KDef: 0);

    private DesignPoint Point(Working w, State s, double axialN) => new(
        DesignStrengths.In(s.Combination, Girder),
        section,
        new(axialN, 0, Math.Abs(s.LineNPerMm) * row.SpanMm / 2, 0, Math.Abs(Moment(w, s).Value), 0));

    private Term Span(Working w) => w.Let("l", row.SpanMm, Unit.Mm);

    private Term Moment(Working w, State s) => w.Let("M_d", w.Let("q_z,d", s.LineNPerMm, Unit.NPerMm) * Term.Square(Span(w)) / 8, Unit.KNm);

    private Term MeanCompression(Working w, State s)
    {
        var direct = w.Let("N_0,d", s.CompressionN, Unit.KN);
        if (s.LineNPerMm <= 0)
        {
            return direct;
        }

        var free = row.UsesSimpleCriticalStress ? Girder with { Timber = Girder.Timber with { Product = Product.Softwood } } : Girder;
        var point = new StabilityPoint(new(DesignStrengths.In(s.Combination, free), section, default), 0, 0, UnbracedMm, KDef: 0);
        var kCrit = StabilityRules.KCrit(Working.Silent, Girder.Timber.FmK, StabilityRules.CriticalStress(Working.Silent, point));
        var flange = (1 - w.Let("k_crit,unbraced", kCrit, source: "(6.34)"))
            * Moment(w, s) / w.Let("h_girder", Girder.Section.HeightMm, Unit.Mm);
        return w.Let("N_d", direct + flange, Unit.KN, "(9.36)");
    }

    private Term RestraintForce(Working w, State s) => w.Let(
        "F_K,d", MeanCompression(w, s) / w.Let("k_f", Girder.Annex.RestraintForceDivisor(Girder.Timber.Product)), Unit.KN, "(9.35)");

    private Term PurlinForce(Working w, State s, int girders) => w.Let(
        "F_purlin,d",
        w.Let("n_held", girders) * RestraintForce(w, s)
        + w.Let("k_wind", row.PurlinWindShare) * w.Let("q_h,d", s.HorizontalNPerMm, Unit.NPerMm) * w.Let("a", row.BayMm, Unit.Mm),
        Unit.KN);

    // The farthest girder hangs on every length of purlin up to the truss, each with the forces of the girders beyond it.
    private Term StiffnessRatio(Working w, State s)
    {
        var (n, slip) = (row.GirdersPerPurlin, row.PurlinConnection?.SlipNPerMm ?? double.PositiveInfinity);
        var flexibility = n * (n + 1) / 2.0 * row.Purlin.Member.LengthMm / row.Purlin.AxialStiffnessN + (1 + n) / slip;
        var needed = w.Let("k_s", Girder.Annex.RestraintStiffnessFactor) * MeanCompression(w, s) / w.Let("a", row.BayMm, Unit.Mm);
        return w.Let("C_min", needed, Unit.NPerMm) / w.Let("C", 1 / flexibility, Unit.NPerMm);
    }

    private Term TrussLoad(Working w, State s)
    {
        var kl = w.Let("k_l", Term.Min(1, Term.Sqrt(15_000 / Span(w))), source: "(9.38)");
        var trusses = w.Let("n_trusses", row.Trusses);
        var stabilising = kl * w.Let("n", w.Let("n_girders", row.Girders) / trusses) * MeanCompression(w, s)
            / (w.Let("k_f,3", Girder.Annex.StabilisingLoadDivisor) * Span(w));
        return w.Let(
            "q_d", w.Let("q_stab,d", stabilising, Unit.NPerMm, "(9.37)") + w.Let("q_h,d", s.HorizontalNPerMm, Unit.NPerMm) / trusses,
            Unit.NPerMm);
    }

    private static Term Raised(Working w, Term force) =>
        w.Let("N_ef,d", force / w.Let("k_pinned", PinnedShare, source: "9.2.1(5)"), Unit.KN);

    private BracingPart Joint(string key, Text name, Connection? connection, Func<Working, State, Term> force) =>
        BracingPart.Of(Connection.KeyPrefix + key, name, connection, Plain(force));

    private List<AxialState> Plain(Func<Working, State, Term> force) =>
        states.ConvertAll(s => new AxialState(s.Combination, w => force(w, s)));

    private List<AxialState> Bent(Func<Working, State, Term> force) =>
        states.ConvertAll(s => new AxialState(s.Combination, w => force(w, s), s.PurlinMyNmm, s.PurlinMzNmm));

    private readonly record struct State(
        Combination Combination, double LineNPerMm, double CompressionN, double HorizontalNPerMm, double PurlinMyNmm, double PurlinMzNmm)
        : ICombinedState;
}
