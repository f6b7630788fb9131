using System.Text;
using IfcTimberCheck.Checker.Basis;
using IfcTimberCheck.Checker.Input;
using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.DesignCore.Materials;

namespace IfcTimberCheck.Checker.Tests.Basis;

public class BasisReadingTests
{
    private const string Sample = """
        annex: EN
        service_class: 2
        materials:
          Old spruce: {based_on: C24, f_m_k: 20 N/mm2, E_0_mean: 5.5 GPa}
        elements:
          - match: &all {name: ["Träger*", "x"], properties: {Pset_BeamCommon.LoadBearing: "*"}}
            class: Old spruce
            fire: {minutes: 30, sides: 3, method: reduced-properties}
          - {match: {name: "Träger*"}, class: old spruce, buckling_length: {y: 3 m}, deflection_limits: {fin: span/250}}
        loads:
          - {match: *all, action: imposed-A, area: code, partitions: true}
          - {match: {name: "Träger*"}, action: wind, case: left, point: -5 kN, at: 1.2 m}
        """;

    private static readonly Subject Girder = new(Imported.Model(model => model.Beam("Träger 1")).Elements[0]);

    [Fact]
    public void An_empty_basis_keeps_the_defaults_and_states_no_service_class()
    {
        var basis = DesignBasis.Parse("# nothing\n");
        Assert.Equal(("DE", true, true, true, false),
            (basis.Annex.Code, basis.SelfWeight, basis.ShearDeformation, basis.SizeFactor, basis.HasLoads));
        Assert.Equal(new ElementSettings(), basis.SettingsFor(Girder));
    }

    [Fact]
    public void A_material_changes_its_class_and_lowers_the_fractile_with_the_mean()
    {
        var timber = DesignBasis.Parse(Sample).SettingsFor(Girder).Class!;
        Assert.Equal(("Old spruce", 20, 21, 5500, 3700), (timber.Name, timber.FmK, timber.Fc0K, timber.E0Mean, timber.E005));
    }

    [Theory]
    [InlineData("area: 1.5 kN/m2", 0.0015)]
    [InlineData("area: 1,5 kN/m²", 0.0015)]
    [InlineData("area: 1,5\u00A0KN/m^2, case: a", 0.0015)]
    [InlineData("area: 150daN/m2", 0.0015)]
    [InlineData("area: 1.5e3 Pa", 0.0015)]
    [InlineData("area: −0,625 kPa", -0.000625)]
    [InlineData("line: 800 N/m", 0.8)]
    [InlineData("point: 2,5 kN, at: 1,2 m", 2500)]
    public void Loads_are_read_in_newtons_and_millimetres(string load, double expected) =>
        Assert.Equal(expected, DesignBasis.Parse($"loads: [{{match: {{}}, action: wind, {load}}}]").LoadsOn(Girder).Single().Value, 1e-9);

    [Theory]
    [InlineData("imposed-A, area: code", 2.0, 1000.0)]
    [InlineData("imposed-A, area: code, partitions: true", 2.8, 1000.0)]
    [InlineData("imposed-C, area: code, partitions: true", 5.0, 4000.0)]
    [InlineData("imposed-C, area: 3 kN/m2, partitions: true", 3.8, null)]
    public void The_code_gives_its_loads_on_request(string entry, double areaKNPerM2, double? concentratedN)
    {
        var load = DesignBasis.Parse($"loads: [{{match: {{}}, action: {entry}}}]").LoadsOn(Girder).Single();
        Assert.Equal(areaKNPerM2, load.Value * 1e3, 1e-9);
        Assert.Equal(concentratedN, load.ConcentratedN);
    }

    [Fact]
    public void Permanent_loads_never_exclude_each_other()
    {
        var load = DesignBasis.Parse("loads: [{match: {}, action: permanent, case: screed, line: 1 kN/m}]").LoadsOn(Girder).Single();
        Assert.Equal(new StatedLoad(ActionKind.Permanent, "", LoadShape.Line, 1), load);
    }

    [Theory]
    [InlineData("annex: DE\nservice_clas: 1", 2, "'service_class'")]
    [InlineData("annex: DE\nannex: EN", 2, "twice")]
    [InlineData("service_class: 4", 1, "1 to 3")]
    [InlineData("format: 2", 1, "format 1")]
    [InlineData("self_weight:", 1, "true or false")]
    [InlineData("elements:\n- match: {}\n  class: GL24x", 3, "Did you mean 'GL24")]
    [InlineData("elements:\n- class: C24\n  macth: {}", 3, "'macth'")]
    [InlineData("elements:\n- match:\n  class: C24", 2, "conditions")]
    [InlineData("elements:\n- match: {nmae: x}", 2, "'name'")]
    [InlineData("elements:\n- match: {role: jiost}", 2, "'joist'")]
    [InlineData("elements:\n- match:\n    name: *Balken", 3, "quotes")]
    [InlineData("elements:\n- match: {}\n  buckling_length: 3 mm", 3, "0.05 m")]
    [InlineData("elements:\n- match: {}\n  buckling_length: {x: 3 m}", 3, "unknown key 'x'")]
    [InlineData("elements:\n- match: {}\n\tclass: C24", 3, "tabs")]
    [InlineData("materials:\n  c24: {based_on: C30}", 2, "exists")]
    [InlineData("loads:\n- {match: {}, action: snwo, area: 1 kN/m2}", 2, "'snow'")]
    [InlineData("loads:\n- {match: {}, action: snow, aera: 1 kN/m2}", 2, "'area'")]
    [InlineData("loads:\n- {match: {}, action: snow, area: 1.5}", 2, "needs a unit")]
    [InlineData("loads:\n- {match: {}, action: snow, area: 1.5 kN/m}", 2, "'kN/m2'")]
    [InlineData("loads:\n- {match: {}, action: snow, area: -1 kN/m2}", 2, "zero or more")]
    [InlineData("loads:\n- {match: {}, action: snow, area: 1,500 N/m2}", 2, "ambiguous")]
    [InlineData("loads:\n- {match: {}, action: snow, area: 1.500 N/m2}", 2, "ambiguous")]
    [InlineData("loads:\n- {match: {}, action: snow, area: 1e9 kN/m2}", 2, "implausibly")]
    [InlineData("loads:\n- {match: {}, action: snow, line: NaN kN/m}", 2, "a number")]
    [InlineData("loads:\n- {match: {}, action: snow, area: code}", 2, "no code value")]
    [InlineData("loads:\n- {match: {}, action: snow, point: 1 kN}", 2, "'at' is missing")]
    [InlineData("loads:\n- {match: {}, action: snow, line: 1 kN/m, at: 1 m}", 2, "point load")]
    [InlineData("loads:\n- {match: {}, action: snow, line: 1 kN/m, area: 1 kPa}", 2, "together")]
    [InlineData("loads:\n- {match: {}, action: permanent, area: 150 kg/m2}", 2, "100 kg weigh about 1 kN")]
    [InlineData("annex:DE\nservice_class: 1", 1, "space after the colon")]
    [InlineData("annex: DE\ncatalogue: \"C:\\Users\\parts.yaml\"", 2, "single quotes")]
    [InlineData("loads:\n  - {}\n  – {match: {}}", 3, "plain hyphen")]
    [InlineData("```yaml\nannex: DE\n```", 1, "Remove the lines")]
    [InlineData("annex: DE\n---\nannex: EN", 2, "second document")]
    public void A_fault_is_named_with_its_line(string yaml, int line, string words)
    {
        var fault = Assert.Throws<InputException>(() => DesignBasis.Parse(yaml));
        Assert.Contains(words, fault.Message, StringComparison.Ordinal);
        Assert.Equal(line, fault.Line);
    }

    [Theory]
    [InlineData(65001, true)]
    [InlineData(1200, true)]
    [InlineData(1200, false)]
    [InlineData(1201, true)]
    [InlineData(12000, true)]
    [InlineData(1252, false)]
    public void The_file_is_read_as_Windows_editors_save_it(int codePage, bool withMark)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        using var folder = new TempFolder();
        File.WriteAllBytes(
            folder.PathOf("b.yaml"), [.. withMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(Sample.ReplaceLineEndings("\r\n"))]);
        var settings = DesignBasis.Read(folder.PathOf("b.yaml")).SettingsFor(Girder);
        Assert.Equal((ServiceClass.Two, 3000), (settings.ServiceClass, settings.BucklingLengthYMm));
    }

    [Theory]
    [InlineData("“Träger*”")]
    [InlineData("„Träger 1“")]
    [InlineData("'Tra\u0308ger 1'")]
    [InlineData("\"\u200BTrä\u00ADger\u20091\"")]
    public void A_pattern_from_a_word_processor_loses_no_load(string pattern) =>
        Assert.Single(DesignBasis.Parse($"loads: [{{match: {{name: {pattern}}}, action: snow, line: 1 kN/m}}]").LoadsOn(Girder));

    [Fact]
    public void A_material_is_found_however_its_umlaut_is_written()
    {
        var basis = DesignBasis.Parse("materials: {Lärche: {based_on: C24}}\nelements: [{match: {}, class: La\u0308rche}]");
        Assert.Equal("Lärche", basis.SettingsFor(Girder).Class!.Name);
    }

    // 1 psf is 47.880 Pa.
    [Theory]
    [InlineData("KN/qm", 1e-3)]
    [InlineData("psf", 47.880e-6)]
    public void An_area_load_may_have_the_unit_of_the_trade(string unit, double nPerMm2) =>
        Assert.Equal(nPerMm2, Dimension.AreaLoad.FactorOf(unit)!.Value, 1e-9);

    [Fact]
    public void A_line_in_another_encoding_does_not_garble_the_rest() =>
        Assert.Equal("Träger\nStütze", InputFile.Decode([.. "Träger\r\n"u8, .. Encoding.Latin1.GetBytes("Stütze")], "b.yaml"));

    [Fact]
    public void Past_a_limit_comes_a_refusal()
    {
        using var folder = new TempFolder();
        var doubling = "a0: &a0 [x, x]\n" + string.Concat(Enumerable.Range(1, 25).Select(i => $"a{i}: &a{i} [*a{i - 1}, *a{i - 1}]\n"));
        foreach (var text in new[] { doubling, $"a: {new string('[', 40)}{new string(']', 40)}", new string('#', YamlFile.LimitBytes + 1) })
        {
            var fault = Assert.Throws<InputException>(() => DesignBasis.Read(folder.Write("b.yaml", text)));
            Assert.Contains("limit", fault.Message, StringComparison.Ordinal);
        }
    }

    // MUTATION_ROUNDS makes the run longer.
    [Fact]
    public void A_damaged_basis_is_read_or_refused_but_never_crashes()
    {
        const string Marks = "{}[]:,*&!|>-#\"'\\%? \n\t09.e";
        var random = new Random(5);
        var rounds = int.TryParse(Environment.GetEnvironmentVariable("MUTATION_ROUNDS"), out var wanted) ? wanted : 500;
        for (var round = 0; round < rounds; round++)
        {
            var text = Sample;
            for (var edits = random.Next(1, 4); edits > 0; edits--)
            {
                var at = random.Next(text.Length - 8);
                text = text.Remove(at, random.Next(3) * random.Next(4)).Insert(at, Marks[random.Next(Marks.Length)].ToString());
            }

            var fault = Record.Exception(() => DesignBasis.Parse(text).LoadsOn(Girder));
            Assert.True(fault is null or InputException { Line: > 0 }, $"{text}\n{fault}");
        }
    }
}
