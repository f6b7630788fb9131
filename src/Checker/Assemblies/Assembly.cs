using IfcTimberCheck.Checker.LoadPath;

namespace IfcTimberCheck.Checker.Assemblies;

/// <summary>The members that are solved as one static system. Most members are alone in theirs.</summary>
internal sealed class Assembly(Member first)
{
    /// <summary>In the order of the file.</summary>
    public List<Member> Members { get; } = [first];

    /// <summary>The supports on anything outside it.</summary>
    public IEnumerable<(Member Member, Contact Support)> Supports =>
        Members.SelectMany(member => member.Supports.Where(support => !Holds(support.On)).Select(support => (member, support)));

    public List<Assembly> Carriers => Others(member => member.Carriers);

    public List<Assembly> Carried => Others(member => member.Carried);

    public static List<Assembly> Of(List<Member> members) =>
        [.. members.Where(member => member.Assembly.Members[0] == member).Select(member => member.Assembly)];

    public static void Unite(Member a, Member b)
    {
        var (kept, gone) = a.Assembly.Members.Count >= b.Assembly.Members.Count ? (a.Assembly, b.Assembly) : (b.Assembly, a.Assembly);
        if (kept != gone)
        {
            gone.Members.ForEach(member => member.Assembly = kept);
            kept.Members.AddRange(gone.Members);
            kept.Members.Sort((first, second) => first.Element.StepId.CompareTo(second.Element.StepId));
        }
    }

    public bool Holds(Part? part) => part is Member member && member.Assembly == this;

    private List<Assembly> Others(Func<Member, List<Member>> linkedTo) =>
        [.. Members.SelectMany(linkedTo, (_, linked) => linked.Assembly).Where(other => other != this).Distinct()];
}
