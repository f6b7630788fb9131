using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.DesignCore.Checks;
using IfcTimberCheck.DesignCore.Members;

namespace IfcTimberCheck.DesignCore.BuiltUp;

/// <summary>The strength and stability of a member of composite section.</summary>
internal static class CompositeVerification
{
    private static readonly SkippedCheck Cuts = new(MemberChecks.Shear, new(
        "notches, holes and tapers are not covered in this kind of section.",
        "Ausklinkungen, Durchbrüche und Vouten sind bei dieser Querschnittsart nicht abgedeckt."));

    /// <summary>What governs among some combinations, then the checks of those that are to be shown.</summary>
    public static Verdict Strength(MemberDesign member, MemberEffects effects, Combinations combinations, List<Combination> among)
    {
        var (section, search) = (member.Composite!, new DemandSearch(member, effects, combinations, among));
        var verdict = Search(member, effects, combinations, among, search) + section.Limits(member, effects, search.Peaks);
        foreach (var shown in among.Where(combination => member.ShownCombinations.Contains(combination.ToString())))
        {
            var listed = verdict.Checks.Select(check => (check.Kind, check.Note, check.Combination)).ToHashSet();
            var own = Search(member, effects, combinations, [shown], new(member, effects, combinations, [shown])).Checks;
            verdict += new Verdict([.. own.Where(check => !listed.Contains((check.Kind, check.Note, check.Combination)))], []);
        }

        return verdict with
        {
            Skipped = [.. verdict.Skipped.Concat(member is { Shape: null, SectionAt: null } ? [] : [Cuts]).Distinct()],
            Warnings = [.. verdict.Warnings.Distinct()],
        };
    }

    private static Verdict Search(
        MemberDesign member, MemberEffects effects, Combinations combinations, List<Combination> among, DemandSearch search)
    {
        var pressed = new List<Check>();
        if (member.Composite!.BearsLikeSolidTimber)
        {
            using var bearings = new BearingSearch(member, combinations, effects);
            among.ForEach(combination => bearings.Offer(combination, DesignStrengths.In(combination, member)));
            bearings.AddTo(pressed);
        }

        return search.Verify() + new Verdict(pressed, []);
    }
}
