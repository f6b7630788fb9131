using System.IO.Compression;
using System.Text;
using IfcTimberCheck.DesignCore.Actions;

namespace IfcTimberCheck.Checker.Tests.Forces;

public class TableReadingTests
{
    private const string Clean = Given.Header + "Träger 1,G,permanent,1.5,-1234.5,0,2.25,0,3.5,0\n";

    [Theory]
    [InlineData(Clean)]
    [InlineData(
        "sep=;\r\nExport\r\n\r\nELEMENT;Case;Action;x_m;N_kN;Vy_kN;Vz_kN;Mt_kNm;My_kNm;Mz_kNm\r\n;;;\r\nTräger 1;G;Permanent;1,5;-1.234,5;0;2,25;0;3,5;0\r\n")]
    [InlineData("element\tcase\taction\tx [mm]\tN [N]\tV_z [kN]\tM_y (kNcm)\nTräger 1\tG\tpermanent\t1500\t−1 234 500\t2.25\t350")]
    [InlineData("Lastfall;Bauteil;Einwirkung;My;Vz;N;x\n;;;[kNm];[kN];[kN];[cm]\nRoof\nG;\"Träger 1\";permanent;3,5;2,25;-1234,5;150")]
    [InlineData(Given.Header + "Träger 1,G,permanent,\"1,5\",\"-1234,5\",,\"2,25\",,\"3,5\",\n" + Given.Header)]
    public void EveryWayOfSavingGivesTheSameRow(string text)
    {
        Encoding[] encodings = [new UTF8Encoding(true), new UTF8Encoding(false), Encoding.Unicode, Encoding.BigEndianUnicode];
        Assert.All(encodings, encoding => AssertClean([.. encoding.GetPreamble(), .. encoding.GetBytes(text)]));
        AssertClean(Encoding.Latin1.GetBytes(text.Replace('−', '-')));
    }

    [Fact]
    public void AWorkbookIsReadFromTheSheetThatHasTheHeader() => AssertClean(Workbook("<c><v>3.5</v></c>"));

    [Theory]
    [InlineData("<c t=\"e\"><v>#REF!</v></c>")]
    [InlineData("<c><f>A1*2</f></c>")]
    public void AWorkbookCellWithoutAValueIsNotZero(string cell) =>
        Assert.Contains("line 3: My_kNm", Assert.Throws<InputException>(() => Given.Table(Workbook(cell))).Message);

    [Fact]
    public void AWorkbookWithARowFarBeyondAnySheetIsRefused()
    {
        var far = Workbook("<c><v>3.5</v></c></row><row r=\"2000000000\"><c><v>1</v></c>");
        Assert.Contains("more rows than the limit", Assert.Throws<InputException>(() => Given.Table(far)).Message);
    }

    [Theory]
    [InlineData("element;case;action;x_m;N_kN\nA;G;permanent;0;1.234", "line 2: N_kN: '1.234' is ambiguous")]
    [InlineData("element,case,action,x_m,N_kN\nA,G,permanent,0,1,5", "line 2: this row has more cells")]
    [InlineData("element,case,action,x_m,N_kN,Moment\nA,G,permanent,0,1,5", "('Moment') is unknown")]
    [InlineData("element,case,action,x_m,N\nA,G,permanent,0,1", "needs a unit")]
    [InlineData("element,case,action,x_m,N_kN,My_kN\nA,G,permanent,0,1,1", "unknown unit of moment")]
    [InlineData("element,case,action,N_kN\nA,G,permanent,1", "'x' is missing")]
    [InlineData("element,case,action,x_m,N_kN,N_N\nA,G,permanent,0,1,1", "occurs twice")]
    [InlineData("element,case,action,x_m,N_kN\nA,G,permanet,0,1", "Did you mean 'permanent'")]
    [InlineData("element,case,action,x_m,N_kN\nA,G,permanent,0,1\nA,G,permanent,1,", "line 3: N_kN: the cell is empty")]
    [InlineData("element,case,action,x_m,N_kN\nA,G,permanent,0,NaN", "not a number")]
    [InlineData(Given.Header, "no rows")]
    [InlineData("A,G,permanent,0,1", "no header")]
    [InlineData("PK\u0003\u0004 cut off", "workbook cannot be read")]
    public void WhatCannotBeToldIsNamed(string text, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Given.Table(text)).Message);

    private static void AssertClean(byte[] bytes)
    {
        var row = Assert.Single(Given.Table(bytes).Rows);
        Assert.Equal(("Träger 1", "G", ActionKind.Permanent, 1500), (row.Element, row.Case, row.Action, row.Station.XMm));
        Assert.Equal(new SectionForces(-1_234_500, 0, 2250, 0, 3.5e6, 0), row.Station.Forces);
    }

    internal static byte[] Workbook(string moment)
    {
        const string Main = "xmlns=\"http://schemas.openxmlformats.org/spreadsheetml/2006/main\"";
        const string Related = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            Add("xl/workbook.xml",
                $"<workbook {Main} xmlns:r=\"{Related}\"><sheets><sheet name=\"Cover\" sheetId=\"1\" r:id=\"a\"/><sheet name=\"Forces\" sheetId=\"2\" r:id=\"b\"/></sheets></workbook>");
            Add("xl/_rels/workbook.xml.rels", "<Relationships xmlns=\"http://schemas.openxmlformats.org/package/2006/relationships\">"
                + string.Concat(
                    "ab".Select(
                        id => $"<Relationship Id=\"{id}\" Type=\"{Related}/worksheet\" Target=\"worksheets/{id}.xml\"/>"))
                            + "</Relationships>");
            Add("xl/worksheets/a.xml", Sheet(Words("Project")));
            Add("xl/worksheets/b.xml", Sheet(
                Words("Title"),
                Words("element", "case", "action", "x_m", "N_kN", "Vz_kN", "My_kNm"),
                Words("Träger 1", "G", "permanent", "1,5") + "<c><v>-1234.5</v></c><c><v>2.25</v></c>" + moment));

            void Add(string name, string xml)
            {
                using var writer = new StreamWriter(zip.CreateEntry(name).Open());
                writer.Write(xml);
            }
        }

        return bytes.ToArray();

        static string Words(params string[] cells) => string.Concat(cells.Select(cell => $"<c t=\"inlineStr\"><is><t>{cell}</t></is></c>"));

        static string Sheet(params string[] rows) =>
            $"<worksheet {Main}><sheetData>{string.Concat(rows.Select(row => $"<row>{row}</row>"))}</sheetData></worksheet>";
    }
}
