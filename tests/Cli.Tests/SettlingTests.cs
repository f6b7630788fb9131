using System.Text;
using IfcTimberCheck.Checker;
using IfcTimberCheck.Checker.Basis;
using IfcTimberCheck.Checker.LoadPath;
using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.IfcImport.Model;
using IfcTimberCheck.ModelBuilder;
using IfcTimberCheck.Reports.Assumptions;
using YamlDotNet.RepresentationModel;

namespace IfcTimberCheck.Cli.Tests;

/// <summary>The lines that the page offers, pasted into a basis, take away the assumption that they stand under.</summary>
public sealed class SettlingTests : IDisposable
{
    private const string Weights = "loads: [{match: {role: [joist, rafter, floor]}, action: permanent, area: 1 kN/m2}]";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("house", "format: 1", "Typical loads are assumed on floors", "A deck is assumed", "Service class 2")]
    [InlineData("house", Weights, "lacks snow or wind", "has no imposed load")]
    [InlineData("couple-roof", "site: {altitude: 0 m, wind: {zone: 2, terrain: inland}}", "for the roofing", "lacks snow or wind")]
    [InlineData("couple-roof", "site: {altitude: 0 m, wind: {zone: 2, terrain: inland, building: open}}", "open buildings")]
    [InlineData("collar-roof", "format: 1", "The roof is assumed to hold")]
    [InlineData("three-hinged-hall", "format: 1", "lie on the frame")]
    [InlineData("clt-house", "format: 1", "solid timber floors", "The slab is assumed to span")]
    [InlineData("dowelled-truss", "format: 1", "Service class 2")]
    [InlineData("fire-rated-floor", "format: 1", "only a fire rating")]
    [InlineData("shaped-beams", "format: 1", "Typical loads")]
    public void A_sample_is_settled(string name, string basis, params string[] expected) =>
        AssertSettled(IfcModel.Open(Folders.Project("sample-models", $"{name}.ifc")), basis, expected);

    [TheoryWith(Needs.SharedFolder)]
    [InlineData("homeskz-two-storey-post-and-beam", "to be a hinge", "The loaded width")]
    [InlineData("archicad20-fzk-haus-rafters", "The ridge is far too slender", "horizontal thrust")]
    [InlineData("cadwork-timber-frame-gl24", "Typical loads")]
    [InlineData("xbim-autotimber-stud-house", "shows nothing", "Nothing touches the head")]
    [InlineData("geometrygym-lvl-module-fasteners", "stop it buckling")]
    public void A_real_export_is_settled(string name, params string[] expected) =>
        AssertSettled(IfcModel.Open(Folders.Shared("real-models", $"{name}.ifc")), "format: 1", expected);

    [Fact]
    public void Missing_loads_supports_and_a_free_head_are_settled()
    {
        var model = new IfcBuilder();
        model.Box("IfcWall", "Left", new(0, 0, 0), new(200, 6000, 2500));
        model.Box("IfcWall", "Right", new(2800, 0, 0), new(3000, 2000, 2500));
        foreach (var y in new[] { 500, 1100, 1700 })
        {
            model.Bar("Joist", new(0, y, 2620), new(3000, y, 2620), 120, 240);
        }

        model.Bar("Girder", new(0, 5000, 2620), new(4000, 5000, 2620), 120, 240);
        model.Bar("Post", new(6000, 0, 0), new(6000, 0, 2500), 120, 120);

        AssertSettled(Opened(model), Weights, "has no imposed load", "nothing but timber", "shows nothing", "Nothing touches the head");
    }

    [Fact]
    public void A_portal_that_needs_rigid_corners_is_settled()
    {
        var model = new IfcBuilder();
        model.Box("IfcSlab", "Slab", new(-500, -500, -200), new(8500, 500, 0));
        model.Bar("Post", new(0, 0, 0), new(0, 0, 3000), 160, 160);
        model.Bar("Post", new(8000, 0, 0), new(8000, 0, 3000), 160, 160);
        model.Bar("Rafter", new(0, 0, 3000), new(4000, 0, 4200), 160, 400);
        model.Bar("Rafter", new(8000, 0, 3000), new(4000, 0, 4200), 160, 400);

        AssertSettled(Opened(model), Weights, "The frame ");
    }

    [Fact]
    public void Stating_what_was_guessed_changes_no_result()
    {
        var model = IfcModel.Open(Folders.Project("sample-models", "house.ifc"));
        var before = Check(model, "format: 1");
        var lines = Offers(before).Where(offer => offer.Guess.Kind is AssumptionKind.Loads or AssumptionKind.ServiceClass
            || offer.Guess == Guesses.Decked);

        var after = Check(model, Pasted(lines.Select(offer => offer.Lines)));

        Assert.All(before.Elements.Zip(after.Elements), pair => Assert.Equal(pair.First.Utilisation ?? 0, pair.Second.Utilisation ?? 0, 6));
    }

    [Fact]
    public void The_line_for_a_hold_down_goes_into_the_wall_type()
    {
        var (model, basis) = (Folders.Project("sample-models", "house.ifc"), Folders.Project("sample-models", "house.basis.yaml"));
        var before = ModelChecker.Check(IfcModel.Open(model), DesignBasis.Read(basis));
        var line = Offers(before).Single(offer => offer.Guess.Message.En.Contains("hold_down", StringComparison.Ordinal)).Lines;
        var catalogue = File.ReadAllText(Folders.Project("examples", "catalogues", "W.1.yaml"));
        folder.Write("products.yaml", catalogue.Replace("Hold-down of W.1", "My hold-down", StringComparison.Ordinal));

        var after = Check(IfcModel.Open(model), "catalogue: products.yaml\n"
            + File.ReadAllText(basis).Replace("      sill_anchors", $"{line}\n      sill_anchors", StringComparison.Ordinal));

        Assert.DoesNotContain(after.Elements.SelectMany(element => element.Skipped), gap => gap.Kind.Id == "hold-down");
    }

    [Theory]
    [InlineData("elements:\n  - a\n  - b\nformat: 1", "elements:\n  - a", "format: 1", "elements:\n  - b\n", "elements:\n  - a\n  - b")]
    [InlineData("stability:\n  walls:\n    - a\n    - b", "stability:\n  walls:\n    - a", "stability:\n  walls:\n    - b")]
    [InlineData("fasteners:\n  - m\n    a\n    b", "fasteners:\n  - m\n    a", "fasteners:\n  - m\n    b")]
    [InlineData("elements:\n  - m\n    a\n  - m\n    b", "elements:\n  - m\n    a", "elements:\n  - m\n    b")]
    public void The_lines_of_many_members_come_under_one_key(string whole, params string[] snippets) =>
        Assert.Equal(whole, Snippets.Merged(snippets));

    private static IfcModel Opened(IfcBuilder model) => IfcModel.Open(Encoding.ASCII.GetBytes(model.ToIfc()));

    private static List<(Assumption Guess, List<Text> Advice, string Lines, List<string> Ids)> Offers(CheckResult result)
    {
        var settlements = new Settlements(result);
        return
        [
            .. from like in result.Elements.SelectMany(element => element.Assumptions, (element, guess) => (element, guess))
                   .GroupBy(pair => pair.guess.Message)
               let way = settlements.OfAll(like)
               let served = like.Where(pair => settlements.Of(pair.guess, pair.element) is { Lines: not null } or { List: not null })
               select (like.First().guess, way.Advice, way.Lines, served.Select(pair => pair.element.GlobalId).ToList()),
        ];
    }

    /// <summary>As a person would: entries go to the end of a list that is there, and keys into a map that is.</summary>
    private static string Pasted(IEnumerable<string> snippets)
    {
        var all = new YamlMappingNode();
        foreach (var snippet in snippets.Where(snippet => snippet.Length > 0))
        {
            var stream = new YamlStream();
            stream.Load(new StringReader(snippet));
            Add((YamlMappingNode)stream.Documents[0].RootNode, all);
        }

        using var text = new StringWriter();
        new YamlStream(new YamlDocument(all)).Save(text, assignAnchors: false);
        return text.ToString();

        static void Add(YamlMappingNode from, YamlMappingNode to)
        {
            foreach (var (key, value) in from)
            {
                switch (to.Children.TryGetValue(key, out var known) ? known : null)
                {
                    case YamlMappingNode map:
                        Add((YamlMappingNode)value, map);
                        break;
                    case YamlSequenceNode list:
                        ((YamlSequenceNode)value).ToList().ForEach(list.Add);
                        break;
                    default:
                        to.Children[key] = value;
                        break;
                }
            }
        }
    }

    private CheckResult Check(IfcModel model, string basis) =>
        ModelChecker.Check(model, DesignBasis.Read(folder.Write("basis.yaml", basis)));

    private void AssertSettled(IfcModel model, string basis, params string[] expected)
    {
        var offers = Offers(Check(model, basis));
        Assert.All(offers, offer => Assert.True(offer.Lines.Length + offer.Advice.Count > 0, offer.Guess.Message.En));
        offers.RemoveAll(offer => offer.Lines.Length == 0);
        List<string> left = [];
        foreach (var (guess, _, lines, ids) in offers)
        {
            var after = Check(model, Pasted([basis, lines])).Elements.Where(element => ids.Contains(element.GlobalId));
            var count = after.Count(element => element.Assumptions.Any(other => other.Message == guess.Message));
            left.AddRange(count == 0 ? [] : [$"{count} of {ids.Count}: {guess.Message}\n{lines[..Math.Min(300, lines.Length)]}"]);
        }

        Assert.True(left.Count == 0, string.Join('\n', left));
        Assert.All(expected, words => Assert.Contains(offers, offer => offer.Guess.Message.En.Contains(words, StringComparison.Ordinal)));
    }
}
