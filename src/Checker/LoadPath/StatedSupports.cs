using IfcTimberCheck.Checker.Assemblies;
using IfcTimberCheck.Checker.Basis;
using IfcTimberCheck.Checker.Results;

namespace IfcTimberCheck.Checker.LoadPath;

/// <summary>Applies what the basis says of supports and joints to what the model shows.</summary>
internal static class StatedSupports
{
    /// <summary>A stated place means the support that lies this near.</summary>
    private const double NearMm = 300;

    public static readonly Assumption Unused = new(AssumptionKind.Support, new(
        "The basis speaks of a support or hinge that the member does not have.",
        "Die Bemessungsgrundlage nennt ein Auflager oder Gelenk, das das Bauteil nicht hat."));

    /// <summary>The last entry that picks this support.</summary>
    public static StatedSupport? For(Member member, Part? on, double xMm, double reachMm = 0)
    {
        for (var i = member.Settings.Supports.Count - 1; i >= 0; i--)
        {
            if (Picks(member.Settings.Supports[i], member, on, xMm, reachMm))
            {
                return member.Settings.Supports[i];
            }
        }

        return null;
    }

    /// <summary>The places away from its foot and head at which the basis speaks of holding a post.</summary>
    public static IEnumerable<double> BetweenEndsMm(Member post) => post.Settings.Supports
        .Where(stated => stated.On is null && stated.AtMm > NearMm && stated.AtMm < post.LengthMm - NearMm)
        .Select(stated => stated.AtMm!.Value);

    /// <summary>Whether the basis says that two members which touch are not joined.</summary>
    public static bool Part(Meeting meeting) => For(meeting)?.Type == SupportType.None;

    /// <summary>Before supports are chosen: drops the contacts that do not hold, and adds a support where the model shows none.</summary>
    public static void Prepare(Member member)
    {
        foreach (var stated in member.Settings.Supports)
        {
            if (stated.Type == SupportType.None)
            {
                member.Contacts.RemoveAll(contact => For(member, contact.On, contact.XMm, contact.LengthMm / 2) == stated);
            }
            else if (stated is { On: null, Type: not null, AtMm: { } at } && (at <= member.LengthMm + 1 || double.IsInfinity(at))
                && !(member.IsUpright && at > NearMm) && !member.Contacts.Exists(contact => contact.DistanceTo(member.Clamp(at)) < NearMm))
            {
                member.Supports.Add(new(null, ContactKind.Stated, member.Clamp(at), member.Clamp(at), member.WidthMm) { Stated = stated });
            }
        }
    }

    /// <summary>After supports are chosen: gives each its stated type and springs.</summary>
    public static void Apply(Member member)
    {
        for (var i = 0; i < member.Supports.Count; i++)
        {
            var support = member.Supports[i];
            if ((support.Pin is { } pin ? For(pin) : For(member, support.On, support.XMm, support.LengthMm / 2)) is { } stated)
            {
                member.Supports[i] = support with { Stated = stated };
            }
        }

        foreach (var stated in member.Settings.Supports.Where(stated => stated.Type != SupportType.None && !IsFound(stated, member)))
        {
            var touching = member.Contacts.FindAll(contact => Picks(stated, member, contact.On, contact.XMm, contact.LengthMm / 2));
            member.Supports.AddRange(touching.Select(contact => contact with { Stated = stated }));
            member.Assumptions.AddIf(touching.Count == 0 && stated.AtMm is not null, Unused);
        }

        member.Assumptions.AddIf(member.Settings.HingesMm.Any(xMm => xMm >= member.LengthMm), Unused);
    }

    private static bool IsFound(StatedSupport stated, Member member) =>
        member.Supports.Exists(support => Picks(stated, member, support.On, support.XMm, support.LengthMm / 2))
        || member.Joints.Exists(joint => Picks(stated, member, joint.Other, joint.XMm, 0))
        || (member.IsUpright && stated.On is null && stated.AtMm > NearMm
            && Picks(stated, member, null, member.Clamp(stated.AtMm.Value), 0));

    private static StatedSupport? For(Meeting joint) =>
        For(joint.Member, joint.Other, joint.XMm) ?? For(joint.Other, joint.Member, joint.OtherXMm);

    private static bool Picks(StatedSupport stated, Member member, Part? on, double xMm, double reachMm) =>
        (stated.AtMm is not { } at || Math.Abs((double.IsInfinity(at) ? member.LengthMm : at) - xMm) < NearMm + reachMm)
        && (stated.On is null || (on is not null
        && stated.On.Fits(new Subject(on.Element, (on as Member)?.Settings.Role ?? Role.Unknown))));
}
