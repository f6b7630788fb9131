using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.IfcImport.Model;
using IfcTimberCheck.Reports.Bcf;
using IfcTimberCheck.Reports.Calculation;
using IfcTimberCheck.Reports.Page;
using IfcTimberCheck.Reports.Pictures;
using IfcTimberCheck.Reports.Tables;

namespace IfcTimberCheck.Reports;

/// <summary>The file that each format makes of one run.</summary>
internal sealed class Outputs(IfcModel model, string modelPath, CheckResult result, Language language, Lazy<BcfArchive> bcf)
{
    private readonly Lazy<Scene> scene = new(() => new(result));

    public BcfArchive Issues => bcf.Value;

    /// <summary>A typed case has no model, and so only these.</summary>
    public static OutputFormat[] CaseFormats { get; } = [OutputFormat.Json, OutputFormat.Html, OutputFormat.Xlsx, OutputFormat.Pdf];

    public static OutputFile OfCase(OutputFormat format, CheckResult result, Language language) => format switch
    {
        OutputFormat.Json => new("results.json", stream => ResultsJson.Write(result, language, stream)),
        OutputFormat.Html => new("report.html", stream => HtmlReport.WriteCase(result, language, stream)),
        OutputFormat.Pdf => new("calculation.pdf", stream => CalculationPdf.Write(result, language, null, stream)),
        _ => new("results.xlsx", stream => Workbook.WriteAsync(result, language, stream).GetAwaiter().GetResult()),
    };

    public OutputFile FileOf(OutputFormat format) => format switch
    {
        OutputFormat.Ifc => new($"{Path.GetFileNameWithoutExtension(modelPath)}.checked.ifc", stream =>
            CheckedIfc.Write(model, result, language, stream)),
        OutputFormat.Bcf => new("issues.bcf", stream => bcf.Value.Write(scene.Value, stream)),
        OutputFormat.Html => new("report.html", stream => HtmlReport.Write(result, scene.Value, language, stream)),
        OutputFormat.Pdf => new("calculation.pdf", stream =>
            CalculationPdf.Write(result, language, result.Elements.Count > 0 ? scene.Value.Overview() : null, stream)),
        OutputFormat.Png => new("overview.png", stream => stream.Write(scene.Value.Overview())),
        _ => OfCase(format, result, language),
    };
}
