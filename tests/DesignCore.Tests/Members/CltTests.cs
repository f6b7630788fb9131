using IfcTimberCheck.DesignCore.Clt;
using IfcTimberCheck.DesignCore.Fire;
using IfcTimberCheck.DesignCore.Materials;
using IfcTimberCheck.DesignCore.Members;
using static IfcTimberCheck.DesignCore.Tests.Members.TestMember;

namespace IfcTimberCheck.DesignCore.Tests.Members;

public class CltTests
{
    // proHolz Austria, Cross-Laminated Timber Structural Design, the tables of section values on page 191: a strip of 1 m, in cm.
    // Its I_ef is by the gamma method, which an independent theory should meet within 2 %.
    [Theory]
    [InlineData(new[] { 30.0, 30, 30 }, 5850, 1300, 900, 0.155, 5539)]
    [InlineData(new[] { 40.0, 40, 40 }, 13867, 2311, 1600, 0.155, 12613)]
    [InlineData(new[] { 30.0, 20, 30, 20, 30 }, 15675, 2412, 1500, 0.193, 14546)]
    [InlineData(new[] { 30.0, 30, 30, 30, 30 }, 22275, 2970, 1800, 0.184, 19924)]
    [InlineData(new[] { 40.0, 20, 40, 20, 40 }, 30400, 3800, 2400, 0.208, 27580)]
    public void Section_values_are_the_published_ones(
        double[] layers, double inertia, double modulus, double rolling, double kappa, double at4M)
    {
        var layup = Layup.Alternating(layers);
        var (shear, gross) = (layup.ShearStiffness(StrengthClasses.C24), 690 * layup.NetMm + 50 * (layup.ThicknessMm - layup.NetMm));
        var apparent = 1 / (1 / layup.InertiaMm3 + 11000 * Math.Pow(Math.PI / 4000, 2) / shear);

        Assert.Equal(inertia, layup.InertiaMm3 / 10, 1.0);
        Assert.Equal(modulus, layup.InertiaMm3 / layup.EdgeMm, 1.0);
        Assert.Equal(rolling, layup.RollingMomentMm2, 1.0);
        Assert.Equal(kappa, shear / gross, 0.002);
        Assert.Equal(at4M, apparent / 10, 0.02 * at4M);
    }

    [Fact]
    public void One_layer_is_a_rectangle() =>
        Assert.Equal(690 * 100 / 1.2, new Layup([new(100, IsAlong: true)]).ShearStiffness(StrengthClasses.C24), 1e-6);

    [Fact]
    public void A_floor_strip_meets_the_closed_forms()
    {
        const double Design = 1.35 * 2 + 1.5 * 2, L = 5000, Inertia = 304e6, Strength = 0.8 / 1.3;
        var verdict = new TestMember(Strip(5)).Line(G, 2).Line(Q, 2).Verify();

        var shearStiffness = 0.208 * (690 * 120e3 + 50 * 40e3);
        var sagMm = 5 * 4 * Math.Pow(L, 4) / (384 * 11000 * Inertia) + 4 * L * L / (8 * shearStiffness);
        Assert.Equal(Design * L * L / 8 / 3.8e6 / (Strength * 24), verdict.Ratio("bending"), 1e-3);
        Assert.Equal(Design * L / 2 * 2.4e6 / (Inertia * 1000) / (Strength * 0.8), verdict.Ratio("rolling-shear"), 1e-3);
        Assert.Equal(Design * L / 2 * 2.6e6 / (Inertia * 1000) / (Strength * 2.0), verdict.Ratio("shear"), 1e-3);
        Assert.Equal(sagMm / (L / 300), verdict.Ratio("deflection-inst"), 2e-3);
        Assert.Equal(sagMm * (1.6 + 1.18) / 2 / (L / 200), verdict.Ratio("deflection-fin"), 2e-3);
    }

    // The span and the first combination come before, and must not hide the overhang.
    [Fact]
    public void An_overhang_governs_with_its_hogging_moment()
    {
        const double Strength = 0.8 / 1.3, ShearN = 1.35 * 1000 + 1.5 * 10e3, MomentNmm = 1.35 * 500e3 + 1.5 * 10e6;
        var verdict = new TestMember(Strip(5) with { Supports = [new(0), new(4000)] }).Line(G, 1).Point(Q, 10, 5).Verify();

        Assert.Equal(MomentNmm / 3.8e6 / (Strength * 24), verdict.Ratio("bending"), 1e-3);
        Assert.Equal(ShearN * 2.4e6 / (304e6 * 1000) / (Strength * 0.8), verdict.Ratio("rolling-shear"), 1e-3);
        Assert.Equal(4000, verdict.Worst("rolling-shear").XMm);
    }

    [Fact]
    public void A_wall_buckles_with_the_published_slenderness()
    {
        var design = Strip(3, 30, 30, 30);
        var check = new TestMember(design).Compression(G, 100).Verify().Worst("buckling");

        // The same table gives i_ef = 2.98 cm at 3 m.
        var relative = 3000 / 29.8 / Math.PI * Math.Sqrt(21.0 / 7400);
        var k = 0.5 * (1 + 0.1 * (relative - 0.3) + relative * relative);
        Assert.Equal(135e3 / 60e3 / (0.6 * 21 / 1.3) * (k + Math.Sqrt(k * k - relative * relative)), check.Utilisation, 0.01);
    }

    // 60 minutes: the first 30 mm take 46.2 minutes, the other 13.8 char 18 mm at twice the rate, and 7 mm more are too hot.
    [Fact]
    public void A_floor_in_fire_keeps_the_layers_above_the_char()
    {
        var verdict = new TestMember(Strip(4, 30, 20, 30, 20, 30) with { Fire = new(60, Faces.Bottom) }).Line(G, 2).Line(Q, 2).Verify();

        const double Centroid = (30 * 15 + 25 * 62.5) / 55;
        var inertia = 1000 * ((27000 + 15625) / 12.0 + 30 * Math.Pow(Centroid - 15, 2) + 25 * Math.Pow(62.5 - Centroid, 2));
        Assert.Equal((2 + 0.3 * 2) * 2e6 * (75 - Centroid) / inertia / (1.15 * 24), verdict.Ratio("fire-bending"), 1e-3);
    }

    [Fact]
    public void A_panel_that_burns_through_fails() =>
        Assert.True(new TestMember(Strip(3, 20, 20, 20) with { Fire = new(90, Faces.Bottom) }).Line(G, 1).Verify().Worst("fire").Fails);

    [Fact]
    public void A_floor_vibrates_with_its_shear_deformation()
    {
        var verdict = new TestMember(Strip(5) with { Floor = new() }).Line(G, 2).Line(Q, 2).Verify();

        var stiffness = 1 / (1 / (11000 * 304e6) + Math.Pow(Math.PI / 5000, 2) / (0.208 * 84.8e6));
        var frequency = verdict.Checks.Single(check => check.Note?.En == "frequency");
        Assert.Equal(Math.PI / (2 * 5000 * 5000) * Math.Sqrt(stiffness / (2 / 9810.0)), frequency.Value("f_1_Hz"), 0.05);
    }

    [Fact]
    public void Clt_is_not_checked_in_the_weather()
    {
        var verdict = new TestMember(Strip(4) with { ServiceClass = ServiceClass.Three }).Line(G, 1).Verify();

        Assert.Empty(verdict.Checks);
        Assert.Contains("service class 3", verdict.Skipped[0].Reason.En);
    }

    private static MemberDesign Strip(double lengthM, params double[] layersMm)
    {
        var strip = new PanelStrip(Layup.Alternating(layersMm.Length > 0 ? layersMm : [40, 20, 40, 20, 40]), StrengthClasses.C24, 1000);
        return Design("C24", 1000, strip.Outline.HeightMm, lengthM) with { Composite = strip };
    }
}
