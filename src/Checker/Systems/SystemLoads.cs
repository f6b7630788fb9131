using IfcTimberCheck.Checker.LoadPath;
using IfcTimberCheck.Checker.Loads;
using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.DesignCore.Statics;

namespace IfcTimberCheck.Checker.Systems;

/// <summary>The loads on the members of one system, sorted into the load cases that are solved.</summary>
internal sealed class SystemLoads
{
    /// <summary>The imposed loads of this many members come and go independently. Even, to keep an alternation.</summary>
    private const int IndependentMembers = 4;

    private const int PartsPerMember = 1000;

    private int membersWithImposedLoad;

    public List<LoadCase> Cases { get; } = [];

    /// <summary>The loads of each case, with the place of their member in the system.</summary>
    public List<List<(int Bar, Member Member, Load Load)>> Loads { get; } = [];

    public void Add(int bar, Member member, List<Load> loads, ConcentratedLoad[] concentrated)
    {
        var patterns = new LoadPatterns(member.LengthMm, member.IsUpright ? [] : Seats(member));
        var firstPart = loads.Exists(load => load.Action.IsImposed()) ? membersWithImposedLoad++ % IndependentMembers * PartsPerMember : 0;
        var (acting, hasBed) = (loads.FindAll(load => load.Force.Length > 1e-9), member.HasBed);
        for (var i = 0; i < acting.Count; i++)
        {
            var load = acting[i];
            if (!hasBed && !load.Action.IsImposed())
            {
                Add(new(load.Action, load.Case), (bar, member, load));
                continue;
            }

            var places = hasBed ? CutAtBeds(member, load) : [load.FromMm, load.ToMm];
            for (var at = 1; at < places.Length; at++)
            {
                foreach (var piece in patterns.Split(load.Action, load.Case, places[at - 1], places[at], lifts: load.Force.Z > 0))
                {
                    // Loads on opposite sides of a post relieve each other, so each comes and goes by itself.
                    var part = !load.Action.IsImposed() ? 0 : firstPart + piece.Case.Part + (load.Offset.Length > 0 ? i % 6 : 0);
                    Add(piece.Case with { Part = part }, (bar, member, load with { FromMm = piece.FromMm, ToMm = piece.ToMm }));
                }
            }
        }

        foreach (var load in member.IsUpright ? [] : concentrated)
        {
            foreach (var (loadCase, x) in patterns.Concentrated(load.Action))
            {
                var standing = new Load(load.Action, "", x, x, -Vec3.UnitZ * load.ForceN);
                Add(loadCase with { Part = loadCase.Part + bar * PartsPerMember }, (bar, member, standing));
            }
        }
    }

    /// <summary>A system without any load still gets a result.</summary>
    public void Close()
    {
        if (Cases.Count == 0)
        {
            Cases.Add(new(ActionKind.Permanent));
            Loads.Add([]);
        }
    }

    public List<(int Case, Load Load)> On(Member member)
    {
        var found = new List<(int, Load)>();
        for (var k = 0; k < Loads.Count; k++)
        {
            foreach (var own in Loads[k])
            {
                if (own.Member == member)
                {
                    found.Add((k, own.Load));
                }
            }
        }

        return found;
    }

    /// <summary>For the solver: without what passes straight into a bed.</summary>
    public List<IReadOnlyList<BarLoad>> OnBars() => Loads.ConvertAll(IReadOnlyList<BarLoad> (all) =>
    {
        static bool Bends((int Bar, Member Member, Load Load) own) => Holds.BedUnder(own.Member, own.Load.MiddleMm) is null;
        var bending = all.TrueForAll(Bends) ? all : all.FindAll(Bends);
        var onBars = new BarLoad[bending.Count];
        for (var i = 0; i < onBars.Length; i++)
        {
            var (bar, _, load) = bending[i];
            onBars[i] = new(bar, load.FromMm, load.ToMm, load.Force) { Moment = load.Offset.Cross(load.Force) };
        }

        return onBars;
    });

    private static List<Seat> Seats(Member member)
    {
        var seats = member.Supports.FindAll(support => support.Kind != ContactKind.Lapped)
            .ConvertAll(support => new Seat(support.FromMm, support.XMm, support.ToMm));
        seats.AddRange(member.Joints.FindAll(joint => !member.Supports.Exists(support => support.DistanceTo(joint.XMm) < 200))
            .ConvertAll(joint => new Seat(joint.XMm, joint.XMm, joint.XMm)));
        return seats.SortedBy(seat => seat.XMm);
    }

    private static double[] CutAtBeds(Member member, Load load) =>
    [
        load.FromMm,
        .. member.Supports.Where(support => support.IsBed).SelectMany(bed => new[] { bed.FromMm, bed.ToMm })
            .Where(x => x > load.FromMm + 0.01 && x < load.ToMm - 0.01).Distinct().Order(),
        load.ToMm,
    ];

    private void Add(LoadCase loadCase, (int Bar, Member Member, Load Load) load)
    {
        var index = Cases.LastIndexOf(loadCase);
        if (index < 0)
        {
            index = Cases.Count;
            Cases.Add(loadCase);
            Loads.Add([]);
        }

        Loads[index].Add(load);
    }
}
