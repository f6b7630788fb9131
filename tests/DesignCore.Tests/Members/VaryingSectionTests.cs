using IfcTimberCheck.DesignCore.Checks;
using IfcTimberCheck.DesignCore.Members;
using IfcTimberCheck.DesignCore.Shapes;
using static IfcTimberCheck.DesignCore.Tests.Members.TestMember;

namespace IfcTimberCheck.DesignCore.Tests.Members;

/// <summary>The searches leave out the stations that cannot govern, and must keep the one that does.</summary>
public class VaryingSectionTests
{
    // From 300 to 900 mm deep over 12 m. Under an even load the stress is greatest at l / (1 + 900 / 300), where it is 450 mm deep.
    private static readonly MemberShape Wedge = new([(0, new(200, 300)), (12000, new(200, 900))])
    {
        CutEdges = [new(Edge.Upper, 0, 12000, Math.Atan(0.05))],
    };

    [Theory]
    [InlineData(4, 0.5, 1.35 * 4, "1.35 G")]
    [InlineData(2, 3, 1.35 * 2 + 1.5 * 3, "1.35 G + 1.5 S")]
    public void A_wedge_is_governed_where_its_stress_is_greatest(double permanent, double snow, double design, string combination)
    {
        var verdict = Beam().Line(G, permanent).Line(Snow, snow).Verify();

        Assert.All([verdict.Worst("bending"), verdict.Worst(ShapeChecks.Taper.Id)], check =>
        {
            Assert.Equal((3000, combination), (check.XMm, check.Combination));
            Assert.Contains(check.Steps(), step => Math.Abs(step.Value - design * 3000 * 9000 / 2 * 6 / (200 * 450 * 450)) < 1e-6);
        });
        Assert.Equal(0, verdict.Worst("shear").XMm);
    }

    [Fact]
    public void Forces_that_never_act_together_do_not_hide_the_station_that_governs()
    {
        // Together the two winds would be worst in the left half, but the permanent load on the right is worse than either.
        var design = Design("GL24h", 200, 200, 8, 0, 4, 8) with { SectionAt = _ => new(200, 200) };
        var effects = new MemberEffects([1000, 2000, 6000],
        [
            new(G, [default, default, new(0, 0, 0, 0, 8e6, 0)], null),
            new(Wind with { Case = "down" }, [default, new(0, 0, 0, 0, 10e6, 0), default], null),
            new(Wind with { Case = "across" }, [default, new(0, 0, 0, 0, 0, 10e6), default], null),
        ]);

        var check = MemberVerification.Verify(design, effects).Worst("bending");

        Assert.Equal((6000, "1.35 G"), (check.XMm, check.Combination));
    }

    [Theory]
    [InlineData(0.5, 0.6, false)]
    [InlineData(0.6 - 1e-8, 0.6, true)]
    [InlineData(double.NaN, 0.6, true)]
    [InlineData(-1, 0.6, true)]
    [InlineData(0.5, double.NaN, true)]
    [InlineData(Check.NoResistance, double.PositiveInfinity, true)]
    public void Only_a_sound_bound_that_is_clearly_beaten_rules_a_place_out(double bound, double reached, bool mayGovern) =>
        Assert.Equal(mayGovern, Contest.MayGovern(bound, reached));

    [Fact]
    public void The_working_of_a_notch_outlasts_the_forces_that_it_was_found_in()
    {
        var (notched, other) = (Design("C24", 100, 200, 4), Beam().Line(G, 1));
        var shape = MemberShape.Prism(notched.Section, 4000) with { Notches = [new(Edge.Lower, 0, 100, 50) { RunBeforeMm = null }] };
        var check = new TestMember(notched with { Shape = shape }).Line(G, 2).Verify().Worst(ShapeChecks.Notch.Id);

        other.Verify();

        Assert.Equal(check.Utilisation, check.Steps()[^1].Value);
    }

    private static TestMember Beam() => new(Design("GL24h", 200, 900, 12) with { Shape = Wedge, SectionAt = Wedge.NetAt });
}
