namespace IfcTimberCheck.Cli.Audit;

/// <summary>Finds a model's own basis however Windows has named it. To miss it would check the model under other loads.</summary>
internal sealed class BasisSearch
{
    // Notepad adds ".txt", and the Explorer hides it.
    private static readonly string[] Endings = [".basis.yaml", ".basis.yml", ".basis.yaml.txt"];

    private readonly Dictionary<string, ILookup<string, string>> folders = [];

    public static bool IsBasis(string path) => Array.Exists(Endings, ending => path.EndsWith(ending, StringComparison.OrdinalIgnoreCase));

    public string? Beside(string model)
    {
        // "house.ifc.zip" may have "house.ifc.zip.basis.yaml", "house.ifc.basis.yaml" or "house.basis.yaml".
        var stem = Path.ChangeExtension(model, null);
        string[] stems = [model, stem, stem.EndsWith(".ifc", StringComparison.OrdinalIgnoreCase) ? stem[..^4] : stem];
        var paths = stems.SelectMany(one => Endings.Select(ending => one + ending)).ToList();
        var folder = model[..^Path.GetFileName(model).Length];
        return paths.Find(Path.Exists)
            ?? paths.SelectMany(path => BasesIn(folder)[Path.GetFileName(path)]).Select(name => folder + name).FirstOrDefault();
    }

    /// <summary>Listed once, since a folder may hold thousands of models.</summary>
    private ILookup<string, string> BasesIn(string folder) => folders.GetValueOrDefault(folder) ?? (folders[folder] =
        new DirectoryInfo(folder is "" ? "." : folder).EnumerateFiles("*", new EnumerationOptions { AttributesToSkip = 0 })
            .Select(file => file.Name).Where(IsBasis).Order(StringComparer.Ordinal)
            .ToLookup(name => name, StringComparer.OrdinalIgnoreCase));
}
