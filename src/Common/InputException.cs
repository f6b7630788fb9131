namespace IfcTimberCheck;

/// <summary>A file or a call that cannot be used. The message names the file, the place and the cause.</summary>
public sealed class InputException : Exception
{
    private readonly Text text;

    internal InputException(string? file, int? line, Text cause, Exception? inner = null)
        : this(Locate(file, line, cause), inner)
    {
        File = file;
        Line = line;
    }

    private InputException(Text text, Exception? inner)
        : base(text.En, inner) => this.text = text;

    /// <summary>The file at fault, if there is one.</summary>
    public string? File { get; }

    /// <summary>The line in <see cref="File"/>, counted from 1, if the fault has a place.</summary>
    public int? Line { get; }

    /// <summary>The message in the given language.</summary>
    public string MessageIn(Language language) => text.In(language);

    private static Text Locate(string? file, int? line, Text cause) =>
        file is null ? cause
        : line is null ? Text.Of($"{file}: {cause}", $"{file}: {cause}")
        : Text.Of($"{file}, line {line}: {cause}", $"{file}, Zeile {line}: {cause}");
}
