using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.DesignCore.Actions;

namespace IfcTimberCheck.Reports.Tables;

/// <summary>The connections of a model with their design forces, checked or not.</summary>
internal static class JointSchedule
{
    /// <summary>Each force with its symbol, its unit, and its value in that unit.</summary>
    public static readonly (string Symbol, string Unit, Func<SectionForces, double> Of)[] Forces =
    [
        ("N", "kN", f => f.N / 1e3), ("Vz", "kN", f => f.Vz / 1e3), ("Vy", "kN", f => f.Vy / 1e3), ("My", "kNm", f => f.My / 1e6),
        ("Mz", "kNm", f => f.Mz / 1e6), ("Mt", "kNm", f => f.Mt / 1e6),
    ];

    public static Table Of(CheckResult result) => new(
        new("Connections", "Anschlussliste"),
        [
            Text.Same("Name"), new("Storey", "Geschoss"), new("Kind", "Art"), Text.Same("x (mm)"), Text.Same("Status"),
            new("Utilisation (%)", "Ausnutzung (%)"), new("Governing check or reason", "Maßgebender Nachweis oder Grund"),
            .. from force in Forces from end in (string[])["min", "max"] select Text.Same($"{force.Symbol},d {end} ({force.Unit})"),
            Text.Same("Id"), new("Parts", "Teile"),
        ],
        result.Elements.Where(element => element.Connection is not null).Select(element => Row(element, element.Connection!)));

    private static Entry[] Row(ElementResult element, ConnectionFacts facts) =>
    [
        Wording.NameOf(element), element.Storey, Wording.Of(facts.Kind), Entry.Of(facts.XMm), Wording.Of(element.Status),
        Entry.Of(element.Utilisation is { } ratio ? Wording.Percent(ratio) : null), element.Reason ?? element.Governing?.Kind.Title,
        .. Forces.SelectMany(force => facts.DesignForces is var (least, greatest)
            ? [Entry.Of(force.Of(least), 2), Entry.Of(force.Of(greatest), 2)]
            : new Entry[2]),
        element.GlobalId, string.Join(' ', facts.Parts.Select(part => part.GlobalId)),
    ];
}
