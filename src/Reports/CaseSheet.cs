using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.DesignCore.Checks;

namespace IfcTimberCheck.Reports;

/// <summary>The result of a typed case as plain text: every check with its working, then the utilisations at a glance.</summary>
internal sealed class CaseSheet(Language language, TextWriter screen)
{
    // Keeps a value and its symbol on one line.
    private const char Tie = '\u00A0';

    public void Write(CheckResult result)
    {
        Line(Text.Same(result.ProjectName ?? result.Source));
        foreach (var line in result.Basis)
        {
            Line(Text.Join(": ", [line.Subject, line.Value]), "  ");
        }

        Line(new("Numbers in formulas are in N and mm. Tension and sagging are positive.",
            "Zahlen in Formeln in N und mm. Zug und Feldmomente sind positiv."));
        foreach (var element in result.Elements)
        {
            WriteElement(element);
        }

        screen.WriteLine();
        foreach (var finding in result.Findings)
        {
            Line(Text.Join(": ", [Wording.Of(finding.Severity), finding.Message]));
        }

        Line(Text.Join(": ", [new("Not examined", "Nicht untersucht"), Text.Join("; ", result.NotExamined)]));
        Line(Wording.VerdictOf(result));
    }

    private static Text Titled(Check check) => Text.Join(", ", new[] { check.Kind.Title, check.Note }.OfType<Text>());

    private static Text? PlaceOf(Check check) => check.XMm is { } x ? Text.Of($"x = {x:0} mm", $"x = {x:0} mm") : null;

    private static Text Reaction(SupportResult support)
    {
        var forces = Text.Join(", ", support.Vertical.Select(force =>
            Text.Join(" ", [Wording.Of(force.Action), Text.Of($"{force.ForceN / 1000:0.00} kN", $"{force.ForceN / 1000:0.00} kN")])));
        return Text.Of($"Support at {support.XMm:0} mm: {forces}", $"Auflager bei {support.XMm:0} mm: {forces}");
    }

    private void WriteElement(ElementResult element)
    {
        var name = Wording.NameOf(element);
        screen.WriteLine();
        Line(element.StrengthClass is null ? name : Text.Join(": ", [name, Wording.KindOf(element)]), "== ");
        foreach (var words in element.Supports.Select(Reaction).Concat(element.Notes.Distinct()))
        {
            Line(words, "  ");
        }

        foreach (var check in element.Checks)
        {
            WriteWorking(check);
        }

        screen.WriteLine();
        foreach (var check in element.Checks)
        {
            var (percent, mark) = (Wording.Percent(check.Utilisation), check.Fails ? '!' : ' ');
            var what = Text.Join(" · ", new[] { Titled(check), ActionWords.Combination(check.Combination), PlaceOf(check) }.OfType<Text>());
            Line(Text.Of($"{percent,5:0} % {mark} {what}", $"{percent,5:0} % {mark} {what}"));
        }

        foreach (var guess in element.Assumptions.Select(guess => guess.Message).Distinct())
        {
            Line(guess, "  ? ");
        }

        Line(Text.Join(": ", [name, Text.Join(", ", [Wording.Of(element.Status), Wording.OutcomeOf(element)])]));
        if (element.FixOrWhyNot() is { } fix)
        {
            Line(Text.Join(": ", [new("Fix", "Abhilfe"), fix]), "  ");
        }
    }

    private void WriteWorking(Check check)
    {
        Text?[] heading = [Titled(check), Wording.Cited(check.Clause), ActionWords.Combination(check.Combination), PlaceOf(check)];
        var steps = check.Steps();
        screen.WriteLine();
        Line(Text.Join(" · ", heading.OfType<Text>()), "  ");
        var given = steps.Where(step => step.Formula is null).Select(step => $"{step.Symbol} = {ValueOf(step)}".Replace(' ', Tie));
        using var lines = new StringWriter { NewLine = screen.NewLine };
        lines.WriteWrapped(string.Join("; ", given), "    ");
        screen.Write(lines.ToString().Replace(Tie, ' '));
        foreach (var step in steps.Where(step => step.Formula is not null))
        {
            string[] forms = [step.Symbol, step.Formula!.WithSymbols(language), step.Formula.WithNumbers(language), ValueOf(step)];
            screen.WriteWrapped(string.Join(" = ", forms.Distinct()), "    ");
        }
    }

    private string ValueOf(Step step) =>
        $"{Formula.Digits(step.Shown, language)} {step.Unit.Symbol}".TrimEnd()
        + (step.Source is null ? "" : $"  [{Wording.Cited(step.Source).In(language)}]");

    private void Line(Text words, string indent = "") => screen.WriteWrapped(words.In(language), indent);
}
