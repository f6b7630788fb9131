using IfcTimberCheck.Checker.Basis;
using IfcTimberCheck.Checker.LoadPath;
using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.Checker.Shapes;
using IfcTimberCheck.IfcImport.Geometry;
using IfcTimberCheck.IfcImport.Model;

namespace IfcTimberCheck.Checker.Assemblies;

/// <summary>
/// Joins a member that an exporter cut into pieces. The evidence: the pieces are alike and touch in line, nothing else meets
/// them at the cut, and with a hinge there they could not stand.
/// </summary>
internal static class Pieces
{
    private const double TouchMm = 2;
    private const double NearCutMm = 300;

    private static readonly FindingRule Rule =
        new("member-in-pieces", new("A member is modelled in pieces", "Ein Bauteil ist gestückelt modelliert"));

    /// <summary>Each run of pieces as one member.</summary>
    public static List<Member> Join(Structure structure, DesignBasis basis)
    {
        var cuts = structure.Members.FindInParallel(member => CutsOf(member, structure).Any())
            .SelectMany(member => CutsOf(member, structure).Select(cut => (Member: member, Cut: cut))).ToList();
        var standing = Standing(cuts);
        var runs = new Dictionary<Member, List<Member>>();
        foreach (var (member, cut) in cuts.Where(pair => !standing.Contains(pair.Member)))
        {
            var other = (Member)cut.On!;
            if (AreAlike(member, other, basis) && IsBare(member, cut, structure))
            {
                List<Member> run = [.. runs.GetValueOrDefault(member, [member]).Union(runs.GetValueOrDefault(other, [other]))];
                run.ForEach(piece => runs[piece] = run);
            }
        }

        return [.. runs.Values.Distinct().Select(run => Whole([.. run.OrderBy(piece => piece.Element.StepId)])).OfType<Member>()];
    }

    public static Finding Finding(Member whole) =>
        new(Rule, Severity.Warning, [.. whole.Pieces.Select(piece => piece.Element.GlobalId)], Text.Of(
        $"{ModelFaults.NameOf(whole.Element)} is one of {whole.Pieces.Count} like pieces that touch end to end with nothing to hold the cut. They are checked as one member.",
        $"{ModelFaults.NameOf(whole.Element)} ist eines von {whole.Pieces.Count} gleichen Stücken, die ohne Halt am Stoß aneinanderliegen. Sie sind als ein Bauteil nachgewiesen."));

    private static IEnumerable<Contact> CutsOf(Member member, Structure structure) => member.IsUpright
        ? member.Supports.Where(support => support.On is Member { IsUpright: true })
        : member.Contacts.Where(contact => contact.Kind == ContactKind.Splice && contact.GapMm <= structure.ToleranceMm);

    /// <summary>The pieces that stand on their supports, or hang between such pieces as in a Gerber beam.</summary>
    private static HashSet<Member> Standing(List<(Member Member, Contact Cut)> cuts)
    {
        var hinges = cuts.Where(pair => !pair.Member.IsUpright).ToLookup(pair => pair.Member, pair => pair.Cut);
        var standing = new HashSet<Member>();
        var open = new Queue<Member>(hinges.Select(group => group.Key));
        while (open.TryDequeue(out var member))
        {
            if (Supports.Hold(member, member.Supports.Concat(hinges[member].Where(cut => standing.Contains(cut.On))))
                && standing.Add(member))
            {
                hinges[member].Select(cut => (Member)cut.On!).ToList().ForEach(open.Enqueue);
            }
        }

        return standing;
    }

    private static bool AreAlike(Member a, Member b, DesignBasis basis)
    {
        var loads = basis.LoadsOn(new Subject(a.Element));
        return Math.Abs(a.Axes.X.Dot(b.Axes.X)) > 0.99999 && Math.Abs(a.Axes.Z.Dot(b.Axes.Z)) > 0.999
            && (b.Start - a.Start).Across(a.Axes.X).Length < TouchMm
            && Math.Abs(a.WidthMm - b.WidthMm) < 1 && Math.Abs(a.HeightMm - b.HeightMm) < 1 && !a.IsBent && !b.IsBent
            && a.Timber == b.Timber && a.Settings == b.Settings
            && loads.All(load => load.Shape != LoadShape.Point) && loads.SequenceEqual(basis.LoadsOn(new Subject(b.Element)));
    }

    /// <summary>A cut at a node, a support or a wall may well be a real joint.</summary>
    private static bool IsBare(Member member, Contact cut, Structure structure)
    {
        var (other, at) = ((Member)cut.On!, member.At(cut.XMm));
        var isOverhang = !member.IsUpright && member.Supports.Count == 0 && member.LengthMm < other.LengthMm / 2
            && Supports.Hold(other, other.Supports);
        var isSupported = !member.IsUpright && (member.Supports.Exists(support => support.DistanceTo(cut.XMm) < NearCutMm)
            || other.Supports.Exists(support => support.DistanceTo(other.StationOf(at)) < NearCutMm));
        return cut.GapMm <= TouchMm && (isOverhang || !isSupported)
            && !structure.Near(Box.Around(at).Grow(member.HeightMm / 2 + structure.ToleranceMm))
                .Exists(part => part != member && part != other && part switch
                {
                    Member third => !third.IsParallelTo(member) && (member.IsUpright || third.SharesPlaneWith(member)) && !other.RestsOn(third)
                        && (third.At(third.Clamp(third.StationOf(at))) - at).Length < (third.HeightMm + member.HeightMm) / 2 + NearCutMm / 2,
                    Bearer bearer => member.IsUpright ? bearer.IsSlab && bearer.Bounds.Size.Z < 600
                        : !isOverhang && bearer.Element.Category == ElementCategory.Wall,
                    _ => false,
                });
    }

    private static Member? Whole(List<Member> pieces)
    {
        var bodies = pieces.ConvertAll(piece => piece.Element.ReadBody().Body!);
        var first = pieces[0];
        return MeasuredShape.Measure(
            new Body([.. bodies.SelectMany(body => body.Solids)], [first.Axes.X, .. bodies[0].AxisHints])) is { } shape
            ? new Member(first.Element, first.Identity, MemberProfile.Of(shape), first.Settings) { Pieces = pieces }
            : null;
    }
}
