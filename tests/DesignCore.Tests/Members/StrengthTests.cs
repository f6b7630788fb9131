using CsCheck;
using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.DesignCore.Annexes;
using IfcTimberCheck.DesignCore.Checks;
using IfcTimberCheck.DesignCore.Materials;
using IfcTimberCheck.DesignCore.Members;
using static IfcTimberCheck.DesignCore.Tests.Members.TestMember;

namespace IfcTimberCheck.DesignCore.Tests.Members;

/// <summary>Against closed forms. The joist has W = 533,333 mm³ and A = 16,000 mm².</summary>
public class StrengthTests
{
    private const double Close = 1e-3;
    private const double Wy = 80.0 * 200 * 200 / 6;

    private static readonly MemberDesign Joist = Design("C24", 80, 200, 4);

    [Fact]
    public void A_check_names_its_combination_place_and_values()
    {
        var bending = new TestMember(Joist).Line(G, 1).Line(Q, 1).Verify().Worst("bending");

        Assert.Equal(("1.35 G + 1.5 Q_A", 2000.0, "EN 1995-1-1 (6.11)"), (bending.Combination, bending.XMm, bending.Clause));
        Assert.Equal(5.7, bending.Value("M_y_d_kNm"), Close);
        Assert.Equal(0.8, bending.Value("k_mod"));
        Assert.Equal(5.7e6 / Wy / (0.8 * 24 / 1.3), bending.Utilisation, Close);
    }

    [Theory]
    [InlineData(0.1, 0.1, "1.35 G")]
    [InlineData(2, 0.1, "1.35 G + 1.5 Q_A")]
    [InlineData(0.1, 3, "1.35 G + 1.05 Q_A + 1.5 S")]
    public void A_small_short_action_does_not_raise_k_mod(double imposed, double snow, string governing) =>
        Assert.Equal(governing, new TestMember(Joist).Line(G, 2).Line(Q, imposed).Line(Snow, snow).Verify().Worst("bending").Combination);

    [Fact]
    public void Against_suction_the_permanent_load_is_favourable()
    {
        var bending = new TestMember(Joist).Line(G, 0.3).Line(Wind, -1).Verify().Worst("bending");

        Assert.Equal("G + 1.5 W", bending.Combination);
        Assert.Equal(2.4, bending.Value("M_y_d_kNm"), Close);
    }

    [Fact]
    public void Imposed_load_goes_span_by_span()
    {
        var design = Design("C24", 80, 200, 8, 0, 4, 8);
        var effects = new TestMember(design).Line(Q, 2, 0, 4).Line(Q with { Part = 1 }, 2, 4, 8).Effects();
        var combinations = new Combinations([.. effects.Cases.Select(load => load.Case)], design.Annex);
        var moments = new Envelope(combinations, [.. effects.Cases.Select(load => Array.ConvertAll(load.Forces, forces => forces.My))]);
        moments.Combine(Assert.Single(combinations.Ultimate()));

        Assert.Equal(49.0 / 512 * 3 * 16e6, moments.Greatest.ToArray().Max(), 1.0);
        Assert.Equal(-3 * 16e6 / 8, moments.Least.ToArray().Min(), 1.0);
        Assert.Equal(7.5, MemberVerification.Verify(design, effects).Worst("shear").Value("V_z_d_kN"), Close);
    }

    [Fact]
    public void A_concentrated_load_stands_in_one_place_and_without_the_spread_load()
    {
        var verdict = new TestMember(Joist).Line(Q, 0.5)
            .Point(Q with { Part = 1, StandsAlone = true }, 2, 2).Point(Q with { Part = 2, StandsAlone = true }, 2, 1).Verify();

        Assert.Equal(3.0, verdict.Worst("bending").Value("M_y_d_kNm"), Close);
        Assert.Equal("Q_A", verdict.Worst("deflection-inst").Combination);
    }

    [Fact]
    public void Tension_adds_to_bending_and_compression_adds_its_square()
    {
        var bending = 1.35 * 2e6 / Wy / (0.6 * 24 / 1.3);
        var stress = 1.35 * 30e3 / 16e3;

        Assert.Equal(stress / (0.6 * 14.5 / 1.3) + bending, Under(-30), Close);
        Assert.Equal(Math.Pow(stress / (0.6 * 21 / 1.3), 2) + bending, Under(30), Close);

        static double Under(double force) => new TestMember(Joist).Line(G, 1).Compression(G, force).Verify().Ratio("bending");
    }

    [Fact]
    public void Each_axis_has_the_size_factor_of_its_own_depth()
    {
        var bending = new TestMember(Joist).Line(G, 1, sideways: 0.2).Verify().Worst("bending");

        Assert.Equal(1, bending.Value("k_h_y"));
        Assert.Equal(Math.Pow(150.0 / 80, 0.2), bending.Value("k_h_z"), Close);
    }

    [Fact]
    public void The_system_factor_counts_only_on_request() => Assert.Equal(
        new TestMember(Joist).Line(G, 1).Verify().Ratio("bending") / 1.1,
        new TestMember(Joist with { UsesSystemFactor = true }).Line(G, 1).Verify().Ratio("bending"),
        1e-9);

    [Theory]
    [InlineData("DE", "C24", 0.5 * 4 / 1.3)]
    [InlineData("EN", "C24", 0.67 * 4 / 1.3)]
    [InlineData("DE", "GL24h", 2.5 / 1.3)]
    [InlineData("EN", "GL24h", 0.67 * 3.5 / 1.25)]
    [InlineData("EN", "LVL 48 P", 4.2 / 1.2)]
    public void Shear_follows_the_annex(string code, string timber, double strength)
    {
        var design = Design(timber, 80, 200, 4) with { Annex = Annex.All.Single(annex => annex.Code == code) };

        Assert.Equal(1.5 * 2700 / 16e3 / (0.6 * strength), new TestMember(design).Line(G, 1).Verify().Ratio("shear"), Close);
    }

    [Theory]
    [InlineData(0.04, 2.7)]
    [InlineData(3.96, 2.7)]
    [InlineData(0.08, 2.7 + 13.5 * 0.98)]
    public void A_load_over_the_bearing_causes_no_shear(double atM, double expectedKN)
    {
        var design = Joist with { Supports = [new(0, 50), new(4000, 50)] };

        // What remains of the load is the far support's share of it.
        Assert.Equal(expectedKN, new TestMember(design).Line(G, 1).Point(G, 10, atM).Verify().Worst("shear").Value("V_z_d_kN"), 0.14);
    }

    // Timoshenko's table of St Venant's solution gives 0.208 and 0.246 b² h for W, 0.141 and 0.229 b³ h for I.
    [Theory]
    [InlineData(100, 0.208, 0.141, 1.05)]
    [InlineData(200, 0.246, 0.229, 1.1)]
    public void Torsion_agrees_with_St_Venant(double heightMm, double forStress, double forTwist, double kShape)
    {
        var design = Design("C24", 100, heightMm, 2);
        var verdict = MemberVerification.Verify(design, Constant(G, new(0, 0, 0, 1e5, 0, 0)));

        Assert.Equal(1.35e5 / (forStress * 1e4 * heightMm) / (kShape * 0.6 * 4 / 1.3), verdict.Ratio("torsion"), Close);
        Assert.Equal(forTwist, design.Section.ItMm4 / (1e6 * heightMm), Close);
    }

    [Fact]
    public void A_round_section_has_its_own_modulus_and_does_not_tip()
    {
        var verdict = new TestMember(Joist with { Section = CrossSection.Round(200) }).Line(G, 1).Verify();

        Assert.Equal(2.7e6 / (Math.PI * 8e6 / 32) / (0.6 * 24 / 1.3), verdict.Ratio("bending"), Close);
        Assert.Equal(4.0 / 3 * 2700 / (0.5 * Math.PI * 1e4) / (0.6 * 4 / 1.3), verdict.Ratio("shear"), Close);
        Assert.DoesNotContain(verdict.Checks, check => check.Id == "lateral-torsional");
    }

    [Fact]
    public void Factored_forces_stand_alone_and_leave_deflection_open()
    {
        var verdict = MemberVerification.Verify(Joist, Constant(new(ActionKind.DesignShort), new(0, 0, 0, 0, 5e6, 0)));

        Assert.Equal(5e6 / Wy / (0.9 * 24 / 1.3), verdict.Ratio("bending"), Close);
        Assert.Equal(["deflection-inst", "deflection-fin", "deflection-net-fin"], verdict.Skipped.Select(gap => gap.Kind.Id));
    }

    [Fact]
    public void Exceptional_snow_has_no_partial_factors()
    {
        var bending = new TestMember(Joist).Line(G, 0.5).Line(Snow, 1).Line(new(ActionKind.SnowAccidental), 3).Verify().Worst("bending");

        Assert.Equal("G + S_A", bending.Combination);
        Assert.Equal(7e6 / Wy / (0.9 * 24), bending.Utilisation, Close);
    }

    [Fact]
    public void What_cannot_be_checked_gives_a_reason_and_no_number()
    {
        var wet = Design("GST C24", 80, 200, 4) with { ServiceClass = ServiceClass.Three };
        Verdict[] verdicts =
        [
            MemberVerification.Verify(Joist, Constant(G, new(0, 0, 0, 0, double.NaN, 0))),
            MemberVerification.Verify(Joist, new([0, 4000], [])),
            new TestMember(wet).Line(G, 1).Verify(),
        ];

        Assert.All(verdicts, verdict => Assert.Equal((0, 1), (verdict.Checks.Count, verdict.Skipped.Count)));
    }

    [Fact]
    public void Every_check_prints_a_working_with_distinct_keys()
    {
        var verdict = new TestMember(Design("GL24h", 100, 400, 6, 0, 5)).Line(G, 2, sideways: 0.2).Compression(G, 20).Compression(Wind, -40)
            .Verify(new Bearing(5000, 100, 100, [8e3, 0]) { AngleToGrainRad = 1 });

        Assert.Equal(10, verdict.Checks.DistinctBy(check => check.Id).Count());
        Assert.All(verdict.Checks, check =>
        {
            Assert.Equal(check.Utilisation, check.Steps()[^1].Value, 12);
            Assert.Distinct(check.Values().Select(step => step.Key));
        });
    }

    [Fact]
    public void More_unfavourable_load_never_lowers_a_strength_utilisation() =>
        Gen.Select(Gen.Double[0.1, 3].Array[7], Gen.Int[0, 6], Gen.Double[1.01, 2], Gen.Bool, Gen.Int[1, 3]).Sample(
            (loads, which, factor, isHeld, service) =>
            {
                var design = Design("C24", 70, 220, 4) with { IsUpperEdgeHeld = isHeld, ServiceClass = (ServiceClass)service };
                var more = Loaded(design, [.. loads.Select((load, i) => i == which ? load * factor : load)]);
                foreach (var check in Loaded(design, loads).Checks.Where(check => check.Clause != "EN 1995-1-1 7.2"))
                {
                    Assert.True(more.Ratio(check.Id) >= check.Utilisation - 1e-9, check.Id);
                }
            },
            seed: "0000000000a1",
            iter: 400,
            threads: 1);

    // A member whose section may vary is searched at every station.
    [Fact]
    public void The_short_cuts_of_the_search_miss_nothing() => Gen.Double[-3, 3].Array[7].Sample(
        loads =>
        {
            var design = Design("C24", 70, 220, 4, 0.5, 2, 4);
            var (quick, full) = (Loaded(design, loads), Loaded(design with { SectionAt = _ => design.Section }, loads));
            Assert.Equal(full.Checks.Count, quick.Checks.Count);
            Assert.All(full.Checks.Zip(quick.Checks), pair => Assert.Equal(pair.First.Utilisation, pair.Second.Utilisation, 1e-8));
        },
        seed: "0000000000a1",
        iter: 200,
        threads: 1);

    private static Verdict Loaded(MemberDesign design, double[] loads) => new TestMember(design)
        .Line(G, loads[0]).Compression(G, 10 * loads[1]).Compression(Q, 5 * loads[2]).Point(Q, loads[3], 1.3)
        .Line(Snow, loads[4]).Compression(Snow, 5 * loads[5]).Line(Wind, 0, sideways: 0.1 * loads[6]).Verify();

    private static MemberEffects Constant(LoadCase load, SectionForces forces) => new([0, 2000], [new(load, [forces, forces], null)]);
}
