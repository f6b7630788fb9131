using IfcTimberCheck.Checker.Basis;
using IfcTimberCheck.Checker.LoadPath;
using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.IfcImport.Model;

namespace IfcTimberCheck.Checker.Assemblies;

/// <summary>Which supports of a frame take a horizontal force, and whether what is under them is known to be able to.</summary>
internal static class Thrust
{
    /// <summary>A permanent thrust below this is what any nailed seat takes.</summary>
    private const double NegligibleN = 300;

    private static readonly FindingRule Rule = new("thrust", new("A roof pushes outwards", "Ein Dach schiebt nach außen"));

    /// <summary>A tie this near to a rafter's foot takes the thrust, and leaves the support free to slide.</summary>
    public static bool IsWithinReach(Member rafter, double footMm, double tieMm) =>
        Math.Abs(footMm - tieMm) < Math.Max(600, 0.15 * rafter.LengthMm);

    /// <summary>The lowest support of a sloped member that has no tie there.</summary>
    public static bool ActsOn(Member member, Contact support) =>
        member.IsFramed && (member.IsSloped || member.IsBent) && support.Pin is null
        && member.At(support.XMm).Z < member.Bounds.Centre.Z
        && !member.Supports.Exists(other => other.Pin is null && member.At(other.XMm).Z < member.At(support.XMm).Z - 50)
        && !member.Joints.Any(joint => !joint.Other.IsUpright && IsWithinReach(member, support.XMm, joint.XMm));

    /// <summary>The permanent forces that push sideways on something that the model does not show to hold.</summary>
    public static IEnumerable<(Member Member, Part On, double ForceN)> InDoubt(Member member, List<Reaction> reactions) =>
        !member.IsFramed && !member.IsBent ? [] : reactions
            .Where(reaction => reaction is { Load.Action: ActionKind.Permanent, Support: { Stated: null, On: { } on } }
                && !member.Assembly.Holds(on))
            .Select(reaction => (reaction.Support, Force: reaction.Load.Force.Plan))
            .Where(push => push.Force.Length > NegligibleN && !Takes(push.Support, push.Force.Unit(), depth: 0))
            .Select(push => (member, push.Support.On!, push.Force.Length));

    public static Assumption Assumption(Member member, Part on) => new(
        AssumptionKind.Support,
        new("The supports are assumed to take the horizontal thrust without yielding.",
            "Die Auflager nehmen den Horizontalschub annahmegemäß unverschieblich auf."),
        Guesses.Rule(member, $"supports: [{{on: {MatchWriter.Like(on.Element)}, type: pinned}}]"));

    /// <summary>One warning for each part that is pushed.</summary>
    public static IEnumerable<Finding> Findings(IEnumerable<(Member Member, Part On, double ForceN)> thrusts) =>
        thrusts.GroupBy(thrust => thrust.On).Select(pushed =>
        {
            var (name, count, mostKn) =
                (ModelFaults.NameOf(pushed.Key.Element), pushed.Count(), pushed.Max(thrust => thrust.ForceN) / 1000);
            string[] ids = [pushed.Key.Element.GlobalId, .. pushed.Select(thrust => thrust.Member.Element.GlobalId).Distinct()];
            return new Finding(Rule, Severity.Warning, ids, Text.Of(
                $"{name} is pushed sideways by {count} × up to {mostKn:0.0} kN of permanent load, and no tie or slab is shown to hold it.",
                $"Auf {name} schieben {count} × bis zu {mostKn:0.0} kN aus ständiger Last; Zugband oder Decke dafür fehlen im Modell."));
        });

    // A slab, a footing and a beam that runs in the direction of the force tie it back. A plate is as good as what it lies on.
    private static bool Takes(Contact support, Vec3 direction, int depth) => support.On switch
    {
        null => true,
        Bearer bearer => bearer.IsKnownToBear && (bearer.IsSlab || bearer.Element.Category == ElementCategory.Footing),
        Member beam when Math.Abs(beam.Axes.X.Dot(direction)) > 0.95 => true,
        Member plate => plate.IsLevel && depth < 3 && plate.Supports.TrueForAll(under => Takes(under, direction, depth + 1)),
        _ => false,
    };
}
