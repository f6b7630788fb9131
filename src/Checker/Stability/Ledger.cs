using IfcTimberCheck.Checker.LoadPath;
using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.DesignCore.Checks;
using IfcTimberCheck.IfcImport.Model;

namespace IfcTimberCheck.Checker.Stability;

/// <summary>The results of a run, to which the stability checks add. Each element stays listed once.</summary>
internal sealed class Ledger(List<ElementResult> results)
{
    private readonly Dictionary<int, int> places = results.Index().ToDictionary(entry => entry.Item.StepId!.Value, entry => entry.Index);

    public ElementResult? Of(IfcElement element) => places.TryGetValue(element.StepId, out var place) ? results[place] : null;

    /// <summary>The worst check of each kind and part, in the order in which they first occur.</summary>
    public static List<Check> Worst(IEnumerable<Check> checks) =>
        [.. checks.GroupBy(check => (check.Id, check.Clause, check.Note)).Select(like => like.MaxBy(check => check.Utilisation)!)];

    public void Change(IfcElement element, Func<ElementResult, ElementResult> change)
    {
        if (places.TryGetValue(element.StepId, out var place))
        {
            results[place] = change(results[place]);
        }
    }

    public void Change(Member member, Func<ElementResult, ElementResult> change)
    {
        foreach (var piece in member.Pieces.DefaultIfEmpty(member))
        {
            Change(piece.Element, change);
        }
    }

    /// <summary>Adds checks to sheets, a wall, decks or a member. One that was not listed, such as plasterboard, is listed now.</summary>
    public void Add(List<Part> hosts, Role role, Verdict verdict, IReadOnlyList<Assumption> assumptions) =>
        hosts.ForEach(host => Add(host, role, verdict, assumptions, hosts.Count > 1 ? hosts[0].Element.GlobalId : null));

    /// <summary>Adds what a panel looks like, where it governs, and its fix. Beside another fix, neither is enough by itself.</summary>
    public void Explain(List<Part> hosts, Verdict verdict, PanelView? view, Fix? fix) =>
        hosts.ForEach(host => Change(host.Element, earlier => earlier with
        {
            Panel = earlier.Panel is null || verdict.Checks.Contains(earlier.Governing) ? view : earlier.Panel,
            Fix = fix is null || earlier.Fix is null ? fix ?? earlier.Fix : new(Text.Join("; ", [earlier.Fix.Message, fix.Message]), []),
        }));

    /// <summary>Says why a sheet or wall has no result. If it has one from another panel, that one is in doubt.</summary>
    public void Refuse(IfcElement element, CheckKind kind, Text reason)
    {
        Change(element, earlier => earlier.Checks.Count == 0 ? earlier with { Reason = reason, IsExcluded = false } : earlier);
        Skip(element, new(kind, reason));
    }

    /// <summary>Adds a gap, once, to an element that has a result.</summary>
    public void Skip(IfcElement element, SkippedCheck gap) =>
        Change(element, earlier => earlier.Checks.Count == 0 || earlier.Skipped.Contains(gap) ? earlier : earlier.With(new([], [gap])));

    /// <summary>Sets aside a sheet or wall that is no part of the bracing.</summary>
    public void Exclude(IfcElement element, Text reason) =>
        Change(element, earlier => earlier.Checks.Count == 0 ? earlier with { Reason = reason, IsExcluded = true } : earlier);

    private void Add(Part host, Role role, Verdict verdict, IReadOnlyList<Assumption> assumptions, string? partOf)
    {
        bool IsOfVerdict(Check check) => verdict.Checks.Any(own => own.Id == check.Id && own.Note == check.Note);

        if (places.TryAdd(host.Element.StepId, results.Count))
        {
            results.Add(Inventory.Describe(host.Element, null) with { Kind = ElementKind.Panel });
        }

        Change(host.Element, earlier =>
        {
            var both = earlier.With(verdict);
            both = host is Member ? both : both with { Reason = null, IsExcluded = false, Role = role, PartOf = earlier.PartOf ?? partOf };
            return both with
            {
                Checks = [.. earlier.Checks.Where(check => !IsOfVerdict(check)), .. Worst(both.Checks.Where(IsOfVerdict))],
                Notes = [.. both.Notes.Distinct()],
                Skipped = [.. both.Skipped.Distinct()],
                Assumptions = Assumption.Distinct([.. both.Assumptions, .. assumptions]),
            };
        });
    }
}
