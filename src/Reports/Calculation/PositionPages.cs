using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.DesignCore.Checks;
using IfcTimberCheck.Reports.Sketches;
using IfcTimberCheck.Reports.Tables;

namespace IfcTimberCheck.Reports.Calculation;

/// <summary>One position: the result, the governing member's system, forces and working, then the members it stands for.</summary>
/// <param name="carrierOf">Null in a typed case, where nothing is known of what carries a member.</param>
internal sealed class PositionPages(Paper paper, Func<SupportResult, Text>? carrierOf)
{
    private const int FailColour = 0xB3261E;
    private const double LabelWidth = 100, SymbolWidth = 56, ValueWidth = 80, SourceWidth = 74;

    private static readonly Style Formulas = new(8);

    public void Print(List<ElementResult> members, bool isWorkedInFull)
    {
        var first = members[0];
        PrintResult(first);
        paper.Titled(ChecksOf(first));
        PrintList(new("Assumptions", "Annahmen"), first.Assumptions.Select(guess => guess.Message));
        PrintList(new("Notes", "Hinweise"), first.Notes);
        foreach (var sketch in Sketch.AllOf(first, paper.Language))
        {
            paper.Print(sketch);
        }

        paper.Titled(Table.SupportsOf(first, carrierOf));
        paper.Titled(Table.DistancesOf(first));
        foreach (var check in Worked(first, isWorkedInFull))
        {
            PrintWorking(check);
        }

        if (members.Count > 1)
        {
            paper.Titled(Table.LikeMembers(members));
        }
    }

    private static Text Titled(Check check) => Text.Join(", ", new[] { check.Kind.Title, check.Note }.OfType<Text>());

    private static Table ChecksOf(ElementResult element) => new(
        new("Checks", "Nachweise"),
        [
            new("Check", "Nachweis"), new("Clause", "Normstelle"), new("Combination", "Kombination"),
            Text.Same("x (mm)"), Text.Same("η (%)"), Text.Same(""),
        ],
        element.Checks.Where(check => check.Distance is null).Select(check => new Entry[]
        {
            Titled(check), Wording.Cited(check.Clause), ActionWords.Combination(check.Combination), Entry.Of(check.XMm),
            Entry.Of(Wording.Percent(check.Utilisation)),
            MarkOf(check),
        }));

    private static string MarkOf(Check check) => check.Fails ? "✗" : "✓";

    private static Style Emphasis(bool fails) => fails ? Style.Strong with { Colour = FailColour } : Style.Strong;

    private static IEnumerable<Run> Set(string formula, Style style) => Symbols.Runs(formula)
        .SelectMany(run => new Run[] { new(run.Words, style), new(run.Subscript, style.Subscript) });

    /// <summary>In a model, a check that is made in each span is worked where it is worst.</summary>
    private IEnumerable<Check> Worked(ElementResult element, bool inFull)
    {
        var checks = element.Checks.Where(check => check.Distance is null && (inFull || ReferenceEquals(check, element.Governing)));
        return carrierOf is null ? checks
            : checks.GroupBy(check => (check.Kind, check.Note)).Select(like => like.MaxBy(check => Math.Round(check.Utilisation, 9))!);
    }

    private void PrintResult(ElementResult element)
    {
        var outcome = Text.Join(": ", [Wording.Of(element.Status), Wording.OutcomeOf(element)]);
        string?[] identity = [Wording.NameOf(element).In(paper.Language), element.Storey, carrierOf is null ? null : element.GlobalId];
        if (carrierOf is not null)
        {
            Field(new("Governing member", "Maßgebendes Bauteil"), Text.Same(string.Join(" · ", identity.OfType<string>())), Style.Body);
            Field(new("Forces from", "Schnittgrößen aus"), Wording.Of(element.ForcesFrom), Style.Body);
        }

        Field(new("Result", "Ergebnis"), outcome, Emphasis(element.Governing!.Fails));
        if (element.FixOrWhyNot() is { } fix)
        {
            Field(new("Fix", "Abhilfe"), fix, Style.Body);
        }

        void Field(Text label, Text value, Style style) =>
            paper.Row([new(LabelWidth, [paper.Say(label, Style.Aside)]), new(Paper.Width - LabelWidth, [paper.Say(value, style)])], 0.8);
    }

    private void PrintList(Text title, IEnumerable<Text> items)
    {
        if (items.Distinct().ToList() is { Count: > 0 } all)
        {
            paper.Heading(title, keeps: 24);
            paper.List(all);
        }
    }

    private void PrintWorking(Check check)
    {
        var (steps, percent) = (check.Steps(), Wording.Percent(check.Utilisation));
        var verdict = new Run(FormattableString.Invariant($"{percent:0} % {MarkOf(check)}"), Emphasis(check.Fails));
        Text?[] context = [ActionWords.Combination(check.Combination),
            check.XMm is { } x ? Text.Of($"x = {x:0} mm", $"x = {x:0} mm") : null];
        paper.Y += 9;
        paper.Need(Math.Min(130, 44 + 13 * steps.Count(step => step.Formula is not null)));
        Run[] title =
        [
            paper.Say(Titled(check), Style.Strong), new($"   {Cited(check.Clause).Replace(' ', Typeface.Tie)}", Style.Aside),
            .. context.OfType<Text>().SelectMany(words => Set($" · {words.In(paper.Language)}", Style.Aside)),
        ];
        paper.Row([new(Paper.Width - 56, title), new(56, [verdict], IsRight: true)], 2, Paper.Shade);
        paper.Row([new(Paper.Width, [.. steps.Where(step => step.Formula is null).SelectMany(Given)])], 2.5);
        foreach (var step in steps.Where(step => step.Formula is not null))
        {
            var (symbols, numbers) = (step.Formula!.WithSymbols(paper.Language), step.Formula.WithNumbers(paper.Language));
            var isPlain = numbers == symbols || step.Formula is Formula.Value;
            var putIn = new Run(isPlain ? "" : $" {Equal(numbers)}", Style.Aside with { Size = Formulas.Size });
            paper.Rule();
            paper.Row(
                [
                    new(SymbolWidth, [.. Set(step.Symbol, Formulas)]),
                    new(Paper.Width - SymbolWidth - ValueWidth - SourceWidth, [.. Set(Equal(symbols), Formulas), putIn]),
                    new(ValueWidth, [new(ValueOf(step), Formulas with { IsBold = step == steps[^1] })], IsRight: true),
                    new(SourceWidth, [new(Cited(step.Source ?? ""), Style.Aside with { Size = 6.5 })]),
                ],
                1.5);
        }

        static string Equal(string formula) => $"={Typeface.Tie}{formula}";
    }

    private IEnumerable<Run> Given(Step step) =>
    [
        .. Set(step.Symbol, Formulas),
        new($" = {ValueOf(step)}".Replace(' ', Typeface.Tie), Formulas),
        new(step.Source is null ? "" : $" [{Cited(step.Source)}]".Replace(' ', Typeface.Tie), Style.Aside with { Size = 6.5 }),
        new($"{Typeface.Tie}{Typeface.Tie}{Typeface.Tie}{Typeface.Tie} ", Formulas),
    ];

    private string Cited(string clause) => Wording.Cited(clause).In(paper.Language);

    private string ValueOf(Step step) => $"{Formula.Digits(step.Shown, paper.Language)} {step.Unit.Symbol}".TrimEnd();
}
