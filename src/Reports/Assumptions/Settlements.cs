using IfcTimberCheck.Checker.LoadPath;
using IfcTimberCheck.Checker.Loads;
using IfcTimberCheck.Checker.Loads.Weather;
using IfcTimberCheck.Checker.Panels;
using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.Checker.Stability;
using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.DesignCore.Checks;
using IfcTimberCheck.DesignCore.Fire;
using IfcTimberCheck.DesignCore.Floors;
using IfcTimberCheck.DesignCore.Members;
using IfcTimberCheck.DesignCore.Shapes;
using IfcTimberCheck.IfcImport.Geometry;
using static System.FormattableString;

namespace IfcTimberCheck.Reports.Assumptions;

/// <summary>Finds what would settle each assumption of a result. The values in its lines are the guess, or an example.</summary>
internal sealed class Settlements
{
    private static readonly Dictionary<Text, int> SidesInFire =
        Enumerable.Range(1, 4).ToDictionary(sides => FireVerification.Guess(new(0, FireExposure.FacesOf(sides))));

    private readonly Selector selector;
    private readonly ILookup<string?, ElementResult> carried;
    private readonly Dictionary<Text, string> typicalLines;
    private readonly List<Box> withoutResult;
    private readonly Settlement serviceClasses;
    private readonly bool hasUnreadable;
    private readonly string? siteLines;

    public Settlements(CheckResult result)
    {
        selector = new(result.Elements);
        carried = result.Elements.SelectMany(element => element.Supports, (element, support) => (support.On, element))
            .ToLookup(pair => pair.On, pair => pair.element);
        withoutResult = [.. result.Elements.Where(element => element is { Kind: ElementKind.Member, Status: Status.NotChecked })
            .Select(element => element.Place).OfType<Place>().Select(Around)];
        hasUnreadable = result.Findings.Any(finding => finding.Rule.Id == "unreadable");

        // A member's own typical loads come before those that are handed down. One rule for all keeps a surface from counting twice.
        typicalLines = result.Elements.Where(element => element is { Connection: null, StrengthClass: not null })
            .GroupBy(member => member.Assumptions.FirstOrDefault(IsOfTypicalLoads)?.Message)
            .Where(like => like.Key is not null && TypicalLoads.Behind(like.Key) is not null)
            .ToDictionary(like => like.Key!, like => Written("loads", selector.Of([.. like]), TypicalLoads.Behind(like.Key!)!.Entries));

        var hasRoof = result.Elements.Any(element => element.Role is Role.Rafter or Role.Hip or Role.Purlin or Role.Roof);
        var ofRoof = hasRoof ? $"\n{Written("elements", "{role: [rafter, hip, purlin, roof]}", ["service_class: 2"])}" : "";
        serviceClasses = new(Advice: null) { Lines = Guesses.ServiceClass.BasisLines + ofRoof };

        // A site would come on top of snow and wind that are typed.
        var hasWeather = result.LoadBalance.Any(sum => sum.Action.IsSnow() || sum.Action == ActionKind.Wind)
            || result.Basis.Any(line => line.Subject.En.StartsWith("site,", StringComparison.Ordinal));
        siteLines = hasWeather ? null : "site: {altitude: 250 m, snow: {s_k: 0.85 kN/m2}, wind: {q_p: 0.65 kN/m2}}";
    }

    /// <summary>For assumptions that are listed as one. Where they start at some of the elements, the others have nothing to add.</summary>
    public (List<Text> Advice, string Lines) OfAll(IEnumerable<(ElementResult Element, Assumption Guess)> like)
    {
        var all = like.Select(pair => (pair.Element, Way: Of(pair.Guess, pair.Element))).ToList();
        var own = all.FindAll(pair => pair.Way != Settlement.Elsewhere) is { Count: > 0 } sources ? sources : all;
        var rules = own.SelectMany(pair => pair.Way.Entries, (pair, entry) => (pair.Element, pair.Way.List, Entry: entry))
            .GroupBy(rule => (rule.List, rule.Entry), rule => rule.Element)
            .Select(members => Written(members.Key.List!, selector.Of([.. members]), [members.Key.Entry]));

        // Lines that list a thousand members are one string, which would be slow to compare a thousand times.
        var lines = own.Select(pair => pair.Way.Lines).OfType<string>().Distinct<string>(ReferenceEqualityComparer.Instance);
        return (
            [.. own.Select(pair => pair.Way.Advice).OfType<Text>().Distinct()],
            Snippets.Merged(lines.Concat(rules)));
    }

    public string? LinesOf(Settlement way, ElementResult element) =>
        way.List is null ? way.Lines : Written(way.List, selector.Of([element]), way.Entries);

    public Settlement Of(Assumption guess, ElementResult element) =>
        guess == Guesses.ServiceClass ? serviceClasses
        : typicalLines.TryGetValue(guess.Message, out var typical) ? new(Advice.AllLoads) { Lines = typical }
        : guess.BasisLines is { } lines ? new(Advice.On(guess)) { Lines = WithItsOtherKeys(lines, element) }
        : Advice.On(guess) is { } advice ? advice
        : guess == TypicalLoads.OwnWeightOnly && typicalLines.Count > 0 ? Advice.AllLoads
        : element.Connection is not null ? OfConnection(guess)
        : guess.Kind == AssumptionKind.SkippedCheck ? OfGap(guess, element)
        : OfLoads(guess, element) ?? OfSystem(guess, element) ?? OfMethod(guess, element) ?? Otherwise(element);

    private static bool IsOfTypicalLoads(Assumption guess) => guess.Kind == AssumptionKind.Loads
        && (guess == TypicalLoads.OwnWeightOnly || TypicalLoads.Behind(guess.Message) is not null);

    private static string Written(string list, string match, IEnumerable<string> entries) =>
        $"{list}:{string.Concat(entries.Select(entry => $"\n  - {{match: {match}, {entry}}}"))}";

    // Only the last rule for a fastener counts, so it has to state all that was guessed.
    private static string WithItsOtherKeys(string lines, ElementResult element) => !IsOfFasteners(lines) ? lines
        : Snippets.Merged(element.Assumptions.Select(guess => guess.BasisLines).OfType<string>().Where(IsOfFasteners));

    private static bool IsOfFasteners(string lines) => lines.StartsWith("fasteners:", StringComparison.Ordinal);

    /// <summary>Of the whole member, where the element is one of its pieces.</summary>
    private static double LengthMm(ElementResult member) => member.Forces?.StationsMm[^1] ?? member.LengthMm ?? 0;

    private static Box Around(Place axis) => Box.Around(axis.Start, axis.End).Grow(250);

    private static string Mm(double lengthMm) => Invariant($"{Math.Ceiling(lengthMm - 1e-6):0} mm");

    private static double? ValueOf(string symbol, IEnumerable<Check> checks) =>
        checks.SelectMany(check => check.Values()).Where(step => step.Symbol == symbol && step.Shown > 0)
            .Max(step => (double?)step.Shown);

    private static Settlement Otherwise(ElementResult element) =>
        element.ForcesFrom == ForceSource.LoadPath ? Advice.ByHand : Advice.Forces;

    private static Settlement OfConnection(Assumption guess) =>
        guess.Kind is AssumptionKind.Method or AssumptionKind.SkippedCheck ? Advice.JointByHand : Settlement.Elsewhere;

    private static Settlement OfGap(Assumption guess, ElementResult member) =>
        member.Skipped.FirstOrDefault(gap => guess.Message.En.StartsWith(gap.Kind.Title.En, StringComparison.Ordinal)
            && guess.Message.En.EndsWith(gap.GeneralReason.En, StringComparison.Ordinal)) switch
        {
            var gap when gap == FloorVibration.NeedsMass => Settlement.Loads("action: permanent, area: 1.5 kN/m2"),
            var gap when gap == FloorVibration.NeedsDeck =>
                Settlement.Rule("vibration: {deck: [{thickness: 22 mm, E: 4930 N/mm2}, {thickness: 50 mm, E: 25000 N/mm2}]}"),
            { Kind: var kind } when kind == FloorVibration.Kind => Settlement.Rule("vibration: false", Advice.Investigated),
            { Kind.Id: "hold-down" } => new(Advice.IntoWallType) { Lines = "      hold_down: {product: My hold-down, nails: 15}" },
            { Kind.Id: "sill-anchorage" } => new(Advice.IntoWallType)
            {
                Lines = "      sill_anchors: {fastener: {type: bolt, diameter: 12 mm, grade: \"4.6\"}, into: concrete, spacing: 600 mm}",
            },
            { Kind.Id: "chord" } => new(Advice.IntoDiaphragm) { Lines = "      chords: {class: C24, width: 120 mm, height: 60 mm}" },
            { Kind.Id: "racking" } gap when gap.Reason != BracingWords.SolidTimber => Advice.WallType,
            { Kind: var kind } when kind == MemberChecks.Bearing && member.ForcesFrom == ForceSource.LoadPath => Advice.ModelSeat,
            _ => Otherwise(member),
        };

    private static Settlement? OfMethod(Assumption guess, ElementResult member) =>
        guess.Message == FloorVibration.Investigation ? Settlement.Rule("vibration: {least_frequency: 6 Hz}", Advice.Investigated)
        : guess.Message == TaperRules.GrainGuessed ? Settlement.Rule("cut_edge: upper", Advice.CutEdge)
        : SidesInFire.TryGetValue(guess.Message, out var sides) && ValueOf("t", member.Checks.Where(IsInFire)) is { } minutes
        ? Settlement.Rule(Invariant($"fire: {{minutes: {minutes:0}, sides: {sides}}}"))
        : null;

    private static bool IsInFire(Check check) => check.Id.StartsWith("fire-", StringComparison.Ordinal);

    /// <summary>The lengths over which it was checked, stated as facts.</summary>
    private static Settlement AsItWasHeld(ElementResult post)
    {
        var buckling = post.Checks.Where(check => check.Kind == MemberChecks.Buckling).ToList();
        var (y, z) = (ValueOf("l_ef,y", buckling), ValueOf("l_ef,z", buckling));
        return Settlement.Rule($"buckling_length: {{y: {Mm(y ?? LengthMm(post))}, z: {Mm(z ?? LengthMm(post))}}}, "
            + $"lateral_restraint: {(z is null ? "continuous" : "none")}");
    }

    private static Settlement Permanent(ElementResult member) => Settlement.Loads(member switch
    {
        { Role: Role.Post or Role.Stud } => Invariant($"action: permanent, point: 5 kN, at: {Math.Floor(LengthMm(member) + 1e-6):0} mm"),
        _ => "action: permanent, line: 1 kN/m",
    });

    private Settlement? OfLoads(Assumption guess, ElementResult member)
    {
        if (guess == Guesses.NoImposedLoad || guess == Guesses.NoWeather)
        {
            var actions = (member.Forces?.Cases.Select(load => load.Case.Action)
                ?? member.Supports.SelectMany(support => support.Vertical).Select(force => force.Action)).ToList();
            var role = member.Role switch { Role.Floor => Role.Joist, Role.Roof => Role.Rafter, var own => own };
            return actions.Count == 0 || Doubts.MissingAction(role, actions) != guess ? Settlement.Elsewhere
                : guess == Guesses.NoImposedLoad ? Settlement.Loads("action: imposed-A, area: code")
                : siteLines is not null && member.Kind == ElementKind.Member ? new(Advice: null) { Lines = siteLines }
                : Settlement.Loads(
                [
                    .. actions.Exists(action => action.IsSnow()) ? [] : (string[])["action: snow, area: 0.68 kN/m2"],
                    .. actions.Contains(ActionKind.Wind) ? [] : (string[])["action: wind, area: 0.3 kN/m2"],
                ]);
        }

        return guess == Guesses.SupportsAbove ? Settlement.Elsewhere
            : guess == TypicalLoads.OwnWeightOnly ? Permanent(member)
            : guess == Guesses.NoLoad ? OfUnloaded(member)
            : guess == SiteGuesses.NoRoofing ? OfBareRoof(member)
            : guess == Guesses.UnresolvedAbove ? OfUnknownLoad(member)
            : null;
    }

    private Settlement OfUnloaded(ElementResult member) =>
        member.Role is Role.Girder or Role.Lintel or Role.Post or Role.Strut or Role.Collar or Role.Tie or Role.Wall
        && member.Supports.Count > 0
        && !Above(member).Any(above => above.Role == Role.Girder && above.Assumptions.Contains(Guesses.NoLoad))
            ? Permanent(member)
            : Settlement.Elsewhere;

    private Settlement OfBareRoof(ElementResult member) => member.Role == Role.Rafter
        || (member.Role is Role.Purlin or Role.Joist or Role.Girder
            && !carried[member.GlobalId].Any(above => above.Assumptions.Contains(SiteGuesses.NoRoofing)))
            ? Settlement.Loads("action: permanent, area: 0.9 kN/m2")
            : Settlement.Elsewhere;

    private Settlement OfUnknownLoad(ElementResult member) => hasUnreadable ? Advice.Unreadable
        : member.Supports.Count == 0 || Above(member).Any(above => above.Assumptions.Contains(Guesses.UnresolvedAbove))
        ? Settlement.Elsewhere
        : member.Place is { } place && withoutResult.Exists(other => other.Overlaps(Around(place))) ? Advice.BesideUnchecked
        : member.Kind == ElementKind.Panel || member.ForcesFrom != ForceSource.LoadPath ? Otherwise(member)
        : Permanent(member) with { Advice = Advice.StandsOnIt };

    /// <summary>What rests on it from outside its own system.</summary>
    private IEnumerable<ElementResult> Above(ElementResult member) =>
        carried[member.PartOf ?? member.GlobalId].Where(above => above.Assembly is null || above.Assembly != member.Assembly);

    private static Settlement? OfSystem(Assumption guess, ElementResult member) =>
        guess == Guesses.Decked ? Settlement.Rule("lateral_restraint: continuous")
        : guess == Guesses.RoofHolds ? member.Role == Role.Rafter ? Settlement.Rule("lateral_restraint: continuous") : Settlement.Elsewhere
        : guess == Guesses.HeadHeld || guess == PanelGuesses.HeadHeld ? Settlement.Rule($"buckling_length: {Mm(LengthMm(member))}")
        : guess == Guesses.HeldBetween ? AsItWasHeld(member)
        : guess == BracingWords.WholeHeight
        ? Settlement.Rule($"buckling_length: {{y: {Mm(LengthMm(member))}, z: {Mm(LengthMm(member))}}}", Advice.Shorten)
        : guess == Guesses.RidgeBoard ? OfRidge(member)
        : guess.Kind != AssumptionKind.Support ? null
        : member.Kind == ElementKind.Member ? Advice.IntoSupports
        : guess != Guesses.OnDeck ? Advice.ModelSupport
        : new Settlement(Advice: null)
        {
            Lines = Written("elements", Selector.ByIds(member.Supports.Select(support => support.On).OfType<string>()), ["bearing: true"]),
        };

    // A ridge with any stated support is a purlin.
    private static Settlement OfRidge(ElementResult member) => member is { Role: Role.Blocking, Supports: [var first, ..] }
        ? Settlement.Rule($"supports: [{{at: {Mm(first.XMm)}}}]", Advice.Ridge)
        : Settlement.Elsewhere;
}
