using IfcTimberCheck.Checker.Cases;
using IfcTimberCheck.DesignCore.Actions;
using static IfcTimberCheck.Checker.Tests.Cases.Typed;
using static IfcTimberCheck.Checker.Tests.LoadPath.Checked;

namespace IfcTimberCheck.Checker.Tests.Cases;

public class MemberCaseTests
{
    private const string Even = "loads: [{action: permanent, line: 2 kN/m}]";

    [Theory]
    [InlineData("{span: 4 m}", 1.35 * 2 * 16 / 8)]
    [InlineData("{spans: [4 m, 4 m]}", 1.35 * 2 * 16 / 8)]
    [InlineData("{cantilever: 2 m}", 1.35 * 2 * 4 / 2)]
    [InlineData("{span: 2 m, overhangs: {start: 1.5 m}}", 1.35 * 2 * 2.25 / 2)]
    [InlineData("{span: 4 m, slope: 60 deg}", 1.35 * 2 * 16 / 8 / 2)]
    [InlineData("{span: 4 m, cant: 60 deg}", 1.35 * 2 * 16 / 8 / 2)]
    [InlineData("{spans: [4 m, 4 m], hinges: 6 m}", 1.35 * (2 * 2 + 2 * 4 / 2))]
    public void A_system_has_the_moment_of_its_closed_form(string system, double expectedKNm) =>
        AssertNear(expectedKNm, Member(Beam, $"system: {system}", Even).Worst("bending").Value("M_y_d_kNm"));

    [Fact]
    public void A_case_gives_what_the_same_joist_gives_in_a_model()
    {
        var modelled = Run(LoadPath.Structures.Beam(2).ToIfc(), LoadPath.Structures.LineLoads).Named("Joist");
        var typed = Member(
            "section: {width: 80 mm, height: 240 mm}",
            "system: {spans: [4 m, 4 m], overhangs: {start: 100 mm, end: 100 mm}, bearing_length: 200 mm}",
            "lateral_restraint: continuous",
            "loads: [{action: permanent, line: 1 kN/m}, {action: imposed-A, line: 1.5 kN/m}]");

        Assert.Equal(Status.Pass, typed.Status);
        Assert.All(typed.Checks, check => AssertNear(modelled.UtilisationIn(check.Id), typed.UtilisationIn(check.Id), 1e-4));
    }

    // One span loaded: 0.0092 q l⁴ / EI. Both: 0.0054.
    [Theory]
    [InlineData(true, 0.00915)]
    [InlineData(false, 0.00541)]
    public void Imposed_load_goes_span_by_span_unless_it_is_told_not_to(bool patterns, double coefficient) => AssertNear(
        coefficient * 2 * Math.Pow(4000, 4) / (11000 * 138.24e6),
        Member(Beam, "system: {spans: [4 m, 4 m]}", $"load_patterns: {patterns}", "loads: [{action: imposed-B, line: 2 kN/m}]")
            .Worst("deflection-inst").Value("w_inst_mm"),
        0.01);

    [Fact]
    public void Self_weight_and_a_part_load_reach_the_supports()
    {
        var beam = CaseFile.Parse($$"""
            service_class: 1
            member:
              class: C24
              {{Beam}}
              system: {span: 4 m}
              loads: [{action: snow, line: 1 kN/m, to: 2 m}]
            """).Elements[0];

        AssertNear(4.2e-6 * 120 * 240 * 2000, beam.Supports[0].ReactionN());
        AssertNear(1500, beam.Supports[0].ReactionN(ActionKind.Snow));
    }

    // i = 50 mm, lambda_rel = 1.0174, k_c = 0.6763, sigma = 4.297 N/mm², f = 9.692 N/mm².
    [Fact]
    public void A_round_column_buckles_by_its_own_radius() => AssertNear(
        0.6555,
        Member("section: {diameter: 200 mm}", "system: {column: 3 m}", "loads: [{action: permanent, point: 100 kN}]")
            .UtilisationIn("buckling"));

    [Fact]
    public void A_load_beside_the_axis_bends_a_column() => AssertNear(
        1.35 * 20 * 0.1,
        Member(Beam, "system: {column: 3 m}", "loads: [{action: permanent, point: 20 kN, eccentricity: 100 mm}]")
            .Worst("bending").Value("M_y_d_kNm"));

    [Fact]
    public void A_spring_at_the_base_lengthens_the_buckling_and_adds_to_the_sway()
    {
        var column = Member(
            Beam, "system: {column: 3 m, head: free, base: {rotational_spring: 1500 kNm/rad}}",
            "loads: [{action: permanent, point: 10 kN}, {action: wind, point: 1 kN}]");

        const double Stiffness = 11000 * 138.24e6;
        AssertNear(
            3000 * Math.Sqrt(4 + Math.PI * Math.PI * Stiffness / (3000 * 1e9)),
            column.Worst("buckling", "in the plane of the depth").Value("l_ef_y_mm"));
        AssertNear(1000 * 27e9 / (3 * Stiffness) + 1000 * 9e6 / 1.5e9, column.Worst("deflection-inst").Value("w_inst_mm"));
    }

    // The recomputation of A.3.1 has 1.423 and 1.303 for the two checks that the book leaves out.
    [Fact]
    public void The_clamped_column_of_the_handbook_fails_by_default()
    {
        var twin = File.ReadAllText(Folders.Project("examples", "A.3.1.yaml"));
        var column = CaseFile.Parse(twin.Replace("buckling_creep: false", "", StringComparison.Ordinal)).Elements[0];

        Assert.Equal(1.423, column.UtilisationIn("shear"), 0.01);
        Assert.Equal(1.303, column.UtilisationIn("buckling"), 0.01);
    }

    [Fact]
    public void Laps_share_the_moment_over_the_support()
    {
        var purlin = Member(Beam, "system: {spans: [4 m, 4 m]}", "laps: 2 m", Even);

        // By the force method with twice the stiffness over the inner halves: M = q l² / 8 · 7 / 6.
        AssertNear(1.35 * 4 * 7 / 6 / 2, purlin.Worst("bending").Value("M_y_d_kNm"));
        AssertNear(2000 * 4 + 2 * 4000 * 7.0 / 6 / 4, purlin.Supports[1].ReactionN());
    }

    // The support's edge is at 100 mm and the depth is 240 mm, so the point load at 300 mm causes no shear.
    [Theory]
    [InlineData("DE", false, 1.35 * (4 + 9.25))]
    [InlineData("DE", true, 1.35 * (4 - 0.68 + 0.75))]
    [InlineData("EN", true, 1.35 * (4 + 0.75))]
    public void Loads_near_a_support_cause_no_shear_on_request(string annex, bool reduces, double expectedKN) => AssertNear(
        expectedKN,
        MemberUnder(
            annex, Beam, "system: {span: 4 m, bearing_length: 200 mm}", $"shear_reduction: {reduces}",
            "loads: [{action: permanent, line: 2 kN/m}, {action: permanent, point: 10 kN, at: 0.3 m}]").Worst("shear").Value("V_z_d_kN"));

    [Fact]
    public void Shear_under_uplift_is_not_reduced() => AssertNear(
        1.5 * 4,
        Member(Beam, "system: {span: 4 m}", "shear_reduction: true", "loads: [{action: wind, line: -2 kN/m}]").Worst("shear")
            .Value("V_z_d_kN"));

    [Fact]
    public void A_support_that_lifts_is_named() => Assert.Contains(
        Member(Beam, "system: {span: 2 m, overhangs: {end: 1 m}}", "loads: [{action: snow, point: 4 kN, at: 3 m}]").Notes,
        note => note.En.Contains("at 0 mm must be held down against 3.0 kN", StringComparison.Ordinal));

    [Fact]
    public void Stated_forces_are_combined_and_joined_by_straight_lines()
    {
        var member = Member(
            Beam, "system: {length: 3 m}",
            "forces:",
            "- {action: permanent, N: 10 kN}",
            "- {action: imposed-A, at: 0 m}",
            "- {action: imposed-A, at: 1 m, My: 6 kNm}",
            "- {action: imposed-A, at: 3 m}");
        var bending = member.Worst("bending");

        Assert.Equal((1000, "1.35 G + 1.5 Q_A", Status.ProvisionalPass), (bending.XMm, bending.Combination, member.Status));
        AssertNear(9, bending.Value("M_y_d_kNm"));
        AssertNear(13.5, bending.Value("N_t_d_kN"));
    }

    [Theory]
    [InlineData(100, Status.Pass)]
    [InlineData(300, Status.Fail)]
    public void A_tie_passes_or_fails_plainly(int forceKN, Status expected) =>
        Assert.Equal(expected, Member(Beam, "system: {length: 3 m}", $"forces: {{action: design-short, N: {forceKN} kN}}").Status);

    [Theory]
    [InlineData("sytem: {span: 4 m}", Even, 8, "'system' is missing. Is 'sytem' a misspelling")]
    [InlineData("system: {span: 4 m, hinge: 2 m}", Even, 8, "Did you mean 'hinges'?")]
    [InlineData("system: {span: 4 m, hinges: 2 m}", Even, 8, "mechanism")]
    [InlineData("system: {column: 3 m, head: free}", Even, 8, "mechanism")]
    [InlineData("system: {spans: [4 m, 3 m], bearing_length: [10 cm, 10 cm]}", Even, 8, "each of the 3 supports")]
    [InlineData("system: {span: 4}", Even, 8, "needs a unit")]
    [InlineData("system: {span: 4 m}", "loads: [{action: snow, point: 1 kN, at: 5 m}]", 9, "a place from 0 to 4 m")]
    [InlineData("system: {span: 4 m}", "loads: [{action: snow, area: 1 kN/m2}]", 9, "tributary_width")]
    [InlineData("system: {span: 4 m}", "loads: []", 9, "at least one")]
    [InlineData("system: {span: 4 m}", "forces: [{action: snow, MY: 1 kNm}]", 9, "'My'")]
    [InlineData("system: {span: 4 m}", Even + "\n  show_combinations: 1.3 G", 10, "'1.35 G'")]
    [InlineData("system: {span: 4 m}", Even + "\n  lateral_restrain: none", 10, "'lateral_restraint'")]
    public void A_slip_gets_its_line_and_its_cause(string system, string loads, int line, string cause)
    {
        var error = Assert.Throws<InputException>(() => Member(Beam, system, loads));

        Assert.Contains(cause, error.Message, StringComparison.Ordinal);
        Assert.Equal(line, error.Line);
    }
}
