namespace IfcTimberCheck;

/// <summary>A kind of file that a result can be written as.</summary>
public enum OutputFormat
{
    /// <summary><c>results.json</c>: everything, for scripts.</summary>
    Json,

    /// <summary><c>&lt;model&gt;.checked.ifc</c>: the model, with a property set on each timber element.</summary>
    Ifc,

    /// <summary><c>issues.bcf</c>: the problems, for the architect.</summary>
    Bcf,

    /// <summary><c>report.html</c>: one page to read.</summary>
    Html,

    /// <summary><c>results.xlsx</c>: tables to sort and filter.</summary>
    Xlsx,

    /// <summary><c>calculation.pdf</c>: the structural calculation, for a checking engineer.</summary>
    Pdf,

    /// <summary><c>overview.png</c>: the timber, coloured by status.</summary>
    Png,
}
