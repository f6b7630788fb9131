using System.IO.Compression;
using System.Text;
using IfcTimberCheck.IfcImport.Model;
using static IfcTimberCheck.IfcImport.Tests.Reading.Snippet;

namespace IfcTimberCheck.IfcImport.Tests.Reading;

public class StepTests
{
    [Theory]
    [InlineData("IFCCARTESIANPOINT((1000.,-25.,0.))")]
    [InlineData(" IFCCARTESIANPOINT((1.E3,-2.5E+1))")]
    [InlineData("IFCCARTESIANPOINT ( ( +1000 , -25. /* y */ , 0. ) ) ")]
    [InlineData("IFCCARTESIANPOINT((10\n00.,-25.,0.))")]
    public void A_point_is_read_however_it_is_written(string point) =>
        Assert.Equal(new(1000, -25, 0), Open(Ifc().With("IFCCARTESIANPOINT((0.,0.,0.))", point)
            .With("#31=IFCLOCALPLACEMENT(#9", "#31=IFCLOCALPLACEMENT($")).Beam().ReadBody().PlacementMm);

    [Theory]
    [InlineData("((1.))")]
    [InlineData("((1.,2.,3.,4.))")]
    [InlineData("((1.,,3.))")]
    [InlineData("((1.,NaN,3.))")]
    [InlineData("((1.,2.,3.)))")]
    [InlineData(" x((1.,2.,3.))")]
    public void A_damaged_point_gives_no_body(string numbers) =>
        Assert.NotNull(Open(Ifc().With("POINT((0.,0.,0.))", "POINT" + numbers)).Beam().ReadBody().Problem);

    [Fact]
    public void A_file_of_many_megabytes_is_read_whole()
    {
        using var folder = new TempFolder();
        var points = Enumerable.Range(1000, 300_000).Reverse().Select(id => $"#{id}=IFCCARTESIANPOINT(({id}.,0.,0.));\n");
        var path = folder.Write("large.ifc", Ifc(Block + string.Concat(points)));

        var file = IfcModel.Open(path).Readers.File;

        Assert.True(file.Bytes.AsSpan().SequenceEqual(File.ReadAllBytes(path)));
        Assert.All(Enumerable.Range(1000, 300_000), id => Assert.Equal(id, file.PlainTriple(file.Find(id)!.Value)?.X));
    }

    [Theory]
    [InlineData(@"Tr\X2\00E4\X0\ger", "Träger")]
    [InlineData(@"\X2\672867F1\X0\:105", "木柱:105")]
    [InlineData(@"\X2\D83CDF32\X0\", "🌲")]
    [InlineData(@"\X4\0001F332\X0\", "🌲")]
    [InlineData(@"\X2\D83C\X0\", "\uFFFD")]
    [InlineData(@"St\X\FCtze", "Stütze")]
    [InlineData(@"St\S\|tze", "Stütze")]
    [InlineData(@"\S\' 5", "§ 5")]
    [InlineData(@"\S\'' 5", "§ 5")]
    [InlineData(@"\PB\S\S\3up", "Słup")]
    [InlineData(@"2'' x 4\\6", @"2' x 4\6")]
    [InlineData(@"C:\Xaver\new", @"C:\Xaver\new")]
    [InlineData("a; #5=IFCWALL(); /* b */", "a; #5=IFCWALL(); /* b */")]
    [InlineData("Tr\\X2\\00\r\nE4\\X0\\g\ner", "Träger")]
    [InlineData("Träger", "Träger")]
    public void Strings_are_decoded(string written, string meant) =>
        Assert.Equal(meant, Open(Ifc().With("'Beam'", $"'{written}'")).Beam().Name);

    [Theory]
    [InlineData("comments")]
    [InlineData("spaces")]
    [InlineData("one line")]
    [InlineData("wrapped anywhere")]
    [InlineData("carriage returns")]
    [InlineData("reverse order")]
    [InlineData("exponents")]
    [InlineData("two data sections")]
    [InlineData("sloppy header")]
    public void Layout_means_nothing(string layout)
    {
        var text = Ifc();
        var lines = text.Split('\n');
        var model = Open(layout switch
        {
            "comments" => text.With("#30=", "/* it's #7=IFCWALL(); */ #30 /* ; */ = ").With(",100.,", ",/* ') */100./**/,"),
            "spaces" => text.With(",", " ,\n\t").With("=IFC", " = ifc").With("(", " ( "),
            "one line" => text.With("\n", ""),
            "wrapped anywhere" => text[..13] + string.Join("\r\n", text[13..].With("\n", "").Chunk(7).Select(piece => new string(piece))),
            "carriage returns" => text.With("\n", "\r"),
            "reverse order" => string.Join('\n', [.. lines[..6], .. Enumerable.Reverse(lines[6..^3]), .. lines[^3..]]),
            "exponents" => text.With("100.,200.", "+1.0000000E+002,2000.00000000000000000000e-1").With("#100", "#2000000000"),
            "two data sections" => text.With("#30=", "ENDSEC;\nDATA;\n#30="),
            _ => text.With("(('')", "(('Joe's house')"),
        });

        Assert.Empty(model.Problems);
        Assert.Equal(("Beam", "IfcBeam", "Ground"), (model.Beam().Name, model.Beam().IfcClass, model.Beam().Storey?.Name));
        Assert.Equal(20e6, model.Beam().Surface().Volume(), 1e-3);
    }

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("windows-1252", false)]
    public void Encodings_are_told_apart(string name, bool withMark)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        byte[] bytes = [.. withMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(Ifc().With("'Beam'", "'Träger – €'"))];

        Assert.Equal("Träger – €", IfcModel.Open(bytes).Beam().Name);
    }

    [Fact]
    public void A_zip_may_have_folders_and_capitals()
    {
        using var folder = new TempFolder();
        File.WriteAllBytes(folder.PathOf("A.IFCZIP"), Zip("__MACOSX/export/._A.IFC", "export/A.IFC", "export/notes.txt"));

        Assert.Equal("Beam", IfcModel.Open(folder.PathOf("A.IFCZIP")).Beam().Name);
    }

    [Fact]
    public void A_zip_must_hold_one_sound_model_within_the_limit()
    {
        var (flipped, huge) = (Zip("a.ifc"), Zip("a.ifc"));
        flipped[flipped.AsSpan().IndexOf("200."u8)]++;
        BitConverter.GetBytes(4_000_000_000).CopyTo(huge, huge.AsSpan().IndexOf("PK\u0001\u0002"u8) + 24);

        Assert.Contains("2 models (a.ifc, b.ifc)", Refusal(Zip("a.ifc", "b.ifc")), StringComparison.Ordinal);
        Assert.Contains("no .ifc file", Refusal(Zip("a.txt")), StringComparison.Ordinal);
        Assert.Contains("damaged", Refusal(Zip("a.ifc")[..200]), StringComparison.Ordinal);
        Assert.Contains("damaged", Refusal(flipped), StringComparison.Ordinal);
        Assert.Contains("limit of 2000 MB", Refusal(huge), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("a.ifc", "", "empty")]
    [InlineData("a.ifc", "%PDF-1.7", "not an IFC file")]
    [InlineData("a.ifc", "<?xml version=\"1.0\"?><ifcXML>", "ifcXML")]
    [InlineData("a.ifcx", "{\"header\": {}}", "IFCX")]
    [InlineData("a.RVT", "binary", "Revit")]
    [InlineData("a.stp", "ISO-10303-21;HEADER;FILE_SCHEMA(('AUTOMOTIVE_DESIGN'));ENDSEC;DATA;ENDSEC;END-ISO-10303-21;", "AUTOMOTIVE")]
    [InlineData("a.ifc", "ISO-10303-21;HEADER;FILE_SCHEMA(('IFC4'));ENDSEC;DATA;ENDSEC;END-ISO-10303-21;", "no units")]
    public void Other_files_are_refused_by_name(string name, string content, string cause) =>
        Assert.Contains(cause, Refusal(Encoding.UTF8.GetBytes(content), name), StringComparison.Ordinal);

    [Fact]
    public void A_missing_file_and_a_folder_are_told_apart()
    {
        using var folder = new TempFolder();

        Assert.Contains(
            "does not exist", Assert.Throws<InputException>(() => IfcModel.Open(folder.PathOf("a.ifc"))).Message, StringComparison.Ordinal);
        Assert.Contains("a folder", Assert.Throws<InputException>(() => IfcModel.Open(folder.Root)).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_file_cut_off_anywhere_is_refused()
    {
        var bytes = Encoding.ASCII.GetBytes(Ifc().TrimEnd(';', '\n'));

        Assert.All(Enumerable.Range(12, bytes.Length - 12), length =>
            Assert.Contains("cut off", Refusal(bytes[..length]), StringComparison.Ordinal));
    }

    [Fact]
    public void A_damaged_length_unit_is_never_guessed()
    {
        var text = Ifc().With(".MILLI.", ".MILI.");

        Assert.Equal(LineOf(text, "#3="), Assert.Throws<InputException>(() => Open(text)).Line);
    }

    private static string Refusal(byte[] bytes, string name = "a.ifczip") =>
        Assert.Throws<InputException>(() => IfcModel.Open(bytes, name)).Message;

    private static byte[] Zip(params string[] names)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var name in names)
            {
                using var entry = zip.CreateEntry(name, CompressionLevel.NoCompression).Open();
                entry.Write(Encoding.ASCII.GetBytes(Ifc()));
            }
        }

        return bytes.ToArray();
    }
}
