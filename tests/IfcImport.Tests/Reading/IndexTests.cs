using System.Text;
using IfcTimberCheck.IfcImport.Step;
using static IfcTimberCheck.IfcImport.Tests.Reading.Snippet;

namespace IfcTimberCheck.IfcImport.Tests.Reading;

public class IndexTests
{
    private static readonly string Decoys = string.Concat(Enumerable.Range(9000, 40).Select(id => $"\n#{id}=IFCWALL($);"));

    [Theory]
    [InlineData("string", 0, 0)]
    [InlineData("comment", 0, 0)]
    [InlineData("second section", 0, 0)]
    [InlineData("lost end", 1, 0)]
    [InlineData("stray", 0, 1)]
    public void A_seam_between_helpers_may_fall_anywhere(string obstacle, int damaged, int strays)
    {
        var text = Data(Points(1, 30) + obstacle switch
        {
            "string" => $"\n#31=IFCLABEL('{Decoys}');",
            "comment" => $"\n#31=IFCLABEL('a'); /*{Decoys}\n*/",
            "second section" => "\nENDSEC;\nDATA;\n#31=IFCLABEL('a');",
            "lost end" => "\n#31=IFCLABEL('a')",
            _ => "\n#31=IFCLABEL('a');\n#oops",
        } + Points(32, 30)) + Decoys;
        var expected = Enumerable.Range(1, 61)
            .Select(id => (id, text.IndexOf($"#{id}=", StringComparison.Ordinal), id == 31 ? "IFCLABEL" : "IFCP"));

        Assert.All(Enumerable.Range(1, 60), parts =>
        {
            var scanner = Scan(text, parts);
            Assert.Equal(expected, scanner.Entries.Select(entry => (entry.Id, entry.Start, scanner.Types.Names[entry.Type])));
            Assert.Equal((damaged, strays), (scanner.Damaged.Count, scanner.Strays.Count));
        });
    }

    [Fact]
    public void A_search_tells_apart_more_types_than_a_byte_can_count()
    {
        const int Types = 600;
        var lines = Enumerable.Range(0, 2 * Types).Select(i => $"\n#{i + 1}=IFCT{i % Types}();");

        var file = new StepFile(Encoding.ASCII.GetBytes(Data(string.Concat(lines))), "model.ifc");

        Assert.All(Enumerable.Range(0, Types), type =>
            Assert.Equal([type + 1, type + 1 + Types], file.OfType($"IFCT{type}").Select(entry => entry.Id)));
        Assert.Empty(file.OfType("IFCWALL"));
    }

    [Fact]
    public void Entities_beyond_the_estimate_do_not_cost_those_of_a_helper()
    {
        var unended = string.Concat(Enumerable.Range(1, 500).Select(id => $"\n#{id}=IFCP()"));

        Assert.All(Enumerable.Range(1, 8), parts =>
            Assert.Equal(Enumerable.Range(1, 1000), Scan(Data(unended + Points(501, 500)), parts).Entries.Select(entry => entry.Id)));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(5)]
    [InlineData(60)]
    [InlineData(5000)]
    public void Entries_are_sorted_however_many_are_out_of_place(int misplaced)
    {
        var (random, ids) = (new Random(misplaced), Enumerable.Range(0, 1000).ToArray());
        for (var i = 0; i < misplaced; i++)
        {
            ids[random.Next(ids.Length)] = random.Next(1100);
        }

        var entries = ids.Select((id, start) => new StepEntry(id, start, start + 1, 0)).ToArray();
        var expected = entries.OrderBy(entry => entry.Id).ToList();

        EntryOrder.Sort(entries);

        Assert.Equal(expected, entries);
    }

    [Fact]
    public void An_entity_is_whole_until_its_own_lease_ends()
    {
        var file = Open(Ifc()).Readers.File;
        var kept = Decode(10);
        using var outer = new StepLease();
        var (beam, others) = (Decode(30), new List<StepEntity>());
        using (new StepLease())
        {
            others.AddRange(Enumerable.Range(0, 500).Select(i => Decode(i % 2 == 0 ? 40 : 20)));
            Assert.All(others, (entity, i) => Assert.Equal(i % 2 == 0 ? "Post" : "Ground", entity[2].String()));
        }

        Assert.Throws<ObjectDisposedException>(() => others[0].Type);
        Assert.Equal(("Project", "Beam", 200.0), (Decode(1)[2].String(), beam[2].String(), kept[4].Number()));

        StepEntity Decode(int id) => file.Decode(file.Find(id)!.Value);
    }

    private static string Points(int first, int count) =>
        string.Concat(Enumerable.Range(first, count).Select(id => $"\n#{id}=IFCP((1.,2.));"));

    private static string Data(string entities) => $"ISO-10303-21;\nHEADER;\nENDSEC;\nDATA;{entities}\nENDSEC;\nEND-ISO-10303-21;";

    private static StepScanner Scan(string text, int parts)
    {
        var bytes = Encoding.ASCII.GetBytes(text);
        var scanner = new StepScanner(bytes, "a.ifc", new LineIndex(bytes));
        scanner.Scan(parts);
        return scanner;
    }
}
