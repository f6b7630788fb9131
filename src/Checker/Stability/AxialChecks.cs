using IfcTimberCheck.Checker.Basis;
using IfcTimberCheck.Checker.Fixes;
using IfcTimberCheck.Checker.LoadPath;
using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.Checker.Systems;
using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.DesignCore.Checks;
using IfcTimberCheck.DesignCore.Members;

namespace IfcTimberCheck.Checker.Stability;

/// <summary>
/// Checks a brace, or a post at the edge of a panel or bay, again: with what it carries already, and pushed or pulled by the wind.
/// </summary>
internal sealed class AxialChecks(Structure structure, DesignBasis basis, Ledger ledger)
{
    private static readonly CheckKind[] Affected =
    [
        SectionRules.Tension.Kind, SectionRules.Compression.Kind, MemberChecks.Bending, StabilityRules.BucklingY.Kind,
        StabilityRules.LateralWithCompression.Kind,
    ];

    /// <param name="forcesN">Each acts by itself; tension is positive.</param>
    /// <param name="isSheathed">Sheets stop it buckling in the wall's plane.</param>
    public void Add(Member member, double[] forcesN, bool isSheathed, IReadOnlyList<Assumption> assumptions, Text note)
    {
        if (ledger.Of(member.Element) is not { Reason: null, ForcesFrom: ForceSource.LoadPath, Forces: { } own } before)
        {
            return;
        }

        var design = MemberDesigns.Of(member, [], structure, basis).Design;
        var effects = own with { Cases = [.. own.Cases, .. forcesN.Select((forceN, i) => Axial(own, forceN, part: i + 1))] };
        design = design with { IsUpperEdgeHeld = design.IsUpperEdgeHeld || isSheathed };
        var checks = Verify(design, effects);
        var isHeld = checks.Exists(check => check.Fails) && member.IsUpright && Holds.FloorsMm(member).Count > 0;

        ledger.Change(member, earlier => earlier with
        {
            Checks = [.. earlier.Checks.Where(check => !checks.Exists(again => Replaces(again, check))),
                .. checks.Where(again => !earlier.Checks.Any(check => Replaces(check, again) && !Replaces(again, check)))],
            Forces = effects,
            Notes = [.. earlier.Notes, note],
            Assumptions = Assumption.Distinct([.. earlier.Assumptions.Where(guess => guess != Guesses.Bracing).Concat(assumptions)
                .Concat(isHeld ? [BracingWords.WholeHeight] : [])]),
        });
        var fix = BracingFixes.Of(member, before, ledger.Of(member.Element)!, basis.Stock, other => Verify(other.Of(design), effects));
        ledger.Change(member, result => result with { Fix = fix });
    }

    private static bool Replaces(Check one, Check other) =>
        one.Id == other.Id && one.Note == other.Note && one.Utilisation >= other.Utilisation;

    private static CaseEffects Axial(MemberEffects like, double forceN, int part) => new(
        new(ActionKind.Wind, Part: part),
        Array.ConvertAll(like.StationsMm, _ => new SectionForces(forceN, 0, 0, 0, 0, 0)),
        new Deflection[like.StationsMm.Length]);

    private static List<Check> Verify(MemberDesign design, MemberEffects effects) =>
        [.. MemberVerification.Verify(design with { Fire = null, Floor = null }, effects)
            .Checks.Where(check => Array.Exists(Affected, kind => kind.Id == check.Id))];
}
