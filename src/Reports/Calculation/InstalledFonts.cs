using System.Buffers.Binary;

namespace IfcTimberCheck.Reports.Calculation;

/// <summary>Fonts of this machine for Japanese, Chinese and Korean names. Any of them is several times the size of the program.</summary>
internal static class InstalledFonts
{
    /// <summary>The usual ones of Linux, Windows and macOS that have TrueType outlines, of which a subset can be embedded.</summary>
    private static readonly string[] Known =
    [
        "ipaexg.ttf", "ipag.ttf", "VL-Gothic-Regular.ttf", "TakaoGothic.ttf", "YuGothR.ttc", "meiryo.ttc", "msgothic.ttc",
        "Arial Unicode.ttf", "DroidSansFallbackFull.ttf", "wqy-microhei.ttc", "wqy-zenhei.ttc", "msyh.ttc", "NanumGothic.ttf", "malgun.ttf",
    ];

    private static readonly Lazy<string[]> Found = new(Search);

    /// <summary>In the order in which to try them.</summary>
    public static IReadOnlyList<string> Paths => Found.Value;

    /// <summary>The font, or the first of a collection. Null if it cannot be read, or its licence forbids embedding a subset.</summary>
    public static byte[]? Read(string path)
    {
        try
        {
            var file = File.ReadAllBytes(path);

            // The offsets of a collection's tables count from the start of the file, so its first directory only has to move there.
            var start = file.AsSpan().StartsWith("ttcf"u8) ? BinaryPrimitives.ReadInt32BigEndian(file.AsSpan(12)) : 0;
            var directory = file.AsSpan(start, 12 + 16 * BinaryPrimitives.ReadUInt16BigEndian(file.AsSpan(start + 4)));
            var licence = BinaryPrimitives.ReadInt32BigEndian(directory[(directory.IndexOf("OS/2"u8) + 8)..]);
            var fsType = BinaryPrimitives.ReadUInt16BigEndian(file.AsSpan(licence + 8));
            var isUsable = directory.IndexOf("glyf"u8) > 0 && (fsType & 0x0F) != 2 && (fsType & 0x300) == 0;
            directory.CopyTo(file);
            return isUsable ? file : null;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return null;
        }
    }

    private static string[] Search()
    {
        var home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        string[] folders = OperatingSystem.IsWindows() ? [Environment.GetFolderPath(Environment.SpecialFolder.Fonts)]
            : OperatingSystem.IsMacOS() ? ["/System/Library/Fonts", "/Library/Fonts", Path.Combine(home, "Library", "Fonts")]
            : ["/usr/share/fonts", "/usr/local/share/fonts", Path.Combine(home, ".fonts"), Path.Combine(home, ".local", "share", "fonts")];
        var files = folders.Where(Directory.Exists)
            .SelectMany(folder => Directory.EnumerateFiles(
                folder, "*.tt?", new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = 4 }))
            .Order(StringComparer.Ordinal).ToLookup(Path.GetFileName, StringComparer.OrdinalIgnoreCase);
        return [.. Known.SelectMany(name => files[name].Take(1))];
    }
}
