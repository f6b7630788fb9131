using IfcTimberCheck.Checker.Results;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace IfcTimberCheck.Reports.Tables;

/// <summary>Writes <c>results.xlsx</c>: a sheet for each table, with numbers as numbers.</summary>
internal static class Workbook
{
    private const int WidestColumn = 70;
    private const int RowsMeasured = 200;
    private const int LongestCell = 32767;

    public static Task WriteAsync(CheckResult result, Language language, Stream stream)
    {
        Table[] tables =
        [
            Table.Members(result), Table.Checks(result), Table.Reactions(result, Wording.CarriersIn(result)), Table.Findings(result),
            Table.Assumptions(result, new(result)), Table.Quantities(result), JointSchedule.Of(result), .. Table.Context(result),
        ];
        return WriteAsync(tables, language, stream);
    }

    public static async Task WriteAsync(IEnumerable<Table> tables, Language language, Stream stream)
    {
        var quick = new SpreadCheetahOptions { DocumentProperties = null, CompressionLevel = SpreadCheetahCompressionLevel.Fastest };
        await using var book = await Spreadsheet.CreateNewAsync(stream, quick);
        var heading = book.AddStyle(new Style { Font = { Bold = true } });
        foreach (var table in tables)
        {
            var options = new WorksheetOptions { FrozenRows = 1, AutoFilter = new($"A1:{(char)('A' + table.Columns.Count - 1)}1") };
            var first = table.Rows.Take(RowsMeasured).ToList();
            foreach (var (i, column) in table.Columns.Index())
            {
                // The heading shares its cell with the filter's button.
                var longest = first.Select(row => row[i].Words?.In(language).Length ?? 0).Append(column.In(language).Length + 3).Max();
                options.Column(i + 1).Width = Math.Clamp(longest + 2, 10, WidestColumn);
            }

            await book.StartWorksheetAsync(table.Title.In(language), options);
            await book.AddHeaderRowAsync(table.Columns.Select(column => column.In(language)).ToArray(), heading);
            foreach (var row in table.Rows)
            {
                await book.AddRowAsync(Array.ConvertAll(row, entry => CellOf(entry, language)));
            }
        }

        await book.FinishAsync();
    }

    /// <summary>Words go in as text, so a name that begins with "=" is no formula. Excel refuses a file with too long a cell.</summary>
    private static DataCell CellOf(Entry entry, Language language) => entry.Words?.In(language) is { } words
        ? new DataCell(Wording.Printable(words.Length <= LongestCell ? words : words[..LongestCell]))
        : new DataCell(entry.Number);
}
