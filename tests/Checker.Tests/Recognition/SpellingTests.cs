using IfcTimberCheck.Checker.Recognition;
using IfcTimberCheck.Checker.Tests.Basis;
using IfcTimberCheck.ModelBuilder;

namespace IfcTimberCheck.Checker.Tests.Recognition;

public class SpellingTests
{
    [Theory]
    [InlineData("Fichte/Tanne")]
    [InlineData("KONSTRUKTIONSVOLLHOLZ")]
    [InlineData("Laerche")]
    [InlineData("Douglas Fir-Larch")]
    [InlineData("Hem-Fir")]
    [InlineData("Coastal Douglas fir")]
    [InlineData("StructuralTimber")]
    [InlineData("Bois lamelle-colle")]
    [InlineData("Épicéa")]
    [InlineData("Naaldhout")]
    [InlineData("Limträ")]
    [InlineData("Konstruksjonsvirke")]
    [InlineData("Træ")]
    [InlineData("Liimapuu")]
    [InlineData("構造用集成材 E105")]
    [InlineData("ＬＶＬ")]
    [InlineData("C24")]
    [InlineData("GL28c")]
    public void These_materials_are_certainly_timber(string material)
    {
        var identity = Identify(model => model.Beam("1").Material(material));
        Assert.Equal((Nature.Member, null), (identity.Nature, identity.Reason));
    }

    [Theory]
    [InlineData("Pfette", "Stahl S235", "Other")]
    [InlineData("Pfette", "S355J2", "Other")]
    [InlineData("Pfette IPE 200", null, "Other")]
    [InlineData("Z-Pfette", null, "Other")]
    [InlineData("Joist W12x26", null, "Other")]
    [InlineData("Sturz", "Porenbeton", "Other")]
    [InlineData("Beam", "C30/37", "Other")]
    [InlineData("Beam", "Concrete C24", "Other")]
    [InlineData("Streifen", "Holzwolle", "Other")]
    [InlineData("Beam", "C30", "PossibleMember")]
    [InlineData("First floor beam", null, "PossibleMember")]
    [InlineData("Beam without holes", null, "PossibleMember")]
    [InlineData("Dampfsperre", null, "PossibleMember")]
    [InlineData("Timber beam", "Steel", "PossibleMember")]
    [InlineData("Träger", "Holz-Beton-Verbund", "PossibleMember")]
    [InlineData("Firstpfette", "Solid", "Member")]
    [InlineData("GL24h with bolts", null, "Member")]
    [InlineData("80x200 C24", null, "LikelyMember")]
    [InlineData("Solive 12", null, "Member")]
    [InlineData("Fenstersturz", "Holz", "Member")]
    [InlineData("Stair trimmer", "Timber", "Member")]
    [InlineData("Fußplatte", "Holz", "Member")]
    [InlineData("Konterlattung", "Holz", "NotStructure")]
    [InlineData("Stützenverkleidung", "Eiche", "NotStructure")]
    [InlineData("Handrail", "Oak", "NotStructure")]
    [InlineData("Poutrelle de coffrage", "Bois", "NotStructure")]
    [InlineData("Joist hanger", null, "Hardware")]
    [InlineData("Holzschraube 8x200", null, "Hardware")]
    public void Name_and_material_are_weighed_together(string name, string? material, string nature) =>
        Assert.Equal(nature, Identify(model => model.Beam(name).Material(material)).Nature.ToString());

    [Theory]
    [InlineData("1", "BSH GL 24 h", "GL24h", "Stated")]
    [InlineData("1", "bsh_gl28-c_si", "GL28c", "Stated")]
    [InlineData("1", "GL24 Holz", "GL24c", "Incomplete")]
    [InlineData("BSH GL24h", "GL24", "GL24h", "Stated")]
    [InlineData("GL28 h=400", "Holz", "GL28c", "Incomplete")]
    [InlineData("1", "KVH C 30", "C30", "Stated")]
    [InlineData("1", "NH S10 TS", "C24", "Stated")]
    [InlineData("1", "Duobalken C24", "GST C24", "Stated")]
    [InlineData("1", "Eiche D30", "D30", "Stated")]
    [InlineData("1", "LVL 48P", "LVL 48 P", "Stated")]
    [InlineData("45x195 C16", "Wood", "C16", "Stated")]
    [InlineData("Timber GL28h", "GL24h", "GL24h", "Incomplete")]
    [InlineData("Column C30", "Wood", "C24", "Absent")]
    [InlineData("Timber column C40", "Wood", "C24", "Absent")]
    [InlineData("Stütze S13", "Holz", "C24", "Absent")]
    [InlineData("Holzpfosten D40", "Holz", "C24", "Absent")]
    [InlineData("1", "Brettschichtholz", "GL24c", "Absent")]
    [InlineData("1", "Kerto-S", "LVL 32 P", "Absent")]
    public void A_class_is_read_however_it_is_spelt_and_a_mark_is_not(string name, string material, string expected, string source)
    {
        var reading = Identify(model => model.Beam(name).Material(material)).Class;
        Assert.Equal((expected, source), (reading.Timber.Name, reading.Source.ToString()));
    }

    [Fact]
    public void A_property_gives_the_class_but_our_own_result_does_not()
    {
        Assert.Equal(
            "C30", Identify(model => model.Beam("1").Material("Holz").Property("Statik", "Festigkeitsklasse", "C30")).Class.Timber.Name);
        Assert.Equal(ClassSource.Absent,
            Identify(model => model.Beam("1").Material("Holz").Property("EC5_TimberCheck", "StrengthClass", "C24")).Class.Source);
    }

    [Theory]
    [InlineData("Wall", "Gipskarton", "Brettsperrholz", "SolidPanel", "Timber")]
    [InlineData("Wall", "OSB", "Holzständer mit Dämmung", "FramedPanel", "TimberFrame")]
    [InlineData("Wall", "Timber cladding", "Kalksandstein", "Other", "Masonry")]
    [InlineData("Wall", "Parkett", "Stahlbeton", "Other", "Concrete")]
    [InlineData("Wall", "Plasterboard", "Metal stud layer", "Other", "LightPartition")]
    [InlineData("Wall", "Gipskarton", "Mineralwolle", "Other", "LightPartition")]
    [InlineData("Nichttragende Wand", "Putz", "Ziegel", "Other", "LightPartition")]
    [InlineData("Wall", "Default", "Default", "Other", "Unknown")]
    public void A_wall_is_judged_by_its_layers(string name, string skin, string core, string nature, string family)
    {
        var identity = Identify(model => model.Box("IfcWall", name, Vec3.Zero, new(3000, 140, 2500)).Layers((skin, 20), (core, 120)));
        Assert.Equal((nature, family), (identity.Nature.ToString(), identity.Family.ToString()));
    }

    [Theory]
    [InlineData("M1", "M1", "LikelyMember")]
    [InlineData("M1", "M2", "PossibleMember")]
    [InlineData("M1", null, "LikelyMember")]
    [InlineData("Steel", null, "PossibleMember")]
    public void The_rest_of_the_frame_makes_timber_likely(string neighbour, string? material, string nature)
    {
        var model = Imported.Model(frame =>
        {
            frame.Beam("Timber beam").Material("M1");
            frame.Beam(neighbour == "Steel" ? "Beam" : "Timber beam 2").Material(neighbour);
            frame.Beam("Beam 3").Material(material);
        });
        var identity = Recogniser.Identify(model)[model.Elements[2].StepId];
        Assert.Equal(nature, identity.Nature.ToString());
        Assert.NotNull(identity.Reason);
    }

    [Theory]
    [InlineData("Timber beam C30:1417403", "Member")]
    [InlineData("Beam C30:370", "PossibleMember")]
    [InlineData("Beam C30:37", "Other")]
    [InlineData("Beam:SS4001234", "Other")]
    public void Only_a_serial_number_after_a_colon_means_nothing(string name, string nature) =>
        Assert.Equal(nature, Identify(model => model.Beam(name).Material(null)).Nature.ToString());

    [Fact]
    public void Elements_that_differ_in_one_clue_do_not_share_a_verdict()
    {
        var model = Imported.Model(house =>
        {
            house.Box("IfcWall", "Wall", Vec3.Zero, new(3000, 140, 2500)).Layers(("Spruce", 120));
            house.Box("IfcWall", "Wall", Vec3.Zero, new(3000, 140, 2500)).Layers(("Spruce", 20));
            house.Beam("Joist").Material("Spruce");
            house.Box("IfcFurnishingElement", "Joist", Vec3.Zero, new(900, 900, 700)).Material("Spruce");
        });

        var identities = Recogniser.Identify(model);

        Assert.Equal(
            [Nature.SolidPanel, Nature.Sheathing, Nature.Member, Nature.Other],
            model.Elements.Select(element => identities[element.StepId].Nature));
    }

    [Fact]
    public void Wooden_furniture_is_no_member_and_carries_nothing()
    {
        var identity = Identify(model => model.Box("IfcFurnishingElement", "Beam table", Vec3.Zero, new(900, 900, 700)).Material("Oak"));
        Assert.Equal((false, true), (identity.IsReported, identity.CarriesNothing));
    }

    [Theory]
    [InlineData("R30", 30)]
    [InlineData("F 60-B", 60)]
    [InlineData("REI90", 90)]
    [InlineData("1 HR", 60)]
    [InlineData("1,5 h", 90)]
    [InlineData("D-s2,d0", null)]
    [InlineData("", null)]
    public void A_fire_rating_is_read_in_minutes(string rating, int? minutes) => Assert.Equal(minutes, FireRating.Minutes(rating));

    private static Identity Identify(Action<IfcBuilder> build) => Recogniser.Identify(Imported.Model(build)).Values.Single();
}
