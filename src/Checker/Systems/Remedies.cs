using IfcTimberCheck.Checker.Assemblies;
using IfcTimberCheck.Checker.Basis;
using IfcTimberCheck.Checker.LoadPath;
using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.DesignCore.Statics;

namespace IfcTimberCheck.Checker.Systems;

/// <summary>What may be assumed to make a frame stand that would move with pinned joints, the likeliest first.</summary>
[Flags]
internal enum Remedy
{
    None = 0,
    RigidSplices = 1,
    RigidCorners = 2,
    HeldSway = 4,
    HeldFeet = 8,

    /// <summary>For a post that fails over its whole height.</summary>
    HeldAtFloors = 16,
}

/// <summary>Joints are pinned. A frame that would then be a mechanism gets the least that makes it stand, as an assumption.</summary>
internal static class Remedies
{
    /// <summary>Joint forces of this many times the load mean that only an eccentricity keeps the frame from moving.</summary>
    private const double MostLeverage = 25;

    private static readonly Assumption Splices = new(AssumptionKind.StaticSystem, new(
        "The frame stands only if its members run through their splices; they are assumed to.",
        "Das Tragwerk steht nur mit biegesteifen Stößen; sie sind so angenommen."));

    private static readonly Assumption Sway = new(AssumptionKind.StaticSystem, new(
        "The frame would sway; the building's bracing is assumed to hold the heads of its posts.",
        "Das Tragwerk wäre verschieblich; die Aussteifung des Gebäudes hält annahmegemäß die Stützenköpfe."));

    private static readonly Assumption Feet = new(AssumptionKind.StaticSystem, new(
        "The frame stands only if none of its supports can slide; they are assumed not to.",
        "Das Tragwerk steht nur mit unverschieblichen Auflagern; sie sind so angenommen."));

    private static readonly Assumption Corners = new(AssumptionKind.StaticSystem, new(
        "The frame stands only with rigid corners; they are assumed.",
        "Der Rahmen steht nur mit biegesteifen Ecken; sie sind so angenommen."));

    private static readonly (Remedy Remedy, Assumption Words, SupportType Type)[] Guessed =
    [
        (Remedy.RigidSplices, Splices, SupportType.Fixed), (Remedy.RigidCorners, Corners, SupportType.Fixed),
        (Remedy.HeldSway, Sway, SupportType.Pinned), (Remedy.HeldFeet, Feet, SupportType.Pinned),
    ];

    /// <summary>The model that stands, or else the pinned one and how it moves.</summary>
    public static (StaticModel Model, Mechanism? Mechanism) Steady(Assembly assembly, Remedy given, DesignBasis basis)
    {
        var pinned = new StaticModel(assembly, given, basis);
        if ((assembly.Members.Count == 1 ? null : Movement(pinned)) is not { } mechanism)
        {
            return (pinned, null);
        }

        var possible = Remedy.HeldFeet | pinned.Holds.Aggregate(Remedy.None, (all, hold) => all | For(hold));
        var steady = Enumerable.Range(1, 15).OrderBy(int.PopCount).Select(choice => (Remedy)choice)
            .Where(choice => possible.HasFlag(choice))
            .Select(choice => new StaticModel(assembly, choice, basis)).FirstOrDefault(model => Movement(model) is null);
        return steady is null ? (pinned, mechanism) : (steady, null);
    }

    /// <summary>The remedy that would change this hold.</summary>
    public static Remedy For(Hold hold) => hold switch
    {
        { Stated.Type: not null } => Remedy.None,
        { Support: null, Member.IsFramed: true } => Remedy.HeldSway,
        { Support.Pin.IsInLine: true } => Remedy.RigidSplices,
        { Support.Pin: { } pin } when IsKnee(pin) || IsKnee(pin.Reversed()) => Remedy.RigidCorners,
        _ => Remedy.None,
    };

    public static IEnumerable<Assumption> Assumptions(StaticModel model) =>
        from entry in Guessed
        where model.Remedy.HasFlag(entry.Remedy)
        let holds = model.Holds.Where(hold => entry.Remedy == Remedy.HeldFeet
            ? hold is { Support: { Pin: null, Stated: null }, Partner: null }
            : For(hold) == entry.Remedy)
        select entry.Words with { BasisLines = Settling.Typed(holds, entry.Type) };

    /// <summary>The head of a leg, where the beam or rafter that it carries ends or passes.</summary>
    private static bool IsKnee(Meeting leg) =>
        leg.IsAtEnd && leg.At.Z > leg.Member.Bounds.Centre.Z && leg.Member.Role is Role.Post or Role.Strut or Role.Rafter
        && leg.Other.CosSlope > leg.Member.CosSlope + 0.1 && leg.Other.Role is not (Role.Strut or Role.Web or Role.Collar)
        && (leg.Member.IsUpright || leg.IsAtOthersEnd)
        && leg.Member.Bounds.Min.Z < leg.Member.Assembly.Members.Min(other => other.Bounds.Min.Z) + 1500;

    /// <summary>How the system gives way under a trial load, if it does.</summary>
    private static Mechanism? Movement(StaticModel model)
    {
        var members = model.Assembly.Members;
        BarLoad[] Probe(Func<Member, Vec3> load) =>
            [.. members.Select((member, bar) => new BarLoad(bar, 0, member.LengthMm, load(member)))];
        var result = model.Solver.Solve(
            [Probe(_ => -Vec3.UnitZ), Probe(member => member.IsFramed ? member.Planes[0].Cross(Vec3.UnitZ) : default)]);
        var mostN = MostLeverage * members.Sum(member => member.LengthMm);
        if (result.Cases.FirstOrDefault(solution =>
            model.Holds.Exists(hold => model.ForceOn(hold, solution).Length > mostN)) is not { } levered)
        {
            return result.Mechanism;
        }

        var (bar, moved) = members.Select((member, bar) => (Bar: bar, Moved: levered.Bars[bar].GlobalDisplacementAt(member.LengthMm / 2)))
            .MaxBy(middle => Math.Round(middle.Moved.Length, 3));
        return new(bar, moved.Unit());
    }
}
