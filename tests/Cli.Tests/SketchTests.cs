using System.Numerics;
using IfcTimberCheck.Checker;
using IfcTimberCheck.Checker.Basis;
using IfcTimberCheck.Checker.Cases;
using IfcTimberCheck.IfcImport.Model;
using IfcTimberCheck.Reports.Sketches;

namespace IfcTimberCheck.Cli.Tests;

public class SketchTests
{
    [Fact]
    public void A_wall_shows_its_force_its_size_and_its_build_up()
    {
        var wall = CaseFile.Check(Folders.Project("examples", "W.1.yaml")).Elements[0];

        Assert.Equal(
            ["12.00 kN", "3000", "2800", "Ribs 60 × 200 C24 every 625 mm", "OSB/3, 15 mm; fasteners Ø 1.53 mm every 50 mm"],
            Assert.Single(Sketch.AllOf(wall, Language.English)).Shapes.OfType<Label>().Select(label => label.Words));
    }

    [Fact]
    public void A_solid_timber_floor_shows_its_layers_and_the_strip_that_governs()
    {
        var floor = ModelChecker.Check(
            IfcModel.Open(Folders.Project("sample-models", "clt-house.ifc")),
            DesignBasis.Read(Folders.Project("sample-models", "clt-house.basis.yaml"))).Elements.Single(element => element.Name == "Floor");
        var words = Sketch.AllOf(floor, Language.English)
            .Select(sketch => sketch.Shapes.OfType<Label>().Select(label => label.Words)).ToList();

        Assert.Equal(["40 with the span", "20 across", "40 with the span", "20 across", "40 with the span", "160"], words[0]);
        Assert.Contains("My (kNm)", words[^1]);
    }

    [Fact]
    public void A_simple_beam_shows_its_load_its_span_and_the_closed_form_forces()
    {
        var beam = CaseFile.Parse("""
            service_class: 1
            self_weight: false
            shear_deformation: false
            member:
              class: C24
              section: {width: 100 mm, height: 200 mm}
              system: {span: 4 m}
              loads:
                - {action: permanent, line: 1.5 kN/m}
                - {action: permanent, line: 0.5 kN/m}
            """).Elements[0];
        var words = Sketch.AllOf(beam, Language.German)
            .Select(sketch => sketch.Shapes.OfType<Label>().Select(label => label.Words)).ToList();

        // ql/2 = ql²/8 = 4, and 5ql⁴/384EI = 9.09 mm.
        Assert.Equal(["ständig", "2,00 kN/m", "4000"], words[0]);
        Assert.Equal(["ständig", "N (kN) = 0", "Vz (kN)", "4,00", "-4,00", "My (kNm)", "4,00", "wz (mm)", "9,09"], words[1]);
    }

    [Fact]
    public void Every_example_is_drawn_within_its_sheet()
    {
        string[] examples = ["A.1.5", "A.2.4", "B.2.1", "B.2.7", "C.1.1", "C.1.2", "portal", "truss-dowelled"];
        var sketches = examples.SelectMany(name => CaseFile.Check(Folders.Project("examples", name + ".yaml")).Elements)
            .SelectMany(element => Sketch.AllOf(element, Language.English)).ToList();

        Assert.Contains(sketches, sketch => sketch.Title.En == "Static system");
        Assert.All(sketches, sketch => Assert.All(sketch.Shapes.SelectMany(PointsOf), point => Assert.True(
            point is { X: >= 0 and <= Sketch.Width, Y: >= 0 } && point.Y <= sketch.Height, $"{sketch.Title}: {point}")));
    }

    [Fact]
    public void Fasteners_and_their_spacings_are_drawn_to_one_scale()
    {
        var joint = CaseFile.Check(Folders.Project("examples", "B.2.7.yaml")).Elements[0];
        var dowels = Assert.Single(Sketch.AllOf(joint, Language.English)).Shapes.OfType<Disc>().ToList();

        // Dowels of 12 mm on the corners of a square of 100 mm.
        var diagonal = dowels.Max(dowel => dowels.Max(other => Vector2.Distance(dowel.Centre, other.Centre)));
        Assert.Equal(100 * Math.Sqrt(2) / 6, diagonal / dowels[0].Radius, 1e-3);
    }

    private static Vector2[] PointsOf(Shape shape) =>
        shape switch { Stroke stroke => stroke.Points, Disc disc => [disc.Centre], _ => [((Label)shape).At] };
}
