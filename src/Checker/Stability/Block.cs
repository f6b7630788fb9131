using IfcTimberCheck.Checker.LoadPath;
using IfcTimberCheck.Checker.Loads.Weather;
using IfcTimberCheck.Checker.Recognition;
using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.IfcImport.Geometry;
using IfcTimberCheck.IfcImport.Model;

namespace IfcTimberCheck.Checker.Stability;

/// <summary>A steel diagonal in a wall, and the posts at its ends.</summary>
internal sealed record Strap(IfcElement Element, MeasuredShape Shape, IReadOnlyList<Member> Posts);

/// <summary>One building, with the walls, sheets and straps that belong to it.</summary>
/// <param name="Wind">Null where the site gives it none.</param>
internal sealed record Block(Axes Axes, List<Member> Members, WindLoads? Wind)
{
    private const double GapMm = 1000;
    private const double ReachMm = 100;

    public List<Leaf> Leaves { get; private init; } = [];

    public List<Strap> Straps { get; } = [];

    public bool HasRoof { get; private init; }

    /// <summary>A post, a stud, or the leg of a frame.</summary>
    public static bool Stands(Member member) => member.IsUpright || (member.IsFramed && (member.IsSteep || member.IsBent));

    /// <param name="site">The buildings as the site's loads found them, if there are such.</param>
    public static List<Block> Find(Structure structure, Entry[] entries, SiteLoads? site)
    {
        var buildings = site?.Buildings
            ?? Building.Find(structure, new Dictionary<Member, List<Strip>>())
                .ConvertAll(building => new LoadedBuilding(building, null, null));
        var (blocks, homes) = (new List<Block>(), new Dictionary<Part, Block>());
        foreach (var (building, _, wind) in buildings)
        {
            var hasRoof = building.Roofs.Count > 0 || building.Shells.Exists(shell => !shell.IsWall)
                || building.Members.Exists(member => SiteLoads.CarriesRoof(member, hasRoofLoad: false));
            blocks.Add(new(building.Axes, building.Members, wind) { HasRoof = hasRoof });
            building.Members.ForEach(member => homes[member] = blocks[^1]);
            building.Shells.ForEach(shell => homes[shell.Part] = blocks[^1]);
        }

        Block? HomeOf(Box box) => structure.MembersNear(box.Grow(ReachMm)).Select(member => homes[member]).FirstOrDefault();

        var apart = new List<Leaf>();
        foreach (var leaf in structure.Bearers.Where(Leaf.MayBe).AsParallel().AsOrdered().Select(Leaf.Of).OfType<Leaf>())
        {
            ((homes.GetValueOrDefault(leaf.Part) ?? HomeOf(leaf.Part.Bounds))?.Leaves ?? apart).Add(leaf);
        }

        foreach (var strap in entries.Where(MayBeStrap).AsParallel().AsOrdered().Select(entry => StrapOf(entry, structure)).OfType<Strap>())
        {
            HomeOf(strap.Shape.Body.Bounds)?.Straps.Add(strap);
        }

        return [.. blocks, .. Plan.Clusters(apart, leaf => leaf.Part.Bounds, GapMm).Select(OfWallsAlone)];
    }

    /// <summary>From the ground up, without those in the roof space: the roof is taken to brace itself.</summary>
    public List<Storey> Storeys()
    {
        var rafters = Members.FindAll(member => member.Role == Role.Rafter && !Stands(member));
        bool IsInRoof(Storey storey) =>
            rafters.Count(rafter => rafter.Bounds.Min.Z < storey.MiddleZ && rafter.Bounds.Max.Z > storey.MiddleZ)
            > Math.Max(3, rafters.Count / 2);

        var all = Storey.Find(Members.Where(Stands), Leaves.Where(leaf => !leaf.IsSheet));
        return all[..(all.FindLastIndex(storey => !IsInRoof(storey)) + 1)];
    }

    /// <summary>Round some posts and walls, in the building's axes.</summary>
    public Box Outline(IEnumerable<Member> posts, IEnumerable<Segment> walls) => Box.Around(
        [.. posts.Select(post => post.Start.Plan).Concat(walls.SelectMany(wall => new[] { wall.Start, wall.End })).Select(Axes.ToLocal)]);

    private static Block OfWallsAlone(List<Leaf> leaves)
    {
        var line = leaves.MaxBy(leaf => Math.Round(leaf.Line.LengthMm))!.Line;
        var x = new[] { line.Along, -line.Along, line.Normal, -line.Normal }.MaxBy(axis => axis.X);
        return new(Axes.From(x, Vec3.UnitZ), [], null) { Leaves = leaves };
    }

    private static bool MayBeStrap(Entry entry) => entry.Result is null && entry.Part switch
    {
        null => entry.Element.Category is ElementCategory.Beam or ElementCategory.Member or ElementCategory.Plate
            or ElementCategory.Accessory
            && entry.Element.Parent?.Category is not (ElementCategory.Stair or ElementCategory.Railing or ElementCategory.CurtainWall),
        var part => part.Identity.Family == MaterialFamily.Steel && part.Bounds.Size.Z >= Storey.LowestMm,
    };

    /// <summary>Slender, at 20° to 75°, and with timber at both ends.</summary>
    private static Strap? StrapOf(Entry entry, Structure structure)
    {
        if (entry.Element.ReadBody().Body is not { } body || new PreparedBody(body).Bounds.Size.Z < Storey.LowestMm
            || MeasuredShape.Measure(body) is not { } shape || Math.Abs(shape.Axes.X.Z) is < 0.34 or > 0.97
            || Math.Min(shape.WidthMm, shape.HeightMm) > 40 || Math.Max(shape.WidthMm, shape.HeightMm) > 150)
        {
            return null;
        }

        var ends = Array.ConvertAll([shape.Start, shape.End], end => structure.MembersNear(Box.Around(end).Grow(ReachMm)).ToList());
        return Array.Exists(ends, near => near.Count == 0) ? null
            : new(entry.Element, shape, [.. ends.Select(near => near.Find(member => member.IsUpright)).OfType<Member>()]);
    }
}
