using IfcTimberCheck.Checker.Results;

namespace IfcTimberCheck;

/// <summary>A fault of the model or the basis, such as a member without a support.</summary>
public sealed class ModelFinding
{
    internal ModelFinding(Finding finding, Language language)
    {
        (Rule, Severity, Accepted) = (finding.Rule.Id, finding.Severity, finding.Accepted);
        (Elements, Message) = ([.. finding.Elements], finding.Message.In(language));
    }

    /// <summary>As in <c>results.json</c>, such as <c>unsupported</c>.</summary>
    public string Rule { get; }

    /// <summary>An error fails the model, unless it is accepted.</summary>
    public Severity Severity { get; }

    /// <summary>The reason for which the basis accepts it, if it does.</summary>
    public string? Accepted { get; }

    /// <summary>GlobalIds, with the element at fault first. Empty for a fault of the basis or the file.</summary>
    public IReadOnlyList<string> Elements { get; }

    /// <summary>What is wrong, for people.</summary>
    public string Message { get; }
}
