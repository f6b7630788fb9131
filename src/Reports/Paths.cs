namespace IfcTimberCheck.Reports;

/// <summary>Keeps outputs off the inputs, by whatever way the two are named.</summary>
internal static class Paths
{
    /// <summary>Links are followed. Letter case is ignored, as some file systems ignore it.</summary>
    public static bool AreSame(string a, string b) => string.Equals(Real(a), Real(b), StringComparison.OrdinalIgnoreCase);

    private static string Real(string path, int linksLeft = 6)
    {
        path = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (Path.GetDirectoryName(path) is not { } parent)
        {
            return path;
        }

        var folder = Real(parent, linksLeft);
        path = Path.Combine(folder, Path.GetFileName(path));
        return linksLeft > 0 && new FileInfo(path).LinkTarget is { } target ? Real(Path.Combine(folder, target), linksLeft - 1) : path;
    }
}
