using IfcTimberCheck.Checker.LoadPath;
using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.DesignCore.Members;
using IfcTimberCheck.DesignCore.Statics;

namespace IfcTimberCheck.Checker.Forces;

/// <summary>A support of a member with given forces.</summary>
/// <param name="Contact">What the solids show there.</param>
/// <param name="Forces">
/// What the member puts on it in each load case, in global directions; null where the given forces do not show it.
/// </param>
internal sealed record GivenHold(double XMm, string? On, Contact? Contact, Vec3[]? Forces);

/// <summary>Where a member with given forces is held, by the analysis model or else by the solids, and what it hands on there.</summary>
internal sealed class GivenHolds
{
    // Less than this share of the greatest force or moment is rounding.
    private const double Trifle = 0.05;

    private readonly Member member;
    private readonly GivenMember given;
    private readonly Func<Member, bool> isGiven;
    private readonly List<ForceLine> gravity;
    private readonly List<(double XMm, double UpN)> jumps;
    private readonly double largestNmm;

    /// <param name="isGiven">Tells the members that have forces of their own.</param>
    public GivenHolds(Member member, GivenMember given, Func<Member, bool> isGiven)
    {
        this.isGiven = isGiven;
        (this.member, this.given, gravity) = (member, given, [.. given.GravityLines]);
        largestNmm = gravity.SelectMany(line => line.Stations).Select(at => at.XMm).Distinct().Max(xMm => Math.Abs(MomentAt(xMm)));
        jumps = [.. gravity.SelectMany(line => line.Jumps(GivenMember.JumpMm)).GroupBy(jump => Math.Round(jump.XMm))
            .Select(place => (place.First().XMm, place.Sum(jump => member.Axes.ToGlobal(jump.Force).Z))).OrderBy(jump => jump.XMm)];
        var contacts = member.Supports.Where(contact => contact.Kind != ContactKind.Assumed && !contact.IsBed)
            .OrderBy(contact => contact.XMm).ToList();
        All = given.Supports.Count > 0
            ? [.. given.Supports.Select(
                support => Hold(support.XMm, support.On, contacts.Find(near => near.DistanceTo(support.XMm) <= ReachMm)))]
            : [.. contacts.Where((contact, i) => i == 0 || i == contacts.Count - 1 || !SagsAt(contact.XMm)).Select(contact =>
                Hold(contact.XMm, contact.Kind is ContactKind.Ground or ContactKind.Stated
                    ? SupportResult.Ground
                    : contact.On?.Element.GlobalId, contact))];

        // A beam that merely is the lowest thing in the file is not known to span between its ends.
        var areSolid = contacts.Count == member.Supports.Count
            && (member.IsUpright || contacts.TrueForAll(contact => contact.Kind != ContactKind.Ground));
        AreFound = given.Supports.Count > 0 || (areSolid && !member.InAssembly && All.Count switch
        {
            0 => false,
            1 => member.IsUpright || HogsAt(All[0].XMm),
            _ => true,
        });
    }

    public IReadOnlyList<GivenHold> All { get; }

    /// <summary>The model shows enough supports to hold the member.</summary>
    public bool AreFound { get; }

    /// <summary>The forces on the supports are characteristic, and are all that the member hands on.</summary>
    public bool ShowReactions =>
        given is { HasCharacteristicValues: true, IsConsistent: true } && !(given.HasDesignValues && given.Source == ForceSource.Table)
        && member.Supports.Where(contact => contact.Kind != ContactKind.Assumed && contact.Shares.Any(HandsOnTo))
            .All(contact => All.Any(hold => hold.Contact == contact && hold.Forces is not null))
        && !member.IsBent
        && (member.IsUpright || !member.Carried.Exists(StandsOverSupport))
        && jumps.Sum(jump => Math.Max(0, jump.UpN)) > 0;

    /// <summary>
    /// With no support found, the forces are those of one span between the member's ends, or show the supports by their jumps.
    /// </summary>
    public bool SpansAreEvident =>
        !member.IsBent && (Implied().Count > 2 || !gravity.SelectMany(line => line.Stations).Any(at => HogsAt(at.XMm)));

    private double ReachMm => Math.Min(GivenMember.EndSlackMm(member.LengthMm), member.LengthMm / 3);

    /// <summary>A carrier with given forces has this member's load in them already.</summary>
    public bool HandsOnTo(Contact contact) => contact.On is not Member carrier || !isGiven(carrier);

    /// <summary>For the checks. None means that the member is held at both ends.</summary>
    public List<MemberSupport> ForDesign() =>
        member.IsUpright && given.Supports.Count == 0 ? []
        : AreFound
            ? [.. All.Select(
                hold => new MemberSupport(hold.XMm, hold.Contact is { } seat ? Math.Abs(seat.XMm - hold.XMm) + seat.LengthMm / 2 : 0))]
        : Implied().ConvertAll(xMm => new MemberSupport(xMm));

    // The places where something pushes the member up against its weight.
    private List<double> Implied()
    {
        var leastN = Trifle * jumps.Max(jump => Math.Abs(jump.UpN));
        var places = jumps.Where(jump => jump.UpN > leastN && member.IsLevel).Select(jump => jump.XMm).ToList();
        return places is [var only] && !HogsAt(only) ? [] : places;
    }

    private double MomentAt(double xMm) =>
        gravity.Sum(line => line.At(xMm, Side.Before).Forces.My + line.At(xMm, Side.After).Forces.My) / 2;

    private bool HogsAt(double xMm) => MomentAt(xMm) < -Trifle * largestNmm;

    // A wall under the middle of a span that the other program lets sag is no support, and must not halve the span.
    private bool SagsAt(double xMm) =>
        MomentAt(xMm) > Trifle * largestNmm && !jumps.Exists(jump => jump.UpN > 0 && Math.Abs(jump.XMm - xMm) <= ReachMm);

    // Such a load passes straight through the member, and shows in none of its internal forces.
    private bool StandsOverSupport(Member carried) =>
        carried.Supports.SelectMany(support => support.Shares).Any(support => support.On == member
        && All.Any(hold => hold.Contact?.DistanceTo(member.StationUnder(carried.At(support.XMm))) <= carried.WidthMm / 2));

    private GivenHold Hold(double xMm, string? on, Contact? contact)
    {
        var near = jumps.FindAll(jump => Math.Abs(jump.XMm - xMm) <= (given.Supports.Count > 0 ? GivenMember.JumpMm : ReachMm));
        if (near.Count == 0)
        {
            return new(xMm, on, contact, null);
        }

        var placeMm = near.MaxBy(jump => jump.UpN).XMm;
        var forces = new Vec3[given.Lines.Count];
        foreach (var (k, line) in given.Lines.Index())
        {
            var here = line.Jumps(GivenMember.JumpMm).Where(jump => Math.Abs(jump.XMm - placeMm) <= GivenMember.JumpMm).ToList();
            if (here.Count == 0 && line.Stations.Length > 1 && Array.Exists(line.Stations, station => station.Forces.Vz != 0))
            {
                return new(xMm, on, contact, null);
            }

            // A single row holds along the whole member, so only one of its two ends is here.
            var local = line.Stations is [{ Forces: var only }]
                ? new Vec3(-only.N, only.Vy, only.Vz) * (xMm < member.LengthMm / 2 ? 1 : -1)
                : here.Aggregate(Vec3.Zero, (sum, jump) => sum + jump.Force);

            // What pulls along a level member comes from the members that it ties, and not from its bearing.
            forces[k] = -member.Axes.ToGlobal(member.IsLevel ? local with { X = 0 } : local);
        }

        return new(xMm, on, contact, forces);
    }
}
