using IfcTimberCheck.Cli.Tests.Audit;
using IfcTimberCheck.Reports;
using IfcTimberCheck.Reports.Bcf;

namespace IfcTimberCheck.Cli.Tests;

public sealed class FullDiskTests
{
    /// <summary>The writers are several libraries, and each must let the fault through as what it is.</summary>
    [Theory]
    [InlineData("disk full")]
    [InlineData("read-only")]
    public void A_write_that_fails_in_any_format_gives_a_message_and_leaves_the_earlier_outputs(string cause)
    {
        using var archive = new Archive();
        var outputs = TimberCheck.Run(InputSource.FromFile(archive.Write("joist.ifc", Archive.Joist()))).OutputsWith(BcfVersion.V21);
        foreach (var file in Enum.GetValues<OutputFormat>().Select(outputs.FileOf))
        {
            var earlier = new[] { archive.Write($"{file.Name}/first", "earlier"), archive.Write($"{file.Name}/{file.Name}", "earlier") };
            Exception fault = cause == "read-only" ? new UnauthorizedAccessException(cause) : new IOException(cause);
            OutputFile[] files = [new("first", stream => stream.WriteByte(1)), file with { Write = _ => file.Write(new Failing(fault)) }];

            var refusal = Assert.Throws<InputException>(() => OutputFiles.Write(archive.PathOf(file.Name), files, []));

            Assert.EndsWith($"cannot be written: {cause}", refusal.Message, StringComparison.Ordinal);
            Assert.Equal(earlier.Order(), Directory.GetFiles(archive.PathOf(file.Name)).Order());
            Assert.All(earlier, kept => Assert.Equal("earlier", File.ReadAllText(kept)));
        }
    }

    private sealed class Failing(Exception fault) : MemoryStream
    {
        public override void Write(byte[] buffer, int offset, int count) =>
            base.Write(buffer, offset, Length + count > 300 ? throw fault : count);
    }
}
