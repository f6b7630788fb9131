using IfcTimberCheck.Checker.Cases;
using IfcTimberCheck.Checker.Results;

namespace IfcTimberCheck.Checker.Tests.Cases;

/// <summary>Typed frames against hand calculations, and what a slip of the pen gets for an answer.</summary>
public class FrameCaseTests
{
    private const string Roof = """
        service_class: 1
        self_weight: false
        shear_deformation: false
        frame:
          class: C24
          tributary_width: 0.8 m
          nodes: {A: [0 m, 0 m], R: [4 m, 3 m], B: [8 m, 0 m]}
          supports: {A: pinned, B: roller}
          members:
            - name: Rafter
              nodes: [[A, R], [B, R]]
              section: {width: 80 mm, height: 200 mm}
              lateral_restraint: continuous
              loads: {action: snow, area: 1 kN/m2}
            - {name: Tie, nodes: [A, B], steel: {diameter: 12 mm}}
        """;

    private const string Beam = """
        service_class: 1
        self_weight: false
        shear_deformation: false
        frame:
          nodes: {A: [0 m, 0 m], B: [4 m, 0 m], H: [5 m, 0 m], C: [8 m, 0 m]}
          supports: {A: pinned, B: roller, C: roller}
          members:
            - nodes: [A, B, H, C]
              hinges: H
              class: C24
              section: {width: 80 mm, height: 200 mm}
              loads: {action: permanent, line: 2 kN/m}
        """;

    [Fact]
    public void A_tied_roof_carries_snow_on_its_plan()
    {
        var parts = CaseFile.Parse(Roof).Elements;

        Assert.Equal(["Rafter A-R", "Rafter B-R", "Tie"], parts.Select(part => part.Name));
        Assert.Equal(1.5 * 0.8 * 4 * 4 / 8, Value(parts[1], "bending", "M_y_d_kNm"), 0.001);
        Assert.Equal(3200, parts[1].Supports.Single().Vertical.Single().ForceN, 0.01);
        Assert.Contains("N_d = 3.2 kN", parts[2].Reason!.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_hinge_within_a_member_makes_a_cantilevered_beam() =>
        Assert.Equal(1.35 * (3 * 1 + 2 * 0.5), Value(CaseFile.Parse(Beam).Elements[0], "bending", "M_y_d_kNm"), 0.001);

    [Fact]
    public void A_post_beside_its_node_takes_the_moment_and_is_checked_for_sway()
    {
        var post = CaseFile.Parse("""
            service_class: 1
            self_weight: false
            shear_deformation: false
            frame:
              nodes: {A: [0 m, 0 m], B: [0 m, 3 m], P: [0.2 m, 3 m], C: [4.2 m, 3 m]}
              supports: {A: fixed, C: roller}
              class: C24
              members:
                - {nodes: [A, B], eccentric: P, section: {width: 120 mm, height: 200 mm}}
                - {nodes: [P, C], section: {width: 120 mm, height: 200 mm}}
              loads: {node: P, action: permanent, point: 10 kN}
            """).Elements[0];

        Assert.Equal(1.35 * 10 * 0.2, Value(post, "bending", "M_y_d_kNm"), 0.001);
        Assert.Equal(2e6 * 3000 * 3000 / (2 * 11000 * 8e7), Value(post, "sway-inst", "w_inst_mm"), 0.02);
        Assert.Equal(6000, Value(post, "buckling", "l_ef_y_mm"), 10.0);
    }

    [Fact]
    public void A_collar_does_not_hold_a_bare_rafter_across_the_plane()
    {
        var rafter = CaseFile.Parse(Roof.Replace("lateral_restraint: continuous", "role: rafter")
            .Replace("B: [8 m, 0 m]", "B: [8 m, 0 m], C: [2 m, 1.5 m], D: [6 m, 1.502 m]")
            .Replace("[[A, R], [B, R]]", "[[A, C, R], [B, D, R]]")
            + "\n    - {nodes: [C, D], section: {width: 80 mm, height: 160 mm}}").Elements[1];

        Assert.Equal(5000, Value(rafter, "buckling", "l_ef_z_mm"), 0.1);
        Assert.Empty(rafter.Skipped);
    }

    [Theory]
    [InlineData("nodes: [A, B], steel", "nodes: [A, X], steel", "'X'")]
    [InlineData("nodes: [A, B], steel", "nodes: [A, A], steel", "two or more nodes")]
    [InlineData("R: [4 m, 3 m]", "R: [4 m, 3 m], S: [1 m, 1 m]", "no member meets")]
    [InlineData("R: [4 m, 3 m]", "R: 4 m", "[x, z]")]
    [InlineData("A: pinned", "A: roller", "mechanism: 'Rafter")]
    [InlineData("action: snow, area: 1", "action: wind, area: -3", "gone slack")]
    [InlineData("name: Tie,", "name: Tie, joints: {at: B, rotation: 500 kNm/rad},", "under 'rigid'")]
    [InlineData("name: Tie,", "name: Tie, joints: {at: R, play: 1 mm},", "a node of this member")]
    [InlineData("name: Tie,", "name: Tie, hinges: A,", "an inner node")]
    [InlineData("area: 1 kN/m2", "point: 1 kN, at: 6 m", "up to 5000 mm")]
    [InlineData("tributary_width: 0.8 m", "second_order: true", "tributary_width")]
    [InlineData("class: C24", "class: C24\n  secondorder: true", "second_order")]
    public void A_slip_is_named(string right, string wrong, string words) => Assert.Contains(
        words, Assert.Throws<InputException>(() => CaseFile.Parse(Roof.Replace(right, wrong))).Message, StringComparison.Ordinal);

    [Fact]
    public void A_frame_with_too_many_placings_for_second_order_is_refused()
    {
        var loads = from action in (string[])["imposed-A", "snow", "wind"]
                    from name in Enumerable.Range(1, 15)
                    select $"{{action: {action}, case: c{name}, area: 1 kN/m2}}";
        var roof = Roof.Replace("class: C24", "class: C24\n  second_order: true")
            .Replace("{action: snow, area: 1 kN/m2}", $"[{string.Join(", ", loads)}]");

        Assert.Contains("too many ways", Assert.Throws<InputException>(() => CaseFile.Parse(roof)).Message, StringComparison.Ordinal);
    }

    private static double Value(ElementResult element, string id, string key) =>
        element.Checks.Where(check => check.Id == id).SelectMany(check => check.Values()).First(step => step.Key == key).Shown;
}
