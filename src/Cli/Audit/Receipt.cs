using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using IfcTimberCheck.Checker.Basis;
using IfcTimberCheck.DesignCore.Annexes;
using IfcTimberCheck.IfcImport.Model;
using IfcTimberCheck.Reports;
using IfcTimberCheck.Reports.Audit;

namespace IfcTimberCheck.Cli.Audit;

/// <summary>The last file written to a model's folder. It says from what the outputs were made, so that a rerun can keep them.</summary>
/// <param name="Sizes">Of the row's outputs, in bytes.</param>
internal sealed record Receipt(string Fingerprint, AuditRow Row, IReadOnlyList<long> Sizes)
{
    private const string FileName = "audit.json";

    /// <summary>A type of each assembly. Their builds stand for the product's version, and also change between two releases.</summary>
    private static readonly Type[] Product =
        [typeof(Text), typeof(IfcModel), typeof(Annex), typeof(DesignBasis), typeof(Outputs), typeof(TimberCheck), typeof(Job)];

    /// <summary>Of the contents and not the dates, which a checkout or a copy changes.</summary>
    public static string FingerprintOf(Job job, DesignBasis basis)
    {
        var files = basis.Catalogue.Files.Prepend(job.Basis).Prepend(job.Model).OfType<string>();
        var call = job with { Options = job.Options with { OutPath = "" } };
        string[] parts =
        [
            JsonSerializer.Serialize(call, WorkerJson.Types.Job),
            .. Product.Select(type => $"{type.Module.ModuleVersionId}"),
            .. files.Select(HashOf),
        ];
        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', parts))));
    }

    /// <summary>The row of an earlier run with this fingerprint, if all its outputs are still there.</summary>
    public static AuditRow? Kept(string folder, string fingerprint)
    {
        try
        {
            var path = Path.Combine(folder, FileName);
            var receipt = File.Exists(path) ? JsonSerializer.Deserialize(File.ReadAllBytes(path), WorkerJson.Types.Receipt) : null;
            return receipt?.Fingerprint == fingerprint && receipt.Sizes.SequenceEqual(SizesOf(folder, receipt.Row)) ? receipt.Row : null;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or JsonException)
        {
            return null;
        }
    }

    public static void Write(string folder, string fingerprint, AuditRow row)
    {
        var receipt = new Receipt(fingerprint, row, SizesOf(folder, row));
        OutputFiles.Write(folder, [new(FileName, stream => JsonSerializer.Serialize(stream, receipt, WorkerJson.Types.Receipt))], []);
    }

    /// <summary>Removes the receipt, and the drafts that a killed process has left. The outputs stay.</summary>
    public static void Withdraw(string folder)
    {
        if (Directory.Exists(folder))
        {
            File.Delete(Path.Combine(folder, FileName));
            Array.ForEach(Directory.GetFiles(folder, "*.part"), File.Delete);
        }
    }

    private static List<long> SizesOf(string folder, AuditRow row) =>
        [.. row.Outputs.Select(name => Job.LengthOf(Path.Combine(folder, name)))];

    private static string HashOf(string path)
    {
        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        return Convert.ToHexString(SHA256.HashData(file));
    }
}
