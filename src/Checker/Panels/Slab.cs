using IfcTimberCheck.Checker.Basis;
using IfcTimberCheck.Checker.Cases;
using IfcTimberCheck.Checker.LoadPath;
using IfcTimberCheck.Checker.Loads;
using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.DesignCore.Checks;
using IfcTimberCheck.DesignCore.Members;
using IfcTimberCheck.DesignCore.Statics;

namespace IfcTimberCheck.Checker.Panels;

/// <summary>A floor or roof of solid timber: strips that span one way, each a continuous beam on what crosses under it.</summary>
internal sealed class Slab : SolidPanel
{
    // With more of its area off any pair of supports, a slab does not span one way.
    private const double MostHanging = 0.35;

    private static readonly SkippedCheck Across = new(MemberChecks.Bending, new(
        "strips at an opening or an edge lack supports. Their load is on their neighbours, but bending across the span is not covered.",
        "Streifen an Öffnungen oder Rändern fehlen Auflager. Ihre Last liegt auf den Nachbarstreifen, die Querbiegung ist aber nicht abgedeckt."));

    private static readonly SkippedCheck NoSeat = new(MemberChecks.Bearing, new(
        "the model shows no area on which the slab bears at a support.",
        "Das Modell zeigt an einem Auflager keine Auflagerfläche der Platte."));

    private readonly SlabLayout layout;
    private readonly List<SlabStrip> standing;
    private readonly List<Part> supports;
    private readonly List<Part> beds;

    private Slab(PanelMake make, SlabLayout layout, DesignBasis basis)
        : base(make, basis)
    {
        (this.layout, standing) = (layout, layout.Strips.FindAll(strip => strip.Stands));
        supports = [.. standing.SelectMany(strip => strip.Supports).SelectMany(support => support.On).Distinct()];
        beds = [.. layout.Underneath().Except(supports)];
    }

    public override IEnumerable<Part> Carriers => supports.Concat(beds);

    private Axes InPlan => Axes.From(layout.Axes.X.Plan, Vec3.UnitZ);

    public bool SpansOnto(Part part) => supports.Contains(part);

    /// <summary>Null where it has no supports to span between.</summary>
    public static Slab? Of(PanelMake make, Structure structure, DesignBasis basis)
    {
        var (plate, stated) = (make.Plate, make.Settings.Composite.SpanAngleRad);
        var first = plate.IsLevel ? plate.Edge : Vec3.UnitZ.Across(plate.Normal).Unit();
        Vec3[] spans = stated is { } angle ? [OnPlate(new(Math.Cos(angle), Math.Sin(angle), 0))] : [first, plate.Normal.Cross(first)];
        var layout = spans.Select(span => new SlabLayout(make.Body, plate, span, structure))
            .Where(one => one.Strips.Count > 0 && one.HangingShare <= MostHanging)
            .OrderBy(one => one.HangingShare > MostHanging / 2).ThenBy(one => Math.Round(one.LongestSpanMm)).FirstOrDefault();
        if (layout is null)
        {
            return null;
        }

        var slab = new Slab(make, layout, basis);
        slab.Assumptions.AddRange(stated is null ? [PanelGuesses.SpanDirection(make.Body, layout.Axes.X)] : []);
        slab.Assumptions.AddRange(slab.standing.SelectMany(strip => strip.Supports.Skip(1).SkipLast(1)).SelectMany(inner => inner.On)
            .OfType<Bearer>().Where(wall => wall is { IsKnownToBear: false, IsSolidPanel: false }).Take(1).Select(Guesses.Bears));
        return slab;

        Vec3 OnPlate(Vec3 onPlan) => onPlan - Vec3.UnitZ * (onPlan.Dot(plate.Normal) / plate.Normal.Z);
    }

    protected override bool Takes(LoadShape shape) => shape == LoadShape.Area;

    protected override ElementResult Described(ElementResult listed) => listed with
    {
        LengthMm = layout.Strips.Max(strip => strip.Along.To) - layout.Strips.Min(strip => strip.Along.From),
        WidthMm = layout.Strips[^1].Across.To - layout.Strips[0].Across.From,
        HeightMm = Plate.ThicknessMm,
    };

    protected override Verdict Analyse(List<PlacedLoad> carried)
    {
        var loads = standing.ConvertAll(OwnLoads);
        var hanging = layout.Strips.Where(strip => !strip.Stands)
            .SelectMany(strip =>
                OwnLoads(strip).Select(load => PlacedLoad.Of(load, xMm => layout.At(strip.Along.From + xMm, strip.Across.Middle))))
            .ToList();
        Own.AddRange(loads.SelectMany(own => own).Concat(hanging.Select(load => load.Resultant)));
        foreach (var load in carried.SelectMany(NotPassedThrough).Concat(hanging))
        {
            Spread(load, loads);
        }

        var verdict = new Verdict([], hanging.Count > 0 ? [Across] : []);
        for (var next = 0; next < standing.Count;)
        {
            // Neighbours that are alike are solved and checked once.
            var first = next;
            var (solved, holds, own) = Check(standing[first], loads[first]);
            verdict += own;
            var handed = holds.ConvertAll(held => solved.LoadsOn(held).ToList());
            do
            {
                React(standing[next++], holds, handed);
            }
            while (next < standing.Count && standing[next].IsLike(standing[first]) && AreAlike(loads[next], loads[first]));
        }

        return verdict;
    }

    private static bool AreAlike(List<Load> a, List<Load> b) => a.Count == b.Count && a.Zip(b).All(pair => pair is var (one, other)
        && (one.Action, one.Case, one.IsPoint, one.Offset) == (other.Action, other.Case, other.IsPoint, other.Offset)
        && SlabStrip.AreAlike(new(one.FromMm, one.ToMm), new(other.FromMm, other.ToMm))
        && (one.Force - other.Force).Length <= 1e-9 * one.Force.Length);

    private List<Load> OwnLoads(SlabStrip strip)
    {
        var (widthMm, normal) = (strip.Across.Size, layout.Axes.Z);
        List<Load> loads = Basis.SelfWeight ? [Along(ActionKind.Permanent, "", -Vec3.UnitZ * Make.Strip(widthMm).WeightNPerMm)] : [];
        loads.AddRange(Stated.Where(load => Takes(load.Shape))
            .Select(load => Along(load.Action, load.Case, -load.Value * widthMm * load.Action switch
            {
                ActionKind.Permanent => Vec3.UnitZ,
                ActionKind.Wind => normal,
                _ => Vec3.UnitZ * normal.Z,
            })));
        return loads;

        Load Along(ActionKind action, string name, Vec3 force) => new(action, name, 0, strip.Along.Size, force);
    }

    // A wall or post that stands over another goes straight through the slab, though the slab spans past the one below.
    private List<PlacedLoad> NotPassedThrough(PlacedLoad load)
    {
        var pieces = load.InPieces(Math.Max(1, (int)Math.Ceiling(2 * (load.To - load.From).Length / Plate.StripMm)))
            .ToLookup(piece => beds.Find(bed => layout.IsUnder(bed, (piece.From + piece.To) / 2)));
        Reactions.AddRange(pieces.Where(on => on.Key is not null)
            .SelectMany(on => on.Select(piece => new PanelReaction(on.Key, 0, piece))));
        return pieces.Count == 1 && pieces.Contains(null) ? [load] : [.. pieces[null]];
    }

    // Over the strips within a metre's width of it, or else on the nearest one.
    private void Spread(PlacedLoad load, List<List<Load>> loads)
    {
        var (along, across) = (load.Extent(Plate.Origin, layout.Axes.X), load.Extent(Plate.Origin, layout.Axes.Y));
        var count = Math.Min(along.Size, across.Size) > 50 ? (int)Math.Ceiling(2 * across.Size / Plate.StripMm) : 1;
        foreach (var piece in load.InPieces(count))
        {
            var (x, y) = (piece.Extent(Plate.Origin, layout.Axes.X), piece.Extent(Plate.Origin, layout.Axes.Y));
            y = across.Size < Plate.StripMm / 2 ? y.AtLeast(Plate.StripMm) : y;
            var shares = standing.ConvertAll(strip => strip.Along.DistanceTo(x.Middle) > Plate.ThicknessMm ? 0 : strip.Across.Overlap(y));
            if (shares.Sum() < 1)
            {
                var nearest = standing.MinBy(strip => strip.Across.DistanceTo(y.Middle) + 10 * strip.Along.DistanceTo(x.Middle))!;
                var beside = nearest.Across.Middle < y.Middle ? nearest.Across.To - Plate.StripMm : nearest.Across.From;
                shares = standing.ConvertAll(strip => strip == nearest || strip.Along.DistanceTo(x.Middle) == 0
                    ? strip.Across.Overlap(new(beside, beside + Plate.StripMm))
                    : 0);
            }

            var total = shares.Sum();
            foreach (var (strip, i) in standing.Select((strip, i) => (strip, i)).Where(at => shares[at.i] > 0))
            {
                loads[i].Add((piece with { Force = piece.Force * (shares[i] / total) }).Between(On(strip, x.From), On(strip, x.To)));
            }
        }

        static double On(SlabStrip strip, double xMm) => Math.Clamp(xMm - strip.Along.From, 0, strip.Along.Size);
    }

    private (SolvedSystem Solved, List<TypedSupport> Holds, Verdict Verdict) Check(SlabStrip strip, List<Load> loads)
    {
        // As a rafter is, a strip on a slope is held along it at its lowest support only.
        var (anchor, section) = (layout.Axes.X.Z < 0 ? strip.Supports[^1] : strip.Supports[0], Make.Strip(strip.Across.Size));
        var holds = strip.Supports.ConvertAll(support => new TypedSupport(
            support.Along.Middle - strip.Along.From,
            support == anchor ? Link.Fork : Link.Fork with { X = Link.Free },
            support.IsSeat ? support.Along.Size : 0));
        var design = DesignOf(section, strip.Along.Size, holds.ConvertAll(hold => new MemberSupport(hold.XMm, hold.BearingMm / 2))) with
        {
            Floor = Make.Settings.FloorOf(Make.Role == Role.Floor) is { } floor ? floor with { IsMassGuessed = !Basis.HasLoads } : null,
        };
        var concentrated = Stated.Where(load => load.ConcentratedN > 0)
            .Select(load => new ConcentratedLoad(load.Action, load.ConcentratedN!.Value * strip.Across.Size / Plate.StripMm));
        var inPlan = InPlan;
        var axes = new Axes(inPlan.ToLocal(layout.Axes.X), inPlan.ToLocal(layout.Axes.Y), inPlan.ToLocal(layout.Axes.Z));
        var solved = new SolvedSystem(
            new(strip.Along.Size, holds) { Axes = axes },
            new([.. loads.Select(load => load with { Force = inPlan.ToLocal(load.Force) })], [.. concentrated]),
            design,
            MemberBody.Prismatic(section.Stiffness(design), 0),
            []);
        return (solved, holds, Verify(design, solved, OutOfPlane(solved.Effects))
            + new Verdict([], strip.Supports.TrueForAll(support => support.IsSeat) ? [] : [NoSeat]));
    }

    /// <param name="handed">What each of the holds takes, in the axes of the plan.</param>
    private void React(SlabStrip strip, List<TypedSupport> holds, List<List<Load>> handed)
    {
        var inPlan = InPlan;
        for (var i = 0; i < holds.Count; i++)
        {
            var (on, xMm) = (strip.Supports[i].On, strip.Supports[i].Along.Middle);
            var (from, to) = (layout.At(xMm, strip.Across.From), layout.At(xMm, strip.Across.To));
            foreach (var load in handed[i])
            {
                var share = new PlacedLoad(load.Action, load.Case, from, to, inPlan.ToGlobal(load.Force) / on.Count);
                Reactions.AddRange(on.Select(part => new PanelReaction(part, holds[i].XMm, share)));
            }
        }
    }

    // In its own plane the whole slab carries, not each strip by itself.
    private static MemberEffects OutOfPlane(MemberEffects effects) => effects with
    {
        Cases =
        [
            .. effects.Cases.Select(load => new CaseEffects(
                load.Case,
                Array.ConvertAll(load.Forces, at => at with { Vy = 0, Mt = 0, Mz = 0 }),
                load.Deflections is { } moved ? Array.ConvertAll(moved, at => at with { YMm = 0 }) : null)),
        ],
    };
}
