namespace IfcTimberCheck.Reports;

internal sealed record OutputFile(string Name, Action<Stream> Write);

/// <summary>Writes files beside their places and renames them once all are whole, so that a failed run leaves no stump.</summary>
internal static class OutputFiles
{
    /// <param name="inputs">Paths that must not be overwritten.</param>
    /// <exception cref="InputException">The folder cannot be written to, or a file would replace an input.</exception>
    public static void Write(string folder, IReadOnlyList<OutputFile> files, IReadOnlyList<string> inputs)
    {
        var targets = files.Select(file => Path.Combine(folder, file.Name)).ToList();
        targets.ForEach(target => RefuseIfTaken(target, inputs));
        var drafts = targets.ConvertAll(target => $"{target}.{Path.GetRandomFileName()}.part");
        try
        {
            Directory.CreateDirectory(folder);
            Parallel.For(0, files.Count, i =>
            {
                using var stream = new FileStream(drafts[i], FileMode.CreateNew, FileAccess.Write, FileShare.None, 1 << 16);
                files[i].Write(stream);
            });
            targets.ForEach(FailIfInUse);
            for (var i = 0; i < files.Count; i++)
            {
                File.Move(drafts[i], targets[i], overwrite: true);
            }
        }
        catch (Exception thrown) when (thrown.Cause() is (IOException or UnauthorizedAccessException) and var fault)
        {
            throw new InputException(folder, null, Text.Of(
                $"the output cannot be written: {fault.Message}", $"Die Ausgabe lässt sich nicht schreiben: {fault.Message}"), fault);
        }
        finally
        {
            drafts.FindAll(File.Exists).ForEach(File.Delete);
        }
    }

    /// <summary>Windows cannot replace a file that is open in Excel. To find that out halfway would mix two runs.</summary>
    private static void FailIfInUse(string target)
    {
        if (OperatingSystem.IsWindows() && File.Exists(target))
        {
            File.OpenHandle(target, FileMode.Open, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete).Dispose();
        }
    }

    private static void RefuseIfTaken(string target, IReadOnlyList<string> inputs)
    {
        if (Directory.Exists(target))
        {
            throw new InputException(target, null, new("a folder has this output's name.", "Ein Ordner trägt den Namen dieser Ausgabe."));
        }

        if (inputs.Any(input => Paths.AreSame(input, target)))
        {
            throw new InputException(target, null, new(
                "an output would replace this input. Choose another --out.",
                "Eine Ausgabe würde diese Eingabe ersetzen. Bitte --out ändern."));
        }
    }
}
