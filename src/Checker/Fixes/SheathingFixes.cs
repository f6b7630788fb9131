using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.DesignCore.Bracing;
using IfcTimberCheck.DesignCore.Checks;

namespace IfcTimberCheck.Checker.Fixes;

/// <summary>The fasteners with which a failing wall panel or diaphragm passes under the same forces. Its frame stays as it is.</summary>
internal static class SheathingFixes
{
    private const int AnchorStepMm = 50;
    private const int ClosestAnchorsMm = 200;

    /// <summary>Null where it passes.</summary>
    public static Fix? OfWall(WallBuild build, Verdict before, Func<WallBuild, Verdict> verify) => Find(
        new("the wall", "Wand"), build, before, verify, [Sheathings, HoldDowns, Anchors], new(
            "more fasteners or a second face do not mend it: it needs other studs, sheets or anchors, or more walls beside it",
            "mehr Verbindungsmittel oder eine zweite Beplankung genügen nicht: andere Ständer, Platten, Anker oder mehr Wände nötig"));

    /// <summary>Null where it passes.</summary>
    public static Fix? OfDiaphragm(DiaphragmBuild build, Verdict before, Func<DiaphragmBuild, Verdict> verify) => Find(
        new("the diaphragm", "Scheibe"), build, before, verify, [Sheathings], new(
            "more fasteners or blocking do not mend it: it needs other sheets or chords, or a further line of bracing under it",
            "mehr Verbindungsmittel oder Stoßhölzer genügen nicht: andere Platten, Gurte oder eine weitere Wand darunter nötig"));

    /// <param name="ladders">Each changes one thing step by step. Of each in turn, the first step that mends the most is kept.</param>
    private static Fix? Find<T>(
        Text subject, T build, Verdict before, Func<T, Verdict> verify, Func<T, IEnumerable<(Text Name, T Build)>>[] ladders, Text nothing)
    {
        if (Faults(before) == 0)
        {
            return null;
        }

        var (verdict, changes) = (before, new List<Text>());
        foreach (var ladder in ladders)
        {
            Text? kept = null;
            foreach (var (name, changed) in ladder(build).TakeWhile(_ => Faults(verdict) > 0))
            {
                var after = verify(changed);
                var isWhole = after.Checks.Count > 0 && after.Skipped.All(gap => before.Skipped.Any(known => known.Kind == gap.Kind));
                (kept, build, verdict) = isWhole && Faults(after) < Faults(verdict) ? (name, changed, after) : (kept, build, verdict);
            }

            changes.AddRange(kept is null ? [] : [kept]);
        }

        var failure = FixWords.Fails(subject, before.Checks.MaxBy(check => check.Utilisation)!);
        var (utilisation, all) = (verdict.Checks.Max(check => check.Utilisation), Text.Join(", ", changes));
        return Faults(verdict) > 0
            ? new(Text.Join("; ", [failure, nothing]), [])
            : new(Text.Join("; ", [failure, FixWords.Passes(all, utilisation)]), [new(utilisation)]);

        static int Faults(Verdict verdict) => verdict.Checks.Count(check => check.Fails);
    }

    private static IEnumerable<double> Below(double mm) => FixWords.SpacingsMm.Where(closer => closer < mm);

    private static IEnumerable<(Text, WallBuild)> Sheathings(WallBuild build)
    {
        var (first, widestMm) = (build.Faces[0], build.Faces.Max(face => face.SpacingMm));
        var closer = Below(widestMm).Select(mm => (FixWords.Spacing(mm), build with
        {
            Faces = [.. build.Faces.Select(face => face with { SpacingMm = Math.Min(mm, face.SpacingMm) })],
        }));
        return build.Faces.Count > 1 ? closer : closer.Concat(Below(widestMm).Prepend(widestMm).Select(mm => (
            Text.Of($"sheathing on both faces with {FixWords.Spacing(mm)}", $"beidseitige Beplankung mit {FixWords.Spacing(mm)}"),
            build with { Faces = [.. Enumerable.Repeat(first with { SpacingMm = mm }, 2)] })));
    }

    private static IEnumerable<(Text, DiaphragmBuild)> Sheathings(DiaphragmBuild build)
    {
        var presentMm = build.Sheathing.SpacingMm;
        DiaphragmBuild At(double mm) => build with { Sheathing = build.Sheathing with { SpacingMm = mm } };
        var closer = Below(presentMm).Select(mm => (FixWords.Spacing(mm), At(mm)));
        return build.IsBlocked ? closer : closer.Concat(Below(presentMm).Prepend(presentMm).Select(mm => (
            Text.Of($"blocking under all edges with {FixWords.Spacing(mm)}", $"Unterstützung aller Ränder mit {FixWords.Spacing(mm)}"),
            At(mm) with { IsBlocked = true })));
    }

    private static IEnumerable<(Text, WallBuild)> HoldDowns(WallBuild build) => build.HoldDown is not var (product, nails) ? []
        : Enumerable.Range(nails + 1, Math.Max(0, product.Holes - nails)).Select(count => (
            Text.Of($"a hold-down with {count} nails", $"Zuganker mit {count} Nägeln"), build with { HoldDown = new(product, count) }));

    private static IEnumerable<(Text, WallBuild)> Anchors(WallBuild build) => build.SillAnchors is not { } anchors ? []
        : Enumerable.Range(1, (int)Math.Ceiling(anchors.SpacingMm / AnchorStepMm) - 1).Select(i => i * AnchorStepMm)
            .Where(mm => mm >= ClosestAnchorsMm).Reverse().Select(mm => (
                Text.Of($"a sole plate anchored every {mm} mm", $"Schwellenanker alle {mm} mm"),
                build with { SillAnchors = anchors with { SpacingMm = mm } }));
}
