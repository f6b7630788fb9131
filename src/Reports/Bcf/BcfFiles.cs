using System.IO.Compression;
using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace IfcTimberCheck.Reports.Bcf;

internal enum BcfVersion
{
    V21,
    V30,
}

/// <summary>The files of a BCF archive, in memory and never on disk. A file that is not set again keeps its bytes.</summary>
internal sealed class BcfFiles
{
    public const string VersionFile = "bcf.version";
    public const string MarkupFile = "markup.bcf";

    private const int MostXmlCharacters = 64 * 1024 * 1024;
    private const int MostXmlDepth = 64;

    private static readonly DateTimeOffset EntryDate = new(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);

    private readonly OrderedDictionary<string, byte[]> files;

    /// <summary>An archive without topics.</summary>
    public BcfFiles(BcfVersion version)
    {
        (Path, Version, files) = ("", version, []);
        Set(VersionFile, new XDocument(new XElement("Version", new XAttribute("VersionId", NumberOf(version)))));
    }

    /// <param name="path">The archive that they come from, for messages.</param>
    public BcfFiles(string path, OrderedDictionary<string, byte[]> files)
    {
        (Path, this.files) = (path, files);
        Version = Xml(VersionFile)?.Root!.Attribute("VersionId")?.Value.Trim() switch
        {
            "2.1" => BcfVersion.V21,
            "3.0" => BcfVersion.V30,
            null => throw new InputException(path, null, Text.Of(
                $"this is no BCF file: it has no {VersionFile} that gives a version.",
                $"Dies ist keine BCF-Datei: Es fehlt eine {VersionFile} mit Versionsangabe.")),
            var other => throw new InputException(path, null, Text.Of(
                $"BCF {BcfReader.Quoted(other)} is not read. Save the file as BCF 2.1 or 3.0.",
                $"BCF {BcfReader.Quoted(other)} wird nicht gelesen. Bitte die Datei als BCF 2.1 oder 3.0 speichern.")),
        };
    }

    public string Path { get; }

    public BcfVersion Version { get; }

    /// <summary>Reads the archive that this one is about to overwrite, if any.</summary>
    public Func<BcfFiles?>? Replaced { get; init; }

    public bool IsV3 => Version == BcfVersion.V30;

    /// <summary>The names of the topics' markups.</summary>
    public IEnumerable<string> Markups => files.Keys.Where(name =>
        name.Split('/') is [_, var file] && file.Equals(MarkupFile, StringComparison.OrdinalIgnoreCase));

    public static string NumberOf(BcfVersion version) => version == BcfVersion.V30 ? "3.0" : "2.1";

    public BcfFiles Copy() => new(Path, new(files));

    public bool Has(string name) => files.ContainsKey(name);

    /// <summary>Null where there is no such file.</summary>
    /// <exception cref="InputException">It is not XML.</exception>
    public XDocument? Xml(string name)
    {
        if (!files.TryGetValue(name, out var bytes))
        {
            return null;
        }

        try
        {
            using var probe = Open(bytes);
            while (probe.Read())
            {
                if (probe.Depth > MostXmlDepth)
                {
                    throw new XmlException("The elements are nested too deeply.");
                }
            }

            using var reader = Open(bytes);
            return XDocument.Load(reader);
        }
        catch (XmlException fault)
        {
            var (file, line) = (BcfReader.Quoted(name), Math.Max(1, fault.LineNumber));
            throw new InputException(Path, null, Text.Of(
                $"{file} in it is damaged, or is not plain XML (line {line}).",
                $"{file} darin ist beschädigt oder kein einfaches XML (Zeile {line})."), fault);
        }
    }

    public void Set(string name, byte[] bytes) => files[name] = bytes;

    public void Set(string name, XDocument document)
    {
        using var bytes = new MemoryStream();
        using (var xml = XmlWriter.Create(bytes, new()
        {
            Indent = true,
            NewLineChars = "\n",
            NewLineHandling = NewLineHandling.Entitize,
            Encoding = new UTF8Encoding(false),
        }))
        {
            document.Save(xml);
        }

        files[name] = bytes.ToArray();
    }

    public void Write(Stream stream)
    {
        using var zip = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
        foreach (var (name, bytes) in files)
        {
            var entry = zip.CreateEntry(name, CompressionLevel.Fastest);
            entry.LastWriteTime = EntryDate;
            using var content = entry.Open();
            content.Write(bytes);
        }
    }

    private static XmlReader Open(byte[] bytes) => XmlReader.Create(
        new MemoryStream(bytes),
        new() { DtdProcessing = DtdProcessing.Prohibit, IgnoreWhitespace = true, MaxCharactersInDocument = MostXmlCharacters });
}
