using IfcTimberCheck.DesignCore.Checks;
using IfcTimberCheck.DesignCore.Joints.Axial;
using IfcTimberCheck.DesignCore.Joints.Dowels;
using IfcTimberCheck.DesignCore.Materials;

namespace IfcTimberCheck.DesignCore.Tests.Joints;

/// <summary>By hand, a 12 mm dowel of S235 in C24 has f_h d = 303.07 N/mm and M_y = 69,071 Nmm, so that √(M_y f_h d) = 4575.3 N.</summary>
public class FastenerShearTests
{
    private const double Root = 4575.3;

    private static readonly Fastener Dowel = new(FastenerKind.Dowel, 12, 360);
    private static readonly Fastener Bolt = Dowel with { Kind = FastenerKind.FittedBolt };

    [Theory]
    [InlineData('a', 4702.3)]
    [InlineData('b', 4702.3)]
    [InlineData('c', 1947.7)]
    [InlineData('d', 1774.7)]
    [InlineData('e', 1774.7)]
    [InlineData('f', 1247.8)]
    public void Single_shear_has_the_modes_of_the_handbooks_nails(char mode, double capacityN) =>
        Near(capacityN, Step(new(new(FastenerKind.Nail, 4.2, 600), [Wood(60), Wood(60)]), $"F_v,{mode}"));

    [Theory]
    [InlineData('g', 11885.2)]
    [InlineData('h', 15153.6)]
    [InlineData('j', 5677.5)]
    [InlineData('k', 6615.9)]
    public void Double_shear_has_the_modes_of_the_handbooks_dowels(char mode, double capacityN)
    {
        var across = Wood(60) with { GrainAngle = Math.PI / 2 };

        Near(capacityN, Step(new(Dowel, [across, Wood(100), across]), $"F_v,{mode}"));
    }

    [Fact]
    public void It_does_not_matter_which_of_two_unlike_members_comes_first()
    {
        var (thin, thick) = (Wood(25), new TimberLayer(StrengthClasses.Named("D40"), 90) { GrainAngle = 1 });
        var (one, other) = (Of(Dowel, thin, thick), Of(Dowel, thick, thin));

        Assert.Equal(('d', 'e'), (one.Mode.Letter, other.Mode.Letter));
        Near(one.PerPlane.Value, other.PerPlane.Value);
    }

    [Theory]
    [InlineData(6, 40, 'a', 0.4 * 303.07 * 40)]
    [InlineData(6, 120, 'b', 1.15 * 1.41421 * Root)]
    [InlineData(12, 10, 'c', 3030.7)]
    [InlineData(12, 50, 'd', 8148.7)]
    [InlineData(12, 120, 'e', 2.3 * Root)]
    [InlineData(9, 120, 'b', (1.15 * 1.41421 + 2.3) / 2 * Root)]
    public void One_outer_plate_is_thin_thick_or_between(double plateMm, double woodMm, char mode, double capacityN) =>
        Is(mode, capacityN, Of(Bolt, new SteelLayer(plateMm), Wood(woodMm)));

    [Theory]
    [InlineData(10, 'f', 3030.7)]
    [InlineData(50, 'g', 8148.7)]
    [InlineData(120, 'h', 2.3 * Root)]
    public void A_slotted_in_plate_clamps_however_thin_it_is(double woodMm, char mode, double capacityN) =>
        Is(mode, capacityN, Of(Dowel, Wood(woodMm), new SteelLayer(3), Wood(woodMm)));

    [Theory]
    [InlineData(6, 40, 'j', 6061.4)]
    [InlineData(6, 120, 'k', 1.15 * 1.41421 * Root)]
    [InlineData(12, 40, 'l', 6061.4)]
    [InlineData(12, 120, 'm', 2.3 * Root)]
    public void Two_outer_plates(double plateMm, double woodMm, char mode, double capacityN) =>
        Is(mode, capacityN, Of(Bolt, new SteelLayer(plateMm), Wood(woodMm), new SteelLayer(plateMm)));

    [Fact]
    public void A_loose_hole_clamps_nothing() =>
        Is('b', 1.15 * 1.41421 * Root, Of(Bolt, new SteelLayer(20) { ClearanceMm = 2 }, Wood(120)));

    [Theory]
    [InlineData(100, (8148.7 + 2.3 * Root) / 2)]
    [InlineData(40, 6061.4)]
    public void The_planes_of_two_plates_add_up_only_in_compatible_modes(double innerMm, double meanN) =>
        Near(meanN, Of(Dowel, Wood(50), new SteelLayer(12), Wood(innerMm), new SteelLayer(12), Wood(50)).PerPlane.Value);

    [Theory]
    [InlineData(0, true, 0)]
    [InlineData(30, true, 3 * 2.5 * 552.92 / 4)]
    [InlineData(58, true, 0.25 * 1.15 * 1.41421 * Root)]
    [InlineData(58, false, 0)]
    public void The_rope_effect_needs_a_known_washer_and_has_its_limit(double washerMm, bool isOn, double gainN)
    {
        var bolt = Bolt with { Washer = washerMm > 0 ? new Washer(washerMm, 14) : null };
        var shear = new FastenerShear(bolt, [Wood(120), Wood(120)]) { UsesRopeEffect = isOn };

        Near(1.15 * 1.41421 * Root + gainN, shear.Characteristic(Working.Silent, 0).PerPlane.Value);
    }

    [Theory]
    [InlineData(120, 2 * Root)]
    [InlineData(50, 2 * Root * 50 / 69.444)]
    public void The_simplified_method_lowers_thin_timber_beside_a_plate(double woodMm, double capacityN) => Near(
        capacityN, Step(new(Dowel, [Wood(woodMm), new SteelLayer(8), Wood(woodMm)]) { Method = ShearMethod.Simplified }, "F_v,Rk"));

    [Theory]
    [InlineData(45, 1)]
    [InlineData(20, 0.7)]
    public void A_staple_in_osb_gives_the_value_of_the_wall_sheet(double crownDegrees, double share)
    {
        var staple = new Fastener(FastenerKind.Staple, 1.53, 800) { MyRk = 470, CrownAngle = crownDegrees * Math.PI / 180 };
        var shear =
            new FastenerShear(staple, [new PanelLayer(PanelGrades.Named("OSB/3", 15)), Wood(25)]) { Method = ShearMethod.Simplified };

        Near(share * 372.9, shear.Design(Working.Silent, 0, ServiceClass.One, LoadDuration.ShortTerm).PerPlane.Value);
        Near(Math.Sqrt(0.4 * 0.6), shear.KMod(ServiceClass.One, LoadDuration.Permanent));
    }

    [Theory]
    [InlineData(false, 0, 26.24)]
    [InlineData(false, 90, 26.24 / 1.1)]
    [InlineData(true, 0, 8.08)]
    public void Clt_beds_a_dowel_as_blass_and_uibel_found_for_400_kg(bool isEdge, double degrees, double strength)
    {
        var layer = new CltLayer(StrengthClasses.C24 with { RhoK = 400 }, 100, isEdge);

        Assert.Equal(strength, layer.Embedment(Working.Silent, Dowel, degrees * Math.PI / 180, LayerSymbols.First).Value, 0.3);
    }

    [Theory]
    [InlineData("Dowel", 12, 4490.8)]
    [InlineData("Nail", 4, 869.76)]
    [InlineData("Staple", 2, 2 * 187.33)]
    public void Slip_follows_table_7_1_and_doubles_beside_steel(string kind, double diameterMm, double slip)
    {
        var fastener = new Fastener(Enum.Parse<FastenerKind>(kind), diameterMm, 800);

        Near(slip, new FastenerShear(fastener, [Wood(40), Wood(40)]).SlipModulusNPerMm);
        Near(4 * slip, new FastenerShear(fastener, [Wood(40), new SteelLayer(2), Wood(40)]).SlipModulusNPerMm);
    }

    [Fact]
    public void Outside_the_rules_there_is_a_reason()
    {
        Assert.Null(new FastenerShear(Dowel, [Wood(40), Wood(40)]).Obstacle);
        Assert.All<FastenerShear>(
            [
                new(Dowel, [Wood(40)]),
                new(Dowel with { DiameterMm = 36 }, [Wood(40), Wood(40)]),
                new(Dowel, [new SteelLayer(5), Wood(40)]),
                new(Bolt, [new SteelLayer(5), new SteelLayer(5), Wood(40)]),
                new(Dowel, [Wood(40), Wood(40)]) { Method = ShearMethod.SimplifiedNails },
                new(Bolt, [new PanelLayer(PanelGrades.Named("GKB", 15)), Wood(40)]),
            ],
            shear => Assert.NotNull(shear.Obstacle));
    }

    [Theory]
    [InlineData(8, 800, 53_487)]
    [InlineData(8, 300, 20_057)]
    [InlineData(30, 300, 623_387)]
    public void Yield_moments_are_those_of_the_thesis(double diameterMm, double fuK, double momentNmm) =>
        Near(momentNmm, new Fastener(FastenerKind.Dowel, diameterMm, fuK).YieldMoment(Working.Silent).Value);

    [Fact]
    public void Embedment_is_that_of_the_thesis()
    {
        Assert.Equal(26.4, Embedment(8), 0.05);
        Assert.Equal(0.26, 1 - Embedment(30) / Embedment(6), 0.006);

        static double Embedment(double d) => Wood(50).Embedment(Working.Silent, Dowel with { DiameterMm = d }, 0, LayerSymbols.First).Value;
    }

    [Theory]
    [InlineData("ShortTerm", false, 1.15, 1.00)]
    [InlineData("Permanent", false, 1.40, 1.22)]
    [InlineData("Instantaneous", true, 0.95, 0.83)]
    public void Two_hinges_have_the_exact_prefactors_of_the_thesis(
        string duration, bool isAccidental, double prefactor, double overStandard)
    {
        var lasting = Enum.Parse<LoadDuration>(duration);
        Assert.All<FastenerShear>([new(Dowel, [Wood(200), Wood(200)]), new(Dowel, [Wood(200), new SteelLayer(10), Wood(200)])], shear =>
        {
            var exact = shear.FromDesignValues(Working.Silent, 0, ServiceClass.One, lasting, isAccidental).PerPlane.Value;

            Assert.Equal(prefactor, shear.ExactPrefactor(0, ServiceClass.One, lasting, isAccidental), 0.006);
            Assert.Equal(
                overStandard, exact / shear.Design(Working.Silent, 0, ServiceClass.One, lasting, isAccidental).PerPlane.Value, 0.006);
        });
    }

    // Two hinges need 3.414 √(M_y,d / f_h,d d): 59.1 mm at k_mod = 0.9 by hand, and 1.22 times as much at 0.6.
    [Theory]
    [InlineData("ShortTerm", 59.1)]
    [InlineData("Permanent", 59.1 * 1.22)]
    public void A_low_k_mod_needs_thicker_timber_for_two_hinges(string duration, double neededMm)
    {
        Assert.Equal((Ductility.OneHinge, Ductility.Full), (With(0.99 * neededMm), With(1.01 * neededMm)));

        Ductility With(double thicknessMm) => new FastenerShear(Dowel, [Wood(thicknessMm), Wood(300)])
            .FromDesignValues(Working.Silent, 0, ServiceClass.One, Enum.Parse<LoadDuration>(duration)).Mode.Ductility;
    }

    private static TimberLayer Wood(double thicknessMm) => new(StrengthClasses.C24, thicknessMm);

    private static ShearCapacity Of(Fastener fastener, params Layer[] layers) =>
        new FastenerShear(fastener, layers) { UsesRopeEffect = false }.Characteristic(Working.Silent, 0);

    private static double Step(FastenerShear shear, string symbol) =>
        new Check(Distance.Kind, "", w => shear.Characteristic(w, 0).PerPlane).Steps().Single(step => step.Symbol == symbol).Value;

    private static void Is(char mode, double capacityN, ShearCapacity found)
    {
        Assert.Equal(mode, found.Mode.Letter);
        Near(capacityN, found.PerPlane.Value);
    }

    private static void Near(double expected, double actual) => Assert.Equal(expected, actual, 5e-4 * expected);
}
