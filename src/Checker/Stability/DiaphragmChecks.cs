using IfcTimberCheck.Checker.Basis;
using IfcTimberCheck.Checker.Cases.Bracing;
using IfcTimberCheck.Checker.Fixes;
using IfcTimberCheck.Checker.LoadPath;
using IfcTimberCheck.Checker.Loads.Weather;
using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.DesignCore.Bracing;
using IfcTimberCheck.DesignCore.Checks;
using IfcTimberCheck.DesignCore.Materials;

namespace IfcTimberCheck.Checker.Stability;

/// <summary>Checks the floors and roofs that the basis describes, as beams between the lines of bracing under them.</summary>
internal sealed class DiaphragmChecks(Structure structure, DesignBasis basis, Block block, Ledger ledger)
{
    /// <summary>Bracing that is nearer together than this is one line.</summary>
    private const double OneLineMm = 500;

    /// <summary>Returns the number of storeys whose floor or roof is described.</summary>
    public int Check(List<BracedStorey> storeys, Func<BracedStorey, IReadOnlyList<Assumption>> assumptionsOf)
    {
        if (basis.Stability.Diaphragms.All.Count == 0)
        {
            return 0;
        }

        var around = block.Members.Select(member => member.Bounds).Concat(block.Leaves.Select(leaf => leaf.Part.Bounds)).Hull();
        var described = (
            from part in structure.Near(around.Grow(structure.ToleranceMm)).OfType<Bearer>()
                .Where(deck => deck.IsSlab && !deck.IsMassive).Concat<Part>(block.Members.Where(member => !member.IsUpright))
            let rule = basis.Stability.Diaphragms.For(WallTypes.SubjectOf(part)).LastOrDefault()
            where rule is not null && part.Bounds.Max.Z > storeys[0].Storey.MiddleZ
            orderby part.Element.StepId
            group part by (rule, Level: storeys.FindLastIndex(own => own.Storey.MiddleZ < part.Bounds.Max.Z))).ToList();
        foreach (var parts in described)
        {
            var (rule, level) = parts.Key;
            Check(rule.Value, [.. parts], storeys[level], storeys.ElementAtOrDefault(level + 1), assumptionsOf(storeys[level]));
        }

        return described.DistinctBy(parts => parts.Key.Level).Count();
    }

    private void Check(
        StatedDiaphragm stated, List<Part> parts, BracedStorey below, BracedStorey? above, IReadOnlyList<Assumption> assumptions)
    {
        var decks = parts.OfType<Bearer>().ToHashSet();
        var joists = decks.Count == 0 ? [.. parts.OfType<Member>()]
            : block.Members.FindAll(member =>
                member.Role is Role.Joist or Role.Rafter && member.Cover is { } cover && decks.Contains(cover.Deck));
        var hosts = decks.Count > 0 ? parts.FindAll(part => part is Bearer) : [parts[0]];
        var missing = new List<string>();
        var build = (stated with
        {
            Joists = RibsOf(joists).Over(stated.Joists),
            Sheathing = stated.Sheathing with { Panel = stated.Sheathing.Panel ?? BoardOf(hosts[0]) },
        }).Complete(missing);
        if (build is null || below.Sharings.Count == 0)
        {
            var reason = build is null ? BracingWords.Lacks("diaphragms", missing) : BracingWords.NoWind;
            hosts.ForEach(host => ledger.Refuse(host.Element, Diaphragm.Kind, reason));
            return;
        }

        var service = basis.SettingsFor(WallTypes.SubjectOf(hosts[0])).ServiceClass;
        (Verdict Verdict, PanelView? View) Both(DiaphragmBuild made)
        {
            var x = Verify(made, service ?? ServiceClass.One, Vec3.UnitX, below, above);
            var y = Verify(made, service ?? ServiceClass.One, Vec3.UnitY, below, above);
            var sum = x.Verdict + y.Verdict;
            return (sum, x.Verdict.Checks.Contains(sum.Checks.MaxBy(check => check.Utilisation)) ? x.View : y.View);
        }

        var (verdict, view) = Both(build);
        List<Assumption> all = [.. assumptions, .. joists.SelectMany(MemberDesigns.OfMaterial)];
        all.AddIf(service is null, Guesses.ServiceClass);
        if (verdict is { Checks: [], Skipped: [var gap, ..] })
        {
            hosts.ForEach(host => ledger.Refuse(host.Element, gap.Kind, gap.Reason));
            return;
        }

        ledger.Add(hosts, joists.Exists(joist => joist.Role == Role.Rafter) ? Role.Roof : Role.Floor, verdict, all);
        ledger.Explain(hosts, verdict, view, SheathingFixes.OfDiaphragm(build, verdict, other => Both(other).Verdict));
    }

    private StatedRibs RibsOf(List<Member> joists) => joists.Count == 0 ? new() : new(
        joists.MinBy(joist => joist.Timber.RhoK)!.Timber,
        joists.Min(joist => joist.WidthMm),
        joists.Min(joist => joist.HeightMm),
        joists.Max(joist => Tributary.Spacing(structure, joist)));

    private Panel? BoardOf(Part deck) => deck is not Bearer ? null
        : Boards.InLayers(deck.Element).FirstOrDefault()
            ?? (ledger.Of(deck.Element) is { WidthMm: { } width, HeightMm: { } height }
                ? Boards.Of(deck.Element, Math.Min(width, height)) : null);

    /// <summary>The widest bay as a simple span, but with no less shear than the walls' own shares put into the floor.</summary>
    private (Verdict Verdict, PanelView? View) Verify(
        DiaphragmBuild build, ServiceClass service, Vec3 axis, BracedStorey below, BracedStorey? above)
    {
        var (direction, across, outline) = (block.Axes.ToGlobal(axis), Plan.Across(axis), below.Outline);
        var (fromMm, breadthMm) = (-outline.Reach(-across), outline.Extent(across));
        double PlaceOf(Stiffener one) => block.Axes.ToLocal(one.Line.Middle).Dot(across) - fromMm;

        var lines = below.Active.Where(one => Math.Abs(one.Line.Along.Dot(direction)) > 0.7).Select(PlaceOf).Order().ToList();
        Text name = axis.X != 0 ? new("wind along x", "Wind in x-Richtung") : new("wind along y", "Wind in y-Richtung");
        if (lines.Count == 0 || breadthMm < OneLineMm)
        {
            var reason = Text.Of($"nothing braces the storey against {name}", $"Nichts steift das Geschoss gegen {name} aus");
            return (new([], [new(Diaphragm.Kind, reason)]), null);
        }

        var spanMm = lines.Zip(lines.Skip(1), (a, b) => b - a).Append(2 * lines[0]).Append(2 * (breadthMm - lines[^1])).Max();
        var (lineNPerMm, shearN) = (0.0, 0.0);
        foreach (var (i, sharing) in below.Sharings.Index().Where(entry => entry.Item.Bearing.Dot(axis) != 0))
        {
            var wind = block.Axes.ToGlobal(sharing.Bearing);
            IEnumerable<(double XMm, double ForceN)> Forces(BracedStorey storey, int sign) =>
                storey.Active.Zip(storey.Sharings[i].ForcesN, (one, forceN) => (PlaceOf(one), sign * forceN * one.Line.Along.Dot(wind)));

            var ownNPerMm = (sharing.AppliedN - (above?.Sharings[i].AppliedN ?? 0)) / breadthMm;
            lineNPerMm = Math.Max(lineNPerMm, ownNPerMm);
            shearN = Math.Max(
                shearN, GreatestShearN([.. Forces(below, -1).Concat(above is null ? [] : Forces(above, 1)).Order()], ownNPerMm));
        }

        shearN = Math.Max(shearN, lineNPerMm * spanMm / 2);
        var floor = new Diaphragm(basis.Annex, service, build, spanMm, outline.Extent(axis)) { UsesSizeFactor = basis.SizeFactor };
        var verdict = floor.Verify([new(new(ActionKind.Wind), lineNPerMm, shearN, shearN * spanMm / 4)]);
        var named = verdict.Checks.Select(check => check with { Note = check.Note is { } note ? Text.Join(", ", [name, note]) : name });
        return (verdict with { Checks = [.. named] }, new PanelView.Floor(floor, lineNPerMm));
    }

    /// <summary>Between the lines of walls. A wall that stands on another passes its force straight down.</summary>
    private static double GreatestShearN(List<(double XMm, double ForceN)> forces, double lineNPerMm)
    {
        var (sumN, greatestN) = (0.0, 0.0);
        foreach (var (left, right) in forces.Zip(forces.Skip(1)))
        {
            sumN += left.ForceN;
            greatestN = right.XMm - left.XMm < OneLineMm ? greatestN
                : Math.Max(greatestN, Math.Max(Math.Abs(sumN + lineNPerMm * left.XMm), Math.Abs(sumN + lineNPerMm * right.XMm)));
        }

        return greatestN;
    }
}
