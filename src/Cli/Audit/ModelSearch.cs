using System.IO.Compression;
using System.IO.Enumeration;

namespace IfcTimberCheck.Cli.Audit;

/// <summary>A model's path as it was found, or a place where none could be found and why.</summary>
internal sealed record Found(string File, Text? Problem = null);

/// <summary>Turns files, folders and patterns into a list of models that is the same on every machine.</summary>
internal static class ModelSearch
{
    /// <summary>ifcXML and IFCX get a row that says what to export, so that they are not taken for checked.</summary>
    private static readonly string[] Endings = [".ifc", ".ifczip", ".ifcxml", ".ifcx"];

    private static readonly char[] Separators = ['/', Path.DirectorySeparatorChar];

    public static List<Found> In(IEnumerable<string> paths) =>
    [
        .. paths.Where(path => !BasisSearch.IsBasis(path)).SelectMany(At)
            .OrderBy(found => found.File.Replace('\\', '/'), StringComparer.Ordinal)
            .DistinctBy(found => found.Problem is null ? Path.GetFullPath(found.File) : found.File),
    ];

    private static IEnumerable<Found> At(string path)
    {
        if (File.Exists(path))
        {
            return [new(path)];
        }

        var parts = path.Split(Separators);
        var wild = Array.FindIndex(parts, part => part.AsSpan().ContainsAny('*', '?'));
        var models = Directory.Exists(path) ? Matching(path, [], [])
            : wild >= 0 ? Matching(path[..parts[..wild].Sum(part => part.Length + 1)], parts[wild..], [])
            : [new(path, new("the file or folder does not exist.", "Die Datei oder der Ordner existiert nicht."))];
        return models.DefaultIfEmpty(
            new(path, new("no model was found (.ifc, .ifczip, .zip).", "Kein Modell gefunden (.ifc, .ifczip, .zip).")));
    }

    /// <param name="pattern">What is left of it. Where nothing is left, all models below the folder match.</param>
    /// <param name="above">The folders on the way here, with links resolved, so that a link to one of them ends the descent.</param>
    private static IEnumerable<Found> Matching(string folder, string[] pattern, string[] above)
    {
        string here;
        FileSystemInfo[] entries;
        try
        {
            var info = new DirectoryInfo(
                above is [.., var parent] ? Path.Join(parent, Path.GetFileName(folder)) : folder is "" ? "." : folder);
            here = Path.TrimEndingDirectorySeparator((info.LinkTarget is null ? info : info.ResolveLinkTarget(true)!).FullName);
            entries = above.Contains(here) ? [] : info.GetFileSystemInfos();
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return [new(folder, Text.Of($"the folder cannot be read: {fault.Message}", $"Der Ordner ist nicht lesbar: {fault.Message}"))];
        }

        return entries.SelectMany(entry => Following(entry, Path.Join(folder, entry.Name), pattern, [.. above, here]));
    }

    private static IEnumerable<Found> Following(FileSystemInfo entry, string path, string[] pattern, string[] above) => pattern switch
    {
        [] or [""] or ["**"] => entry is DirectoryInfo ? Matching(path, [], above) : IsModel(path) ? [new(path)] : [],
        ["**", .. var rest] => Following(entry, path, rest, above).Concat(entry is DirectoryInfo ? Matching(path, pattern, above) : []),
        [var name, ..] when !FileSystemName.MatchesSimpleExpression(name, entry.Name) => [],
        [_] => Following(entry, path, [], above),
        _ => entry is DirectoryInfo ? Matching(path, pattern[1..], above) : [],
    };

    // Our own outputs are no models, and neither are the "._" twins that macOS adds.
    private static bool IsModel(string path) =>
        !Ends(path, ".checked.ifc") && !Path.GetFileName(path).StartsWith("._", StringComparison.Ordinal)
        && (Endings.Any(ending => Ends(path, ending)) || (Ends(path, ".zip") && MayHoldModel(path)));

    /// <summary>An archive that cannot be opened may, and gets a row.</summary>
    private static bool MayHoldModel(string path)
    {
        try
        {
            using var zip = Job.LengthOf(path) > 0 ? ZipFile.OpenRead(path) : null;
            return zip?.Entries.Any(entry => Endings.Any(ending => Ends(entry.Name, ending))) ?? true;
        }
        catch (Exception fault) when (fault is IOException or InvalidDataException or UnauthorizedAccessException or NotSupportedException)
        {
            return true;
        }
    }

    private static bool Ends(string path, string ending) => path.EndsWith(ending, StringComparison.OrdinalIgnoreCase);
}
