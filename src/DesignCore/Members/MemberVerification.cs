using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.DesignCore.BuiltUp;
using IfcTimberCheck.DesignCore.Checks;
using IfcTimberCheck.DesignCore.Fire;
using IfcTimberCheck.DesignCore.Floors;
using IfcTimberCheck.DesignCore.Materials;
using IfcTimberCheck.DesignCore.Shapes;

namespace IfcTimberCheck.DesignCore.Members;

/// <summary>Checks a member to EN 1995-1-1, in every combination of its load cases.</summary>
internal static class MemberVerification
{
    private static readonly Text NoDeflections = new(
        "the forces given do not include characteristic deflections",
        "Die angegebenen Schnittgrößen enthalten keine charakteristischen Verformungen");

    public static Verdict Verify(MemberDesign member, MemberEffects effects)
    {
        if (Obstacle(member, effects) is { } reason)
        {
            return new([], [new(MemberChecks.Bending, reason)]);
        }

        var (refined, combinations) = effects.Refined ?? (effects, CombinationsOf(member, effects));
        var verdict = Verify(member, refined, combinations);
        if (member.Composite is { } composite)
        {
            return Join(verdict, composite.FireAndVibration(member, effects));
        }

        verdict = member.Shape is { } shape ? verdict + ShapeVerification.Verify(member, shape, refined, combinations) : verdict;
        verdict = member.Fire is { } fire ? Join(verdict, FireVerification.Verify(fire, member, effects)) : verdict;
        return member.Floor is { } floor ? Join(verdict, FloorVibration.Verify(floor, member, effects, LeastStiffness(member))) : verdict;
    }

    public static Combinations CombinationsOf(MemberDesign member, MemberEffects effects) =>
        new([.. effects.Cases.Select(load => load.Case)], member.Annex);

    /// <summary>Adds further checks. Their guesses cannot excuse a failure that is there without them.</summary>
    public static Verdict Join(Verdict verdict, Verdict further) =>
        verdict + (further.Assumptions.Count > 0 && verdict.Checks.Any(check => check.Fails) ? further with { Assumptions = [] } : further);

    public static Text NotAllowed(string name, ServiceClass service) => Text.Of(
        $"{name} is not allowed in service class {(int)service}", $"{name} ist in Nutzungsklasse {(int)service} nicht zulässig");

    /// <summary>The checks of strength and stability that govern among some combinations, then those of the ones to be shown.</summary>
    public static List<Check> Strength(MemberDesign member, MemberEffects effects, Combinations combinations, List<Combination> among)
    {
        var checks = Search(member, effects, combinations, among);
        foreach (var name in member.ShownCombinations)
        {
            if (among.Find(combination => combination.ToString() == name) is { } shown)
            {
                checks.AddRange(Search(member, effects, combinations, [shown])
                    .FindAll(own => !checks.Exists(other => (other.Kind, other.Note, other.Combination) == (own.Kind, own.Note, name))));
            }
        }

        return checks;
    }

    private static Verdict Verify(MemberDesign member, MemberEffects effects, Combinations combinations)
    {
        var strength = member.Composite is null
            ? new Verdict(Strength(member, effects, combinations, combinations.Ultimate()), [])
            : CompositeVerification.Strength(member, effects, combinations, combinations.Ultimate());
        var known = effects.Cases.Count(load => load.Deflections is not null || load.Case.StandsAlone);
        if (known < effects.Cases.Count || combinations.Groups[^1].Action.IsDesignValue())
        {
            return strength + new Verdict([], [.. MemberChecks.Deflections.Select(kind => new SkippedCheck(kind, NoDeflections))]);
        }

        List<Check> checks = [.. strength.Checks];
        DeflectionSearch.AddTo(checks, member, effects, combinations, Stretch.Of(member));
        return strength with { Checks = checks };
    }

    private static List<Check> Search(MemberDesign member, MemberEffects effects, Combinations combinations, List<Combination> ultimate)
    {
        var (gross, checks) = (new DesignSection(member, member.Section), new List<Check>());
        using var forces = new DesignForces(combinations, effects, member.Supports) { Eccentricity = member.Charred?.Shift };
        using var sections = new SectionSearch(member, gross, effects, combinations, forces, ultimate);
        var stability = new StabilitySearch(member, gross, Stretch.Of(member), effects.StationsMm);
        using var bearings = new BearingSearch(member, combinations, effects);
        foreach (var combination in ultimate)
        {
            var strengths = DesignStrengths.In(combination, member);
            forces.Combine(combination);
            sections.Offer(combination, strengths, forces);
            stability.Offer(combination, strengths, forces);
            bearings.Offer(combination, strengths);
        }

        sections.AddTo(checks);
        bearings.AddTo(checks);
        stability.AddTo(checks);
        if (checks.Count == 0)
        {
            // A member without any force still has a result.
            var idle = new Governing<DesignPoint>(SectionRules.Bending);
            idle.Offer(new(DesignStrengths.In(ultimate[0], member), gross, default), 0, ultimate[0]);
            idle.AddTo(checks);
        }

        return checks;
    }

    // A tapered beam counts with the weaker of its third points, and a notch is too short to count.
    private static double LeastStiffness(MemberDesign member) => member.Timber.E0Mean * (member.Shape is { IsTapered: true } shape
        ? Math.Min(shape.GrossAt(member.LengthMm / 3).IyMm4, shape.GrossAt(2 * member.LengthMm / 3).IyMm4)
        : member.Section.IyMm4);

    private static Text? Obstacle(MemberDesign member, MemberEffects effects) =>
        !member.Timber.Product.IsAllowedIn(member.ServiceClass)
            ? NotAllowed(member.Timber.Name, member.ServiceClass)
            : effects.Cases.Count == 0 || effects.StationsMm.Length == 0
            ? new("the member has no load", "Das Bauteil ist unbelastet")
            : !effects.Cases.All(IsFinite) || !effects.Bearings.All(bearing => Array.TrueForAll(bearing.ForcesN, double.IsFinite))
            ? new("the analysis gave no finite forces", "Die Berechnung ergab keine endlichen Schnittgrößen")
            : member.Composite?.Obstacle(member);

    // A NaN would lose every comparison, and so look like no force at all.
    private static bool IsFinite(CaseEffects effects)
    {
        var sum = 0.0;
        foreach (var forces in effects.Forces)
        {
            sum += forces.N + forces.Vy + forces.Vz + forces.Mt + forces.My + forces.Mz;
        }

        foreach (var deflection in effects.Deflections ?? [])
        {
            sum += deflection.YMm + deflection.ZMm;
        }

        return double.IsFinite(sum);
    }
}
