using System.Text;
using System.Text.Unicode;

namespace IfcTimberCheck.Checker.Input;

/// <summary>Reads the files that people type, as their editors save them.</summary>
internal static class InputFile
{
    public const int Megabyte = 1024 * 1024;

    public static string ReadText(string path, int limitBytes) => Decode(ReadBytes(path, limitBytes), path);

    public static byte[] ReadBytes(string path, int limitBytes)
    {
        try
        {
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            return ReadBytes(file, path, limitBytes);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            var cause = Directory.Exists(path) ? new Text("this is a folder, not a file.", "Dies ist ein Ordner, keine Datei.")
                : !File.Exists(path) ? new Text("the file does not exist.", "Die Datei existiert nicht.")
                : Text.Of($"the file cannot be read: {fault.Message}", $"Die Datei ist nicht lesbar: {fault.Message}");
            throw new InputException(path, null, cause, fault);
        }
    }

    /// <summary>What is left of the stream. It counts what arrives, because a pipe has no length.</summary>
    public static byte[] ReadBytes(Stream stream, string name, int limitBytes)
    {
        var expected = stream.CanSeek ? Math.Max(0, stream.Length - stream.Position) : 0;
        using var all = new MemoryStream(expected <= limitBytes ? (int)expected : throw TooLarge(name, limitBytes));
        var chunk = new byte[1 << 16];
        for (int count; (count = stream.Read(chunk)) > 0;)
        {
            all.Write(chunk, 0, all.Length + count <= limitBytes ? count : throw TooLarge(name, limitBytes));
        }

        return all.Length == all.Capacity ? all.GetBuffer() : all.ToArray();
    }

    public static byte[] Within(byte[] bytes, string name, int limitBytes) =>
        bytes.Length <= limitBytes ? bytes : throw TooLarge(name, limitBytes);

    /// <summary>UTF-8, UTF-16 or UTF-32 with or without a byte order mark, or else Windows-1252. Every line ends in a line feed.</summary>
    public static string Decode(ReadOnlySpan<byte> bytes, string file)
    {
        var text = (WideEncodingOf(bytes)?.GetString(bytes) ?? ByLine(bytes)).TrimStart('\uFEFF').TrimEnd('\u001A');
        return text.Contains('\0', StringComparison.Ordinal)
            ? throw new InputException(file, null, new Text("this is not a text file.", "Dies ist keine Textdatei."))
            : text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
    }

    private static Encoding? WideEncodingOf(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
        _ => null,
    };

    // A file that two editors have worked on can hold lines of both encodings.
    private static string ByLine(ReadOnlySpan<byte> bytes)
    {
        if (Utf8.IsValid(bytes))
        {
            return Encoding.UTF8.GetString(bytes);
        }

        var (text, windows) = (new StringBuilder(bytes.Length + 1), CodePagesEncodingProvider.Instance.GetEncoding(1252)!);
        foreach (var range in bytes.Split((byte)'\n'))
        {
            text.Append((Utf8.IsValid(bytes[range]) ? Encoding.UTF8 : windows).GetString(bytes[range])).Append('\n');
        }

        return text.ToString(0, text.Length - 1);
    }

    private static InputException TooLarge(string name, int limitBytes) => new(name, null, Text.Of(
        $"the file is larger than the limit of {limitBytes / Megabyte} MB.",
        $"Die Datei überschreitet die Grenze von {limitBytes / Megabyte} MB."));
}
