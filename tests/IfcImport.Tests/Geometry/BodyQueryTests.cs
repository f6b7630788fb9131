using IfcTimberCheck.IfcImport.Geometry;
using static IfcTimberCheck.TestSupport.Bodies;

namespace IfcTimberCheck.IfcImport.Tests.Geometry;

public class BodyQueryTests
{
    private static readonly Solid Beam = Block(0, 4000, 0, 200, 100);
    private static readonly Solid Channel =
        Prism(100, (0, 0), (300, 0), (300, 200), (200, 200), (200, 100), (100, 100), (100, 200), (0, 200));

    [Theory]
    [InlineData(90)]
    [InlineData(400)]
    public void The_index_finds_what_a_search_of_all_boxes_finds(int mostReachMm)
    {
        var random = new Random(1);
        var boxes = Enumerable.Range(0, 500).Select(_ => Box.Around(Point()).Grow(random.Next(mostReachMm))).Append(Box.Empty).ToList();
        var (index, found) = (new BoxIndex(boxes), new List<int>());
        foreach (var box in boxes)
        {
            index.Overlapping(box, found);
            Assert.Equal(Enumerable.Range(0, boxes.Count).Where(i => boxes[i].Overlaps(box)), found);
        }

        Vec3 Point() => new(random.Next(1000), random.Next(1000), random.Next(1000));
    }

    [Theory]
    [InlineData(0, 6)]
    [InlineData(0.001, 0)]
    public void The_index_finds_a_box_that_touches_on_any_side(double gapMm, int expected)
    {
        Vec3[] ways = [Vec3.UnitX, -Vec3.UnitX, Vec3.UnitY, -Vec3.UnitY, Vec3.UnitZ, -Vec3.UnitZ];
        var (centre, found) = (new Vec3(1000, -2000, 3000), new List<int>());
        var index = new BoxIndex([.. ways.Select(way => Box.Around(centre + way * (100 + gapMm)).Grow(50))]);

        index.Overlapping(Box.Around(centre).Grow(50), found);

        Assert.Equal(expected, found.Count);
    }

    [Fact]
    public void A_face_in_the_cutting_plane_goes_with_the_timber_behind_it()
    {
        var tee = Prism(100, (100, 0), (200, 0), (200, 100), (300, 100), (300, 200), (0, 200), (0, 100), (100, 100));

        var stem = new PreparedBody(Of(tee.Clipped(new(0, 0, 100), Vec3.UnitZ))).Bounds;

        Assert.Equal((100, 200, 100), (stem.Min.X, stem.Max.X, stem.Max.Z));
        Assert.True(new PreparedBody(Of(Beam.Clipped(Vec3.Zero, Vec3.UnitZ))).Bounds.IsEmpty);
    }

    [Fact]
    public void A_remembered_section_serves_only_the_same_cut()
    {
        var known = new KnownSlices();
        var (outer, inner) = (Block(0, 4000, 0, 200, 100), Block(-1, 4001, 50, 150, 40));

        // The same two loops make a tube or, as two solids, a full section.
        Assert.Equal(16_000, AreaOf(outer.Less(inner)), 1.0);
        Assert.Equal(20_000, AreaOf(outer, inner), 1.0);
        Assert.All(Enumerable.Range(0, 3000), i =>
            Assert.Equal(16_000 - i, AreaOf(outer.Less(Block(-1, 4001, 50, 150, 40 + i / 100.0))), 0.1));
        Assert.All(Enumerable.Range(1, 1000), i => Assert.Equal(100 * i, known.Rectangle(100, i).AreaMm2, 1e-6));

        double AreaOf(params Solid[] solids) => new PreparedBody(Of(solids), known).SliceAt(new(700, 0, 0), Axes.Global).AreaMm2;
    }

    [Fact]
    public void Two_clips_leave_a_gable() => Assert.Equal(
        150,
        new PreparedBody(Of(Beam.Clipped(new(2000, 0, 150), new(-1, 0, 1)).Clipped(new(2000, 0, 150), new(1, 0, 1)))).Bounds.Max.Z,
        6);

    [Fact]
    public void Bounds_respect_clips() =>
        Assert.Equal(3200, new PreparedBody(Of(Beam.Clipped(new(3000, 0, 200), new(1, 0, 1)))).Bounds.Max.X, 6);

    [Fact]
    public void A_line_leaves_through_voids_and_clips_with_their_normals()
    {
        var cut = Beam.Less(Block(1000, 1200, 50, 150, 100)).Clipped(new(3000, 0, 200), new(1, 0, 1));
        var found = Stretches(Of(cut), new(500, 0, 100), Vec3.UnitX);

        Assert.Equal([(-500, 500), (700, 2600)], Ends(found));
        Assert.Equal([-1, 1, -1, 0.707], found.SelectMany(s => new[] { s.EntryNormal.X, s.ExitNormal.X }).Select(x => Math.Round(x, 3)));
    }

    [Fact]
    public void Solids_that_touch_or_overlap_are_one_stretch() =>
        Assert.Equal(
            [(0, 300)], Ends(Stretches(Of(Block(0, 900, 200, 300, 50), Beam, Block(0, 900, 50, 80, 50)), new(9, 0, 0), Vec3.UnitZ)));

    [Fact]
    public void Lines_through_diagonals_edges_and_corners_count_each_face_once()
    {
        Assert.Equal([(0, 100), (200, 300)], Ends(Stretches(Of(Channel), new(0, 0, 150), Vec3.UnitX)));
        Assert.Equal([(0, 100)], Ends(Stretches(Of(Channel), new(150, 0, 0), Vec3.UnitZ)));
        Assert.Equal([(0, 173.2)], Ends(Stretches(Of(Channel), new(0, -50, 0), new Vec3(1, 1, 1).Unit())));
    }

    [Fact]
    public void An_inverted_shell_and_a_missing_face_are_tolerated()
    {
        var inverted = Channel with { Shell = Channel.Shell with { Triangles = [.. Enumerable.Reverse(Channel.Shell.Triangles)] } };
        var open = Channel with { Shell = Channel.Shell with { Triangles = Channel.Shell.Triangles[6..] } };

        Assert.Equal(-1, Stretches(Of(inverted), new(150, 0, 0), Vec3.UnitZ).Single().EntryNormal.Z, 9);
        Assert.Equal([(0, 100)], Ends(Stretches(Of(open), new(150, 0, 0), Vec3.UnitZ)));
        Assert.Equal(100 * 100, new PreparedBody(Of(open)).SliceAt(new(150, 0, 0), Axes.Global).AreaMm2, 1);
    }

    [Fact]
    public void A_mesh_of_many_triangles_gives_every_stretch()
    {
        var teeth = Enumerable.Range(0, 30).SelectMany(i => new (double, double)[] { (600 - 20 * i, 20), (590 - 20 * i, 10) });
        var found = Stretches(Of(Prism(50, [(0, 0), (600, 0), .. teeth, (0, 20)])), new(0, 0, 15), Vec3.UnitX);

        Assert.Equal(31, found.Count);
        Assert.Equal(300, found.Sum(stretch => stretch.LengthMm), 3);
    }

    [Fact]
    public void A_slice_has_the_holes_and_moments_of_its_material()
    {
        var slice = new PreparedBody(Of(Beam.Less(Block(-1, 4001, 50, 150, 40)))).SliceAt(new(700, 0, 0), Axes.Global);

        Assert.Single(slice.Holes);
        Assert.Equal(100 * 200 - 40 * 100, slice.AreaMm2, 1);
        Assert.Equal(100, slice.Centroid.Z, 3);
        Assert.Equal(1, slice.IyMm4 / ((100 * 8e6 - 40 * 1e6) / 12), 5);
    }

    [Fact]
    public void A_void_that_is_flush_but_for_rounding_leaves_no_skin()
    {
        var slice = new PreparedBody(Of(Beam.Less(Block(0, 300, 0.004, 60, 99.99)))).SliceAt(new(100, 0, 0), Axes.Global);

        Assert.Equal(140, slice.HeightMm, 1);
    }

    [Fact]
    public void The_drawable_mesh_encloses_the_volume_that_is_left()
    {
        var cut = Beam.Less(Block(1000, 1200, 50, 150, 100), Channel.Placed(Axes.Global, new(2000, 0, -150)))
            .Clipped(new(3000, 0, 200), new(1, 0, 1));
        var mesh = new PreparedBody(Of(cut.Placed(Axes.From(new(1, 2, 0.5), Vec3.UnitZ)))).DrawableMesh();
        var volume = mesh.Triangles.Chunk(3).Sum(t => mesh.Vertices[t[0]].Dot(mesh.Vertices[t[1]].Cross(mesh.Vertices[t[2]]))) / 6;

        Assert.Equal(100 * (3100 * 200 - 200 * 100 - 2 * 100 * 50), volume, 0);
    }

    private static List<Stretch> Stretches(Body body, Vec3 origin, Vec3 direction)
    {
        var found = new List<Stretch>();
        new PreparedBody(body).Stretches(origin, direction, found);
        return found;
    }

    private static IEnumerable<(double, double)> Ends(List<Stretch> found) =>
        found.Select(s => (Math.Round(s.FromMm, 1), Math.Round(s.ToMm, 1)));
}
