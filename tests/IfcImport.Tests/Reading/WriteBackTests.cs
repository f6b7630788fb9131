using System.Text;
using System.Text.Json;
using IfcTimberCheck.IfcImport.Model;
using IfcTimberCheck.IfcImport.WriteBack;
using IfcTimberCheck.ModelBuilder;
using static IfcTimberCheck.IfcImport.Tests.Reading.Snippet;

namespace IfcTimberCheck.IfcImport.Tests.Reading;

public class WriteBackTests
{
    private const string Remark = @"Träger 'A' \ 木柱";

    [Theory]
    [InlineData("Ifc2X3", "\r\n")]
    [InlineData("Ifc4", "\n")]
    [InlineData("Ifc4X3", "")]
    public void Every_original_byte_stays_and_a_rerun_replaces_our_sets(string schema, string newLine)
    {
        var original = Export(schema).ReplaceLineEndings(newLine);
        var end = original.LastIndexOf("ENDSEC", StringComparison.Ordinal);

        var first = Written(original, "fail");

        Assert.StartsWith(original[..end], first, StringComparison.Ordinal);
        Assert.EndsWith(original[end..], first, StringComparison.Ordinal);
        Assert.Contains(@"IFCLABEL('Tr\X2\00E4\X0\ger ''A'' \\ \X2\672867F1\X0\')", first, StringComparison.Ordinal);
        Assert.Equal(schema == "Ifc2X3", first[end..].Contains("IFCOWNERHISTORY", StringComparison.Ordinal));
        Assert.Equal(first, Written(first, "fail"));
        Assert.Equal(Written(original, "pass"), Written(first, "pass"));
        Assert.Empty(Open(first).Problems);
    }

    [Fact]
    public void A_file_that_is_copied_in_several_pieces_keeps_every_byte()
    {
        var original = Ifc(Block + string.Concat(Enumerable.Range(1000, 30_000).Select(id => $"\n#{id}=IFCDIRECTION((1.,0.,0.));")));
        var end = original.LastIndexOf("ENDSEC", StringComparison.Ordinal);

        Assert.StartsWith(original[..end], Written(original, "fail"), StringComparison.Ordinal);
    }

    [Fact]
    public void A_property_that_a_foreign_set_shares_with_ours_stays()
    {
        var written = Written(Ifc(Block + """

            #200=IFCPROPERTYSINGLEVALUE('Status',$,IFCLABEL('shared'),$);
            #201=IFCPROPERTYSINGLEVALUE('Remark',$,IFCLABEL('stale'),$);
            #202=IFCPROPERTYSET('0000000000000000000202',$,'EC5_TimberCheck',$,(#200,#201));
            #203=IFCRELDEFINESBYPROPERTIES('0000000000000000000203',$,$,$,(#30),#202);
            #204=IFCPROPERTYSET('0000000000000000000204',$,'Foreign',$,(#200));
            #205=IFCRELDEFINESBYPROPERTIES('0000000000000000000205',$,$,$,(#30),#204);
            """), "pass");

        Assert.Equal(new("Foreign", "Status", new IfcText("shared")), Open(written).Beam().Properties.Single());
        Assert.DoesNotContain("stale", written, StringComparison.Ordinal);
    }

    [Fact]
    public void Elements_with_one_GlobalId_get_sets_with_different_ones()
    {
        var ids = Written(Ifc().With("0000000000000000000040", "0000000000000000000030"), "pass").Split('\n')
            .Where(line =>
                line.Contains("=IFCPROPERTYSET(", StringComparison.Ordinal) || line.Contains("BYPROPERTIES(", StringComparison.Ordinal))
            .Select(line => line.Split('\'')[1]).ToHashSet();

        Assert.Equal(4, ids.Count);
        Assert.All(ids, id => Assert.Matches("^[0-3][0-9A-Za-z_$]{21}$", id));
    }

    [TheoryWith(Needs.NodePeers)]
    [InlineData("Ifc2X3")]
    [InlineData("Ifc4")]
    [InlineData("Ifc4X3")]
    public void Web_ifc_reads_our_sets_back(string schema)
    {
        using var folder = new TempFolder();
        var path = folder.Write("checked.ifc", Written(Written(Export(schema), "fail"), "pass"));

        using var found = JsonDocument.Parse(Programs.RunPeer("properties.cjs", path, IfcProperty.OwnSet));

        Assert.All(IfcModel.Open(path).Elements, element =>
        {
            var set = found.RootElement.GetProperty(element.GlobalId).EnumerateArray().Single();
            Assert.Equal(("pass", Remark), (set.GetProperty("Status").GetString(), set.GetProperty("Remark").GetString()));
            Assert.Equal((0.71, 4.0), (set.GetProperty("Utilisation").GetDouble(), set.GetProperty("Span").GetDouble()));
            Assert.True(set.GetProperty("Resolved").GetBoolean());
            Assert.False(set.TryGetProperty("Unbounded", out _));
        });
    }

    private static string Export(string schema)
    {
        var model = new IfcBuilder();
        model.Bar("Joist", Vec3.Zero, new(4000, 0, 0), 80, 200).Common("LoadBearing", true);
        model.Bar("Post", Vec3.Zero, new(0, 0, -2500), 120, 120);
        return model.ToIfc(new() { Schema = Enum.Parse<ExportSchema>(schema), Unit = ExportUnit.Metre });
    }

    private static string Written(string text, string status)
    {
        var model = Open(text);
        (string, IfcValue)[] values =
        [
            ("Status", new IfcText(status)), ("Remark", new IfcText(Remark)), ("Utilisation", new IfcNumber(0.71)),
            ("Span", new IfcNumber(4000, Measure.Length)), ("Resolved", new IfcFlag(true)),
            ("Unbounded", new IfcNumber(double.PositiveInfinity)),
        ];
        using var output = new MemoryStream();
        PropertyWriter.Write(model, model.Elements.Select(element => new ElementProperties(element.StepId, values)), output);
        return Encoding.UTF8.GetString(output.ToArray());
    }
}
