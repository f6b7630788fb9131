using IfcTimberCheck.DesignCore.Checks;

namespace IfcTimberCheck;

/// <summary>One verified inequality. Its working is in the outputs.</summary>
public sealed class ElementCheck
{
    private readonly Check check;
    private readonly Language language;

    internal ElementCheck(Check check, Language language) => (this.check, this.language) = (check, language);

    /// <summary>As in <c>results.json</c>, such as <c>bending</c>. It can occur more than once in an element.</summary>
    public string Id => check.Id;

    /// <summary>Its name for people.</summary>
    public string Title => check.Kind.Title.In(language);

    /// <summary>Such as <c>EN 1995-1-1 (6.11)</c>.</summary>
    public string Clause => check.Clause;

    /// <summary>Effect over resistance, where 1 is the limit. 999 stands for no resistance at all.</summary>
    public double Utilisation => check.Utilisation;

    /// <summary>Such as <c>1.35 G + 1.5 Q_A</c>. Null for a rule of geometry.</summary>
    public string? Combination => check.Combination;

    /// <summary>The place in mm from the member's start, if it has one.</summary>
    public double? XMm => check.XMm;

    /// <summary>Tells checks with one id apart, or says which limit is broken.</summary>
    public string? Note => check.Note?.In(language);
}
