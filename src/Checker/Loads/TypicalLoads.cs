using IfcTimberCheck.Checker.Basis;
using IfcTimberCheck.Checker.LoadPath;
using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.DesignCore.Actions;

namespace IfcTimberCheck.Checker.Loads;

/// <summary>The loads of an ordinary house, for a run that was given none. They are guesses, not values of a code.</summary>
/// <param name="Entries">The same loads as a basis states them, but for the match.</param>
internal sealed record TypicalLoads(Assumption Assumption, StatedLoad[] Loads, string[] Entries)
{
    public static readonly Assumption OwnWeightOnly = new(AssumptionKind.Loads, new(
        "No loads were given; the member takes its own weight and what the model shows it to carry.",
        "Es sind keine Lasten angegeben; das Bauteil trägt sein Eigengewicht und was laut Modell darauf liegt."));

    private static readonly TypicalLoads Floor = Of(
        new("floors", "Decken"), LoadShape.Area, (ActionKind.Permanent, 1.2), (ActionKind.ImposedA, 2.0));

    private static readonly TypicalLoads Roof = Of(
        new("roofs", "Dächer"), LoadShape.Area, (ActionKind.Permanent, 0.8), (ActionKind.Snow, 0.68), (ActionKind.Wind, 0.3));

    private static readonly TypicalLoads FloorSlab = Floor.On(new("solid timber floors", "Massivholzdecken"));
    private static readonly TypicalLoads RoofSlab = Roof.On(new("solid timber roofs", "Massivholzdächer"));

    private static readonly TypicalLoads Ceiling = Of(
        new(
            "beams without a deck under a roof",
            "Balken ohne Belag unter einem Dach"), LoadShape.Area, (ActionKind.Permanent, 0.3));

    private static readonly TypicalLoads WallHead = Of(
        new("top plates with nothing on them", "Rähme ohne aufliegende Bauteile"), LoadShape.Line,
        (ActionKind.Permanent, 3.0), (ActionKind.ImposedA, 3.0));

    private static readonly TypicalLoads[] All = [Floor, Roof, FloorSlab, RoofSlab, Ceiling, WallHead];

    /// <summary>The loads that an assumption with this message stands for, if any.</summary>
    public static TypicalLoads? Behind(Text message) => Array.Find(All, loads => loads.Assumption.Message == message);

    /// <param name="floorsAreModelled">Whether the export shows its floors as slabs, so that a beam without one has none.</param>
    public static TypicalLoads? For(Member member, Structure structure, bool floorsAreModelled)
    {
        var isUnderRoof = member.Cover is { } cover && (cover.Normal.Z < 0.99 || cover.Deck.Element.PredefinedType == "ROOF");
        return member.Role switch
        {
            Role.Rafter or Role.Hip or Role.Purlin => Roof,
            Role.Joist or Role.Girder or Role.Plate when isUnderRoof => Roof,
            Role.Joist or Role.Girder when member.Cover is null && floorsAreModelled && HasRoofAbove(member, structure) => Ceiling,
            Role.Joist or Role.Girder => Floor,
            Role.Tie or Role.Collar => member.Cover is null ? Ceiling : Floor,
            Role.Plate when member.Carried.Count == 0 && member.Supports.Exists(support => support.On is Member { IsUpright: true }) =>
                WallHead,
            _ => null,
        };
    }

    public static TypicalLoads? ForPanel(Role role) => role switch { Role.Floor => FloorSlab, Role.Roof => RoofSlab, _ => null };

    private TypicalLoads On(Text subject) =>
        Of(subject, LoadShape.Area, Array.ConvertAll(Loads, load => (load.Action, Math.Round(load.Value * 1e3, 6))));

    private static bool HasRoofAbove(Member member, Structure structure) =>
        structure.MembersNear(new(member.Bounds.Min, member.Bounds.Max + new Vec3(0, 0, 2000))).Any(other => other.Cover?.Normal.Z < 0.99);

    private static TypicalLoads Of(Text subject, LoadShape shape, params (ActionKind Action, double Value)[] loads)
    {
        var (key, unit, toInternal) = shape == LoadShape.Area ? ("area", "kN/m2", 1e-3) : ("line", "kN/m", 1);
        var values = Text.Join(", ", loads.Select(load => Text.Of(
            $"{load.Action.Id()} {load.Value} {unit}", $"{ActionWords.Of(load.Action)} {load.Value} {unit.Replace('2', '²')}")));
        var message = Text.Of(
            $"Typical loads are assumed on {subject}: {values}.", $"Übliche Lasten sind angenommen für {subject}: {values}.");
        return new(
            new(AssumptionKind.Loads, message),
            Array.ConvertAll(loads, load => new StatedLoad(load.Action, "", shape, load.Value * toInternal)),
            Array.ConvertAll(loads, load => FormattableString.Invariant($"action: {load.Action.Id()}, {key}: {load.Value} {unit}")));
    }
}
