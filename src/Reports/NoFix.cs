using IfcTimberCheck.Checker.Results;

namespace IfcTimberCheck.Reports;

/// <summary>Why no fix was looked for, where an element fails and has none.</summary>
internal static class NoFix
{
    /// <summary>What would make it pass, or why nothing is proposed. Null where it does not fail.</summary>
    public static Text? FixOrWhyNot(this ElementResult element) => element.Fix?.Message
        ?? (element is { Reason: null, Governing.Fails: true } && WhyNot(element) is var cause
            ? Text.Of($"none is proposed: {cause}", $"kein Vorschlag: {cause}")
            : null);

    private static Text WhyNot(ElementResult element) => element switch
    {
        { StepId: null, Title: not null, Connection: null } => new(
            "the parts of a bracing load each other, so change this one in the case and run it again",
            "Die Teile einer Aussteifung beeinflussen einander; dieses im Fall ändern und neu rechnen"),
        { Kind: ElementKind.Connection } => new(
            "only screws and even rows of fasteners are varied; this joint needs larger parts, a stronger product or another design",
            "Nur Schrauben und regelmäßige Reihen werden variiert; hier sind größere Teile, ein anderes Produkt oder ein Umbau nötig"),
        { ForcesFrom: ForceSource.AnalysisModel } => new(
            "its deflection belongs to the sections of the analysis model, so change it there",
            "Die Durchbiegung gehört zu den Querschnitten des Statikmodells; dort ändern"),
        { Assembly: not null } => new(
            "in a large system only the worst kinds of member are searched, so mend those and check again",
            "In einem großen System wird nur für die ungünstigsten Stäbe gesucht; diese ändern und neu prüfen"),
        _ => new("its section cannot be varied here, so change it and check again", "Der Querschnitt lässt sich hier nicht variieren"),
    };
}
