namespace IfcTimberCheck.Cli;

/// <summary>Words whatever was thrown as one message. Only what the user cannot mend is called an internal error.</summary>
internal static class Faults
{
    /// <param name="input">The file that was being worked on.</param>
    public static InputException Of(Exception thrown, string? input) =>
        thrown.Cause() switch
        {
            InputException known => known,
            OutOfMemoryException => new(input, null, new("there is not enough memory.", "Der Arbeitsspeicher reicht nicht aus.")),
            (IOException or UnauthorizedAccessException) and var cause => new(input, null, Text.Of(
                $"a file cannot be read or written: {cause.Message}", $"Eine Datei ist nicht lesbar oder schreibbar: {cause.Message}")),
            var cause => new(input, null, Text.Of(
                $"internal error, please report it with the output of --verbose for this file: {cause.Message}",
                $"Interner Fehler, bitte mit der Ausgabe von --verbose für diese Datei melden: {cause.Message}")),
        };
}
