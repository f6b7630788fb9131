using System.Text;
using IfcTimberCheck.Checker.Basis;
using IfcTimberCheck.Checker.Cases;
using IfcTimberCheck.Checker.Tests.Forces;
using IfcTimberCheck.IfcImport.Model;
using static IfcTimberCheck.TestSupport.Mutants;

namespace IfcTimberCheck.Checker.Tests;

/// <summary>Damaged inputs through the whole check: a result or a refusal, never a crash or a hang.</summary>
public sealed class MutationTests
{
    private static readonly string Floor = File.ReadAllText(Folders.Project("sample-models", "fire-rated-floor.ifc"));
    private static readonly string FloorBasis = File.ReadAllText(Folders.Project("sample-models", "fire-rated-floor.basis.yaml"));
    private static readonly string Rows = Given.Header + Given.Span("Beam,G,permanent", 1) + Given.Span("Beam,Q,imposed-A", 2);

    [Fact]
    public Task Mutated_cases()
    {
        var examples = Directory.GetFiles(Folders.Project("examples"), "*.yaml").Order(StringComparer.Ordinal).ToArray();
        return Survive(random =>
        {
            var path = examples[random.Next(examples.Length)];
            var text = Mutated(Uncommented(path), random);
            return (text, () => CaseFile.Parse(text, path));
        });
    }

    [Fact]
    public Task Mutated_bases()
    {
        var models = Directory.GetFiles(Folders.Project("sample-models"), "*.basis.yaml").Order(StringComparer.Ordinal)
            .Select(path => (Basis: path, Model: path.Replace(".basis.yaml", ".ifc", StringComparison.Ordinal)))
            .Where(pair => new FileInfo(pair.Model) is { Exists: true, Length: < 25_000 })
            .ToArray();
        return Survive(random =>
        {
            var (path, model) = models[random.Next(models.Length)];
            var text = Mutated(Uncommented(path), random);
            return (text, () => ModelChecker.Check(IfcModel.Open(model), DesignBasis.Parse(text, path)));
        });
    }

    [Fact]
    public Task Mutated_tables() => Survive(random =>
    {
        var text = Mutated(random.Next(2) == 0 ? Rows : Rows.Replace(',', ';').Replace('.', ','), random);
        return (text, () => ModelChecker.Check(Open(Given.Beam().ToIfc()), DesignBasis.Parse(Given.Held), Given.Table(text)));
    });

    [Fact]
    public Task Mutated_workbooks() => Survive(random =>
    {
        var (text, bytes) = MutatedZip(TableReadingTests.Workbook("<c><v>3.5</v></c>"), random);
        return (text, () => Given.Table(bytes));
    });

    [Fact]
    public Task Mutated_models_never_pass_a_member_that_cannot_be_read() => Survive(random =>
    {
        var text = Mutated(Floor, random);
        return (text, Check);

        object Check()
        {
            var model = Open(text);
            var result = ModelChecker.Check(model, DesignBasis.Parse(FloorBasis));
            var damaged = model.Elements.Where(one => one.ReadBody().Body is null || one.DataProblem is not null).Select(one => one.StepId);
            Assert.DoesNotContain(result.Elements, element => element.Status == Status.Pass && damaged.Contains(element.StepId!.Value));
            return result;
        }
    });

    private static string Uncommented(string path) => string.Join('\n', File.ReadLines(path).Where(line => !line.StartsWith('#')));

    private static IfcModel Open(string text) => IfcModel.Open(Encoding.UTF8.GetBytes(text));
}
