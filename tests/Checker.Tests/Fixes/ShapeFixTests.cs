using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.Checker.Tests.Cases;
using IfcTimberCheck.Checker.Tests.Stability;
using IfcTimberCheck.ModelBuilder;
using static System.FormattableString;
using static IfcTimberCheck.Checker.Tests.LoadPath.Checked;

namespace IfcTimberCheck.Checker.Tests.Fixes;

/// <summary>Fixes for what is no plain stocked section. Each is written into the input, which is then checked afresh.</summary>
public class ShapeFixTests
{
    /// <summary>1.35 · 2 · 4² / 8 = 5.4 kNm needs W = 5.4 · 10⁶ / (0.6 · 24 / 1.3) = π d³ / 32, so d = 171 mm.</summary>
    [Fact]
    public void A_round_member_gets_a_larger_diameter() => Assert.Contains(
        "; Ø 180 passes (0.86)",
        Typed.Member(
            "section: {diameter: 150 mm}", "system: {span: 4 m}", "loads: {action: permanent, line: 2 kN/m}",
            "deflection_limits: {inst: 50, net_fin: 50, fin: 50}").Fix!.Message.En,
        StringComparison.Ordinal);

    [Theory]
    [InlineData("A.5.1", "width: 160 mm", 120)]
    [InlineData("A.1.4", "width: 180 mm", 80)]
    public void A_tapered_beam_and_a_spaced_column_get_wider(string example, string width, double tooNarrowMm)
    {
        ElementResult With(double? mm) => EditedExample.Run(example, Invariant($"{width} => width: {mm} mm"))[0];
        var proposal = With(tooNarrowMm).Fix!.Proposals[0];

        Assert.False(With(proposal.WidthMm).Governing!.Fails);
        Assert.True(With(proposal.WidthMm - 20).Governing!.Fails);
    }

    [Fact]
    public void A_box_beam_gets_a_deeper_web()
    {
        static ElementResult With(double? mm) =>
            EditedExample.Run("A.2.6", "line: 0.8 kN/m => line: 1.2 kN/m", Invariant($"height: 300 mm => height: {mm} mm"))[0];
        var proposal = With(300).Fix!.Proposals[0];

        AssertNear(With(proposal.HeightMm).Utilisation!.Value, proposal.Utilisation);
        Assert.True(proposal.Utilisation <= 1 && With(proposal.HeightMm - 20).Governing!.Fails);
    }

    [Fact]
    public void A_built_up_beam_of_a_model_is_solved_again()
    {
        var proposal = Beam(200).Fix!.Proposals[0];

        AssertNear(Beam(proposal.HeightMm!.Value).Utilisation!.Value, proposal.Utilisation, 0.02);
        Assert.True(proposal.Utilisation <= 1 && Beam(proposal.HeightMm.Value - 20).Governing!.Fails);

        static ElementResult Beam(double depthMm)
        {
            var model = Walls(5000);
            model.Bar("Beam", new(0, 500, 2500 + depthMm / 2), new(5000, 500, 2500 + depthMm / 2), 120, depthMm);
            return Run(model.ToIfc(), Invariant($$"""
                service_class: 1
                loads: [{match: {name: Beam}, action: permanent, line: 2 kN/m}]
                elements:
                  - match: {name: Beam}
                    lateral_restraint: continuous
                    built_up:
                      web: {class: C24, width: 60 mm, height: {{depthMm - 80}} mm}
                      flanges: {class: C24, width: 120 mm, height: 40 mm, glued: true}
                """)).Named("Beam");
        }
    }

    [Fact]
    public void A_solid_timber_floor_gets_thicker_layers()
    {
        var proposal = Floor(100, "30l-40w-30l").Fix!.Proposals.Single();
        var mended = Floor(proposal.HeightMm!.Value, proposal.StrengthClass!.Split(' ')[1]);

        Assert.False(mended.Governing!.Fails);
        AssertNear(mended.Utilisation!.Value, proposal.Utilisation);

        static ElementResult Floor(double thicknessMm, string layers)
        {
            var model = Walls(5000);
            model.Box("IfcSlab", "Floor", new(0, 0, 2500), new(5000, 3000, 2500 + thicknessMm)).Material("CLT C24");
            return Run(model.ToIfc(), $$"""
                service_class: 1
                loads: [{match: {name: Floor}, action: permanent, area: 2 kN/m2}, {match: {name: Floor}, action: imposed-B, area: 3 kN/m2}]
                elements: [{match: {name: Floor}, layers: {{layers}}}]
                """).Named("Floor");
        }
    }

    /// <summary>Worked example W.1 has 372.9 N for a staple, so 1.5 · 15 kN on 5 m needs one every 82 mm.</summary>
    [Fact]
    public void A_wall_of_a_model_gets_closer_fasteners()
    {
        var basis = Sheds.Typed.Replace("10 kN", "30 kN", StringComparison.Ordinal)
            .Replace("spacing: 50 mm", "spacing: 100 mm", StringComparison.Ordinal) + "  eccentricity: 0\n";

        var fix = Run(Sheds.Layered().ToIfc(), basis).Named("south 0").Fix!;

        Assert.Contains("a fastener spacing of 75 mm passes", fix.Message.En, StringComparison.Ordinal);
    }

    [Fact]
    public void A_typed_wall_gets_the_nails_that_its_hold_down_needs()
    {
        static ElementResult With(int nails) =>
            EditedExample.Run("W.1", "spacing: 50 mm => spacing: 40 mm", $"nails: 15 => nails: {nails}")[0];
        var least = Enumerable.Range(2, 14).First(nails => !With(nails).Governing!.Fails);

        Assert.Contains($"; a hold-down with {least} nails passes", With(2).Fix!.Message.En, StringComparison.Ordinal);
    }

    [Fact]
    public void A_brace_gets_a_section_that_takes_the_wind()
    {
        var proposal = Brace(60, 60).Fix!.Proposals[0];

        Assert.False(Brace(proposal.WidthMm!.Value, proposal.HeightMm!.Value).Governing!.Fails);

        static ElementResult Brace(double widthMm, double heightMm)
        {
            var model = Sheds.OfPosts();
            Array.ForEach(Sheds.Sides, side => Sheds.Diagonal(model, side, widthMm, heightMm));
            return Run(model.ToIfc(), Sheds.Wind).Named("south diagonal");
        }
    }

    private static IfcBuilder Walls(double lengthMm)
    {
        var model = new IfcBuilder();
        model.Box("IfcWall", "Left", new(0, 0, 0), new(200, 3000, 2500)).Material("Concrete");
        model.Box("IfcWall", "Right", new(lengthMm - 200, 0, 0), new(lengthMm, 3000, 2500)).Material("Concrete");
        return model;
    }
}
