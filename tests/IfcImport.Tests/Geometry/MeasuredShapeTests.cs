using IfcTimberCheck.IfcImport.Geometry;
using static IfcTimberCheck.TestSupport.Bodies;

namespace IfcTimberCheck.IfcImport.Tests.Geometry;

public class MeasuredShapeTests
{
    private static readonly Axes Upright = new(Vec3.UnitZ, Vec3.UnitY, -Vec3.UnitX);
    private static readonly Axes Crosswise = new(Vec3.UnitY, -Vec3.UnitX, Vec3.UnitZ);

    [Theory]
    [InlineData("box", 4000, 80, 200, 800_000)]
    [InlineData("flat", 4000, 200, 40, 160_000)]
    [InlineData("plumb cuts", 4000, 80, 200, 770_000)]
    [InlineData("mitres", 700, 100, 100, 60_000)]
    [InlineData("bird's mouth", 4000, 80, 200, 797_000)]
    [InlineData("notches", 4000, 80, 200, 776_000)]
    [InlineData("taper", 6000, 180, 400, 1_800_000)]
    [InlineData("double taper", 20_000, 160, 1500, 23_000_000)]
    public void Turned_and_mirrored_twins_have_the_full_section(string name, double length, double width, double height, double sideArea)
    {
        var sloped = Axes.From(new(-3, 2, 1.5), Vec3.UnitZ);
        foreach (var axes in new[] { Axes.Global, sloped, sloped with { Y = -sloped.Y } })
        {
            var origin = new Vec3(51_000, -7000, 3000);
            var shape = MeasuredShape.Measure(new Body([Sample(name, width).Placed(axes, origin)], [axes.Y, axes.X]))!;

            Assert.Equal((length, width, height), (shape.LengthMm, shape.WidthMm, shape.HeightMm));
            Assert.Equal((SectionForm.Rectangle, false), (shape.Form, shape.IsBent));
            Assert.Equal(1, shape.VolumeMm3 / (sideArea * width), 4);
            Assert.Equal(0, (shape.Start - origin - axes.Z * (height / 2)).Length, 2);
            Assert.Equal(1, shape.Axes.X.Dot(axes.X), 9);
        }
    }

    [Fact]
    public void A_post_runs_upwards_with_its_larger_side_as_the_depth()
    {
        var shape = MeasuredShape.Measure(new Body([Block(0, 2500, 0, 60, 160).Placed(Upright)], [-Vec3.UnitZ]))!;

        Assert.Equal((Vec3.UnitZ, 60, 160), (shape.Axes.X, shape.WidthMm, shape.HeightMm));
    }

    [Fact]
    public void A_post_that_tapers_on_both_sides_stands_plumb()
    {
        var post = Prism(160, (0, -200), (3000, -100), (3000, 100), (0, 200)).Placed(Upright).Placed(Axes.From(new(2, 1, 0), Vec3.UnitZ));
        var shape = MeasuredShape.Measure(Of(post))!;

        Assert.Equal((3000, 160, 400), (shape.LengthMm, shape.WidthMm, shape.HeightMm));
        Assert.Equal(1, shape.Axes.X.Z, 9);
    }

    [Fact]
    public void A_sliver_beyond_the_end_adds_no_length() =>
        Assert.Equal(4000, MeasuredShape.Measure(Of(Block(0, 4300, 0, 200, 80).Less(Block(4000, 4400, 0.6, 300, 90))))!.LengthMm);

    [Fact]
    public void Stations_stand_on_both_sides_of_a_jump() => Assert.Equal(
        [(0, 140), (200, 140), (200, 200), (3800, 200), (3800, 140), (4000, 140)],
        MeasuredShape.Measure(Of(Sample("notches", 80)))!.Stations.Select(station => (station.XMm, Math.Round(station.Section.HeightMm))));

    [Fact]
    public void The_form_of_the_section_is_recognised()
    {
        Solid[] flanges = [Block(0, 4000, 0, 40, 60), Block(0, 4000, 260, 300, 60)];
        var plank = Block(0, 4000, 0, 200, 50);

        Assert.Equal(SectionForm.Round, Form(Cylinder(0, 0, 200, 3000).Placed(Crosswise)));
        Assert.Equal(SectionForm.I, Form([.. flanges, Block(0, 4000, 30, 270, 10)]));
        Assert.Equal(SectionForm.Hollow, Form(plank.Less(Block(0, 4000, 50, 150, 30))));
        Assert.Equal(SectionForm.Other, Form(flanges[0], Block(0, 4000, 40, 200, 20)));
        Assert.Equal(SectionForm.Rectangle, Form(plank, plank.Placed(Axes.Global, new(0, 50.01, 0))));

        static SectionForm Form(params Solid[] solids) => MeasuredShape.Measure(Of(solids))!.Form;
    }

    [Theory]
    [InlineData(160, 10)]
    [InlineData(160, 50)]
    [InlineData(900, 30)]
    public void An_arch_lies_on_its_chord_and_has_its_radial_depth(double width, double halfAngle)
    {
        var shape = MeasuredShape.Measure(Of(Prism(width, [.. Arc(20_000), .. Arc(20_600).Reverse()])))!;

        Assert.True(shape.IsBent);
        Assert.Equal(1, shape.Axes.X.X, 9);
        Assert.Equal(width, shape.WidthMm);
        Assert.Equal(600, shape.HeightMm, 1.0);
        var crown = shape.Stations.MinBy(station => Math.Abs(station.XMm - shape.LengthMm / 2));
        Assert.Equal(20_300, shape.PointAt(crown.XMm).Z + crown.Section.Centroid.Z, 1.0);

        IEnumerable<(double, double)> Arc(double radius) => Enumerable.Range(-12, 25)
            .Select(i => (radius * double.SinPi(i * halfAngle / 12 / 180), radius * double.CosPi(i * halfAngle / 12 / 180)));
    }

    [Fact]
    public void A_pitched_cambered_beam_lies_level_and_has_the_depth_of_its_apex()
    {
        (double, double)[] soffit = [(0, 0), (13_000, 1480), (14_000, 1570), (15_000, 1600), (16_000, 1570), (17_000, 1480), (30_000, 0)];
        var shape = MeasuredShape.Measure(Of(Prism(160, [.. soffit, (30_000, 1200), (15_000, 3840), (0, 1200)])))!;

        Assert.Equal((true, 30_000, 160), (shape.IsBent, shape.LengthMm, shape.WidthMm));
        Assert.Equal(2240, shape.HeightMm, 1.0);
        Assert.Equal(0, (shape.Start - new Vec3(0, 0, 600)).Length, 1);
    }

    [Theory]
    [InlineData(6000, 1200, 140, true)]
    [InlineData(6000, 100, 2500, true)]
    [InlineData(25_000, 160, 1770, false)]
    [InlineData(4000, 200, 40, false)]
    public void Plates_are_told_from_bars(double length, double width, double height, bool isPlate) =>
        Assert.Equal(isPlate, MeasuredShape.Measure(Of(Block(0, length, 0, height, width)))!.IsPlateLike);

    [Fact]
    public void A_body_without_volume_has_no_shape()
    {
        Assert.Null(MeasuredShape.Measure(Of()));
        Assert.Null(MeasuredShape.Measure(Of(Block(0, 900, 0, 200, 0))));
        Assert.Null(MeasuredShape.Measure(Of(Block(0, 900, 0, 200, 80).Clipped(new(-5, 0, 0), Vec3.UnitX))));
    }

    private static Solid Sample(string name, double width) => name switch
    {
        "box" => Block(0, 4000, 0, 200, width),
        "flat" => Block(0, 4000, 0, 40, width),
        "plumb cuts" => Prism(width, (0, 0), (3850, 0), (4000, 200), (150, 200)),
        "mitres" => Block(-500, 900, 0, 100, width).Clipped(Vec3.Zero, new(-1, 0, 1)).Clipped(new(700, 0, 0), new(1, 0, 1)),
        "bird's mouth" => Prism(width, (0, 0), (600, 0), (630, 50), (720, 0), (4000, 0), (4000, 200), (0, 200)),
        "notches" => Block(0, 4000, 0, 200, width).Less(Block(0, 200, 0, 60, width), Block(3800, 4100, -10, 60, 500)),
        "taper" => Prism(width, (0, 0), (6000, 0), (6000, 400), (0, 200)),
        _ => Prism(width, (0, 0), (20_000, 0), (20_000, 800), (10_000, 1500), (0, 800)),
    };
}
