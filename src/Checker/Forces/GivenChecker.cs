using IfcTimberCheck.Checker.Basis;
using IfcTimberCheck.Checker.Fixes;
using IfcTimberCheck.Checker.LoadPath;
using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.Checker.Systems;
using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.DesignCore.Checks;
using IfcTimberCheck.DesignCore.Members;

namespace IfcTimberCheck.Checker.Forces;

/// <summary>Hands a member with given forces to the Eurocode checks, and states what had to be assumed for them.</summary>
internal sealed class GivenChecker(Member member, GivenMember given, GivenHolds holds)
{
    private static readonly CheckKind[] OfSection =
        [MemberChecks.Tension, MemberChecks.Compression, MemberChecks.Bending, MemberChecks.Shear, MemberChecks.Torsion];

    private static readonly SkippedCheck NoBearingForce = new(MemberChecks.Bearing, new(
        "the forces given do not show what presses on the member's side. List both sides of each support and post.",
        "Die Schnittgrößen zeigen nicht, was quer auf das Bauteil drückt. Bitte beide Seiten jedes Auflagers und Pfostens angeben."));

    private static readonly Assumption Spans = new(AssumptionKind.StaticSystem, new(
        "Neither the model nor the forces show how its supports hold it. The deflection is measured from supports that are assumed to stay put.",
        "Weder Modell noch Schnittgrößen zeigen, wie die Auflager es halten. Die Durchbiegung gilt für unverschieblich angenommene Auflager."));

    private static readonly Text MixedRows = new(
        "Deflection and fire rest on the characteristic rows alone, which are taken to hold all loads of the design rows.",
        "Durchbiegung und Brand beruhen allein auf den charakteristischen Zeilen, die alle Lasten der Bemessungszeilen enthalten müssen.");

    public ElementResult Check(Structure structure, DesignBasis basis, Resizing? resizing = null)
    {
        var (design, profile, assumptions, skipped) = MemberDesigns.Of(member, holds.ForDesign(), structure, basis);
        var stated = design = resizing?.Of(design) ?? design;
        if (!holds.AreFound)
        {
            design = design with
            {
                BucklingLengthYMm = design.BucklingLengthYMm ?? member.LengthMm,
                BucklingLengthZMm = design.BucklingLengthZMm ?? member.LengthMm,
                LateralTorsionalLengthMm = design.LateralTorsionalLengthMm ?? (design.Supports.Count > 2 ? member.LengthMm : null),
            };
        }

        var effects = given.EffectsFor(design, basis.ShearDeformation, profile.StationsMm) with
        {
            Bearings = [.. Bearings().Select(bearing => resizing?.Of(bearing) ?? bearing)],
        };
        var verdict = WithCharacteristicChecks(MemberVerification.Verify(design, effects), design, effects);
        var isUnshown = holds.All.Any(hold => hold.Forces is null && IsSeat(hold))
            || member.Carried.Exists(post => post.IsUpright && !member.IsUpright);
        skipped.AddIf(isUnshown, NoBearingForce);

        // A section that is too small stays so, however the member is held.
        var sectionFails = verdict.Checks.Any(check => check.Fails && Array.IndexOf(OfSection, check.Kind) >= 0);
        var guesses = Guessed(stated, verdict).Select(guess => guess with { CouldExcuseFailure = !sectionFails });
        var result = MemberChecker.Describe(member) with
        {
            ForcesFrom = given.Source,
            Assumptions = Assumption.Distinct([.. given.Assumptions, .. assumptions, .. guesses]),
            Notes = given.Notes,
            Forces = ActionEffects.Of(effects),
            Supports = GivenReactions.Described(given, holds),
        };
        return result.With(verdict + new Verdict([], skipped));
    }

    private static bool Has(Verdict verdict, CheckKind kind) => verdict.Checks.Any(check => check.Kind == kind);

    // What design values cannot serve, characteristic cases beside them can.
    private Verdict WithCharacteristicChecks(Verdict verdict, MemberDesign design, MemberEffects effects)
    {
        if (!given.HasDesignValues || !given.HasCharacteristicValues)
        {
            return verdict;
        }

        var rest = MemberVerification.Verify(
            design, new(effects.StationsMm, [.. effects.Cases.Where(load => !load.Case.Action.IsDesignValue())]));
        return verdict with
        {
            Checks = [.. verdict.Checks, .. rest.Checks.Where(check => !Has(verdict, check.Kind))],
            Skipped = rest.Skipped,
            Assumptions =
                [.. verdict.Assumptions, .. rest.Assumptions, .. given.Source == ForceSource.Table ? [MixedRows] : Array.Empty<Text>()],
        };
    }

    private bool IsSeat(GivenHold hold) =>
        !member.IsUpright && hold.Contact is { Kind: ContactKind.RestsOn } seat && Reactions.HasSeat(member, seat);

    private IEnumerable<Bearing> Bearings() => holds.All.Where(hold => hold.Forces is not null && IsSeat(hold)).Select(hold =>
        new Bearing(
            hold.Contact!.XMm, Reactions.SeatLengthMm(member, hold.Contact), hold.Contact.WidthMm,
            Array.ConvertAll(hold.Forces!, force => -force.Z))
        {
            AngleToGrainRad = Math.Asin(Math.Min(1, member.CosSlope)),
        });

    // A guess counts only where a check rests on it: the buckling length of a tie does not.
    private IEnumerable<Assumption> Guessed(MemberDesign stated, Verdict verdict)
    {
        var isCompressed = Has(verdict, MemberChecks.Compression);
        var buckles = isCompressed && (stated.BucklingLengthYMm is null || (stated.BucklingLengthZMm is null && !stated.IsUpperEdgeHeld));
        var tips = Has(verdict, MemberChecks.LateralTorsional) && stated is { LateralTorsionalLengthMm: null, BucklingLengthZMm: null };
        var lines = Settling.Rule(member, FormattableString.Invariant($"buckling_length: {member.LengthMm / 1000:0.00} m"));
        if (!holds.AreFound && (buckles || tips))
        {
            yield return new(AssumptionKind.Restraint, new(
                "No supports were found for it, so its length is taken as its buckling length.",
                "Es wurden keine Auflager gefunden; als Knick- und Kipplänge gilt die Stablänge."), lines);
        }
        else if (given.Supports.Any(support => !support.IsImmovable) && (buckles || (tips && given.Supports.Count > 2)))
        {
            yield return new(AssumptionKind.Restraint, new(
                "The members that carry it in the analysis model are taken to hold it sideways. A frame that sways has longer buckling lengths.",
                "Die Stäbe, die es im Statikmodell tragen, gelten als seitliche Halterung. Ein verschieblicher Rahmen hat größere Knicklängen."), lines);
        }
        else if (buckles && member.IsUpright && given.Supports.Count == 0 && member.Carried.Count == 0)
        {
            yield return Guesses.HeadHeld;
        }

        var isIntegrated = given.Source != ForceSource.AnalysisModel && Has(verdict, MemberChecks.DeflectionInst);
        if (isIntegrated
            && (holds.AreFound ? stated.Supports.Count == 1 && !given.Supports.Any(root => root.IsImmovable) : !holds.SpansAreEvident))
        {
            yield return Spans;
        }
    }
}
