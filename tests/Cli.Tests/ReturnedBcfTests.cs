using System.IO.Compression;
using System.Text;
using System.Xml.Linq;
using static IfcTimberCheck.Cli.Tests.LoopProject;

namespace IfcTimberCheck.Cli.Tests;

/// <summary><c>--previous</c> with a BCF file.</summary>
public sealed class ReturnedBcfTests : IDisposable
{
    private const string Version = """<Version VersionId="2.1"/>""";

    private readonly LoopProject project = new();

    private string Guid => Attribute(project.Failure, "Guid");

    private string Status => Attribute(project.Failure, "TopicStatus");

    private List<string> Comments => [.. project.Failure.Descendants("Comment").Elements("Comment").Select(comment => comment.Value)];

    public void Dispose() => project.Dispose();

    [Fact]
    public void A_topic_keeps_its_guid_whichever_members_are_in_it()
    {
        double[][] exports = [[Weak, Weak, Sound], [Sound, Weak, Sound], [Poor, Weak, 150], [Sound, Sound, 150]];

        Assert.Single(exports.Select(depths => After(depths).Guid).Distinct());
    }

    [Fact]
    public void Members_with_other_ids_in_a_renamed_storey_are_found_by_their_place()
    {
        var guid = After([Weak, Sound, Sound]).Guid;
        project.Export([Poor, Sound, Sound], edition: 'B');
        project.Check("--previous", project.Issues);

        Assert.Equal((guid, "Open"), (Guid, Status));
        File.Delete(project.Issues);
        project.Check();
        Assert.NotEqual(guid, Guid);
    }

    [Fact]
    public void The_file_that_is_overwritten_lends_its_guids_unless_it_is_damaged()
    {
        var guid = After([Weak, Sound, Sound]).Guid;
        project.Export([Poor, Sound, Sound], edition: 'B');
        project.Check();
        Assert.Equal(guid, Guid);

        File.WriteAllText(project.Issues, "PK no archive");
        project.Check();
        Assert.NotEqual(guid, Guid);
    }

    [Theory]
    [InlineData("2.1")]
    [InlineData("3.0")]
    public void A_topic_is_closed_when_fixed_and_reopened_when_it_returns(string version)
    {
        var guid = After([Weak, Sound, Sound], "--bcf-version", version).Guid;

        Assert.Equal((guid, "Closed"), After([Sound, Sound, Sound], "--previous", project.Issues));
        var closed = File.ReadAllBytes(project.Issues);
        project.Check("--previous", project.Issues);
        Assert.Equal(closed, File.ReadAllBytes(project.Issues));
        Assert.Equal((guid, "Open"), After([Poor, Sound, Sound], "--previous", project.Issues, "--lang", "de"));
        Assert.Equal(["No longer fails", "Wieder geöffnet"], Comments.Select(comment => comment[..15]));
        if (Folders.SharedMissing is null)
        {
            BcfTests.AssertValid(File.ReadAllBytes(project.Issues), version);
        }
    }

    [Fact]
    public void A_topic_that_stays_open_names_the_member_that_was_fixed()
    {
        var guid = After([Weak, Weak, Sound]).Guid;

        Assert.Equal((guid, "Open"), After([Sound, Weak, Sound], "--previous", project.Issues));
        Assert.StartsWith("No longer in this topic:\nJoist A0: ", Assert.Single(Comments), StringComparison.Ordinal);
    }

    [Fact]
    public void A_failure_that_can_no_longer_be_checked_stays_open()
    {
        After([Weak, Sound, Sound]);
        var model = new ModelBuilder.IfcBuilder();
        model.Bar("Joist A0", new(0, 600, 2550), new(3000, 600, 2550), 120, 100).Material("Unknown").WithGlobalId("2O2Fr$t4X7Zf8NOew3FLA0");
        File.WriteAllText(project.Model, model.ToIfc().Replace("Joist A0", "B 1", StringComparison.Ordinal));
        project.Check("--previous", project.Issues);

        Assert.Equal("Open", Status);
        Assert.StartsWith("Stays open", Assert.Single(Comments), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("In Progress", "In Progress")]
    [InlineData("RESOLVED", "Open")]
    public void What_the_architect_added_is_kept(string status, string expected)
    {
        After([Weak, Sound, Sound]);
        var returned = project.Returned(
            markup =>
            {
                var topic = markup.Element("Topic")!;
                topic.SetAttributeValue("TopicStatus", status);
                topic.Element("Description")!.AddBeforeSelf(new XElement("AssignedTo", "架構@example.com"));
                topic.Element("Description")!.Value += " Ask the carpenter.";
                topic.AddAfterSelf(XElement.Parse("""
                    <Comment Guid="11111111-1111-4111-8111-111111111111">
                      <Date>2090-01-01T00:00:00Z</Date><Author>a</Author><Comment>&lt;Träger&gt;</Comment>
                    </Comment>
                    """));
                markup.Add(XElement.Parse("""
                    <Viewpoints Guid="22222222-2222-4222-8222-222222222222"><Viewpoint>own.bcfv</Viewpoint></Viewpoints>
                    """));
            },
            "own.bcfv",
            "detail.pdf");

        var (guid, now) = After([Poor, Sound, Sound], "--previous", returned);

        Assert.Equal((expected, "<Träger>"), (now, Comments[0]));
        Assert.Contains("Ask the carpenter.", Comments[1], StringComparison.Ordinal);
        Assert.Equal("架構@example.com", project.Failure.Descendants("AssignedTo").Single().Value);
        Assert.Equal("2090-01-01T00:00:01Z", project.Failure.Descendants("ModifiedDate").Single().Value);
        Assert.Contains("120 × 120", project.Failure.Descendants("Title").Single().Value, StringComparison.Ordinal);
        Assert.Equal(["viewpoint.bcfv", "own.bcfv"], project.Failure.Descendants("Viewpoint").Select(file => file.Value));
        Assert.Equal("detail.pdf"u8.ToArray(), FilesIn(project.Issues)[$"{guid}/detail.pdf"]);
    }

    [Fact]
    public void A_topic_that_a_program_gave_another_guid_is_known_by_its_author_title_and_members()
    {
        const string Other = "33333333-3333-4333-8333-333333333333";
        After([Weak, Sound, Sound]);
        var returned = project.Returned(markup => markup.Element("Topic")!.SetAttributeValue("Guid", Other));

        Assert.Equal((Other, "Open"), After([Poor, Sound, Sound], "--previous", returned));
        Assert.Equal((Other, "Closed"), After([Sound, Sound, Sound], "--previous", project.Issues));
    }

    [Fact]
    public void Our_topics_about_another_project_are_left_alone()
    {
        var floor = Folders.Project("sample-models", "fire-rated-floor");
        string[] call = ["check", $"{floor}.ifc", "--basis", $"{floor}.basis.yaml", "--out", project.Out, "--formats", "bcf"];
        CommandLine.Run(call, TextWriter.Null, TextWriter.Null);
        var before = FilesIn(project.Issues);
        project.Export([Sound]);
        project.Check("--previous", project.Issues);

        Assert.True(before.Count > 1);
        Assert.All(before, file => Assert.Equal(file.Value, FilesIn(project.Issues)[file.Key]));
    }

    [TheoryWith(Needs.SharedFolder | Needs.NodePeers)]
    [InlineData("2.1", "component-selection")]
    [InlineData("2.1", "maximum-information")]
    [InlineData("3.0", "component-selection")]
    [InlineData("3.0", "minimum-information")]
    public void The_test_cases_of_the_standard_pass_through_whole(string version, string name)
    {
        var path = Folders.Shared("schemas", "bcf-test-cases", $"bcf-{version}-{name}.bcf");
        After([Weak, Sound, Sound], "--previous", path);
        var after = FilesIn(project.Issues);

        foreach (var (file, bytes) in FilesIn(path))
        {
            if (file.StartsWith("extensions.", StringComparison.Ordinal))
            {
                Assert.Empty(Leaves(bytes).Except(Leaves(after[file])));
                Assert.Contains(Attribute(project.Failure, "TopicType"), Encoding.UTF8.GetString(after[file]), StringComparison.Ordinal);
            }
            else
            {
                Assert.Equal(bytes, after[file]);
            }
        }

        Assert.Equal(
            MarkupsIn(project.Issues).Select(markup => markup.Descendants("Title").First().Value),
            Programs.RunPeer("bcf-topics.js", project.Issues, version).TrimEnd().Split('\n'));

        static IEnumerable<string> Leaves(byte[] xml) => XElement.Load(new MemoryStream(xml)).Descendants()
            .Where(element => !element.HasElements).Select(element => $"{element.Name} {element.Value} {element.FirstAttribute}");
    }

    [Theory]
    [InlineData("../outside.txt", "x", "no name of a file inside")]
    [InlineData("a\\..\\..\\outside.txt", "x", "no name of a file inside")]
    [InlineData("C:/outside.txt", "x", "no name of a file inside")]
    [InlineData("bcf.version", "other", "two different files")]
    [InlineData("t/markup.bcf", "<Markup><Topic>", "'t/markup.bcf' in it is damaged")]
    [InlineData("t/markup.bcf", "<!DOCTYPE Markup []><Markup/>", "not plain XML")]
    [InlineData("t/markup.bcf", "<Markup/>", "holds no topic")]
    public void A_strange_archive_is_refused(string name, string content, string cause) =>
        AssertRefused(project.Zip("bad.bcf", [Entry("bcf.version", Version), Entry(name, content)]), cause);

    [Theory]
    [InlineData("cut", "damaged")]
    [InlineData("flipped", "damaged")]
    [InlineData("huge", "limit of 1000 MB")]
    [InlineData("old", "'2.0' is not read")]
    [InlineData("empty", "neither a BCF file nor")]
    public void A_damaged_archive_is_refused(string damage, string cause)
    {
        var version = damage == "old" ? """<Version VersionId="2.0"/>""" : Version;
        var path = project.Zip("bad.bcf", [Entry("note.txt", "PAYLOAD"), Entry("bcf.version", version)], CompressionLevel.NoCompression);
        var bytes = File.ReadAllBytes(path);
        bytes[bytes.AsSpan().IndexOf("PAYLOAD"u8)] ^= (byte)(damage == "flipped" ? 1 : 0);

        // The highest byte of the first file's size in the central directory.
        bytes[bytes.AsSpan().IndexOf("PK\u0001\u0002"u8) + 27] = (byte)(damage == "huge" ? 0x7F : 0);
        File.WriteAllBytes(path, damage switch { "cut" => bytes[..^30], "empty" => [], _ => bytes });

        AssertRefused(path, cause);
    }

    [Fact]
    public void A_folder_that_was_zipped_whole_is_read()
    {
        var guid = After([Weak, Sound, Sound]).Guid;
        var returned = project.Zip("issues.zip",
            FilesIn(project.Issues).ToDictionary(file => $"issues\\{file.Key.Replace('/', '\\')}", file => file.Value));

        Assert.Equal((guid, "Closed"), After([Sound, Sound, Sound], "--previous", returned));
    }

    private static KeyValuePair<string, byte[]> Entry(string name, string content) => new(name, Encoding.UTF8.GetBytes(content));

    private (string Guid, string Status) After(double[] depthsMm, params string[] options)
    {
        project.Export(depthsMm);
        Assert.Equal("", project.Check(options).Errors);
        return (Guid, Status);
    }

    private void AssertRefused(string path, string cause)
    {
        project.Export([Sound]);
        var run = project.Check("--previous", path);

        Assert.Equal((2, ""), (run.Exit, run.Output));
        Assert.StartsWith($"ifctimbercheck: {path}", run.Errors, StringComparison.Ordinal);
        Assert.Contains(cause, run.Errors, StringComparison.Ordinal);
        Assert.Equal(3, Directory.GetFileSystemEntries(Path.GetDirectoryName(path)!).Length);
    }
}
