using IfcTimberCheck.Checker.Basis;
using IfcTimberCheck.Checker.LoadPath;
using IfcTimberCheck.Checker.Loads.Weather;
using IfcTimberCheck.Checker.Recognition;
using IfcTimberCheck.Checker.Results;

namespace IfcTimberCheck.Checker.Stability;

/// <summary>Follows the wind to the ground in each building of a model, after the take-down, and adds to its results.</summary>
internal sealed class HorizontalStability
{
    private readonly Structure structure;
    private readonly DesignBasis basis;
    private readonly TakeDown takeDown;
    private readonly BracingFaults faults;
    private readonly HashSet<string?> storeyNames = [];
    private readonly HashSet<int> loaded = [];
    private int buildings;
    private int buildingsInWind;
    private int floorsNotDescribed;

    /// <param name="results">Changed in place.</param>
    public HorizontalStability(Entry[] entries, Structure structure, DesignBasis basis, TakeDown takeDown, List<ElementResult> results)
    {
        (this.structure, this.basis, this.takeDown, faults) = (structure, basis, takeDown, new(structure));
        if (!AppliesTo(structure, basis))
        {
            return;
        }

        var ledger = new Ledger(results);
        foreach (var block in Block.Find(structure, entries, takeDown.Site))
        {
            Examine(block, ledger);
        }
    }

    public List<BracingResult> Bracing { get; } = [];

    public List<HorizontalBalance> Balance { get; } = [];

    public IEnumerable<Finding> Findings => faults.All.Concat(basis.Stability.Wind.Where(wind => !storeyNames.Any(wind.Storey.Fit))
        .Select(wind => basis.Unmatched(wind.Entry.Line, wind.Entry.Written(), new(
            "no storey with walls or posts has this name, so the wind was not applied",
            "Kein Geschoss mit Wänden oder Stützen heißt so; der Wind wurde nicht angesetzt"))));

    public IEnumerable<BasisLine> Lines => buildingsInWind == 0 ? [] :
    [
        new(new("Bracing", "Aussteifung"), Text.Of(
            $"rigid floors; shares by stiffness; wind off centre by {basis.Stability.Eccentricity} of the breadth; inclination to 5.4.4",
            $"starre Decken; Anteile nach Steifigkeit; Windausmitte {basis.Stability.Eccentricity} der Breite; Schiefstellung nach 5.4.4")),
    ];

    public IEnumerable<Text> NotExamined => new Text?[]
    {
        buildingsInWind == 0
            ? new("horizontal stability (bracing, wall panels, diaphragms)", "Aussteifung (Verbände, Wand- und Deckenscheiben)")
            : new("bracing within the roof, and the fixing of floors to walls",
                "Aussteifung im Dach sowie der Anschluss der Decken an die Wände"),
        buildingsInWind > 0 && buildingsInWind < buildings
            ? new("horizontal stability of buildings without wind or bracing",
                "Aussteifung von Gebäuden ohne Wind oder Aussteifungselemente")
            : null,
        floorsNotDescribed > 0
            ? new("diaphragms that the basis does not describe", "Decken- und Dachscheiben ohne Angaben in der Bemessungsgrundlage")
            : null,
    }.OfType<Text>();

    /// <summary>A connection takes its forces from the take-down, which knows nothing of what the bracing adds.</summary>
    public ElementResult Qualify(ElementResult joint) =>
        joint is { Checks.Count: > 0, Connection.Parts: [var connected, ..] } && loaded.Contains(connected.StepId)
            ? joint with { Assumptions = [.. joint.Assumptions, BracingWords.JointUnloaded] }
            : joint;

    public static bool AppliesTo(Structure structure, DesignBasis basis) =>
        basis.Site?.Wind is not null || basis.Stability != StatedStability.None || HasTimberWalls(structure);

    private static bool HasTimberWalls(Structure structure) =>
        structure.Members.Exists(member => member.Role == Role.Stud || member.IsWallBrace)
        || structure.Bearers.Exists(part => part.Identity.Nature is Nature.Sheathing or Nature.FramedPanel && Leaf.MayBe(part));

    private void Examine(Block block, Ledger ledger)
    {
        var storeys = StoreysOf(block);
        storeyNames.UnionWith(storeys.Select(own => own.Storey.Name));

        // Under a timber roof or floor on masonry there is nothing to check.
        if (!storeys.Exists(own =>
            own.Posts.Count > 0 || own.All.Exists(one => one.Kind is not (BracingKind.Masonry or BracingKind.Concrete))))
        {
            return;
        }

        buildings++;
        var loads = new StoreyLoads(block, storeys, basis.Stability, takeDown);
        if (loads.HasWind)
        {
            loads.Share();
        }

        var checks = new StoreyChecks(structure, basis, block, loads, takeDown, ledger);
        storeys.ForEach(checks.Enter);
        var described = new DiaphragmChecks(structure, basis, block, ledger).Check(storeys, checks.AssumptionsOf);
        faults.Examine(block, storeys, loads);
        storeys.ForEach(own => Report(own, checks));
        if (loads.HasWind && storeys.Exists(own => own.Active.Exists(one => one.Kind is BracingKind.Panel or BracingKind.Brace)))
        {
            (buildingsInWind, floorsNotDescribed) = (buildingsInWind + 1, floorsNotDescribed + storeys.Count - described);
        }
    }

    private List<BracedStorey> StoreysOf(Block block)
    {
        var found = block.Storeys().Select(storey => (Storey: storey, Search: new Stiffeners(structure, basis, block, storey)))
            .Select(own => (own.Storey, own.Search, Walls: own.Search.FramedWalls())).ToList();
        var types = new WallTypes(basis, showsSheets: found.Exists(own => own.Walls.Exists(wall => wall.Sheets.Count > 0)));
        return [.. found.Select(own => new BracedStorey(block, own.Storey, own.Walls, own.Search.With(own.Walls.SelectMany(types.Of))))
            .Where(own => !own.Outline.IsEmpty)];
    }

    private void Report(BracedStorey own, StoreyChecks checks)
    {
        var isLoaded = own.Sharings.Count > 0;
        loaded.UnionWith(own.Active.Where(one => one is { Kind: BracingKind.Brace or BracingKind.Strap, ForceN: > 1 })
            .SelectMany(one => one.Members.Concat(one.Edges)).Select(member => member.Element.StepId));
        var title = own.Storey.Title;
        Bracing.AddRange(own.All.Select(one => new BracingResult(buildings, title, one.Kind, [.. one.Elements.Select(e => e.GlobalId)])
        {
            Name = one.Elements[0].Name,
            Place = one.Line.Middle with { Z = own.Storey.FootZ },
            Along = one.Line.Along,
            LengthMm = one.Line.LengthMm,
            HeightMm = one.HeightMm,
            StiffnessNPerMm = one.StiffnessNPerMm,
            ForceN = isLoaded ? one.ForceN : null,
            OverturningN = isLoaded ? one.CoupleN : null,
            Reason = checks.ReasonFor(one),
        }));
        Balance.AddRange(
            from sharing in own.Sharings
            group sharing by sharing.Bearing into side
            let worst = side.MinBy(sharing => sharing.ReactedN)!
            select new HorizontalBalance(buildings, title, Building.NameOf(side.Key), worst.WindN, worst.ImperfectionN, worst.ReactedN));
    }
}
