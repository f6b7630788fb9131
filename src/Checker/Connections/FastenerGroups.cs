using IfcTimberCheck.Checker.Basis;
using IfcTimberCheck.Checker.Connections.Hardware;
using IfcTimberCheck.Checker.Connections.Measuring;
using IfcTimberCheck.Checker.Connections.Rules;
using IfcTimberCheck.Checker.Forces;
using IfcTimberCheck.Checker.LoadPath;
using IfcTimberCheck.Checker.Recognition;
using IfcTimberCheck.Checker.Results;

namespace IfcTimberCheck.Checker.Connections;

/// <summary>Gathers fasteners into joints by what each passes through, and finds the supports of the load path that they make.</summary>
internal sealed class FastenerGroups
{
    /// <summary>A larger sheet is sheathing, and no gusset.</summary>
    private const double LargestGussetMm = 1500;

    private static readonly JointReading Sheathing = JointReading.Not(
        "The fixing of boards and slabs is not checked.", "Die Befestigung von Beplankungen und Platten wird nicht nachgewiesen.");

    private readonly GivenForces given;
    private readonly Func<Member, Member> wholeOf;
    private readonly FastenerSpecs specs;
    private readonly DowelGroupReader dowels;
    private readonly ScrewGroupReader screws;
    private readonly List<Bundle> bundles;
    private readonly ILookup<Part, Part> joinedTo;

    /// <param name="wholeOf">The member of the load path that a solid belongs to.</param>
    /// <exception cref="InputException">A rule for fasteners is wrong.</exception>
    public FastenerGroups(ModelHardware hardware, DesignBasis basis, GivenForces given, Func<Member, Member> wholeOf)
    {
        (this.given, this.wholeOf, specs) = (given, wholeOf, new(basis, hardware));
        (dowels, screws) = (new(basis, specs, wholeOf), new(basis.Annex, wholeOf));
        bundles = [.. hardware.Fasteners.GroupBy(KeyOf).SelectMany(alike => Bundles([.. alike]))];
        joinedTo = bundles.SelectMany(bundle => bundle.Parts, (bundle, part) => (bundle, part))
            .SelectMany(pair => pair.bundle.Parts.Where(other => other != pair.part), (pair, other) => (pair.part, other))
            .Distinct().ToLookup(pair => pair.part, pair => pair.other);
    }

    public Connection[] Connections()
    {
        // The two faces of a strapped splice, or the two plates of a slotted one, are one joint.
        var joints = bundles.GroupBy(bundle => bundle.Parts.Find(IsSheathing) is { } board ? (board, null) : Sides(bundle))
            .SelectMany(alike => alike.Key.Lead is Member lead
                ? Runs([.. alike], bundle => lead.StationOf(bundle.Centre), Connection.ReachMm(lead))
                    .Select(run => (Lead: alike.Key.Lead, Run: run))
                : [(alike.Key.Lead, [.. alike])])
            .Select(joint => (joint.Lead, Whole: new Bundle([.. joint.Run.SelectMany(bundle => bundle.Fasteners)])))
            .Select(joint => (joint.Lead, joint.Whole, Specs: joint.Lead is Member ? joint.Whole.Fasteners.ConvertAll(specs.Of) : []))
            .ToList();
        return joints.InParallel(joint => Connect(joint.Lead, joint.Whole, joint.Specs));
    }

    private static bool IsSheathing(Part part) => part.Identity.Family != MaterialFamily.Steel && part is Bearer { IsMassive: false } board
        && (board.Identity.Nature != Nature.Sheathing || board.Bounds.Size.Length > LargestGussetMm);

    private static string KeyOf(PlacedFastener fastener) => string.Join(' ', fastener.Parts.Select(part => part.Element.StepId).Order());

    private static IEnumerable<Bundle> Bundles(List<PlacedFastener> alike)
    {
        var member = alike[0].Parts.OfType<Member>().MaxBy(one => one.HeightMm)!;
        return Runs(alike, fastener => member.StationOf(fastener.At), Connection.ReachMm(member)).Select(run => new Bundle(run));
    }

    private static IEnumerable<List<T>> Runs<T>(List<T> items, Func<T, double> placeMm, double gapMm)
    {
        var sorted = items.Select((item, i) => (Index: i, Mm: placeMm(item))).OrderBy(item => item.Mm).ToList();
        for (int first = 0, next = 1; first < sorted.Count; next++)
        {
            if (next == sorted.Count || sorted[next].Mm - sorted[next - 1].Mm > gapMm)
            {
                yield return [.. sorted[first..next].Select(item => item.Index).Order().Select(i => items[i])];
                first = next;
            }
        }
    }

    private Part Whole(Part part) => part is Member member ? wholeOf(member) : part;

    /// <summary>Plates, gussets and straps pass a force on from one member to the next.</summary>
    private bool IsLink(Part part) => part is Member member
        ? wholeOf(member).IsPacker || IsStrap(member)
        : part is Bearer { IsMassive: false } && !IsSheathing(part) && part.Bounds.Size.Length < 2 * LargestGussetMm;

    // It is fastened to two longer members in line.
    private bool IsStrap(Member member) => joinedTo[member].OfType<Member>()
        .Where(other => other.IsParallelTo(member) && other.LengthMm > member.LengthMm)
        .CountBy(other => Math.Round((other.Start - member.Start).Dot(member.Axes.Y) / 10)).Any(inLine => inLine.Value > 1);

    /// <summary>All that the fasteners join a member to, directly or through a link.</summary>
    private List<Part> PartnersOf(Part lead, Bundle bundle)
    {
        var beyond = bundle.Parts.Where(part => part != lead && IsLink(part)).SelectMany(link => joinedTo[link]);
        return [.. bundle.Parts.Union(beyond).Where(part => part != lead)];
    }

    /// <summary>The member whose forces the fasteners take, and the first member on the other side.</summary>
    private (Part Lead, Part? Partner) Sides(Bundle bundle)
    {
        var lead = bundle.Parts.OfType<Member>().MaxBy(member =>
        {
            var ends = bundle.IsAtEndOf(member);
            var isHeld = SupportsBetween([wholeOf(member)], PartnersOf(member, bundle), bundle)
                .Exists(support => support.Member == wholeOf(member));
            return (!IsLink(member), ends && given.For(wholeOf(member)) is not null, isHeld, ends, -member.Element.StepId);
        })!;
        var halves = HalvesOf(lead, bundle);
        var partners = PartnersOf(lead, bundle).Except(halves).Where(part => !IsLink(part));
        return (halves.MinBy(half => half.Element.StepId)!, partners.MinBy(part => part.Element.StepId));
    }

    /// <summary>A member, and those that lie as it does on the far side of what it is fastened to. They work as one.</summary>
    private List<Member> HalvesOf(Member member, Bundle bundle)
    {
        var (first, axis) = (bundle.Fasteners[0], bundle.Fasteners[0].Rod.Axis);
        var place = first.Layers.FindIndex(layer => layer.Part == member);
        var inStack = first.Layers.Where((_, i) => place >= 0 && (i - place) % 2 == 0).Select(layer => layer.Part);
        var opposite = bundle.Parts.SelectMany(part => joinedTo[part]).Except(joinedTo[member]).Where(other =>
            other.Bounds.Centre - member.Bounds.Centre is var apart && apart.Across(axis).Length < 10
                && apart.Length < Connection.ReachMm(member));
        return [.. inStack.Concat(opposite).OfType<Member>().Where(member.IsParallelTo).Prepend(member).Distinct()];
    }

    /// <summary>The supports near the fasteners that either side has on the other.</summary>
    private List<SupportOf> SupportsBetween(IReadOnlyList<Member> connected, List<Part> partners, Bundle bundle)
    {
        var others = partners.Select(Whole).Except(connected).ToList();
        var spreadMm = bundle.RadiusMm + partners.Where(IsLink).Select(link => link.Bounds.Size.Length / 4).DefaultIfEmpty().Max();
        IEnumerable<SupportOf> Near(IEnumerable<Member> members) => members.Where(member => !member.IsPacker).SelectMany(SupportOf.All)
            .Where(support => support.Contact is { IsBed: false, On: not null })
            .Where(support => (support.Member.At(support.XMm) - bundle.Centre).Length < spreadMm + Connection.ReachMm(support.Member));

        // A plate that is fastened to nothing else is welded or anchored to what the member ends against.
        var isPlateAlone = partners.TrueForAll(part => part is Bearer && IsLink(part));
        return
        [
            .. Near(connected).Where(support => others.Contains(support.Contact.On!)
                || (isPlateAlone && support is { Kind: ConnectionKind.Butt, Contact.On: Bearer })),
            .. Near(others.OfType<Member>()).Where(support => connected.Contains(support.Contact.On)),
        ];
    }

    private Connection Connect(Part lead, Bundle bundle, List<FastenerSpec> ofEach)
    {
        var piece = lead as Member ?? bundle.Parts.OfType<Member>().First();
        var (member, partners) = (wholeOf(piece), lead is Member ? PartnersOf(piece, bundle) : [lead]);
        var halves = lead is Member ? HalvesOf(piece, bundle) : [piece];
        var other = partners.Except(halves).MinBy(IsLink) ?? partners[0];
        var connection = new Connection(member, member.Clamp(member.StationOf(bundle.Centre)), Whole(other), ConnectionKind.Fixing)
        {
            Axes = Connection.AxesOf(piece, piece.Clamp(piece.StationOf(bundle.Centre))),
            Parts =
            [
                .. bundle.Parts.Prepend(other).Prepend(piece).Select(part => part.Element).Distinct(),
                .. bundle.Fasteners.Select(fastener => fastener.Element).Distinct(),
            ],
            Connected = [.. halves.Select(wholeOf).Distinct()],
            Timbers = [.. bundle.Parts.OfType<Member>().Select(wholeOf).Distinct()],
            IsAtEnd = lead is Member && bundle.IsAtEndOf(piece),
            IsInCut = partners.OfType<Member>().Any(next => wholeOf(next) == member),
            Reading = Sheathing,
        };
        if (lead is not Member)
        {
            return connection;
        }

        var all = bundle.Fasteners.Zip(ofEach).ToList();
        connection = bundle.Fasteners.TrueForAll(DowelGroupReader.IsSquare)
            ? dowels.Read(connection, piece, all)
            : screws.Read(connection, piece, all);
        var supports = SupportsBetween(connection.Connected, partners, bundle);
        var isInLine = connection.IsInCut
            || (supports.Count == 0 && connection.IsAtEnd && other is Member next && next.IsParallelTo(piece));

        // A member that lies on the plate in its slot hangs on the fasteners all the same.
        var kind = isInLine ? ConnectionKind.Splice : supports
            .Select(support => support.Kind ?? (support.Contact.On is Bearer plate && IsLink(plate) ? ConnectionKind.Butt : null))
            .FirstOrDefault(found => found is not null);
        return connection with { Supports = supports, Kind = kind ?? ConnectionKind.Fixing };
    }

    /// <summary>Fasteners that lie together.</summary>
    private sealed record Bundle(List<PlacedFastener> Fasteners)
    {
        public List<Part> Parts { get; } = [.. Fasteners.SelectMany(fastener => fastener.Parts).Distinct()];

        public Vec3 Centre { get; } = Fasteners.Aggregate(Vec3.Zero, (sum, fastener) => sum + fastener.At) / Fasteners.Count;

        public double RadiusMm => Fasteners.Max(fastener => (fastener.At - Centre).Length);

        public bool IsAtEndOf(Member member) => Fasteners.Exists(fastener => Connection.EndsNear(member, member.StationOf(fastener.At)));
    }
}
