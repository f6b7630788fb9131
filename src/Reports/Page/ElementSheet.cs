using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.DesignCore.Checks;
using IfcTimberCheck.Reports.Sketches;
using IfcTimberCheck.Reports.Tables;

namespace IfcTimberCheck.Reports.Page;

/// <summary>Which checks of a sheet come with their working.</summary>
internal enum Workings
{
    /// <summary>The governing one and those that fail.</summary>
    Decisive,
    All,
    AllOpen,
}

/// <summary>An element's sketches, reactions and checks. It names nothing, so it can be shared: see <see cref="Likeness"/>.</summary>
internal sealed class ElementSheet(Markup page, ElementResult element)
{
    private static readonly Text Signs = new(
        "Tension is positive. A positive My stretches the lower edge. Numbers in formulas are in N and mm.",
        "Zug ist positiv. Ein positives My erzeugt Zug am unteren Rand. Zahlen in Formeln in N und mm.");

    private static readonly Text Elsewhere = new("Its values are in results.json.", "Die Werte stehen in results.json.");

    public void Write(Workings workings)
    {
        foreach (var sketch in Sketch.AllOf(element, page.Language))
        {
            page.Write($"<figure><figcaption>{sketch.Title}</figcaption>");
            Svg.Write(page, sketch);
            page.WriteRaw("</figure>\n");
        }

        Table[] tables = [Table.SupportsOf(element), DesignForces(), Table.DistancesOf(element)];
        foreach (var table in tables.Where(table => table.Rows.Any()))
        {
            page.Write($"<h3>{table.Title}</h3>");
            page.WriteTable(table);
        }

        if (element.Governing is not { } governing)
        {
            return;
        }

        page.Write($"<h3>{new Text("Checks", "Nachweise")}</h3><p class=aside>");
        if (element.StepId is not null || element.Connection is not null)
        {
            page.Write($"{new Text("Forces from", "Schnittgrößen aus")}: {Wording.Of(element.ForcesFrom)}. ");
        }

        page.Write($"{Signs}</p>\n");

        // A distance that is kept has all its working in the table above.
        foreach (var check in element.Checks.Where(check => check.Distance is not { IsKept: true }))
        {
            var isDecisive = check.Fails || ReferenceEquals(check, governing);
            WriteCheck(check, isDecisive || workings == Workings.AllOpen, isDecisive || workings != Workings.Decisive);
        }
    }

    private static Entry[] RowOf(Text title, SectionForces forces) =>
    [
        title, Entry.Of(forces.N / 1e3, 2), Entry.Of(forces.Vy / 1e3, 2), Entry.Of(forces.Vz / 1e3, 2), Entry.Of(forces.My / 1e6, 2),
    ];

    private Table DesignForces() => new(
        new("Design forces of the connection", "Bemessungswerte der Anschlusskräfte"),
        [Text.Same(""), Text.Same("N (kN)"), Text.Same("Vy (kN)"), Text.Same("Vz (kN)"), Text.Same("My (kNm)")],
        element.Connection?.DesignForces is var (least, greatest)
            ? [RowOf(Text.Same("min"), least), RowOf(Text.Same("max"), greatest)]
            : []);

    private void WriteCheck(Check check, bool isOpen, bool isWorked)
    {
        var place = check.XMm is { } x ? Text.Same(FormattableString.Invariant($"x\u00A0=\u00A0{x:0}\u00A0mm")) : null;
        Text?[] context = [Wording.Cited(check.Clause), check.Note, ActionWords.Combination(check.Combination), place];
        var percent = Wording.Percent(check.Utilisation);
        page.Write($"<details class=\"check {(check.Fails ? "fail" : "pass")}\"{(isOpen ? " open" : "")}><summary>");
        page.Write($"<span><b>{check.Kind.Title}</b> <span class=aside>{Text.Join(" · ", context.OfType<Text>())}</span></span>");
        page.Write($"<i style=\"--used: {Math.Min(percent, 100):0}%\"></i><b class=n>{percent:0} %</b></summary>");
        if (isWorked)
        {
            WriteWorking(check.Steps());
        }
        else
        {
            page.Write($"<p class=aside>{Elsewhere}</p>");
        }

        page.WriteRaw("</details>\n");
    }

    private void WriteWorking(IReadOnlyList<Step> steps)
    {
        page.WriteRaw("<p class=given>");
        foreach (var step in steps.Where(step => step.Formula is null))
        {
            page.WriteRaw("<span>");
            page.WriteSymbols(step.Symbol);
            page.WriteWords($" = {Formula.Digits(step.Shown, page.Language)} {step.Unit.Symbol} ");
            WriteSource(step);
            page.WriteRaw("</span> ");
        }

        page.WriteRaw("</p><table class=working>");
        foreach (var step in steps.Where(step => step.Formula is not null))
        {
            page.WriteRaw("<tr><td>");
            page.WriteSymbols(step.Symbol);
            page.WriteRaw("<td>= ");
            page.WriteSymbols(step.Formula!.WithSymbols(page.Language));
            page.WriteRaw(" <span>= ");
            page.WriteWords(step.Formula.WithNumbers(page.Language));
            page.WriteRaw($"</span><td class=n>{Formula.Digits(step.Shown, page.Language)}<td>");
            page.WriteWords(step.Unit.Symbol);
            page.WriteRaw("<td>");
            WriteSource(step);
        }

        page.WriteRaw("</table>");
    }

    private void WriteSource(Step step)
    {
        if (step.Source is not null)
        {
            page.Write($"<small>{Wording.Cited(step.Source)}</small>");
        }
    }
}
