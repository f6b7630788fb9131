using IfcTimberCheck.Checker.Results;

namespace IfcTimberCheck.Reports.Bcf;

/// <summary>The words of a topic about members or connections that fail.</summary>
internal static class FailureTopic
{
    private static readonly Text Hole = new("Hole not allowed", "Durchbruch nicht zulässig");
    private static readonly Text Notch = new("Notch too weak", "Ausklinkung nicht tragfähig");
    private static readonly Text Sagging = new("Sags too much", "Zu große Durchbiegung");
    private static readonly Text Slender = new("Too slender for its load", "Zu schlank für die Last");
    private static readonly Text Bearing = new("Bearing too small", "Auflager zu klein");
    private static readonly Text Spacing = new("Distances too small", "Mindestabstände unterschritten");
    private static readonly Text Racking = new("Too little bracing", "Aussteifung zu schwach");
    private static readonly Text Overloaded = new("Overloaded", "Überlastet");

    public static TopicFamily Members { get; } = new("failure", [Hole, Notch, Sagging, Slender, Bearing, Racking, Overloaded]);

    public static TopicFamily Connections { get; } = new("connection-failure", [Spacing]);

    /// <param name="members">The worst first.</param>
    public static Topic Of(List<ElementResult> members)
    {
        var isAccepted = members.TrueForAll(member => member.Accepted is not null);
        var pressing = isAccepted ? members : members.FindAll(member => member.Accepted is null);
        var isCertain = pressing.Exists(member => member.Status == Status.Fail);
        var faults = Text.Join(", ", pressing.Select(FaultOf).Distinct());
        faults = isCertain ? faults : Text.Of($"{faults} (provisional)", $"{faults} (vorläufig)");
        var (subject, outcome) = (SubjectOf(pressing), Wording.OutcomeOf(pressing[0]));
        var title = Text.Of($"{faults}: {subject}, {outcome}", $"{faults}: {subject}, {outcome}");

        var alike = members.GroupBy(member => (Fault: FaultOf(member), Kind: Wording.KindOf(member), member.Status, member.Accepted))
            .OrderBy(group => group.Key.Accepted is not null);
        var guesses = Topic.Listed(Wording.AssumptionsOf(members).Select(guess => guess.Text));
        var lines = Topic.Listed(alike.Select(group => Paragraph(group.Key.Fault, [.. group])));
        var description = guesses.En.Length == 0 ? lines : Text.Of($"{lines}\nAssumed:\n{guesses}", $"{lines}\nAngenommen:\n{guesses}");
        var severity = isCertain ? Severity.Error : Severity.Warning;
        return new(severity, Topic.OnStorey(title, members.Select(member => member.Storey)), description, Topic.IdsOf(members))
        {
            IsAccepted = isAccepted,
        };
    }

    private static Text SubjectOf(List<ElementResult> members) => members.DistinctBy(Wording.KindOf).Count() == 1
        ? Wording.Counted(members)
        : Text.Join(", ", Wording.Counted(Wording.Tally(members.Select(RoleOf))));

    private static Text RoleOf(ElementResult member) => member.Connection is { } joint ? Wording.Of(joint.Kind) : Wording.Of(member.Role);

    private static Text Paragraph(Text fault, List<ElementResult> like)
    {
        var (first, kind, lines) = (like[0], Wording.KindOf(like[0]), Topic.Listed(like.Select(Explained)));
        var status = first.Accepted is { } reason
            ? Text.Of($"accepted by the engineer: {reason}", $"von der Tragwerksplanung akzeptiert: {reason}")
            : Wording.Of(first.Status);
        return Text.Of($"{fault}, {kind} ({status})\n{lines}\n", $"{fault}, {kind} ({status})\n{lines}\n");
    }

    private static Text FaultOf(ElementResult member) => member.Governing!.Id switch
    {
        _ when FailsIn(member, "hole") => Hole,
        _ when FailsIn(member, "racking") => Racking,
        _ when FailsIn(member, "notch") => Notch,
        var id when id.StartsWith("deflection", StringComparison.Ordinal) => Sagging,
        "buckling" or "lateral-torsional" => Slender,
        "bearing" => Bearing,
        "spacing" => Spacing,
        _ => Overloaded,
    };

    private static bool FailsIn(ElementResult member, string kind) =>
        member.Checks.Any(check => check.Fails && check.Id.StartsWith(kind, StringComparison.Ordinal));

    // The notes of a hole or notch say where it is, which limit it breaks and where it could go.
    private static Text Explained(ElementResult member)
    {
        var line = Text.Join(", ", [Topic.Line(member), Wording.Cited(member.Governing!.Clause)]);
        var cuts = FailsIn(member, "hole") || FailsIn(member, "notch") ? member.Checks.Where(check => check.Fails) : [member.Governing];
        var fix = member.FixOrWhyNot() is { } remedy ? Text.Of($"Fix: {remedy}", $"Abhilfe: {remedy}") : null;
        return Text.Join("\n  ", cuts.Select(check => check.Note).Append(fix).OfType<Text>().Distinct().Prepend(line));
    }
}
