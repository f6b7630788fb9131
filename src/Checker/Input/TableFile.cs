using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using nietras.SeparatedValues;

namespace IfcTimberCheck.Checker.Input;

/// <param name="Number">Set where a workbook stores the cell as a number, which then needs no reading.</param>
internal readonly record struct TableCell(string Words, double? Number = null);

internal sealed record TableRow(int Line, IReadOnlyList<TableCell> Cells)
{
    public TableCell this[int column] => column < Cells.Count ? Cells[column] : new("");
}

/// <param name="Source">The file, and in a workbook the sheet, as messages name it.</param>
/// <param name="Rows">The rows below the header, without the empty ones.</param>
/// <param name="Separator">Null in a workbook.</param>
internal sealed record Table(string Source, TableRow Header, IReadOnlyList<TableRow> Rows, char? Separator);

/// <summary>Reads CSV text and Excel workbooks. The content decides which it is, not the file's extension.</summary>
internal static class TableFile
{
    public const int LimitBytes = 64 * InputFile.Megabyte;
    public const int LimitUnzippedBytes = 512 * InputFile.Megabyte;

    /// <summary>As many as a sheet of Excel has.</summary>
    public const int MostRows = 1024 * 1024;

    /// <summary>Sheets that are formatted to their end have that many rows each, though they are empty.</summary>
    private const int MostSheetRows = 10 * MostRows;

    private const int MostTitleRows = 100;
    private const int MostColumns = 256;
    private const string Separators = ",;\t|";

    /// <summary>Each sheet that has a header, which is the first row that <paramref name="isHeader"/> accepts.</summary>
    public static IReadOnlyList<Table> Read(byte[] bytes, string path, Func<IEnumerable<string>, bool> isHeader) =>
        InputFile.Within(bytes, path, LimitBytes) is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..]
            ? Workbook(bytes, path, isHeader)
            : Separated(InputFile.Decode(bytes, path), path, isHeader);

    private static List<Table> Separated(string text, string path, Func<IEnumerable<string>, bool> isHeader)
    {
        LimitRows(text.AsSpan().TrimEnd().Count('\n') + 1, MostRows, path);
        var lines = text.Split('\n', MostTitleRows + 1);
        for (int line = 0, start = 0; line < Math.Min(lines.Length, MostTitleRows); start += lines[line++].Length + 1)
        {
            foreach (var separator in Separators)
            {
                if (isHeader(lines[line].Split(separator).Select(cell => cell.Trim().Trim('"'))))
                {
                    var rows = Rows(text[start..], separator, line, path);
                    return [new(path, rows[0], rows[1..], separator)];
                }
            }
        }

        return [];
    }

    private static List<TableRow> Rows(string text, char separator, int linesAbove, string path)
    {
        // Where no cell starts with a quote, a quote is an inch mark in a name.
        var quoted = text[0] == '"' || text.Contains($"{separator}\"", StringComparison.Ordinal)
            || text.Contains("\n\"", StringComparison.Ordinal);
        var options = new SepReaderOptions(new Sep(separator))
        {
            HasHeader = false,
            DisableColCountCheck = true,
            DisableQuotesParsing = !quoted,
            Unescape = quoted,
            Trim = SepTrim.All,
        };
        var rows = new List<TableRow>();
        try
        {
            using var reader = options.FromText(text);
            foreach (var row in reader)
            {
                var cells = new TableCell[Math.Min(row.ColCount, MostColumns)];
                for (var column = 0; column < cells.Length; column++)
                {
                    cells[column] = new(row[column].Span.Trim().ToString());
                }

                if (HasWords(cells))
                {
                    rows.Add(new(linesAbove + row.LineNumberFrom, cells));
                }
            }
        }
        catch (Exception fault) when (fault is NotSupportedException or InvalidDataException)
        {
            var cause = new Text("a row has no end. Is a quote left open?", "Eine Zeile endet nicht. Fehlt ein Anführungszeichen?");
            throw new InputException(path, rows.LastOrDefault()?.Line + 1, cause, fault);
        }

        return rows;
    }

    private static List<Table> Workbook(byte[] bytes, string path, Func<IEnumerable<string>, bool> isHeader)
    {
        var tables = new List<Table>();
        foreach (var (name, rows) in Sheets(bytes, path))
        {
            if (rows.FindIndex(row => isHeader(row.Cells.Select(cell => cell.Words))) is >= 0 and var header)
            {
                tables.Add(new($"{path} [{name}]", rows[header], rows[(header + 1)..], null));
            }
        }

        return tables;
    }

    private static List<(string Name, List<TableRow> Rows)> Sheets(byte[] bytes, string path)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            RefuseOversized(bytes, path);
            using var reader = ExcelReaderFactory.CreateReader(new MemoryStream(bytes));
            var sheets = new List<(string, List<TableRow>)>();
            var (all, filled) = (0L, 0);
            do
            {
                LimitRows(all += reader.RowCount, MostSheetRows, path);
                var rows = SheetRows(reader).Take(MostRows - filled + 1).ToList();
                LimitRows(filled += rows.Count, MostRows, path);
                sheets.Add((reader.Name, rows));
            }
            while (reader.NextResult());
            return sheets;
        }
        catch (Exception fault) when (fault is not (InputException or OutOfMemoryException))
        {
            // The library answers a damaged workbook with exceptions of many kinds.
            throw new InputException(path, null, Text.Of(
                $"this workbook cannot be read; save it again as XLSX or CSV, without a password. ({fault.Message})",
                $"Die Arbeitsmappe ist nicht lesbar; bitte ohne Kennwort neu als XLSX oder CSV speichern. ({fault.Message})"), fault);
        }
    }

    private static void RefuseOversized(byte[] bytes, string path)
    {
        using var zip = bytes[0] == 'P' ? new ZipArchive(new MemoryStream(bytes)) : null;
        if (zip?.Entries.Sum(entry => (double)entry.Length) > LimitUnzippedBytes)
        {
            throw new InputException(path, null, Text.Of(
                $"unzipped, the workbook is larger than the limit of {LimitUnzippedBytes / InputFile.Megabyte} MB.",
                $"Entpackt überschreitet die Arbeitsmappe die Grenze von {LimitUnzippedBytes / InputFile.Megabyte} MB."));
        }
    }

    private static void LimitRows(long rows, int most, string path)
    {
        if (rows > most)
        {
            throw new InputException(path, null, Text.Of(
                $"the table has more rows than the limit of {most:N0}.", $"Die Tabelle überschreitet die Grenze von {most:N0} Zeilen."));
        }
    }

    private static IEnumerable<TableRow> SheetRows(IExcelDataReader reader)
    {
        for (var line = 1; reader.Read(); line++)
        {
            // One stray cell far to the right makes every row that wide.
            var width = Math.Min(reader.FieldCount, MostColumns);
            while (width > 0 && reader.IsDBNull(width - 1))
            {
                width--;
            }

            var cells = new TableCell[width];
            for (var column = 0; column < cells.Length; column++)
            {
                var value = reader.GetValue(column);
                var words = Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";
                cells[column] = new(words.Trim(), value switch { double real => real, int whole => whole, _ => null });
            }

            if (HasWords(cells))
            {
                yield return new(line, cells);
            }
        }
    }

    private static bool HasWords(TableCell[] cells) => Array.Exists(cells, cell => cell.Words.Length > 0);
}
