using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.ModelBuilder;
using static IfcTimberCheck.Checker.Tests.LoadPath.Checked;
using static IfcTimberCheck.Checker.Tests.LoadPath.Structures;

namespace IfcTimberCheck.Checker.Tests.LoadPath;

/// <summary>The basis corrects the static system. The joist is C24, 80 x 240, with spans of 4 m under 1 kN/m.</summary>
public class StatedSystemTests
{
    private const double EI = 11000 * 80 * 240.0 * 240 * 240 / 12;
    private const string OnJoist = "{match: {name: Joist}, action: permanent, line: 1 kN/m}";
    private const string OnSlopes = "{match: {role: rafter}, action: permanent, line: 0.8 kN/m}";

    [Fact]
    public void A_support_can_be_taken_away()
    {
        var joist = With(Beam(spans: 2), "name: Joist", "supports: [{on: {name: Wall 2}, type: none}]", OnJoist).Named("Joist");

        Assert.Equal(2, joist.Supports.Count);
        AssertNear(8.0 * 8 / 8, Moments(joist).Max());
    }

    [Fact]
    public void A_support_can_be_added_where_the_model_shows_none()
    {
        var result = With(Beam(spans: 1), "name: Joist", "supports: [{at: 2.1 m, type: roller}]", OnJoist);

        AssertNear(-2.0 * 2 / 8, Moments(result.Named("Joist")).Min(), 0.01);
        Assert.DoesNotContain(result.Findings, finding => finding.Rule.Id == "unsupported");
    }

    // The spring takes 5 q L⁴ / 384 EI over the sum of its own flexibility and the beam's, L³ / 48 EI.
    [Fact]
    public void A_spring_takes_its_share()
    {
        var joist = With(Beam(spans: 2), "name: Joist", "supports: [{at: 4.1 m, spring: 0.1 kN/mm}]", OnJoist).Named("Joist");

        AssertNear(5 * Math.Pow(8000, 4) / 384 / EI / (Math.Pow(8000, 3) / 48 / EI + 1 / 100.0), joist.Supports[1].ReactionN());
    }

    [Fact]
    public void A_fixed_end_makes_a_propped_cantilever() => AssertNear(
        -4.0 * 4 / 8, Moments(With(Beam(spans: 1), "name: Joist", "supports: [{at: start, type: fixed}]", OnJoist).Named("Joist")).Min());

    // The hinge hands 1.5 kN to a cantilever of 1 m, which also has its own 1 kN/m.
    [Fact]
    public void A_hinge_makes_a_Gerber_beam() =>
        AssertNear(-2, Moments(With(Beam(spans: 2), "name: Joist", "hinges: [5.1 m]", OnJoist).Named("Joist")).Min());

    [Fact]
    public void A_mechanism_is_named_and_gives_no_numbers()
    {
        var joist = With(Beam(spans: 1), "name: Joist", "hinges: [2 m]", OnJoist).Named("Joist");

        Assert.Equal(Status.NotChecked, joist.Status);
        Assert.Empty(joist.Checks);
        Assert.Contains("Joist can move vertically", joist.Reason!.In(Language.English), StringComparison.Ordinal);
    }

    [Fact]
    public void A_place_without_a_support_is_pointed_out() => Assert.Contains(
        With(Beam(spans: 1), "name: Joist", "supports: [{at: 2 m, spring: 5 kN/mm}]", OnJoist).Named("Joist").Assumptions,
        guess => guess.Kind == AssumptionKind.Support);

    [Fact]
    public void A_post_with_a_fixed_foot_and_a_free_head_buckles_over_twice_its_height()
    {
        var model = new IfcBuilder();
        model.Box("IfcSlab", "Slab", new(-500, -500, -200), new(500, 500, 0));
        model.Bar("Post", default, new(0, 0, 2500), 160, 160);
        const string Load = "{match: {name: Post}, action: permanent, point: 30 kN, at: 2.5 m}";

        var stated = With(model, "name: Post", "supports: [{at: start, type: fixed}, {at: end, type: none}]", Load);

        var expected = With(model, "name: Post", "buckling_length: 5 m", Load).Named("Post").UtilisationIn("buckling");
        AssertNear(expected, stated.Named("Post").UtilisationIn("buckling"), 0.01);
    }

    [Fact]
    public void Stating_the_feet_of_a_couple_settles_its_thrust()
    {
        var open = With(Roofs.Couple(), "role: rafter", "lateral_restraint: continuous", OnSlopes);
        var settled = With(Roofs.Couple(), "role: rafter", "supports: [{on: {name: [P, Q]}, type: pinned}]", OnSlopes);

        Assert.Contains(open.Findings, finding => finding.Rule.Id == "thrust");
        Assert.Contains(open.Named("A 2").Assumptions, guess => guess.Kind == AssumptionKind.Support);
        Assert.DoesNotContain(settled.Findings, finding => finding.Rule.Id == "thrust");
        Assert.DoesNotContain(settled.Named("A 2").Assumptions, guess => guess.Kind == AssumptionKind.Support);
    }

    // Moments about the ridge: q l² / 8 over the 1.2 m from there to the collar.
    [Fact]
    public void A_collar_roof_on_a_roller_has_its_collar_in_tension()
    {
        var result = With(Roofs.Collar(paired: false, overhangMm: 0), "name: \"B *\"", "supports: [{on: {name: Q}, type: roller}]",
            OnSlopes);

        AssertNear(8.0 * 8 / 8 / 1.2, new InternalForces(result, ActionKind.Permanent).Axial("C 2"), 0.03);
    }

    // With the corners stated, nothing about the system is left to guess.
    [Fact]
    public void Stated_corners_replace_the_assumption()
    {
        const string Load = "{match: {name: \"A *\"}, action: permanent, line: 1 kN/m}";
        var assumed = With(Roofs.Portal(), "name: \"A *\"", "lateral_restraint: continuous", Load).Named("A 2");
        var stated = With(Roofs.Portal(), "name: \"A *\"", "supports: [{on: {role: post}, type: fixed}]", Load).Named("A 2");
        var soft = With(Roofs.Portal(), "name: \"A *\"", "supports: [{on: {role: post}, rotational_spring: 3000 kNm/rad}]", Load)
            .Named("A 2");

        Assert.Contains(assumed.Assumptions, guess => guess.Kind == AssumptionKind.StaticSystem);
        Assert.DoesNotContain(stated.Assumptions, guess => guess.Kind == AssumptionKind.StaticSystem);
        AssertNear(Moments(assumed).Min(), Moments(stated).Min());

        // Half of the frame's flexibility at a corner is h / 3 EI + l / 2 EI; the spring adds 1 / K_u to it.
        const double Bending = (4000.0 / 3 + 8000.0 / 2) / (11000 * 160 * 480.0 * 480 * 480 / 12);
        AssertNear(Moments(stated).Min() * Bending / (Bending + 1.5 / 3000e6), Moments(soft).Min(), 0.02);
    }

    [Fact]
    public void Second_order_theory_can_be_asked_for()
    {
        const string Load = "{match: {name: \"A *\"}, action: permanent, line: 6 kN/m}";
        var first = With(Roofs.KneeBracedPortal(frames: 1), "name: \"A *\"", "second_order: false", Load).Named("S 1");
        var second = With(Roofs.KneeBracedPortal(frames: 1), "name: \"A *\"", "second_order: true", Load).Named("S 1");

        Assert.True(second.UtilisationIn("bending") > 1.05 * first.UtilisationIn("bending"));
    }

    [Fact]
    public void A_frame_with_too_many_placings_for_second_order_is_not_checked()
    {
        var result = With(Roofs.KneeBracedPortal(frames: 1), "name: \"A *\"", "second_order: true", ManyLoads(cases: 12));

        Assert.Equal(Status.NotChecked, result.Named("S 1").Status);
        Assert.Contains("too many ways", result.Named("S 1").Reason!.En, StringComparison.Ordinal);
    }

    [Fact]
    public void A_long_non_linear_analysis_is_not_repeated_to_find_a_fix()
    {
        var loads = "{match: {name: \"A *\"}, action: permanent, line: 12 kN/m}, " + ManyLoads(cases: 2);

        var beam = With(Roofs.KneeBracedPortal(frames: 1), "name: \"A *\"", "second_order: true", loads).Named("A 1");

        Assert.True(beam.Governing!.Fails);
        Assert.Empty(beam.Fix!.Proposals);
        Assert.Contains("non-linear", beam.Fix.Message.En, StringComparison.Ordinal);
    }

    /// <summary>The cases of one action exclude each other, so the combinations grow with the product of their numbers.</summary>
    private static string ManyLoads(int cases) => string.Join(", ",
        from action in (string[])["imposed-A", "snow", "wind"]
        from name in Enumerable.Range(1, cases)
        select $"{{match: {{name: \"A *\"}}, action: {action}, case: c{name}, line: 1 kN/m}}");

    private static IEnumerable<double> Moments(ElementResult member) => member.Forces!.Cases[0].Forces.Select(forces => forces.My / 1e6);

    private static CheckResult With(IfcBuilder model, string match, string setting, string loads) => Run(model.ToIfc(), $$"""
        service_class: 1
        self_weight: false
        shear_deformation: false
        elements: [{match: { {{match}} }, {{setting}} }]
        loads: [{{loads}}]
        """);
}
