using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.DesignCore.Checks;
using IfcTimberCheck.DesignCore.Fire;
using IfcTimberCheck.DesignCore.Members;

namespace IfcTimberCheck.DesignCore.Shapes;

/// <summary>
/// The rules of shapes on what a fire leaves. A hole chars from within as the faces do, a bore is taken to be filled, and no
/// reinforcement is counted. The limits on size and place were checked at normal temperature.
/// </summary>
internal static class ShapeInFire
{
    private static readonly SkippedCheck NeedsReinforcement = new(FireVerification.Resistance, new(
        "a notch, hole or apex needs its reinforcement in the fire too, and that is not checked",
        "Eine Ausklinkung, ein Durchbruch oder ein First braucht die Verstärkung auch im Brandfall; sie ist nicht nachgewiesen"));

    /// <param name="member">As it is charred.</param>
    /// <param name="whole">The shape before the fire.</param>
    public static Verdict Verify(
        MemberDesign member, MemberShape whole, MemberEffects effects, Combinations combinations, List<Combination> accidental)
    {
        var charred = member.Charred!;
        var shape = whole with
        {
            Outline = [.. whole.Outline.Select(point => point with { Section = charred.Of(point.Section) })],
            Notches = [.. whole.Notches.Select(notch => notch with { Reinforcement = null, RestWidthMm = Narrowed(notch.RestWidthMm) })],
            OffsetSections = [.. whole.OffsetSections.Select(at => at with { Section = charred.Of(at.Section) })],
        };
        member = member with { Shape = shape };
        using var envelope = ShapeSituation.EnvelopeOf(effects, combinations);
        var situations = ShapeSituation.AllOf(member, effects.StationsMm, envelope, accidental);
        IEnumerable<Verdict> parts =
        [
            .. shape.Notches.Select((notch, i) =>
                Unaided(NotchVerification.Verify(member, notch, situations).Checks, whole.Notches[i].Reinforcement)),
            .. shape.Holes.Select(
                hole => Unaided(new HoleVerification(member, situations, []).Stresses(Widened(hole)), hole.Reinforcement)),
            Unaided(TaperRules.Verify(shape, situations).Checks, null),
            .. shape.Apexes.Select(apex =>
                Unaided(ApexVerification.Verify(shape, apex with { Reinforcement = null }, situations).Checks, apex.Reinforcement)),
        ];
        var all = parts.Aggregate(new Verdict(ShapeVerification.BesideAxis(member, shape, situations), []), (sum, part) => sum + part);
        return new(all.Checks, [.. all.Skipped.Distinct()]);

        double? Narrowed(double? widthMm) => widthMm is { } b ? charred.Of(member.Section with { WidthMm = b }).WidthMm : null;

        Hole Widened(Hole hole) => hole with
        {
            LengthMm = hole.LengthMm + (hole.IsBore ? 0 : 2 * charred.LostMm),
            HeightMm = hole.HeightMm + (hole.IsBore ? 0 : 2 * charred.LostMm),
            OffsetMm = Math.Abs(hole.OffsetMm) + charred.Shift.ZMm,
            Reinforcement = null,
        };
    }

    private static Verdict Unaided(IReadOnlyList<Check> checks, Reinforcement? reinforcement)
    {
        var stresses = checks.Where(check => check.Kind != ShapeChecks.NotchGeometry).ToList();
        var aided = reinforcement is null or { IsForClimateOnly: true } ? 0 : stresses.RemoveAll(check =>
            check.Fails && (check.Kind == ShapeChecks.Notch || check.Kind == ShapeChecks.Hole || check.Kind == ShapeChecks.ApexTension));
        return new(stresses, aided > 0 ? [NeedsReinforcement] : []);
    }
}
