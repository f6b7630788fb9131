using IfcTimberCheck.Checker.Results;

namespace IfcTimberCheck;

/// <summary>The result for one member, panel or connection.</summary>
public sealed class CheckedElement
{
    private readonly ElementResult element;
    private readonly Language language;

    internal CheckedElement(ElementResult element, Language language) => (this.element, this.language) = (element, language);

    /// <summary>As in the model, where a faulty export can repeat one. A connection has one of its own.</summary>
    public string GlobalId => element.GlobalId;

    /// <summary>As in the model, if it has one.</summary>
    public string? Name => element.Name;

    /// <summary><c>member</c>, <c>panel</c> or <c>connection</c>, as in <c>results.json</c>.</summary>
    public string Kind => Ids.Of(element.Kind);

    /// <summary>What it does in the structure, as in <c>results.json</c>: <c>joist</c>, <c>rafter</c>, <c>post</c> and so on.</summary>
    public string Role => Ids.Of(element.Role);

    /// <summary>For a connection, the GlobalIds of its members, plates and fasteners. Otherwise empty.</summary>
    public IReadOnlyList<string> Parts => field ??= [.. element.Connection?.Parts.Select(part => part.GlobalId) ?? []];

    /// <summary>Only <see cref="Status.Pass"/> says that it holds; a low <see cref="Utilisation"/> may rest on guesses.</summary>
    public Status Status => element.Status;

    /// <summary>Why it is excluded or not checked.</summary>
    public string? Reason => element.Reason?.In(language);

    /// <summary>The reason for which the basis accepts its failure, if it does. The status stays what it is.</summary>
    public string? Accepted => element.Accepted;

    /// <summary>Each guess that could be unsafe, and each check that is due but was not made.</summary>
    public IReadOnlyList<string> Assumptions => field ??= [.. element.Assumptions.Select(guess => guess.Message.In(language))];

    /// <summary>Such as <c>C24</c>; stated, read from the model, or assumed.</summary>
    public string? StrengthClass => element.StrengthClass;

    /// <summary>The width of its section in mm, measured on its solid.</summary>
    public double? WidthMm => element.WidthMm;

    /// <summary>The depth of its section in mm, measured on its solid.</summary>
    public double? HeightMm => element.HeightMm;

    /// <summary>Its length in mm, measured on its solid.</summary>
    public double? LengthMm => element.LengthMm;

    /// <summary>The highest of its checks, where 1 is the limit. Null if it has no check.</summary>
    public double? Utilisation => element.Utilisation;

    /// <summary>The check with the highest utilisation. Null if it has no check.</summary>
    public ElementCheck? GoverningCheck => element.Governing is { } check ? field ??= new(check, language) : null;

    /// <summary>Each verified inequality, with its worst combination and place.</summary>
    public IReadOnlyList<ElementCheck> Checks => field ??= [.. element.Checks.Select(check => new ElementCheck(check, language))];

    /// <summary>What it was found to bear on.</summary>
    public IReadOnlyList<ElementSupport> Supports => field ??= [.. element.Supports.Select(support => new ElementSupport(support))];
}
