using IfcTimberCheck.Checker.Results;

namespace IfcTimberCheck.Reports.Page;

/// <summary>The markup that the scripts fill: the table, the view and the selected member. All their words are here.</summary>
internal static class Explorer
{
    // The keys are those of a row in PageData.
    private static readonly (string Key, Text Title)[] Columns =
    [
        ("name", Text.Same("Name")), ("storey", new("Storey", "Geschoss")), ("kind", new("Member", "Bauteil")),
        ("check", new("Governing", "Maßgebend")), ("percent", Text.Same("%")), ("status", Text.Same("Status")),
    ];

    // Blues for what passes, and warm colours for what fails: apart in every common kind of colour blindness.
    private static readonly (int UpToPercent, string Colour, string Words)[] Bands =
    [
        (50, "#C4E4FD", "≤ 50 %"), (80, "#62AAE4", "≤ 80 %"), (100, "#1F66AD", "≤ 100 %"), (150, "#F5A623", "≤ 150 %"),
        (int.MaxValue, "#C8380B", "> 150 %"),
    ];

    private static readonly (string Id, Text Title)[] Relations =
    [
        ("selected", new("Selected", "Ausgewählt")), ("beside", new("Together with", "Zusammen mit")),
        ("above", new("Carries", "Trägt")), ("below", new("Load path downwards", "Lastweg nach unten")),
    ];

    public static void WriteBasisLines(Markup page, string lines)
    {
        Text title = new(
            "For the basis. Check the values: they are the guess, or an example.",
            "Für die Grundlage. Werte prüfen: Sie sind die Annahme oder ein Beispiel.");
        page.Write($"<div class=basis><span class=aside>{title}");
        page.Write($"</span> <button class=copy>{new Text("Copy", "Kopieren")}</button><pre>{lines}</pre></div>");
    }

    public static void WriteTable(Markup page, CheckResult result)
    {
        Text title = result.Elements.Any(element => element.Kind == ElementKind.Connection)
            ? new("Members and connections", "Bauteile und Anschlüsse")
            : new("Members", "Bauteile");
        var filter = new Text("Filter by name, storey, role, GlobalId …", "Filtern nach Name, Geschoss, Funktion, GlobalId …");
        page.Write($"<section class=screen{(result.Elements.Count == 0 ? " hidden" : "")}><h2>{title}</h2>\n");
        page.Write($"<div class=tools><input id=filter type=search placeholder=\"{filter}\" aria-label=\"{filter}\">");
        page.Write($"<select id=status aria-label=Status><option value=\"\">{new Text("every status", "jeder Status")}");
        foreach (var (status, words) in Wording.CountsOf(result))
        {
            page.Write($"<option value={Ids.Of(status)}>{words}");
        }

        page.Write($"</select><button id=all hidden>{new Text("Show all", "Alle zeigen")}</button><output id=count></output></div>\n");
        page.Write($"<div id=table role=grid tabindex=0><div class=head role=row>");
        foreach (var (key, heading) in Columns)
        {
            page.Write($"<button role=columnheader data-key={key}>{heading}</button>");
        }

        page.Write($"</div><div id=rows role=rowgroup></div></div></section>\n");
    }

    public static void WriteViewAndSheet(Markup page, IReadOnlyList<string?> storeys)
    {
        var noView = new Text("This browser cannot draw in 3D (WebGL 2).", "Dieser Browser kann nicht räumlich zeichnen (WebGL 2).");
        page.Write($"<aside><figure id=view><canvas></canvas><p id=no-view hidden>{noView}</p>\n");
        WriteSwitches(page, storeys);
        WriteLegends(page);
        Text hint = new(
            "Click a member in the view or in the table for its static system, its load path and its checks.",
            "Ein Klick auf ein Bauteil in der Ansicht oder der Tabelle zeigt statisches System, Lastweg und Nachweise.");
        page.Write($"</figure>\n<p id=hint class=\"aside screen\">{hint}</p>\n<section id=sheet class=sheet hidden>");
        page.Write($"<h2 id=name></h2><p id=facts></p><p id=fix class=fix></p>");
        page.Write($"<dl><div id=supports><dt>{new Text("Rests on", "Liegt auf")}<dd></div>");
        foreach (var (id, title) in Relations[1..])
        {
            page.Write($"<div id={id}><dt>{title}<dd></div>");
        }

        page.Write($"<div id=joints><dt>{new Text("Connections", "Anschlüsse")}<dd></div>");
        page.Write($"</dl><details id=guesses open><summary>{new Text("Assumptions and notes", "Annahmen und Hinweise")}</summary>");
        page.Write($"<ul></ul></details><div id=working></div></section></aside>\n<template id=basis>");
        WriteBasisLines(page, "");
        page.Write($"</template>\n");
    }

    private static void WriteSwitches(Markup page, IReadOnlyList<string?> storeys)
    {
        page.Write($"<div class=\"tools screen\"><select id=paint aria-label=\"{new Text("Colours", "Farben")}\">");
        page.Write($"<option value=percent>{new Text("Utilisation", "Ausnutzung")}<option value=status>Status</select>");
        page.Write($"<button id=fit>{new Text("Fit", "Einpassen")}</button>");
        page.Write($"<label><input id=ghosts type=checkbox checked>{new Text("Other elements", "Übrige Bauteile")}</label>");
        page.Write($"<details id=storeys{storeys.Count switch { 1 => " hidden", <= 6 => " open", _ => "" }}>");
        page.Write($"<summary>{new Text("Storeys", "Geschosse")}</summary>");
        foreach (var (index, storey) in storeys.Index())
        {
            var name = storey is null ? new Text("no storey", "ohne Geschoss") : Text.Same(storey);
            page.Write($"<label><input type=checkbox value={index} checked>{name}</label>");
        }

        page.Write($"</details></div>\n");
    }

    private static void WriteLegends(Markup page)
    {
        page.Write($"<figcaption><p id=by-percent>");
        foreach (var (upTo, colour, words) in Bands)
        {
            page.Write($"<span class=status data-up-to={upTo} style=\"--paint: {colour}\">{words}</span> ");
        }

        page.WriteStatus(Status.NotChecked, Wording.Of(Status.NotChecked));
        page.Write($"</p><p id=by-status hidden>");
        foreach (var status in Enum.GetValues<Status>())
        {
            page.WriteStatus(status, Wording.Of(status));
        }

        page.Write($"</p><p id=by-relation hidden>");
        foreach (var (id, title) in Relations)
        {
            page.Write($"<span class=\"status {id}\">{title}</span> ");
        }

        page.Write($"</p></figcaption>");
    }
}
