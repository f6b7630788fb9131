using IfcTimberCheck.Checker.Assemblies;
using IfcTimberCheck.Checker.Basis;
using IfcTimberCheck.Checker.Fixes;
using IfcTimberCheck.Checker.LoadPath;
using IfcTimberCheck.Checker.Loads;
using IfcTimberCheck.Checker.Results;

namespace IfcTimberCheck.Checker.Panels;

/// <summary>The solid timber slabs and walls of a model, and their place in the take-down.</summary>
internal sealed class PanelPath
{
    private static readonly Text InRing = new(
        "It carries, through other elements, what carries it.", "Es trägt über andere Bauteile das, was es selbst trägt.");

    private readonly Structure structure;
    private readonly DesignBasis basis;
    private readonly List<ElementResult> refused = [];
    private readonly List<SolidPanel> panels = [];
    private readonly ILookup<Part, SolidPanel> panelsOn;
    private readonly ILookup<Part?, Member> membersOn;

    public PanelPath(Entry[] entries, Structure structure, List<Assembly> systems, DesignBasis basis)
    {
        (this.structure, this.basis) = (structure, basis);
        var candidates =
            Array.FindAll(entries, entry => entry is { Part: Bearer { IsSolidPanel: true }, Result.IsExcluded: false, Problem: null });
        var makes = new Lazy<PanelMakes>(() => new(structure, basis));
        var made = candidates.InParallel(entry => makes.Value.Of((Bearer)entry.Part!, entry.Result!));
        for (var i = 0; i < made.Length; i++)
        {
            var (listed, (panel, reason)) = (candidates[i].Result!, made[i]);
            panels.AddRange(panel is null ? [] : [panel]);
            refused.AddRange(panel is null ? [listed with { Reason = reason }] : []);
        }

        Schedule = Schedule.Of(systems, panels, out var inRings);
        refused.AddRange(inRings.Select(panel => panel.Make.Listed with { Reason = InRing }));
        panels.ForEach(panel => panel.Body.Panel = panel);
        panelsOn = panels.SelectMany(panel => panel.Carriers, (panel, carrier) => new { panel, carrier })
            .ToLookup(pair => pair.carrier, pair => pair.panel);
        var members = panels.Count == 0 ? [] : structure.Members;
        membersOn = members.FindInParallel(member => member.Shares.Any(share => share.On is Bearer { Panel: not null }))
            .SelectMany(member => member.Shares.Select(share => share.On).Distinct(), (member, on) => new { member, on })
            .ToLookup(pair => pair.on, pair => pair.member);
        var covered = members.FindInParallel(member => member is { Cover: not null, Role: not (Role.Blocking or Role.Brace or Role.Plate) })
            .ToLookup(member => member.Cover?.Deck);
        panels.ForEach(panel => Load(panel, covered[panel.Body]));
    }

    public Schedule Schedule { get; }

    public IEnumerable<ElementResult> Results => panels.Select(panel => panel.Result!).Concat(refused);

    public IEnumerable<Load> Applied => panels.SelectMany(panel => panel.Own);

    public IEnumerable<PanelReaction> Reactions => panels.SelectMany(panel => panel.Reactions);

    public void Solve(SolidPanel panel, Func<Member, List<Reaction>?> reactionsOf)
    {
        List<PlacedLoad> carried = [.. panelsOn[panel.Body].SelectMany(above => ReactionsOf(above, panel.Body))];
        panel.Assumptions.AddRange(panelsOn[panel.Body].SelectMany(above => Doubts.HandedOn(above.Assumptions)));
        foreach (var member in membersOn[panel.Body])
        {
            carried.AddRange((reactionsOf(member) ?? []).Where(reaction => reaction.Support.On == panel.Body).Select(reaction =>
                PlacedLoad.Of(reaction.Load, xMm => member.At(xMm) + reaction.Support.Offset)));
            panel.Assumptions.AddRange(reactionsOf(member) is null ? [Guesses.UnresolvedAbove] : Doubts.HandedOnBy(member));
        }

        panel.Assumptions.AddIf(IsUnderUnknownLoad(panel.Body), Guesses.UnresolvedAbove);
        var isFree = panel is Wall && carried.Count == 0 && !panelsOn.Contains(panel.Body) && panel.Make.Settings.BucklingLengthYMm is null;
        panel.Assumptions.AddIf(isFree, PanelGuesses.HeadHeld);
        try
        {
            panel.Solve(carried);
            panel.Result = panel.Result! with { Fix = PanelFixes.Of(panel, carried, structure, basis) };
        }
        catch (Exception fault) when (fault is ArgumentException or InvalidOperationException)
        {
            // Geometry that no rule foresaw costs its own panel, and not the run.
            panel.GiveUp(carried, TakeDown.NotAnalysed);
        }
    }

    /// <summary>Adds what panels put on a member. Their guesses become its own.</summary>
    public void AddLoadsOn(Member member, List<Load> loads)
    {
        if (member.Cover?.Deck.Panel is null && !panelsOn.Contains(member))
        {
            return;
        }

        foreach (var panel in panelsOn[member])
        {
            loads.AddRange(ReactionsOf(panel, member).Select(load => load.On(member)));

            // Snow and wind of the site go straight to the members under a roof.
            member.Assumptions.AddRange(Doubts.HandedOn(panel.Assumptions)
                .Where(guess => basis.Site is null || guess != Guesses.NoWeather));
        }

        var isPassedBy = panelsOn[member].Append(member.Cover?.Deck.Panel).Any(panel => panel is Slab slab && !slab.SpansOnto(member));
        member.Assumptions.AddIf(isPassedBy && member.Role is not (Role.Blocking or Role.Brace or Role.Plate), PanelGuesses.Idle);
    }

    /// <summary>Whether a load that the member would take reaches it through a panel instead, and so must not count again.</summary>
    public bool Brings(Member member, StatedLoad load)
    {
        if (load.Shape != LoadShape.Area || member.Cover?.Deck.Panel is null)
        {
            return !basis.HasLoads && load.Shape == LoadShape.Line && panelsOn.Contains(member);
        }

        Bearer?[] decks = [member.Covers.Left?.Deck, member.Covers.Right?.Deck];
        return decks.OfType<Bearer>().All(Has) && IsCoveredAt(0.15) && IsCoveredAt(0.85);

        bool Has(Bearer deck) =>
            deck.Panel is { } panel && (!basis.HasLoads || panel.Stated.Contains(load, ReferenceEqualityComparer.Instance));

        bool IsCoveredAt(double share) => panelsOn[member].Select(panel => panel.Body).Concat(decks.OfType<Bearer>()).Any(deck => Has(deck)
            && Array.Exists([-0.45, 0.45], side =>
                deck.Crossings(member.At(share * member.LengthMm) + member.Side * (side * member.WidthMm), Vec3.UnitZ).Length > 0));
    }

    private static IEnumerable<PlacedLoad> ReactionsOf(SolidPanel panel, Part carrier) =>
        panel.Reactions.Where(reaction => reaction.On == carrier).Select(reaction => reaction.Load);

    // An area load that all members under a slab have lies on that slab.
    private void Load(SolidPanel panel, IEnumerable<Member> under)
    {
        if (!basis.HasLoads)
        {
            var typical = TypicalLoads.ForPanel(panel.Make.Role);
            panel.Stated = typical?.Loads ?? [];
            panel.Assumptions.Add(typical?.Assumption ?? TypicalLoads.OwnWeightOnly);
            return;
        }

        var ofMembers = under.Select(member => basis.LoadsOn(new Subject(member.Element, member.Role))).ToList();
        var common = ofMembers.Take(1).SelectMany(first => first)
            .Where(load => load is { Shape: LoadShape.Area, Stretch: (0, double.PositiveInfinity) }
            && ofMembers.TrueForAll(loads => loads.Contains(load, ReferenceEqualityComparer.Instance)));
        panel.Stated = [.. basis.LoadsOn(new Subject(panel.Body.Element, panel.Make.Role))
            .Union<StatedLoad>(common, ReferenceEqualityComparer.Instance)];
    }

    private bool IsUnderUnknownLoad(Bearer body)
    {
        var (inside, top) = (new Vec3(10, 10, 0), body.Bounds.Max + Vec3.UnitZ * structure.ToleranceMm);
        return structure.Near(new(body.Bounds.Min + inside, top - inside)).Exists(other =>
            other is Bearer { CanCarry: true, Panel: null } && other.Bounds.Min.Z > body.Bounds.Centre.Z);
    }
}
