using IfcTimberCheck.Checker.Basis;
using IfcTimberCheck.Checker.Cases;
using IfcTimberCheck.Checker.LoadPath;
using IfcTimberCheck.Checker.Loads;
using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.DesignCore.Checks;
using IfcTimberCheck.DesignCore.Members;
using IfcTimberCheck.DesignCore.Statics;
using IfcTimberCheck.IfcImport.Geometry;

namespace IfcTimberCheck.Checker.Panels;

/// <summary>A wall of solid timber: upright strips between its openings, each pinned at its head and its foot.</summary>
internal sealed class Wall : SolidPanel
{
    // A load on one spot counts on this length of wall, which it has long passed at half the height.
    private const double SpreadMm = 600;

    // A smaller opening is a duct, and a shorter gap under the wall is the bay between two joists.
    private const double LeastOpeningMm = 300;
    private const double LongestBridgeMm = 700;

    private static readonly SkippedCheck Lintels = new(MemberChecks.Bending, new(
        "the lintels over a wall's openings are not covered; their load is on the piers.",
        "Die Stürze über Wandöffnungen sind nicht abgedeckt; ihre Last liegt auf den Pfeilern."));

    private static readonly SkippedCheck DeepBeam = new(MemberChecks.Shear, new(
        "the wall spans between its supports as a deep beam, which is not covered.",
        "Die Wand spannt als wandartiger Träger zwischen ihren Auflagern; das ist nicht abgedeckt."));

    private readonly Vec3 along;
    private readonly List<Band> bands;
    private readonly List<Pier> piers;
    private readonly bool isOnGround;

    private Wall(PanelMake make, Structure structure, DesignBasis basis)
        : base(make, basis)
    {
        along = Vec3.UnitZ.Cross(Plate.Normal).Unit();
        bands = Plate.Bands(along).ConvertAll(BandOf);
        bands.RemoveAll(band => band.Up.Size <= 0);
        piers = [.. Runs().SelectMany(Plate.InStrips).Select(extent => PierOf(extent, structure))];
        isOnGround = piers.TrueForAll(pier => pier.Seats.Count == 0) && structure.IsLowest(Body);
    }

    public override IEnumerable<Part> Carriers => piers.SelectMany(pier => pier.Seats).Select(seat => seat.On).Distinct();

    /// <summary>Null where nothing of it runs from its foot to its head.</summary>
    public static Wall? Of(PanelMake make, Structure structure, DesignBasis basis)
    {
        var wall = new Wall(make, structure, basis);
        wall.Assumptions.AddRange(wall.Carriers.Any() || wall.isOnGround ? [] : [Guesses.NothingThere]);
        wall.Assumptions.AddRange(wall.Carriers.Any(part => part is Bearer { IsDeck: true, IsKnownToBear: false, IsSolidPanel: false })
            ? [Guesses.OnDeck] : []);
        return wall.piers.Count > 0 ? wall : null;
    }

    protected override bool Takes(LoadShape shape) => shape != LoadShape.Point;

    protected override string? IdOf(Part? support) => isOnGround ? SupportResult.Ground : base.IdOf(support);

    protected override ElementResult Described(ElementResult listed) => listed with
    {
        LengthMm = Body.Bounds.Size.Z,
        WidthMm = bands[^1].Extent.To - bands[0].Extent.From,
        HeightMm = Plate.ThicknessMm,
    };

    protected override Verdict Analyse(List<PlacedLoad> carried)
    {
        var own = bands.SelectMany(OwnLoads).ToList();
        var loads = piers.ConvertAll(_ => new List<Load>());
        Own.AddRange(own.Select(load => load.Resultant));
        own.ForEach(load => Spread(load, load.Extent(Plate.Origin, along), loads, isOnFace: true));
        carried.ForEach(load => Spread(load, load.Extent(Plate.Origin, along).AtLeast(SpreadMm), loads, isOnFace: false));
        List<SkippedCheck> skipped = bands.TrueForAll(band => band.IsSolid || band.Extent.Size < LeastOpeningMm) ? [] : [Lintels];
        return piers.Select((pier, i) => Check(pier, loads[i])).Aggregate(new Verdict([], skipped), (a, b) => a + b);
    }

    private Vec3 At(double placeMm, double zMm) => (Plate.Origin + along * placeMm).Plan + Vec3.UnitZ * zMm;

    private Band BandOf(Interval extent)
    {
        var pieces = Body.Crossings(At(extent.Middle, 0), Vec3.UnitZ);
        var up = pieces.Length == 0 ? default : new Interval(pieces[0].FromMm, pieces[^1].ToMm);
        return new(extent, up, pieces.Sum(piece => piece.ToMm - piece.FromMm), pieces.Length == 1
            && up.From < Body.Bounds.Min.Z + LeastOpeningMm);
    }

    // The solid stretches between openings.
    private List<Interval> Runs()
    {
        var runs = new List<Interval>();
        foreach (var (extent, _, _, _) in bands.Where(band => band.IsSolid))
        {
            if (runs.Count > 0 && runs[^1].To == extent.From)
            {
                runs[^1] = runs[^1] with { To = extent.To };
            }
            else
            {
                runs.Add(extent);
            }
        }

        return runs;
    }

    private Pier PierOf(Interval extent, Structure structure)
    {
        var own = bands.FindAll(band => band.Extent.Overlap(extent) > 0);
        var up = new Interval(own.Min(band => band.Up.From), own.Max(band => band.Up.To));
        var near = structure.Near(Box.Around(At(extent.From, up.From), At(extent.To, up.From))
            .Grow(Plate.ThicknessMm + structure.ToleranceMm))
            .Where(part =>
                part.Bounds.Min.Z < up.From - 1 && part != Body && part is Bearer { CanCarry: true } or Member { IsSteep: false })
            .OrderBy(part => part is not Member).ThenByDescending(part => part.Bounds.Min.Z).ThenBy(part => part.Element.StepId).ToList();
        var seats = new List<WallSeat>();
        foreach (var (gap, side) in new[] { 0, structure.ToleranceMm }.SelectMany(gap =>
            new[] { 0, 0.4, -0.4 }.Select(side => (gap, side))))
        {
            var line = At(0, up.From - gap - LyingContacts.SkinMm) + Plate.Normal * (side * Plate.ThicknessMm);
            foreach (var seat in seats.Count > 0 ? [] : near.SelectMany(part => part.Crossings(line, along).Select(stretch =>
                new WallSeat(part, new(Math.Max(stretch.FromMm, extent.From), Math.Min(stretch.ToMm, extent.To))))))
            {
                seats.AddRange(seat.Extent.Size >= 10 && seats.TrueForAll(taken => taken.Extent.Overlap(seat.Extent) < seat.Extent.Size / 2)
                    ? [seat] : []);
            }
        }

        return new(extent, up, seats);
    }

    // Wind acts on the openings too. Other area loads hang on the timber, and a line load lies on its head.
    private IEnumerable<PlacedLoad> OwnLoads(Band band)
    {
        var (extent, head) = (band.Extent, band.Up.To);
        if (Basis.SelfWeight)
        {
            yield return Of(ActionKind.Permanent, "", -Vec3.UnitZ * (Make.Strip(extent.Size).WeightNPerMm * band.TimberMm));
        }

        foreach (var load in Stated.Where(load => Takes(load.Shape)))
        {
            var isWind = load.Action == ActionKind.Wind;
            var heightMm = load.Shape == LoadShape.Line ? 1 : isWind ? head - Body.Bounds.Min.Z : band.TimberMm;
            yield return Of(
                load.Action, load.Case, -(isWind ? Plate.Normal.Plan.Unit() : Vec3.UnitZ) * (load.Value * extent.Size * heightMm));
        }

        PlacedLoad Of(ActionKind action, string name, Vec3 force) => new(action, name, At(extent.From, head), At(extent.To, head), force);
    }

    // Each pier takes what lies over it, and the nearer half of an opening beside it. Vertical loads all come in at its head.
    private void Spread(PlacedLoad load, Interval extent, List<List<Load>> loads, bool isOnFace)
    {
        var axes = Axes.From(Vec3.UnitZ, Plate.Normal);
        var offset = Math.Clamp(((load.From + load.To) / 2 - Plate.Origin).Dot(axes.Z), -Plate.ThicknessMm / 2, Plate.ThicknessMm / 2);
        for (var i = 0; i < piers.Count; i++)
        {
            var from = i == 0 ? double.MinValue : (piers[i - 1].Extent.To + piers[i].Extent.From) / 2;
            var to = i == piers.Count - 1 ? double.MaxValue : (piers[i].Extent.To + piers[i + 1].Extent.From) / 2;
            var (force, heightMm) = (load.Force * (extent.Overlap(new(from, to)) / extent.Size), piers[i].Up.Size);
            if (force.Z != 0)
            {
                loads[i].Add(new(load.Action, load.Case, heightMm, heightMm, Vec3.UnitZ * force.Z) { Offset = Vec3.UnitX * offset });
            }
            else if (isOnFace && force.Length > 0)
            {
                loads[i].Add(new(load.Action, load.Case, 0, heightMm, Vec3.UnitX * (force.Dot(axes.Z) / heightMm)));
            }
        }
    }

    private Verdict Check(Pier pier, List<Load> loads)
    {
        var (section, heightMm) = (Make.Strip(pier.Extent.Size), pier.Up.Size);
        var isInRow = piers.Exists(other => other.Extent.From == pier.Extent.To || other.Extent.To == pier.Extent.From);
        var design = DesignOf(section, heightMm, [new(0), new(heightMm)]) with { IsUpperEdgeHeld = isInRow };
        var body = MemberBody.Prismatic(section.Stiffness(design), 0);
        var system = new TypedSystem(heightMm, [new(0, Link.Fork), new(heightMm, Link.Fork with { X = Link.Free })])
        {
            Axes = Axes.From(Vec3.UnitZ, Vec3.UnitX),
            IsColumn = true,
        };
        var isBridged = HandOn(pier, loads);
        var solved = loads.Count == 0 ? null : new SolvedSystem(system, new([.. Summed(loads)], []), design, body, []);
        return solved is null ? Verdict.Empty : Verify(design, solved, solved.Effects) + new Verdict([], isBridged ? [DeepBeam] : []);
    }

    // Each load of an imposed action is a case of its own, so those that press alike become one.
    private static IEnumerable<Load> Summed(List<Load> loads) => loads
        .GroupBy(load => (load.Action, load.Case, load.IsPoint, Math.Round(load.Offset.X), Lifts: load.Force.Z > 0))
        .Select(alike => alike.First() with { Force = alike.Aggregate(Vec3.Zero, (sum, load) => sum + load.Force) });

    // To the seats under the pier by their lengths. A pier without one leans on the nearest; returns whether that is far away.
    private bool HandOn(Pier pier, List<Load> loads)
    {
        var nearest = piers.SelectMany(other => other.Seats).MinBy(seat => seat.Extent.DistanceTo(pier.Extent.Middle));
        List<WallSeat?> seats = pier.Seats.Count > 0 ? [.. pier.Seats] : [nearest];
        var totalMm = seats.Sum(seat => (seat?.Extent ?? pier.Extent).Size);
        foreach (var action in loads.Where(load => load.IsPoint).GroupBy(load => (load.Action, load.Case, Lifts: load.Force.Z > 0)))
        {
            Reactions.AddRange(seats.Select(seat => (seat?.On, Extent: seat?.Extent ?? pier.Extent)).Select(seat => new PanelReaction(
                seat.On,
                seat.Extent.Middle - bands[0].Extent.From,
                new(action.Key.Action, action.Key.Case, At(seat.Extent.From, pier.Up.From), At(seat.Extent.To, pier.Up.From),
                    Vec3.UnitZ * (action.Sum(load => load.Force.Z) * seat.Extent.Size / totalMm)))));
        }

        return nearest?.Extent.DistanceTo(pier.Extent.Middle) > LongestBridgeMm / 2;
    }

    /// <param name="Up">From its lowest to its highest timber.</param>
    /// <param name="TimberMm">Of that height, what is not open.</param>
    /// <param name="IsSolid">It runs unbroken from the wall's foot.</param>
    private readonly record struct Band(Interval Extent, Interval Up, double TimberMm, bool IsSolid);

    private sealed record WallSeat(Part On, Interval Extent);

    private sealed record Pier(Interval Extent, Interval Up, List<WallSeat> Seats);
}
