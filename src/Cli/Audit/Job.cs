using System.Security.Cryptography;
using System.Text;
using IfcTimberCheck.Reports.Audit;
using IfcTimberCheck.Reports.Bcf;

namespace IfcTimberCheck.Cli.Audit;

/// <summary>What all models of an audit share.</summary>
internal sealed record AuditOptions(string OutPath, IReadOnlyList<OutputFormat> Formats, Language Language, BcfVersion BcfVersion);

/// <summary>One model, as it is handed to a worker.</summary>
/// <param name="Folder">The name of its folder in the audit's.</param>
internal sealed record Job(string Model, string? Basis, string Folder, AuditOptions Options)
{
    private const int LongestName = 48;
    private const int HashBytes = 6;

    public static Job For(string model, string? basis, AuditOptions options) => new(model, basis, FolderOf(model), options);

    /// <summary>Through any links, and without opening the file. A pipe or a device has none.</summary>
    public static long LengthOf(string path) => ((FileInfo?)File.ResolveLinkTarget(Path.GetFullPath(path), true) ?? new(path)).Length;

    public string OutPath() => Path.Combine(Options.OutPath, Folder);

    public AuditRow Refused(Text cause) => Refused(new InputException(Model, null, cause));

    public AuditRow Refused(InputException fault) => AuditRow.Refused(Model, fault.MessageIn(Options.Language)) with { Basis = Basis };

    /// <summary>It follows from the path alone, so that it stays when other models come and go, and equal names do not collide.</summary>
    private static string FolderOf(string model)
    {
        var path = (Path.IsPathRooted(model) ? Path.GetFullPath(model) : Path.GetRelativePath(".", model))
            .Replace(Path.DirectorySeparatorChar, '/');
        var name = Path.GetFileNameWithoutExtension(model).Take(LongestName).Select(c => char.IsLetterOrDigit(c) || c == '-' ? c : '_');
        return $"{string.Concat(name)}-{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(path)), 0, HashBytes)}";
    }
}
