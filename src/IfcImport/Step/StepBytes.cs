using System.IO.Compression;
using System.Runtime.ExceptionServices;
using System.Text;

namespace IfcTimberCheck.IfcImport.Step;

/// <summary>Gets the STEP text out of a file as people save it: plain or zipped, in 8 or 16 bits. Names what else it may be.</summary>
internal static class StepBytes
{
    private const int HeadBytes = 4096;
    private const int ChunkBytes = 4 << 20;

    public static byte[] Read(string path)
    {
        try
        {
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
            return file.CanSeek
                ? Read(file, path)
                : throw Refusal(path, new("this is a pipe or a device, not a file.", "Dies ist eine Pipe oder ein Gerät, keine Datei."));
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            var cause = Directory.Exists(path) ? new Text("this is a folder, not a file.", "Dies ist ein Ordner, keine Datei.")
                : !File.Exists(path) ? new Text("the file does not exist.", "Die Datei existiert nicht.")
                : Text.Of($"the file cannot be read: {fault.Message}", $"Die Datei ist nicht lesbar: {fault.Message}");
            throw new InputException(path, null, cause, fault);
        }
    }

    public static byte[] Read(Stream file, string name)
    {
        var head = HeadOf(file);
        return Narrowed(head is [(byte)'P', (byte)'K', < 8, < 9, ..] ? Unzip(file, name) : Whole(head, file, file.Length, name));
    }

    private static byte[] HeadOf(Stream stream)
    {
        var head = new byte[HeadBytes];
        return head[..stream.ReadAtLeast(head, HeadBytes, throwOnEndOfStream: false)];
    }

    // The head and the length are judged first, so that a refusal takes neither time nor memory.
    private static byte[] Whole(byte[] head, Stream rest, long length, string name)
    {
        if (length > Limits.FileBytes)
        {
            const int Limit = Limits.FileBytes / Limits.Megabyte;
            throw Refusal(name, Text.Of(
                $"the model has {length / Limits.Megabyte} MB, more than the limit of {Limit} MB. Export the structure alone.",
                $"Das Modell hat {length / Limits.Megabyte} MB, die Grenze sind {Limit} MB. Bitte nur das Tragwerk exportieren."));
        }

        if (WhyNotStep(head, name) is { } cause)
        {
            throw Refusal(name, cause);
        }

        var bytes = GC.AllocateUninitializedArray<byte>((int)Math.Max(length, head.Length));
        head.CopyTo(bytes, 0);
        if (rest is FileStream { CanSeek: true } file && bytes.Length > ChunkBytes)
        {
            ReadInParallel(file, bytes, head.Length);
        }
        else
        {
            rest.ReadExactly(bytes.AsSpan(head.Length));
        }

        return bytes;
    }

    // Touching fresh memory takes longer than the copy, and several cores can do that at once.
    private static void ReadInParallel(FileStream file, byte[] bytes, int from)
    {
        var (handle, offset) = (file.SafeFileHandle, file.Position - from);
        try
        {
            Parallel.For(0, (bytes.Length - from - 1) / ChunkBytes + 1, chunk =>
            {
                var at = from + chunk * ChunkBytes;
                for (var end = at + Math.Min(ChunkBytes, bytes.Length - at); at < end;)
                {
                    at += RandomAccess.Read(handle, bytes.AsSpan(at..end), offset + at) is > 0 and var read
                        ? read
                        : throw new EndOfStreamException();
                }
            });
        }
        catch (AggregateException all)
        {
            ExceptionDispatchInfo.Throw(all.Cause());
        }
    }

    private static byte[] Unzip(Stream file, string name)
    {
        try
        {
            using var zip = new ZipArchive(file, ZipArchiveMode.Read, leaveOpen: true);
            var entry = ModelIn(zip, name);
            using var stream = entry.IsEncrypted
                ? throw Refusal(
                    name, new("the archive has a password. Unzip it first.", "Das Archiv hat ein Passwort. Bitte zuerst entpacken."))
                : entry.Open();
            var bytes = Whole(HeadOf(stream), stream, entry.Length, name);
            return Crc32(bytes) == entry.Crc32 ? bytes : throw new InvalidDataException();
        }
        catch (Exception fault) when (fault is InvalidDataException or IOException or NotSupportedException or ArgumentException)
        {
            throw new InputException(
                name, null, new("the zip archive is damaged or cut off.", "Das ZIP-Archiv ist beschädigt oder unvollständig."), fault);
        }
    }

    private static ZipArchiveEntry ModelIn(ZipArchive zip, string name)
    {
        var models = EndingIn(".ifc");
        if (models.Count > 1)
        {
            var names = string.Join(", ", models.Take(5).Select(entry => entry.FullName));
            throw Refusal(name, Text.Of(
                $"the archive holds {models.Count} models ({names}). Unzip it and name one.",
                $"Das Archiv enthält {models.Count} Modelle ({names}). Bitte entpacken und eines angeben."));
        }

        return models.Concat(EndingIn(".ifcxml")).Concat(EndingIn(".ifcx")).Concat(EndingIn(".rvt")).FirstOrDefault()
            ?? throw Refusal(name, new("the archive holds no .ifc file.", "Das Archiv enthält keine .ifc-Datei."));

        // macOS adds a "._" twin of every file.
        List<ZipArchiveEntry> EndingIn(string extension) => [.. zip.Entries.Where(entry =>
            entry.Name.EndsWith(extension, StringComparison.OrdinalIgnoreCase) && !entry.Name.StartsWith("._", StringComparison.Ordinal))];
    }

    // ZipArchive does not verify the checksum, and a flipped bit could change a size unnoticed.
    private static uint Crc32(byte[] bytes)
    {
        var table = new uint[256];
        for (var i = 0u; i < table.Length; i++)
        {
            table[i] = i;
            for (var bit = 0; bit < 8; bit++)
            {
                table[i] = (table[i] >> 1) ^ ((table[i] & 1) * 0xEDB88320);
            }
        }

        var crc = uint.MaxValue;
        foreach (var value in bytes)
        {
            crc = table[(byte)(crc ^ value)] ^ (crc >> 8);
        }

        return ~crc;
    }

    private static byte[] Narrowed(byte[] bytes) => bytes switch
    {
        [0xFF, 0xFE, ..] => Encoding.Convert(Encoding.Unicode, Encoding.UTF8, bytes, 2, bytes.Length - 2),
        [0xFE, 0xFF, ..] => Encoding.Convert(Encoding.BigEndianUnicode, Encoding.UTF8, bytes, 2, bytes.Length - 2),
        [not 0, 0, not 0, 0, ..] => Encoding.Convert(Encoding.Unicode, Encoding.UTF8, bytes),
        [0, not 0, 0, not 0, ..] => Encoding.Convert(Encoding.BigEndianUnicode, Encoding.UTF8, bytes),
        _ => bytes,
    };

    private static Text? WhyNotStep(byte[] head, string name)
    {
        var text = Encoding.UTF8.GetString(Narrowed(head)).TrimStart('\uFEFF').TrimStart();
        if (text.StartsWith("ISO-10303-21", StringComparison.OrdinalIgnoreCase) || text.StartsWith("/*", StringComparison.Ordinal))
        {
            return null;
        }

        var mentionsIfc = text.Contains("ifc", StringComparison.OrdinalIgnoreCase);
        var format = text.StartsWith('<') && (mentionsIfc || Named(".ifcxml")) ? new Text("an ifcXML file", "eine ifcXML-Datei")
            : text.StartsWith('{') && (mentionsIfc || Named(".ifcx"))
                ? new Text("an IFCX (IFC 5) or ifcJSON file", "eine IFCX-Datei (IFC 5) oder ifcJSON-Datei")
            : Named(".rvt") || Named(".rfa") ? new Text("a Revit file", "eine Revit-Datei")
            : head is [0xD0, 0xCF, 0x11, 0xE0, ..]
                ? new Text("a Revit file or an old Office document", "eine Revit-Datei oder ein altes Office-Dokument")
            : null;
        return text.Length == 0 ? new("the file is empty.", "Die Datei ist leer.")
            : format is not null ? Text.Of(
                $"this is {format}, which is not read. Export the model as .ifc (IFC4 or IFC2X3) instead.",
                $"Dies ist {format}; das Format wird nicht gelesen. Bitte das Modell als .ifc (IFC4 oder IFC2X3) exportieren.")
            : NotIfc;

        bool Named(string extension) => name.EndsWith(extension, StringComparison.OrdinalIgnoreCase);
    }

    public static Text NotIfc => new(
        "this is not an IFC file: it does not begin with ISO-10303-21.", "Dies ist keine IFC-Datei: Sie beginnt nicht mit ISO-10303-21.");

    private static InputException Refusal(string name, Text cause) => new(name, null, cause);
}
