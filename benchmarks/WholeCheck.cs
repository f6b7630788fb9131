using System.Text.Json;

namespace IfcTimberCheck.Benchmarks;

/// <summary>Times <c>check</c> with all its output written.</summary>
/// <param name="options">Passed on to <c>check</c>.</param>
internal sealed class WholeCheck(string executable, string outputFolder, IReadOnlyList<string> options)
{
    /// <summary>The members, panels and connections that the last run reported; null where it wrote no <c>results.json</c>.</summary>
    public int? ElementCount()
    {
        using var results = Results();
        return results?.RootElement.GetProperty("elements").GetArrayLength();
    }

    public JsonDocument? Results() =>
        Path.Combine(outputFolder, "results.json") is var path && File.Exists(path) ? JsonDocument.Parse(File.ReadAllBytes(path)) : null;

    public Measurement TimeOnce(string model)
    {
        if (Directory.Exists(outputFolder))
        {
            Directory.Delete(outputFolder, recursive: true);
        }

        return Measurement.OfProduct(executable, ["check", model, "--out", outputFolder, .. options]);
    }
}
