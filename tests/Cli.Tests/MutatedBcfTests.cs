using IfcTimberCheck.Checker;
using IfcTimberCheck.Checker.Basis;
using IfcTimberCheck.Cli.Tests.Audit;
using IfcTimberCheck.IfcImport.Model;
using IfcTimberCheck.Reports.Bcf;
using IfcTimberCheck.Reports.Pictures;

namespace IfcTimberCheck.Cli.Tests;

public sealed class MutatedBcfTests
{
    [Fact]
    public async Task A_damaged_file_that_comes_back_is_carried_on_or_refused()
    {
        using var archive = new Archive();
        var result = ModelChecker.Check(IfcModel.Open(archive.Write("joist.ifc", Archive.Joist())), DesignBasis.Parse(Archive.Basis(30)));
        var scene = new Scene(result);
        byte[][] sound = [Written(new(BcfVersion.V21)), Written(new(BcfVersion.V30))];

        await Mutants.Survive(random =>
        {
            var (text, bytes) = Mutants.MutatedZip(sound[random.Next(sound.Length)], random);
            return (text, () => Written(BcfReader.Read(bytes, "issues.bcf")));
        });

        byte[] Written(BcfFiles previous)
        {
            using var stream = new MemoryStream();
            new BcfArchive(result, Language.English, previous, DateTime.UnixEpoch.AddYears(50)).Write(scene, stream);
            return stream.ToArray();
        }
    }
}
