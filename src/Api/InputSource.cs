using IfcTimberCheck.Checker.Basis;
using IfcTimberCheck.Checker.Forces;
using IfcTimberCheck.Checker.Input;
using IfcTimberCheck.IfcImport;
using IfcTimberCheck.IfcImport.Model;

namespace IfcTimberCheck;

/// <summary>A model, a design basis or a forces table. It can be used again, and from any thread.</summary>
public sealed class InputSource
{
    private readonly byte[]? content;
    private readonly DateTime receivedUtc = DateTime.UtcNow;

    private InputSource(string name, byte[]? content) => (Name, this.content) = (name, content);

    /// <summary>The path or the name that it was given, as messages show it.</summary>
    public string Name { get; }

    /// <summary>Null for a stream.</summary>
    internal string? Path => content is null ? Name : null;

    internal DateTime SavedUtc => content is null ? File.GetLastWriteTimeUtc(Name) : receivedUtc;

    /// <summary>A file, which each check reads anew.</summary>
    /// <param name="path">Absolute, or from the current folder.</param>
    public static InputSource FromFile(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        return new(path, null);
    }

    /// <summary>
    /// What is left of a stream. It is copied into memory at once, and stays open. A basis from a stream cannot name catalogues,
    /// so that an upload opens no file.
    /// </summary>
    /// <param name="stream">It need not be seekable.</param>
    /// <param name="name">Stands for the file in messages and outputs, such as <c>house.ifc</c>.</param>
    /// <exception cref="InputException">The stream is longer than any input may be.</exception>
    public static InputSource FromStream(Stream stream, string name)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        return new(name, InputFile.ReadBytes(stream, name, Limits.FileBytes));
    }

    internal IfcModel ReadModel() => content is null ? IfcModel.Open(Name) : IfcModel.Open(content, Name);

    internal DesignBasis ReadBasis() => content is null ? DesignBasis.Read(Name) : DesignBasis.Read(content, Name);

    internal ForcesTable ReadForces() => content is null ? ForcesTable.Read(Name) : ForcesTable.Read(content, Name);
}
