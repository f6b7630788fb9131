using IfcTimberCheck.Checker.Input;
using IfcTimberCheck.DesignCore.Actions;

namespace IfcTimberCheck.Checker.Forces;

/// <summary>One row of a forces table, in N and mm.</summary>
internal sealed record ForceRow(string Source, int Line, string Element, string Case, ActionKind Action, ForceStation Station)
{
    public InputException Error(Text cause) => new(Source, Line, cause);
}

/// <summary>Internal forces from another program, as a CSV file or a workbook.</summary>
/// <param name="Absent">The forces that have no column, and so are zero.</param>
internal sealed record ForcesTable(string FileName, IReadOnlyList<ForceRow> Rows, IReadOnlyList<string> Absent)
{
    public static ForcesTable Read(string path) => Read(InputFile.ReadBytes(path, TableFile.LimitBytes), path);

    /// <param name="path">The name that messages give.</param>
    public static ForcesTable Read(byte[] bytes, string path)
    {
        var sheets = TableFile.Read(bytes, path, ForceColumns.IsHeader)
            .Select(table => (Table: table, Columns: new ForceColumns(table))).ToList();
        var rows = sheets.SelectMany(sheet => RowsOf(sheet.Table, sheet.Columns)).ToList();
        var absent = sheets.Where(sheet => sheet.Columns.Rows.Count > 0).SelectMany(sheet => sheet.Columns.Absent).Distinct();
        return rows.Count > 0 ? new(Path.GetFileName(path), rows, [.. absent]) : throw new InputException(path, null, sheets.Count == 0
            ? Text.Of(
                $"no header row was found. Expected: {ForceColumns.Headings}",
                $"Keine Kopfzeile gefunden. Erwartet: {ForceColumns.Headings}")
            : new("the table has no rows.", "Die Tabelle enthält keine Zeilen."));
    }

    private static IEnumerable<ForceRow> RowsOf(Table table, ForceColumns columns)
    {
        var actions = Enum.GetValues<ActionKind>().ToDictionary(action => Spelling.Plain(action.Id()));
        var numbers = new TableNumbers(table, [.. columns.Forces.Append(columns.X).OfType<NumberColumn>().Select(column => column.Index)]);
        foreach (var row in columns.Rows)
        {
            var word = row[columns.Action].Words is { Length: > 0 } named ? named : throw new InputException(
                table.Source, row.Line, new Text("this row names no action.", "Diese Zeile nennt keine Einwirkung."));
            var action = actions.TryGetValue(Spelling.Plain(word), out var known) ? known : throw new InputException(
                table.Source, row.Line, Spelling.Unknown(new("action", "Einwirkung"), word, actions.Values.Select(kind => kind.Id())));
            var forces = new SectionForces(Force(0), Force(1), Force(2), Force(3), Force(4), Force(5));
            var name = columns.Case is { } index ? row[index].Words : "";
            yield return new(
                table.Source, row.Line, row[columns.Element].Words, name, action, new(Math.Round(Value(columns.X), 3), forces));

            double Force(int i) => columns.Forces[i] is { } column ? Value(column) : 0;

            double Value(NumberColumn column) =>
                numbers.Read(row, column.Index) * column.Factor is var value && Math.Abs(value) <= column.Dimension.Limit
                    ? value
                    : throw numbers.Error(row, column.Index, Dimension.TooLarge(row[column.Index].Words));
        }
    }
}
