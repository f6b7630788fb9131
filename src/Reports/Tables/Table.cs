using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.DesignCore.Checks;
using IfcTimberCheck.Reports.Assumptions;

namespace IfcTimberCheck.Reports.Tables;

/// <summary>Words, a number, or nothing.</summary>
internal readonly record struct Entry(Text? Words, double? Number, int Decimals = 0)
{
    public static implicit operator Entry(Text? words) => new(words, null);

    public static implicit operator Entry(string? name) => new(name is null ? null : Text.Same(name), null);

    public static Entry Of(double? number, int decimals = 0) =>
        new(null, number is { } value && double.IsFinite(value) ? Math.Round(value, decimals) + 0.0 : null, decimals);
}

/// <summary>One table of a result, for the page and for the workbook alike.</summary>
internal sealed record Table(Text Title, IReadOnlyList<Text> Columns, IEnumerable<Entry[]> Rows)
{
    private static readonly Text Name = Text.Same("Name");
    private static readonly Text GlobalId = Text.Same("GlobalId");
    private static readonly Text Utilisation = new("Utilisation (%)", "Ausnutzung (%)");
    private static readonly Text Clause = new("Clause", "Normstelle");
    private static readonly Text Action = new("Action", "Einwirkung");
    private static readonly Text Class = new("Class", "Festigkeitsklasse");
    private static readonly Text Outcome = new("Governing check or reason", "Maßgebender Nachweis oder Grund");
    private static readonly Text Reaction = new("Vertical, characteristic (kN)", "Vertikal, charakteristisch (kN)");
    private static readonly Text Thrust = new("Horizontal, characteristic (kN)", "Horizontal, charakteristisch (kN)");
    private static readonly Text Place = Text.Same("x (mm)");
    private static readonly Text Length = Text.Same("l (mm)");
    private static readonly Text Width = Text.Same("b (mm)");
    private static readonly Text Height = Text.Same("h (mm)");
    private static readonly Text Accepted = new("Accepted because", "Akzeptiert, weil");
    private static readonly Text Combination = new("Combination", "Kombination");

    /// <summary>Those without a result first, then by falling utilisation; what is excluded comes last.</summary>
    public static Table Members(CheckResult result) => new(
        new("Members", "Bauteile"),
        [
            Name, new("Storey", "Geschoss"), new("Role", "Funktion"), Class, Width, Height, Length, Text.Same("Status"), Utilisation,
            Outcome, Combination, GlobalId, new("Fix", "Abhilfe"), new("Assumptions", "Annahmen"),
            new("Forces from", "Schnittgrößen aus"), Accepted,
        ],
        result.Elements.Where(e => e.Connection is null)
            .OrderBy(e => e.IsExcluded).ThenByDescending(e => e.Utilisation ?? double.MaxValue).Select(e => new Entry[]
        {
            Wording.NameOf(e), e.Storey, Wording.Of(e.Role), e.StrengthClass, Entry.Of(e.WidthMm), Entry.Of(e.HeightMm),
            Entry.Of(e.LengthMm),
            Wording.Of(e.Status), Percent(e.Utilisation), e.Reason ?? e.Governing?.Kind.Title,
            ActionWords.Combination(e.Governing?.Combination), e.GlobalId,
            e.FixOrWhyNot(), Text.Join(" | ", e.Assumptions.Select(guess => guess.Message)),
            e.Checks.Count > 0 ? Wording.Of(e.ForcesFrom) : null, e.Accepted,
        }));

    public static Table Checks(CheckResult result) => new(
        new("Checks", "Nachweise"),
        [Name, new("Check", "Nachweis"), Clause, Utilisation, Combination, Place, new("Note", "Anmerkung"), GlobalId],
        result.Elements.SelectMany(element => element.Checks.Select(check => new Entry[]
        {
            Wording.NameOf(element), check.Kind.Title, Wording.Cited(check.Clause), Percent(check.Utilisation),
            ActionWords.Combination(check.Combination), Entry.Of(check.XMm), check.Note,
            element.GlobalId,
        })));

    public static Table LikeMembers(IEnumerable<ElementResult> members) => new(
        new("Members of this position", "Bauteile dieser Position"),
        [Name, Length, Utilisation, Outcome, GlobalId],
        members.Select(e => new Entry[]
        {
            Wording.NameOf(e), Entry.Of(e.LengthMm), Percent(e.Utilisation), e.Reason ?? e.Governing?.Kind.Title, e.GlobalId,
        }));

    public static Table Reactions(CheckResult result, Func<SupportResult, Text> carrierOf) => new(
        new("Support reactions", "Auflagerkräfte"),
        [Name, Place, new("On", "Auf"), Action, Reaction, Thrust, GlobalId],
        from e in result.Elements
        from support in e.Supports
        let carrier = carrierOf(support)
        from force in support.Vertical
        select new Entry[]
        {
            Wording.NameOf(e), Entry.Of(support.XMm), carrier, Wording.Of(force.Action), KN(force.ForceN),
            KN(support.Horizontal, force.Action),
            e.GlobalId,
        });

    /// <summary>A row for each support, and a column for each action: vertical, then horizontal where there is such a force.</summary>
    public static Table SupportsOf(ElementResult member, Func<SupportResult, Text>? carrierOf = null)
    {
        var down = member.Supports.SelectMany(support => support.Vertical).Select(force => force.Action).Distinct().Order().ToList();
        var across = down.FindAll(action => member.Supports.Any(support => KN(support.Horizontal, action).Number > 0));
        return new(
            new("Characteristic reactions (kN)", "Charakteristische Auflagerkräfte (kN)"),
            [
                Place, .. down.Select(Wording.Of), .. across.Select(action => Text.Join(" ", [Text.Same("H"), Wording.Of(action)])),
                .. carrierOf is null ? [] : new Text[] { new("On", "Auf") },
            ],
            member.Supports.Select(support => (Entry[])
            [
                Entry.Of(support.XMm), .. down.Select(action => KN(support.Vertical, action)),
                .. across.Select(action => KN(support.Horizontal, action)), .. carrierOf is null ? [] : new Entry[] { carrierOf(support) },
            ]));
    }

    public static Table DistancesOf(ElementResult element) => new(
        Distance.Kind.Title,
        [new("Distance", "Maß"), Text.Same("Symbol"), new("Found (mm)", "Vorhanden (mm)"), new("Needed (mm)", "Erforderlich (mm)"),
            Text.Same("Status"), Clause],
        from check in element.Checks
        let distance = check.Distance
        where distance is not null
        select new Entry[]
        {
            distance.Title, distance.Symbol, Entry.Of(distance.FoundMm, 1), Entry.Of(distance.NeededMm, 1),
            Wording.Of(distance.IsKept ? Status.Pass : Status.Fail), Wording.Cited(check.Clause),
        });

    /// <summary>Load-bearing timber by class and section.</summary>
    public static Table Quantities(CheckResult result) => new(
        new("Quantities", "Holzliste"),
        [Class, Width, Height, new("Pieces", "Stück"), new("Length (m)", "Länge (m)"), new("Volume (m³)", "Volumen (m³)")],
        result.Elements.Where(e => e is { IsExcluded: false, WidthMm: not null, HeightMm: not null })
            .GroupBy(e => (e.StrengthClass, Width: Math.Round(e.WidthMm!.Value), Height: Math.Round(e.HeightMm!.Value)))
            .OrderBy(like => like.Key.StrengthClass, StringComparer.Ordinal).ThenBy(like => (like.Key.Width, like.Key.Height))
            .Select(like => new Entry[]
            {
                like.Key.StrengthClass, Entry.Of(like.Key.Width), Entry.Of(like.Key.Height), Entry.Of(like.Count()),
                Entry.Of(like.Sum(e => e.LengthMm) / 1e3, 2), Entry.Of(like.Sum(e => e.VolumeMm3) / 1e9, 3),
            }));

    public static Table Findings(CheckResult result) => new(
        new("Findings", "Befunde"),
        [new("Severity", "Schwere"), new("Finding", "Befund"), new("Message", "Meldung"), GlobalId, Accepted],
        result.Findings.OrderByDescending(finding => finding.Severity)
            .Select(f => new Entry[] { Wording.Of(f.Severity), f.Rule.Title, f.Message, string.Join(' ', f.Elements), f.Accepted }));

    public static Table Assumptions(CheckResult result) => new(
        new("Assumptions", "Annahmen"),
        [new("Assumption", "Annahme"), new("Members", "Bauteile")],
        Wording.AssumptionsOf(result.Elements).Select(guess => new Entry[] { guess.Text, Entry.Of(guess.Count) }));

    public static Table Assumptions(CheckResult result, Settlements settlements) => new(
        new("Assumptions", "Annahmen"),
        [
            new("Assumption", "Annahme"), new("Members", "Bauteile"), new("What would settle it", "Was sie klärt"),
            new("Lines for the basis", "Zeilen für die Grundlage"),
        ],
        [
            .. from like in result.Elements
                   .SelectMany(element => Assumption.Distinct(element.Assumptions), (element, guess) => (element, guess))
                   .GroupBy(pair => pair.guess.Message)
               let way = settlements.OfAll(like)
               orderby like.Count() descending
               select new Entry[] { like.Key, Entry.Of(like.Count()), Text.Join(" ", way.Advice), way.Lines },
        ]);

    /// <summary>What holds for the run as a whole.</summary>
    public static Table[] Context(CheckResult result) =>
    [
        new(
            new("Design basis", "Bemessungsgrundlage"),
            [new("Subject", "Gegenstand"), new("Value", "Wert")],
            result.Basis.Select(line => new Entry[] { line.Subject, line.Value })),
        new(
            new("Load balance", "Lastbilanz"),
            [Action, new("Applied (kN)", "Aufgebracht (kN)"), new("Reacted (kN)", "Abgeleitet (kN)")],
            result.LoadBalance.Select(b => new Entry[] { Wording.Of(b.Action), KN(b.AppliedN), KN(b.ReactedN) })),
        .. BracingTables.Of(result),
        new(new("Not examined", "Nicht untersucht"), [new("Subject", "Gegenstand")], result.NotExamined.Select(gap => new Entry[] { gap })),
    ];

    public static Entry KN(double forceN) => Entry.Of(forceN / 1000, 2);

    private static Entry KN(IReadOnlyList<ActionForce> forces, ActionKind action) =>
        forces.Count == 0 ? default : KN(forces.Where(force => force.Action == action).Sum(force => force.ForceN));

    private static Entry Percent(double? utilisation) => Entry.Of(utilisation is { } value ? Wording.Percent(value) : null);
}
