using IfcTimberCheck.Checker.Basis;
using IfcTimberCheck.Checker.Cases.Bracing;
using IfcTimberCheck.Checker.LoadPath;
using IfcTimberCheck.Checker.Recognition;
using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.DesignCore.Bracing;
using IfcTimberCheck.DesignCore.Materials;
using IfcTimberCheck.IfcImport.Model;

namespace IfcTimberCheck.Checker.Stability;

/// <summary>Completes the panels of the model by the wall types of the basis. What the model shows of the frame wins.</summary>
/// <param name="showsSheets">The model has sheets on some wall of the building.</param>
internal sealed class WallTypes(DesignBasis basis, bool showsSheets)
{
    /// <summary>For a panel that cannot be worked out, as N/mm for each mm of its length: about that of one face of nailed OSB.</summary>
    private const double UsualStiffness = 0.7;

    private static readonly StatedWall Unstated = new(new(), []);

    /// <summary>The last rule that matches any of the parts, or what they belong to.</summary>
    public static Rule<StatedWall?>? RuleFor(IEnumerable<Part> parts, DesignBasis basis) =>
        basis.Stability.Walls.All.Count == 0 ? null : parts
        .SelectMany(part => part.Element.Parent is { } parent ? [SubjectOf(part), new(parent)] : new[] { SubjectOf(part) })
        .SelectMany(basis.Stability.Walls.For).MaxBy(rule => rule.Match.Line);

    public static Subject SubjectOf(Part part) => new(part.Element, (part as Member)?.Role ?? Role.Unknown);

    public IEnumerable<Stiffener> Of(FramedWall wall)
    {
        var rule = RuleFor(wall.Parts, basis);
        return wall.Panels.Select(found => rule is { Value: null } ? Listed(wall, found, BracingKind.Panel, BracingWords.NotBracing)
            : wall.Sheets.Count == 0 && !IsSheathed(wall.Whole) && rule?.Value!.Faces.Count is null or 0
                ? Listed(wall, found, BracingKind.Studs, BracingWords.NoSheathing)
            : Describe(wall, found, rule?.Value ?? Unstated));
    }

    public static bool IsSheathed(Leaf? whole) =>
        whole is not null && (whole.Part.Identity.Nature == Nature.FramedPanel || Boards.InLayers(whole.Part.Element).Count > 0);

    private static Stiffener Listed(FramedWall wall, FoundPanel found, BracingKind kind, Text reason) =>
        new(kind, found.Line, found.HeightMm, ElementsOf(wall, found)) { Reason = reason, Panel = new(wall, found, null, []) };

    private static List<IfcElement> ElementsOf(FramedWall wall, FoundPanel found) =>
        [.. (wall with { Sheets = [.. found.Sheets], Studs = found.Studs }).Parts.Select(part => part.Element)];

    private static StatedRibs StudsOf(FoundPanel found, StatedRibs stated)
    {
        if (found.Studs.Count < 2)
        {
            return stated;
        }

        var sizes = found.Studs.Select(stud => Math.Abs(stud.Axes.Y.Dot(found.Line.Along)) > 0.7
            ? (Along: stud.WidthMm, Across: stud.HeightMm)
            : (Along: stud.HeightMm, Across: stud.WidthMm)).ToList();
        var weakest = found.Studs.MinBy(stud => stud.Timber.RhoK)!.Timber;
        return new(stated.Timber ?? weakest, sizes.Min(size => size.Along), sizes.Min(size => size.Across), found.StudSpacingMm);
    }

    /// <summary>Sheets are set out from one end. Where the model has several odd ones, a width of the same worth stands for all.</summary>
    private static double? SheetWidthMm(FoundPanel found, int face)
    {
        var widths = found.Faces.ElementAtOrDefault(face)?.Select(sheet => found.Line.OverlapMm(sheet.Line)).ToList();
        if (widths is not { Count: > 0 })
        {
            return null;
        }

        var widestMm = widths.Max();
        var equalMm = widths.Count(width => width < widestMm - 20) <= 1 ? widestMm : widths.Sum(width => width * width) / widths.Sum();
        return Math.Min(equalMm, Sheathing.UsualSheetWidthMm);
    }

    private static List<StatedSheathing> FacesOf(FramedWall wall, FoundPanel found, IReadOnlyList<StatedSheathing> stated)
    {
        List<Panel?> shown = wall.Whole is { } whole ? [.. Boards.InLayers(whole.Part.Element).Take(1)]
            : [.. found.Faces.Select(face => Boards.Of(face[0].Part.Element, face[0].ThicknessMm))];
        var faces = stated is [{ Panel: null } only] && shown is [{ } one, var other] && one == other ? [only, only]
            : stated.DefaultIfEmpty(new()).ToList();
        return [.. faces.Select((face, i) => face with
        {
            Panel = face.Panel ?? shown.ElementAtOrDefault(Math.Min(i, shown.Count - 1)),
            SheetWidthMm = face.SheetWidthMm ?? SheetWidthMm(found, i),
        })];
    }

    private Stiffener Describe(FramedWall wall, FoundPanel found, StatedWall stated)
    {
        if (found.Line.LengthMm < found.HeightMm / 4)
        {
            return Listed(wall, found, BracingKind.Panel, BracingWords.TooNarrow);
        }

        var sole = found.Studs.SelectMany(stud => stud.Carriers).FirstOrDefault(carrier => carrier.IsLevel);
        var missing = new List<string>();
        var build = (stated with
        {
            Studs = StudsOf(found, stated.Studs),
            Faces = FacesOf(wall, found, stated.Faces),
            PlateTimber = stated.PlateTimber ?? sole?.Timber,
            PlateThicknessMm = sole?.HeightMm ?? stated.PlateThicknessMm,
        }).Complete(missing);
        var part = wall.Parts.First();
        var service = basis.SettingsFor(SubjectOf(part)).ServiceClass ?? found.Studs.Max(stud => stud.Settings.ServiceClass);
        var isJointed = found.Sheets.Any(sheet => sheet.Part.Bounds.Size.Z < found.HeightMm - Storey.ShortfallMm / 2);
        build = build is not null && isJointed ? build with { HasHorizontalJoint = true } : build;
        var design = build is null ? null
            : new WallPanel(basis.Annex, service ?? ServiceClass.One, build, found.Line.LengthMm, found.HeightMm)
            { LoadsIncludeLean = true, UsesSizeFactor = basis.SizeFactor };
        var obstacle = design is null ? BracingWords.Lacks("walls", missing) : design.Obstacle;
        var stiffness = obstacle is null ? design!.StiffnessNPerMm() : UsualStiffness * found.Line.LengthMm;
        List<Assumption> assumptions = [.. service is null ? [Guesses.ServiceClass] : Array.Empty<Assumption>()];
        assumptions.AddRange(stated.Studs.Timber is null ? found.Studs.SelectMany(MemberDesigns.OfMaterial) : []);
        assumptions.AddIf(build is not null && StatesMoreThanShown(wall, found, build), BracingWords.MoreThanShown);
        return new(BracingKind.Panel, found.Line, found.HeightMm, ElementsOf(wall, found))
        {
            StiffnessNPerMm = stiffness,
            Reason = stiffness > 0 ? obstacle : BracingWords.TooNarrow,
            Doubt = obstacle is null ? assumptions.Find(guess => guess == BracingWords.MoreThanShown) : BracingWords.Unchecked(part),
            Edges = found.Studs.Count < 2 ? [] : [found.Studs[0], found.Studs[^1]],
            Panel = new(wall, found, obstacle is null ? design : null, assumptions),
        };
    }

    private bool StatesMoreThanShown(FramedWall wall, FoundPanel found, WallBuild build) => found.Faces.Count == 0
        ? showsSheets && !IsSheathed(wall.Whole)
        : build.Faces.Count > found.Faces.Count
            || build.Faces.Max(face => face.Panel.ThicknessMm) > found.Sheets.Max(sheet => sheet.ThicknessMm) + 0.6;
}
