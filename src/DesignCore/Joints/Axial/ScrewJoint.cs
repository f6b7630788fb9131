using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.DesignCore.Annexes;
using IfcTimberCheck.DesignCore.Checks;
using IfcTimberCheck.DesignCore.Joints.Dowels;
using IfcTimberCheck.DesignCore.Materials;

namespace IfcTimberCheck.DesignCore.Joints.Axial;

internal enum ScrewLayout
{
    /// <summary>At right angles to the joint's face, for a force that opens it.</summary>
    Straight,

    /// <summary>All leaning one way, so that shear pulls them and presses the members together.</summary>
    Inclined,

    /// <summary>In pairs, of which shear pulls one and pushes the other.</summary>
    Crossed,
}

/// <summary>The face of the connected member that the screws cross.</summary>
internal enum JointFace
{
    /// <summary>N opens the joint and Vz shears it.</summary>
    End,

    /// <summary>Vy of either sign opens the joint and N shears it.</summary>
    Side,
}

/// <summary>Screws or screwed-in rods that carry along their axes alone, like the bars of a truss: EN 1995-1-1 8.7.2.</summary>
/// <param name="Count">Of all screws; for crossed ones twice the pairs.</param>
/// <param name="HeadSide">Null where the heads sit in steel.</param>
internal sealed record ScrewJoint(
    Annex Annex, ServiceClass ServiceClass, Fastener Screw, int Count, ScrewSeat? HeadSide, ScrewSeat PointSide)
    : JointDesign(Annex, ServiceClass)
{
    private const string Clause = "EN 1995-1-1 8.7.2";

    private static readonly CheckKind PushIn = new("push-in", new("Pushing in", "Hineindrücken"));
    private static readonly CheckKind Buckling = new("fastener-buckling", new("Buckling of the screws", "Ausknicken der Schrauben"));

    private static readonly Text SteelLeftOut =
        new("the steel part under the heads is not checked", "Das Stahlteil unter den Köpfen ist nicht nachgewiesen");

    public ScrewLayout Layout { get; init; }

    public JointFace Face { get; init; }

    /// <summary>Between the screws and the joint's face.</summary>
    public double Slope { get; init; } = Math.PI / 2;

    /// <summary>The sign of the shear that pulls inclined screws.</summary>
    public int PullingShearSign { get; init; } = 1;

    /// <summary>Between the members that inclined screws press together.</summary>
    public double Friction { get; init; }

    /// <summary>The members do not touch, so the screws take compression too.</summary>
    public bool HasGap { get; init; }

    /// <summary>Of the screws' steel, for buckling.</summary>
    public double? FyK { get; init; }

    /// <summary>The two threads of a screw are springs in series; its lateral stiffness adds by Table 7.1.</summary>
    public override JointStiffness? Stiffness
    {
        get
        {
            var inHead = HeadSide is not null && HeadThreadMm > 0 ? 1 / Spring(HeadSide, HeadThreadMm) : 0;
            var axial = 1 / (1 / Spring(PointSide, PointThreadMm) + inHead);
            var lateral = Screw.SlipModulusNPerMm(Math.Sqrt(PointSide.Timber.RhoMean * (HeadSide ?? PointSide).Timber.RhoMean));
            var alongFace = Math.Pow(Math.Cos(Slope), 2);
            var (sliding, opening) = (Count * Linear.At(lateral, axial, alongFace), Count * Linear.At(axial, lateral, alongFace));
            return Face == JointFace.End ? new(opening, sliding, 0) : new JointStiffness(sliding, Count * lateral, 0);

            double Spring(ScrewSeat seat, double threadMm) =>
                ScrewWithdrawal.SlipModulusNPerMm(Screw.DiameterMm, threadMm, seat.Timber.RhoMean);
        }
    }

    public IEnumerable<ScrewSeat> Seats => HeadSide is null ? [PointSide] : [HeadSide, PointSide];

    /// <summary>Why the rules do not hold here; null if they do.</summary>
    public Text? Obstacle => Screw.ThreadMm is null
        ? new("the length of the thread is not known", "Die Gewindelänge ist unbekannt")
        : ScrewWithdrawal.OutsideLimits(Screw.DiameterMm, Screw.CoreMm, Seats.Min(seat => seat.AngleToGrain), Screw.Withdrawal);

    private double PointThreadMm => Math.Min(PointSide.LengthMm, Screw.ThreadMm ?? 0);

    // Less than 4 d of thread is not counted.
    private double HeadThreadMm =>
        Math.Min(HeadSide?.LengthMm ?? 0, (Screw.ThreadMm ?? 0) - PointSide.LengthMm) is var length && length >= 4 * Screw.DiameterMm
            ? length
            : 0;

    private bool IsHeadDeclared => Screw is { HeadMm: not null, HeadPullThrough: not null };

    public override Verdict VerifyIn(IReadOnlyList<JointSituation> situations)
    {
        if (Obstacle is { } reason)
        {
            return new([], [new(AxialChecks.Withdrawal, reason)]);
        }

        var isPushed = situations.Any(situation => Force(Working.Silent, situation.Forces, -1) > 0);
        var checks =
            Limits(isPushed).Select(limit => situations.Worst(limit.Kind, Clause, (w, s) => Ratio(w, s, limit)) with { Note = limit.Part });
        var thread = new Distance(
            "l_ef", new("thread at the point", "Gewinde an der Spitze"), PointThreadMm, ScrewWithdrawal.LeastThreadMm(Screw.DiameterMm));
        var distances = Seats.SelectMany(seat => seat.Distances(Screw.DiameterMm, seat == PointSide || HeadThreadMm > 0));
        var verdict = new Verdict([.. checks, thread.ToCheck(Clause), .. distances], [.. Open(isPushed)]);
        return verdict with { Warnings = HeadSide is null ? [SteelLeftOut] : [] } + situations.Uncarried(Rest);
    }

    /// <summary>The force over the characteristic capacity of the weakest link, in an accidental situation.</summary>
    public Term OverCharacteristic(Working w, JointSituation situation)
    {
        return Share(w, Limits(isPushed: true).MaxBy(limit => Share(Working.Silent, limit).Value)!);

        Term Share(Working sheet, Limit limit) => limit.Kind == AxialChecks.Tension || limit.Kind == Buckling
            ? Ratio(sheet, situation, limit)
            : Ratio(sheet, situation, limit) * sheet.Let("k_mod", situation.KMod);
    }

    private Term Ratio(Working w, JointSituation situation, Limit limit)
    {
        var force = w.Let("F_ax,Ed", Term.Max(0, Force(w, situation.Forces, limit.Sign)), Unit.KN);
        var number = ScrewWithdrawal.EffectiveNumber(w, Layout == ScrewLayout.Crossed ? Count / 2 : Count);
        return force.Value == 0 ? 0 : force / (number * limit.Capacity(w, situation));
    }

    private IEnumerable<Limit> Limits(bool isPushed)
    {
        yield return new(AxialChecks.Withdrawal, PointSide.Name, 1, (w, s) => InThread(w, s, PointSide, PointThreadMm));
        if (HeadSide is { } seat && (HeadThreadMm > 0 || IsHeadDeclared))
        {
            // The head takes over only once the thread has let go, so the stronger of them counts.
            yield return IsHeadDeclared && UnderHead(Working.Silent, seat) > Thread(Working.Silent, seat, HeadThreadMm)
                ? new(
                    AxialChecks.PullThrough,
                    seat.Name,
                    1,
                    (w, s) => s.Design(w, "F_head,Rd", UnderHead(w, seat), FastenerShear.GammaM, Unit.KN))
                : new(AxialChecks.Withdrawal, seat.Name, 1, (w, s) => InThread(w, s, seat, HeadThreadMm));
        }

        yield return new(
            AxialChecks.Tension, null, 1, (w, s) => InSteel(w, s, "F_t,Rd", AxialCapacity.InSteel(w, Screw).GetValueOrDefault()));
        foreach (var one in isPushed ? Seats : [])
        {
            var threadMm = one == PointSide ? PointThreadMm : HeadThreadMm;
            yield return new(PushIn, one.Name, -1, (w, s) => InThread(w, s, one, threadMm));
            if (FyK is { } fyK)
            {
                var bedding = new ThreadInTimber(threadMm, one.Timber.RhoK, one.AngleToGrain);
                yield return new(Buckling, one.Name, -1, (w, s) =>
                    InSteel(w, s, "F_c,Rd", ScrewWithdrawal.Buckling(w, Screw.DiameterMm, Screw.ScrewCoreMm, fyK, bedding)));
            }
        }
    }

    private IEnumerable<SkippedCheck> Open(bool isPushed)
    {
        if (HeadSide is not null && HeadThreadMm == 0 && !IsHeadDeclared)
        {
            yield return AxialChecks.HeadUnknown;
        }

        if (isPushed && FyK is null)
        {
            yield return new(Buckling, new("the screws' yield strength is not given", "Die Streckgrenze der Schrauben fehlt"));
        }
    }

    private static Term InSteel(Working w, JointSituation situation, string symbol, Term characteristic) =>
        w.Let(symbol, characteristic / w.Let("gamma_M", situation.Gamma(FastenerShear.GammaM)), Unit.KN);

    private Term InThread(Working w, JointSituation situation, ScrewSeat seat, double threadMm) =>
        situation.Design(w, "F_ax,Rd", Thread(w, seat, threadMm), FastenerShear.GammaM, Unit.KN);

    private Term Thread(Working w, ScrewSeat seat, double threadMm) =>
        ScrewWithdrawal.Thread(w, Screw.DiameterMm, new(threadMm, seat.Timber.RhoK, seat.AngleToGrain), Screw.Withdrawal);

    private Term UnderHead(Working w, ScrewSeat seat) =>
        ScrewWithdrawal.Head(w, Screw.HeadMm.GetValueOrDefault(), seat.Timber.RhoK, Screw.HeadPullThrough.GetValueOrDefault());

    private (double OpeningN, double ShearN) OnFace(SectionForces f) => Face == JointFace.End ? (f.N, f.Vz) : (Math.Abs(f.Vy), f.N);

    // The pull (sign 1) or push (sign −1) on all screws that lean one way. Members that touch pass compression between themselves.
    private Term Force(Working w, SectionForces forces, int sign)
    {
        var (openingN, shearN) = OnFace(forces);
        var normal = w.Let("F_n,d", sign * (HasGap ? openingN : Math.Max(0, openingN)), Unit.KN);
        if (Layout == ScrewLayout.Straight)
        {
            return normal;
        }

        var slope = w.Let("beta", Slope, Unit.Degrees);
        if (Layout == ScrewLayout.Crossed)
        {
            return w.Let("F_v,d", Math.Abs(shearN), Unit.KN) / (2 * Term.Cos(slope)) + normal / (2 * Term.Sin(slope));
        }

        var friction = w.Let("mu", Friction);
        return sign < 0 ? 0
            : (w.Let("F_v,d", Math.Max(0, PullingShearSign * shearN), Unit.KN) + friction * normal)
                / (Term.Cos(slope) + friction * Term.Sin(slope));
    }

    // Inclined screws hold the joint shut only as hard as the shear pulls them, and cannot take shear the other way.
    private SectionForces Rest(SectionForces f)
    {
        var (openingN, shearN) = OnFace(f);
        var opens = Layout == ScrewLayout.Inclined && openingN > Force(Working.Silent, f, 1).Value * Math.Sin(Slope);
        var slides = Layout == ScrewLayout.Straight || (Layout == ScrewLayout.Inclined && PullingShearSign * shearN < 0);
        return Face == JointFace.End
            ? f with { N = opens ? f.N : 0, Vz = slides ? f.Vz : 0 }
            : f with { Vy = opens ? f.Vy : 0, N = slides ? f.N : 0 };
    }

    private sealed record Limit(CheckKind Kind, Text? Part, int Sign, Func<Working, JointSituation, Term> Capacity);
}
