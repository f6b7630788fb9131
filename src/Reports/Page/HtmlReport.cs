using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.Reports.Pictures;
using IfcTimberCheck.Reports.Tables;

namespace IfcTimberCheck.Reports.Page;

/// <summary>Writes <c>report.html</c>, one offline file: the verdict, what was assumed, the problems, then each member.</summary>
internal static class HtmlReport
{
    /// <summary>Whatever a name may hold, the page can load and send nothing.</summary>
    private const string Policy = "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:";

    private static readonly string[] Scripts = ["three.min.js", "solids.js", "view.js", "table.js", "report.js"];

    /// <summary>For a model. Only the table, the view and the selected member's sheet need scripts.</summary>
    public static void Write(CheckResult result, Scene scene, Language language, Stream stream)
    {
        using var writer = new StreamWriter(stream, bufferSize: 1 << 16, leaveOpen: true);
        var (page, data) = (new Markup(writer, language), new PageData(result));
        WriteHead(page, result.Source);
        page.Write($"<body class=model><main>\n");
        new Overview(page, result, data).Write();
        Explorer.WriteTable(page, result);
        PositionSheet.Write(page, data.Positions);
        WriteContext(page, result);
        page.Write($"</main>\n");
        Explorer.WriteViewAndSheet(page, data.View.Storeys);
        data.Write(page, scene);
        foreach (var script in Scripts)
        {
            page.WriteRaw($"<script>\n{Asset(script)}</script>\n");
        }

        page.Write($"</html>\n");
    }

    /// <summary>For a typed case: every sheet in full, and no script.</summary>
    public static void WriteCase(CheckResult result, Language language, Stream stream)
    {
        using var writer = new StreamWriter(stream, bufferSize: 1 << 16, leaveOpen: true);
        var page = new Markup(writer, language);
        WriteHead(page, result.Source);
        page.Write($"<body class=case>\n");
        new Overview(page, result, null).Write();
        foreach (var element in result.Elements)
        {
            page.Write($"<section class=sheet><h2>{Wording.NameOf(element)}</h2>\n<p>");
            page.WriteStatus(element.Status, Wording.Of(element.Status));
            Text?[] facts = [element.StrengthClass is null ? null : Wording.KindOf(element), Wording.OutcomeOf(element)];
            page.Write($" · {Text.Join(" · ", facts.OfType<Text>())}</p><p class=fix>{element.FixOrWhyNot()}</p>\n");
            page.WriteList(element.Assumptions.Select(guess => guess.Message).Concat(element.Notes).Distinct());
            new ElementSheet(page, element).Write(Workings.AllOpen);
            page.Write($"</section>\n");
        }

        WriteContext(page, result);
        page.Write($"</html>\n");
    }

    public static void WriteHead(Markup page, string title)
    {
        page.Write($"<!DOCTYPE html>\n<html lang={new Text("en", "de")}>\n<meta charset=utf-8>\n");
        page.WriteRaw($"<meta http-equiv=Content-Security-Policy content=\"{Policy}\">\n<link rel=icon href=\"data:,\">\n");
        page.Write($"<meta name=viewport content=\"width=device-width\">\n<title>{title} – IfcTimberCheck</title>\n");
        var paints = Enum.GetValues<Status>().Select(status => $".{Ids.Of(status)} {{ --paint: #{Scene.ColourOf(status):X6} }}\n");
        page.WriteRaw($"<style>\n{Asset("report.css")}{string.Concat(paints)}</style>\n");
    }

    private static void WriteContext(Markup page, CheckResult result)
    {
        foreach (var table in Table.Context(result).Where(table => table.Rows.Any()))
        {
            page.Write($"<h2>{table.Title}</h2>\n");
            page.WriteTable(table);
        }
    }

    private static string Asset(string name)
    {
        using var reader = new StreamReader(typeof(HtmlReport).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
