namespace IfcTimberCheck.Cli.Tests;

/// <summary>What makes a large model quick must not show in its results.</summary>
public sealed class LargeModelTests : IDisposable
{
    private const long Gigabyte = 1L << 30;

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("house", "house")]
    [InlineData("house-faults", "house")]
    [InlineData("truss-roof", "truss-roof")]
    [InlineData("clt-house", "clt-house")]
    public void Results_are_the_same_whether_or_not_a_report_will_draw_them(string model, string basis) => AssertSameUndrawn(
        Folders.Project("sample-models", $"{model}.ifc"), Folders.Project("sample-models", $"{basis}.basis.yaml"));

    [FactWith(Needs.SharedFolder)]
    public void The_bracing_finds_the_forces_of_framed_posts_though_no_report_will_draw_them()
    {
        folder.Write("wind.yaml", "site: {altitude: 250 m, wind: {zone: 2, terrain: inland}}");
        AssertSameUndrawn(Folders.Shared("real-models", "homeskz-two-storey-post-and-beam.ifc"), folder.PathOf("wind.yaml"));
    }

    [Theory]
    [InlineData("7f0000400000-7f0000800000 rw-p 00000000 00:00 0 ", 0x7f0000800000)]
    [InlineData("7f0000500000-7f0000800000 rw-p 00000000 00:00 0 ", null)]
    [InlineData("7f0000400000-7f0000800000 r--s 00000000 fe:00 42   /usr/lib/libc.so.6", null)]
    public void Huge_pages_are_asked_only_for_the_reserve_that_joins_the_heap(string between, long? start)
    {
        string[] maps =
        [
            "100000000000-200000000000 ---p 00000000 00:00 0 ",
            "7f0000000000-7f0000001000 rw-p 00000000 00:00 0 ",
            "7f0000001000-7f0000400000 ---p 00000000 00:00 0 ",
            between,
            "7f0000800000-7f4000000000 ---p 00000000 00:00 0 ",
        ];

        Assert.Equal(start, HugePages.UnusedHeap(maps, 0x7f0000000020, Gigabyte));
        Assert.Null(HugePages.UnusedHeap(maps, 0x7f0000000020, 250 * Gigabyte));
    }

    private void AssertSameUndrawn(string model, string basis)
    {
        Assert.Equal(Checked("json,ifc,html"), Checked("json,ifc"));

        (string, string) Checked(string formats)
        {
            var (outFolder, name) = (folder.PathOf(formats), Path.GetFileNameWithoutExtension(model));
            CommandLine.Run(["check", model, "--basis", basis, "--formats", formats, "--out", outFolder], TextWriter.Null, TextWriter.Null);
            return (Read("results.json"), Read($"{name}.checked.ifc"));

            string Read(string file) => File.ReadAllText(Path.Combine(outFolder, file));
        }
    }
}
