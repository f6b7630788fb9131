using IfcTimberCheck.Checker.Fixes;
using IfcTimberCheck.Checker.LoadPath;
using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.DesignCore.Bracing;
using IfcTimberCheck.DesignCore.Checks;

namespace IfcTimberCheck.Checker.Stability;

/// <summary>Checks the wall panels of a building for their share, with the vertical loads of the take-down.</summary>
internal sealed class PanelChecks(Structure structure, Block block, TakeDown takeDown, Ledger ledger)
{
    /// <summary>c_pe,10 of zone A: a wall is racked most by the wind that blows along it.</summary>
    private const double SuctionOnSides = 1.2;

    private ILookup<Part?, (Member Member, Reaction Reaction)> OnWalls => field ??= block.Members
        .SelectMany(takeDown.ReactionsOf, (member, reaction) => (member, reaction))
        .Where(pair => pair.reaction.Support.On is Bearer).ToLookup(pair => pair.reaction.Support.On);

    /// <summary>Its sheets, or else the wall that stands for it. Where the model has neither, its first stud has the result.</summary>
    public static List<Part> HostsOf(DescribedPanel panel) =>
        panel.Found.Faces.Count > 0 ? [.. panel.Found.Sheets.Select(sheet => sheet.Part)]
        : [panel.Wall.Whole?.Part ?? (Part)panel.Found.Studs[0]];

    public void Check(Stiffener one, IReadOnlyList<Assumption> ofStorey)
    {
        var (panel, design) = (one.Panel!, one.Panel!.Design!);
        var isOuter = panel.Found.Studs.Count == 0 || panel.Found.Studs.Any(stud => block.Wind?.OuterWalls.Of(stud).Count > 0);
        var wind = new WallLoad(new(ActionKind.Wind))
        {
            HorizontalN = one.ForceN,
            MomentNmm = one.FromAboveN * one.Line.LengthMm,
            FacePressure = isOuter ? SuctionOnSides * block.Wind?.PeakPressure ?? 0 : 0,
        };

        // The two edge studs carry different loads, so each has its turn.
        var turns = (one.Edges.Count > 0 ? one.Edges.Select(OnStud) : [Spread(panel)]).ToList();
        List<Verdict> Verify(WallPanel wall) => turns.ConvertAll(vertical => wall.Verify([wind, .. vertical]));
        var verdicts = Verify(design);
        var leastHeld = one.Edges.Count == 0 ? verdicts[0] : verdicts[one.Edges.Index().MinBy(edge => HeldDownN(edge.Item)).Index];
        var verdict = leastHeld with
        {
            Checks = Ledger.Worst(verdicts.SelectMany(each => each.Checks)),
            Skipped = [.. leastHeld.Skipped.Concat(verdicts.SelectMany(each => each.Skipped)).DistinctBy(gap => gap.Kind)],
            Warnings = [BracingWords.Share(one), .. leastHeld.Warnings],
        };
        List<Assumption> assumptions = [.. panel.Assumptions, .. ofStorey, .. one.Edges.SelectMany(Doubts.HandedOnBy)];
        assumptions.AddIf(one.Edges.Count == 0 && HasUnknownOnTop(panel.Wall.Whole!.Part), BracingWords.UnknownOnTop);
        ledger.Add(HostsOf(panel), Role.Wall, verdict, assumptions);
        var fix = SheathingFixes.OfWall(design.Build, verdicts.Aggregate((a, b) => a + b), build =>
            Verify(design with { Build = build }).Aggregate((a, b) => a + b));
        ledger.Explain(HostsOf(panel), verdict, new PanelView.Wall(design, one.ForceN), fix?.With(BracingFixes.SameShare));
    }

    private double HeldDownN(Member stud) => OnStud(stud).Where(load => load.Case.Action == ActionKind.Permanent).Sum(load => load.EndN);

    private List<WallLoad> OnStud(Member stud) =>
        [.. takeDown.ReactionsOf(stud).Select(foot => new WallLoad(new(foot.Load.Action, foot.Load.Case)) { EndN = foot.Load.DownwardN })];

    /// <summary>For a wall without studs: what rests on it nearer to this panel than to another, spread over the panel.</summary>
    private List<WallLoad> Spread(DescribedPanel panel)
    {
        const int Pieces = 20;
        var line = panel.Found.Line;
        double ShareOf(Member member, Loads.Load load) => Enumerable.Range(0, Pieces)
            .Select(i => member.At(load.FromMm + (load.ToMm - load.FromMm) * (i + 0.5) / Pieces))
            .Count(place => ReferenceEquals(panel.Found, panel.Wall.Panels.MinBy(other =>
                Math.Abs(other.Line.StationOf(place) - other.Line.LengthMm / 2) - other.Line.LengthMm / 2))) / (double)Pieces;

        return [.. OnWalls[panel.Wall.Whole!.Part].Select(on => new WallLoad(new(on.Reaction.Load.Action, on.Reaction.Load.Case))
        {
            VerticalNPerMm = on.Reaction.Load.DownwardN * ShareOf(on.Member, on.Reaction.Load) / line.LengthMm,
        })];
    }

    private bool HasUnknownOnTop(Bearer wall)
    {
        var (min, max) = wall.Bounds;
        return structure.Near(new(min with { Z = max.Z }, max + Vec3.UnitZ * Storey.ShortfallMm)).Exists(other =>
            other is Bearer { IsDeck: false, CanCarry: true } && other.Bounds.Min.Z > wall.Bounds.Centre.Z);
    }
}
