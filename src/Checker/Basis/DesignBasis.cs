using IfcTimberCheck.Checker.Connections.Rules;
using IfcTimberCheck.Checker.Fixes;
using IfcTimberCheck.Checker.Input;
using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.DesignCore.Annexes;

namespace IfcTimberCheck.Checker.Basis;

/// <summary>What the engineer states and the export does not: annex, classes, loads. Immutable and thread-safe.</summary>
internal sealed class DesignBasis
{
    public const int Format = 1;

    private static readonly FindingRule UnmatchedRule = new(
        "unmatched-rule", new("A rule of the design basis matches nothing", "Eine Regel der Bemessungsgrundlage trifft auf nichts zu"));

    private DesignBasis()
    {
    }

    private DesignBasis(YamlMap root, string file, bool hasModel = true)
    {
        FileName = Path.GetFileName(file);
        if (root.Optional("format") is { } format && format.Count() != Format)
        {
            throw format.Error(Text.Of($"this version reads format {Format} only.", $"Diese Version liest nur Format {Format}."));
        }

        Annex = root.Optional("annex")?.OneOf(Annex.All, annex => annex.Code) ?? Annex;
        SelfWeight = root.Optional("self_weight")?.Flag() ?? SelfWeight;
        ShearDeformation = root.Optional("shear_deformation")?.Flag() ?? ShearDeformation;
        SizeFactor = root.Optional("size_factor")?.Flag() ?? SizeFactor;
        ContactToleranceMm = hasModel ? root.Optional("contact_tolerance")?.Between(Dimension.Length, "0 mm", "300 mm") : null;
        General = new()
        {
            ServiceClass = ElementSettings.ReadServiceClass(root),
            DeflectionLimits = StatedLimits.Read(root.Optional("deflection_limits")),
        };

        // A misspelt "materials" is the cause of the unknown class that follows, so it is reported first.
        var (definitions, catalogues, stock) = (root.Optional("materials"), root.List("catalogue"), root.List("stock"));
        var (elements, loads) = hasModel ? (root.List("elements"), root.List("loads")) : ([], []);
        var site = hasModel ? root.Optional("site") : null;
        var (joints, fasteners) = hasModel ? (root.List("joints"), root.List("fasteners")) : ([], []);
        var accepted = hasModel ? root.List("accepted") : [];
        var stability = hasModel ? root.Optional("stability")?.Map() : null;
        root.RefuseUnknownKeys();
        Site = site is null ? null : Site.Read(site, Annex);
        (Materials, Catalogue) = (new(definitions), new(catalogues));
        Stock = new(stock, Materials);
        Elements = RuleList.Read(elements, rule => ElementSettings.ReadRule(rule, Materials));
        Loads = RuleList.Read(loads, entry => StatedLoad.Read(entry, Annex).Limited(entry));
        Joints = RuleList.Read(joints, entry => new StatedJoint(entry));
        Fasteners = RuleList.Read(fasteners, entry => entry.TakeWhole());
        Accepted = new(accepted);
        YamlValue[] stated = [.. definitions?.Map().All() ?? [], .. elements, .. loads, .. joints, .. fasteners, .. accepted];
        Stability = stability is null ? Stability : StatedStability.Read(stability, Materials, Catalogue);
        Statements = [.. stated.Concat(site is null ? [] : [site]).Concat(Stability.Entries).Select(BasisLines.AsStated)];
    }

    /// <summary>The basis of a run that was given none.</summary>
    public static DesignBasis Default { get; } = new();

    /// <summary>Null for <see cref="Default"/>.</summary>
    public string? FileName { get; }

    public Annex Annex { get; } = Annex.German;

    public bool SelfWeight { get; } = true;

    public bool ShearDeformation { get; } = true;

    public bool SizeFactor { get; } = true;

    /// <summary>The widest gap that still counts as contact, if the basis states one.</summary>
    public double? ContactToleranceMm { get; }

    public Materials Materials { get; } = new(null);

    public Catalogue Catalogue { get; } = new([]);

    public Stock Stock { get; } = Stock.Usual;

    /// <summary>What holds for every element unless a rule says otherwise.</summary>
    public ElementSettings General { get; } = new();

    /// <summary>The materials, rules and loads in the user's own words.</summary>
    public IReadOnlyList<BasisLine> Statements { get; } = [];

    public Site? Site { get; }

    public StatedStability Stability { get; } = StatedStability.None;

    public Acceptances Accepted { get; } = new([]);

    /// <summary>Some load is given, here or elsewhere, so that none may be assumed.</summary>
    public bool HasLoads { get => field || Loads.All.Count > 0 || Site is not null; private set; }

    public RuleList<StatedJoint> Joints { get; } = new([]);

    /// <summary>Each is read beside the fasteners that it matches, which give it their size.</summary>
    public RuleList<YamlValue> Fasteners { get; } = new([]);

    private RuleList<ElementSettings> Elements { get; } = new([]);

    private RuleList<StatedLoad> Loads { get; } = new([]);

    /// <summary>For a run that has loads from a forces table or an analysis model.</summary>
    public DesignBasis WithOtherLoads()
    {
        var copy = (DesignBasis)MemberwiseClone();
        copy.HasLoads = true;
        return copy;
    }

    public static DesignBasis Read(string path) => YamlFile.Read(path, root => new DesignBasis(root, path));

    /// <summary>A basis that is no file has no folder. It may be a stranger's upload, and so must not open any file.</summary>
    public static DesignBasis Read(byte[] bytes, string name) =>
        YamlFile.Parse(InputFile.Decode(InputFile.Within(bytes, name, YamlFile.LimitBytes), name), name, root =>
            root.List("catalogue") is [var catalogue, ..]
                ? throw catalogue.Error(new(
                    "a basis from a stream cannot name other files. Give it as a file.",
                    "Eine Grundlage aus einem Datenstrom kann keine Dateien nennen. Bitte als Datei übergeben."))
                : new DesignBasis(root, name));

    /// <param name="file">The name that messages give.</param>
    public static DesignBasis Parse(string text, string file = "basis.yaml") =>
        YamlFile.Parse(text, file, root => new DesignBasis(root, file));

    /// <summary>The general keys alone, at the top of a typed case. Its other keys must have been asked for.</summary>
    public static DesignBasis OfCase(YamlMap root, string file) => new(root, file, hasModel: false);

    /// <summary>All rules that match, merged so that a later one wins key by key.</summary>
    public ElementSettings SettingsFor(Subject subject) =>
        Elements.For(subject).Aggregate(General, (earlier, rule) => rule.Value.Over(earlier));

    public IReadOnlyList<StatedLoad> LoadsOn(Subject subject) => [.. Loads.For(subject).Select(rule => rule.Value)];

    /// <summary>A warning for each rule that matches no element, and each load that matches nothing that can take a load.</summary>
    public IReadOnlyList<Finding> UnmatchedRules(IReadOnlyCollection<Subject> elements, IReadOnlyCollection<Subject> loadable) =>
    [
        .. Elements.Unmatched(elements).Concat(Fasteners.Unmatched(elements))
            .Concat(Stability.Walls.Unmatched(elements)).Concat(Stability.Diaphragms.Unmatched(elements))
            .Select(match => Warning(match, new("the rule matches no element", "Die Regel trifft auf kein Bauteil zu"))),
        .. Loads.Unmatched(loadable).Select(match => Warning(match, new(
            "the load matches no element that can take it, and was not applied",
            "Die Last trifft auf kein belastbares Bauteil zu und wurde nicht angesetzt"))),
    ];

    public Finding Unmatched(int line, string written, Text cause) => new(UnmatchedRule, Severity.Warning, [], Text.Of(
        $"{FileName}, line {line}: {cause}: {written}", $"{FileName}, Zeile {line}: {cause}: {written}"));

    public Finding Warning(Match match, Text cause) => Unmatched(match.Line, match.Written, cause);
}
