using System.IO.Compression;
using System.Text;
using System.Xml.Linq;
using IfcTimberCheck.Cli.Audit;
using IfcTimberCheck.Reports.Audit;
using IfcTimberCheck.Reports.Bcf;
using static IfcTimberCheck.Cli.Tests.Audit.Archive;

namespace IfcTimberCheck.Cli.Tests.Audit;

/// <summary>Audits with real worker processes.</summary>
public sealed class AuditTests : IDisposable
{
    private readonly Archive archive = new();

    private AuditOptions Options => new(archive.Out, [OutputFormat.Json], Language.English, BcfVersion.V21);

    public void Dispose() => archive.Dispose();

    [Fact]
    public void Each_model_gets_a_row_and_a_folder_and_a_broken_one_costs_no_other()
    {
        var (basis, sound) = (archive.Write("basis.yaml", Basis(1)), archive.Write("in/a/house.ifc", Joist()));
        archive.Write("in/b/house.ifc", Joist());
        archive.Write("in/b/house.basis.yaml", Basis(30));
        archive.Write("in/c/cut.IFC", Joist()[..900]);
        archive.Write("in/d/typo.ifc", Joist());
        archive.Write("in/d/typo.basis.yaml", "anex: DE");
        ZipFile.CreateFromDirectory(archive.PathOf("in/a"), archive.PathOf("in/Träger.zip"), CompressionLevel.Fastest, true);
        var inputs = Directory.GetFiles(archive.Root, "*", SearchOption.AllDirectories).Order().ToList();

        var run = Run("audit", archive.In, "--basis", basis, "--out", archive.Out, "--formats", "json,ifc", "--junit", "--jobs", "2");
        Run("check", sound, "--basis", basis, "--out", archive.PathOf("out/alone"), "--formats", "json");

        var rows = archive.Rows();
        Assert.Equal(2, run.Exit);
        Assert.Equal(
            [("Träger.zip", 0), ("a/house.ifc", 0), ("b/house.ifc", 1), ("c/cut.IFC", 2), ("d/typo.ifc", 2)],
            rows.Select(row => (archive.NameOf((string)row["file"]!), (int)row["exit"]!)));
        Assert.Equal(["{\"pass\":1}", "{\"fail\":1}", "{}"], rows[1..4].Select(row => row["counts"]!.ToJsonString()));
        Assert.Contains("typo.basis.yaml, line 1", (string)rows[4]["error"]!, StringComparison.Ordinal);
        Assert.Equal(2, run.Errors.TrimEnd().Split('\n').Length);
        Assert.Equal(
            File.ReadAllBytes(archive.PathOf("out/alone/results.json")),
            File.ReadAllBytes(archive.PathOf($"out/{rows[1]["folder"]}/results.json")));
        Assert.Equal(
            [null, null, "failure", "error", "error"],
            XElement.Load(archive.PathOf("out/junit.xml")).Descendants("testcase")
                .Select(one => one.Elements().FirstOrDefault()?.Name.LocalName));
        Assert.Equal(inputs, Directory.GetFiles(archive.Root, "*", SearchOption.AllDirectories)
            .Where(path => !path.StartsWith(archive.Out, StringComparison.Ordinal)).Order());
    }

    [Theory]
    [InlineData("HOUSE.IFC", "house.Basis.YAML")]
    [InlineData("house.ifczip", "house.basis.yml")]
    [InlineData("house.ifc.zip", "house.basis.yaml.txt")]
    public void The_basis_beside_a_model_is_found_as_Windows_names_it(string model, string basis)
    {
        var (bases, own) = (new BasisSearch(), archive.Write($"in/{basis}", ""));

        Assert.Equal(own, bases.Beside(archive.Write($"in/{model}", "")), ignoreCase: true);
        Assert.Null(bases.Beside(archive.Write("in/house 2.ifc", "")));
    }

    [Fact]
    public async Task A_model_is_checked_again_only_when_something_has_changed()
    {
        const string Catalogue = "format: 1";
        archive.Write("in/parts.yaml", Catalogue);
        var basis = archive.Write("in/house.basis.yaml", Basis(1) + "\ncatalogue: parts.yaml");
        var job = Job.For(archive.Write("in/house.ifc", Joist()), basis, Options);
        using var worker = new WorkerProcess(512, 2);
        await AssertCheckedOnceAfter(() => { });

        await AssertCheckedOnceAfter(() => archive.Write("in/house.ifc", Joist(260)));
        await AssertCheckedOnceAfter(() => archive.Write("in/house.basis.yaml", Basis(2) + "\ncatalogue: parts.yaml"));
        await AssertCheckedOnceAfter(() => archive.Write("in/parts.yaml", Catalogue + "\n# revised"));
        await AssertCheckedOnceAfter(() => job = job with { Options = Options with { Language = Language.German } });
        await AssertCheckedOnceAfter(() => archive.Write($"out/{job.Folder}/results.json", "{"));
        await AssertCheckedOnceAfter(() =>
        {
            archive.Write($"out/{job.Folder}/audit.json", "");
            archive.Write($"out/{job.Folder}/results.json.killed.part", "{");
        });
        Assert.Equal(["audit.json", "results.json"], Directory.GetFiles(job.OutPath()).Select(Path.GetFileName).Order());

        async Task AssertCheckedOnceAfter(Action change)
        {
            change();
            var first = await worker.CheckAsync(job, Timeout.InfiniteTimeSpan);
            File.SetLastWriteTimeUtc(job.Model, File.GetLastWriteTimeUtc(job.Model).AddHours(1));
            var second = await worker.CheckAsync(job, Timeout.InfiniteTimeSpan);
            Assert.Equal((null, Ending.Answered, Ending.Unchanged), (first.Row.Error, first.Ending, second.Ending));
            Assert.Equal(first.Row.Counts, second.Row.Counts);
        }
    }

    [FactWith(Needs.GnuParallel)]
    public async Task A_hanging_check_is_stopped_and_the_next_model_is_checked()
    {
        // A named pipe that nobody writes to makes its reader wait for ever.
        var (hanging, sound) = (archive.Write("in/hanging.ifc", Joist()), archive.Write("in/sound.ifc", Joist()));
        Programs.Run("mkfifo", archive.In, "hanging.basis.yaml", "pipe.ifc");
        using var worker = new WorkerProcess(512, 2);

        var stopped = await worker.CheckAsync(
            Job.For(hanging, archive.PathOf("in/hanging.basis.yaml"), Options), TimeSpan.FromSeconds(0.5));
        var pipe = await worker.CheckAsync(Job.For(archive.PathOf("in/pipe.ifc"), null, Options), Timeout.InfiniteTimeSpan);
        var next = await worker.CheckAsync(Job.For(sound, null, Options), Timeout.InfiniteTimeSpan);

        Assert.Contains("--timeout", stopped.Row.Error, StringComparison.Ordinal);
        Assert.Equal((2, 2, 3), (stopped.Row.Exit, pipe.Row.Exit, next.Row.Exit));
    }

    [Fact]
    public void A_model_beyond_its_share_of_memory_gets_all_of_it_and_one_beyond_the_budget_or_the_limit_is_refused()
    {
        // Sparse files. The first fits into the whole budget only, and is then found to be cut off.
        foreach (var megabytes in new[] { 180L, 600, 2100 })
        {
            using var file = File.OpenWrite(archive.Write($"in/{megabytes:D4}.ifc", "ISO-10303-21;HEADER;FILE_SCHEMA(('IFC4'));ENDSEC;"));
            file.SetLength(megabytes << 20);
        }

        archive.Write("in/small.ifc", Joist());

        Run("audit", archive.In, "--out", archive.Out, "--formats", "json", "--jobs", "2", "--memory", "512");

        var errors = archive.Rows().ConvertAll(row => (string?)row["error"]);
        Assert.Contains("cut off", errors[0], StringComparison.Ordinal);
        Assert.Contains("more than 512 MB", errors[1], StringComparison.Ordinal);
        Assert.Contains("limit of 2000 MB", errors[2], StringComparison.Ordinal);
        Assert.Null(errors[3]);
    }

    [Fact]
    public async Task Input_past_a_limit_is_turned_down_under_a_cap_on_memory_and_time()
    {
        var aliases = "a0: &a0 [x, x]\n" + Chain(60, i => $"a{i + 1}: &a{i + 1} [*a{i}, *a{i}]\n");
        var maps = Chain(60, i => $"#9{i}1=IFCMAPPEDITEM(#9{i}2,#8000);#9{i}2=IFCREPRESENTATIONMAP(#4,#9{i}3);"
            + $"#9{i}3=IFCSHAPEREPRESENTATION($,$,$,(#9{i + 1}1,#9{i + 1}1));");
        using var worker = new WorkerProcess(512, 2);

        Assert.Contains("limit of 100000 values", (await Check(Joist(), aliases)).Error, StringComparison.Ordinal);
        Assert.Contains("limit of 32 levels", (await Check(Joist(), "a: " + new string('[', 5000))).Error, StringComparison.Ordinal);
        Assert.Contains("limit of 2000 MB", (await Check(ZipThatClaims4Gb(), "")).Error, StringComparison.Ordinal);
        await AssertUnreadable("cycle", "#901=IFCMAPPEDITEM(#902,#8000);#902=IFCREPRESENTATIONMAP(#4,#903);"
            + "#903=IFCSHAPEREPRESENTATION($,$,$,(#901));");
        await AssertUnreadable("limit of 32", $"#901=IFCBLOCK({new string('(', 1_000_000)});");
        await AssertUnreadable("triangles", maps + "#9601=IFCBLOCK(#4,1.,1.,1.);");
        await AssertUnreadable("unreadable", maps.Replace("(#9601,#9601)", "(#901)", StringComparison.Ordinal));

        static string Chain(int links, Func<int, string> link) => string.Concat(Enumerable.Range(0, links).Select(link));

        string ZipThatClaims4Gb()
        {
            using var zip = new MemoryStream();
            ZipFile.CreateFromDirectory(archive.In, zip);
            var bytes = zip.ToArray();
            BitConverter.GetBytes(4_000_000_000).CopyTo(bytes, bytes.AsSpan().LastIndexOf("PK\u0001\u0002"u8) + 24);
            return Encoding.Latin1.GetString(bytes);
        }

        async Task<AuditRow> Check(string model, string basis)
        {
            var job = Job.For(archive.Write("in/a.ifc", ""), archive.Write("basis.yaml", basis), Options);
            File.WriteAllText(job.Model, model, Encoding.Latin1);
            return (await worker.CheckAsync(job, TimeSpan.FromMinutes(2))).Row;
        }

        // The joist is the last solid of the file, and gets #901 in its place.
        async Task AssertUnreadable(string cause, string entities)
        {
            var model = Joist();
            var at = model.LastIndexOf("'SweptSolid',(", StringComparison.Ordinal);
            var row = await Check(
                model[..at] + "$,(#901));#8000=IFCCARTESIANTRANSFORMATIONOPERATOR3D($,$,#1,$,$);"
                    + entities + model[model.IndexOf('\n', at)..],
                Basis(1));
            Assert.Equal((null, 1, 0), (row.Error, row.Exit, row.Count(Status.Pass)));
            Assert.Contains(row.Faults, fault => fault.Id == "unreadable");
            Assert.Contains(cause, File.ReadAllText(archive.PathOf($"out/{row.Folder}/results.json")), StringComparison.Ordinal);
        }
    }

    [FactWith(Needs.GnuParallel)]
    public void The_documented_recipe_for_parallel_checks_each_model_once()
    {
        string[] names = ["a.ifc", "b.ifc", "c.ifc"];
        Array.ForEach(names, name => archive.Write($"archive/{name}", Joist()));
        archive.Write("office.yaml", Basis(1));
        var recipe = File.ReadAllText(Folders.Project("docs", "audit.md")).Split("```")
            .Single(block => block.StartsWith("sh\nparallel", StringComparison.Ordinal));
        var program = Path.Combine(AppContext.BaseDirectory, "ifctimbercheck.dll");

        Programs.Run("sh", archive.Root, "-ec", recipe[2..].Replace("ifctimbercheck", $"dotnet {program}", StringComparison.Ordinal));

        Assert.Equal(names.Select(name => $"archive/{name}"), archive.Rows().Select(row => (string?)row["file"]));
        Assert.All(archive.Rows(), row => Assert.True(File.Exists(archive.PathOf($"out/{row["folder"]}/report.html"))));
    }

    [Theory]
    [InlineData("--shard", "0/4", "0/4")]
    [InlineData("--shard", "5/4", "5/4")]
    [InlineData("--jobs", "many", "--jobs")]
    [InlineData("--memory", "1", "--memory")]
    [InlineData("--basis", "absent.yaml", "absent.yaml")]
    [InlineData("--format", "json", "--format")]
    public void A_bad_call_gives_one_message_before_any_work(string option, string value, string named)
    {
        var run = Run("audit", archive.Write("in/a.ifc", ""), "--out", archive.Out, option, value);

        Assert.Equal((2, "", false), (run.Exit, run.Output, Directory.Exists(archive.Out)));
        Assert.Contains(named, Assert.Single(run.Errors.TrimEnd().Split('\n')), StringComparison.Ordinal);
    }

    [Fact]
    public void No_models_or_no_place_for_the_outputs_is_said_at_once()
    {
        Assert.Contains("no model was found", Run("audit", archive.Root, "--out", archive.Out).Errors, StringComparison.Ordinal);
        var run = Run("audit", archive.Write("in/a.ifc", Joist()), "--out", archive.Write("taken", ""));
        Assert.Equal((2, ""), (run.Exit, run.Output));
        Assert.Contains("cannot be written", run.Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void A_terminal_gets_one_line_that_is_redrawn()
    {
        using var screen = new StringWriter { NewLine = "\n" };
        var progress = new Progress(screen, isTerminal: true, 1, Language.English);
        progress.Start();
        progress.Step(new(AuditRow.Refused("a.ifc", "")));

        Assert.Equal($"\r[{new string('-', 30)}] 0/1\r[{new string('#', 30)}] 1/1\n", screen.ToString());
    }
}
