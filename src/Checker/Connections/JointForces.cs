using IfcTimberCheck.Checker.Forces;
using IfcTimberCheck.Checker.LoadPath;
using IfcTimberCheck.Checker.Systems;
using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.DesignCore.Annexes;
using IfcTimberCheck.DesignCore.Joints;
using IfcTimberCheck.DesignCore.Statics;

namespace IfcTimberCheck.Checker.Connections;

/// <summary>Keeps what passes through each support while the systems are solved, and tells a connection its forces.</summary>
internal sealed class JointForces(Structure structure, GivenForces given)
{
    /// <summary>A jump in given forces belongs to a joint this near.</summary>
    private const double JumpReachMm = 300;

    private readonly ByMember<Solved> solved = new(structure, _ => new());

    /// <summary>May be called for several systems at once.</summary>
    public void Keep(StaticSystem system)
    {
        var members = system.Model.Assembly.Members;
        var isFirstOrder = system.Model.Frame.IsNonLinear || members.Exists(one => one.Settings.SecondOrder == true);
        for (var bar = 0; bar < members.Count; bar++)
        {
            var (member, own, holds) = (members[bar], solved[members[bar]], system.Model.HoldsOf(members[bar]));
            (own.Transfers, own.IsFirstOrder) = (new Transfer?[member.Supports.Count], isFirstOrder);
            for (var i = 0; i < own.Transfers.Length; i++)
            {
                own.Transfers[i] = TransferOf(member, member.Supports[i], holds, system);
            }

            if (member.Pieces.Count > 0 && system.Analysis.EffectsOf(bar) is var effects)
            {
                own.Lines = [.. effects.Cases.Select(load => new ForceLine(
                    load.Case, [.. effects.StationsMm.Zip(load.Forces, (xMm, forces) => new ForceStation(xMm, forces))]))];
            }
        }
    }

    /// <summary>The member's checks have second-order forces or play, and its joints have not.</summary>
    public bool IsFirstOrder(Member member) => given.For(member) is null && solved[member].IsFirstOrder;

    public bool Lifts(SupportOf support)
    {
        // Given forces do not tell whether the lowest member of a file stands on anything.
        var passed = support.Contact is { IsBed: true } or { Kind: ContactKind.Assumed } ? null
            : given.For(support.Member) is not { } rows ? solved[support.Member].Transfers?[support.Index]
            : support.Contact.On is null ? null
            : FromLines(rows.Lines, support.Member, Connection.At(support, default), isVerticalOnly: support.Member.IsLevel);
        return passed is not null && Uplift.DesignN(passed.Cases, k => -passed.Actions[k].Force.Z) > Uplift.TrifleN;
    }

    /// <summary>The forces on the connected member, in the joint's axes; null where they are not known.</summary>
    public List<JointLoad>? Of(Connection connection)
    {
        var transfers = TransfersOf(connection);
        if (transfers.Count == 0 || transfers.Exists(one => one.Transfer is null))
        {
            return null;
        }

        // The cases of one source belong together. Those of two systems come and go by themselves.
        var count = transfers[0].Transfer!.Cases.Count;
        var (sums, sources) = (new List<JointLoad>(count), new List<object>(count));
        foreach (var (source, passed, sign) in transfers)
        {
            var arm = (passed!.At - connection.Centroid)?.Across(connection.Axes.Z) ?? Vec3.Zero;
            for (var k = 0; k < passed.Cases.Count; k++)
            {
                var own = passed.Actions[k];
                var force = connection.Axes.ToLocal(own.Force * sign);
                var moment = connection.Axes.ToLocal((own.Moment + arm.Cross(own.Force)) * sign);
                Add(source, passed.Cases[k], new(-force.X, -force.Z, force.Y, -moment.X, -moment.Z, -moment.Y));
            }
        }

        for (var i = 0; i < sums.Count; i++)
        {
            sums[i] = sums[i] with { Forces = Rounded(sums[i].Forces) };
        }

        return sums;

        void Add(object source, LoadCase loadCase, SectionForces forces)
        {
            var at = 0;
            while (at < sums.Count && (sources[at] != source || sums[at].Case != loadCase))
            {
                at++;
            }

            sources.AddIf(at == sums.Count, source);
            sums.AddIf(at == sums.Count, new(loadCase, default));
            sums[at] = new(loadCase, sums[at].Forces + forces);
        }
    }

    /// <summary>The least and the greatest design value of each force, which need not act together.</summary>
    public static (SectionForces Least, SectionForces Greatest) Extremes(List<JointLoad> loads, Annex annex)
    {
        var combinations = new Combinations(loads.ConvertAll(load => load.Case), annex);
        using var envelope = new Envelope(combinations, 6, (k, row) => (row[0], row[1], row[2], row[3], row[4], row[5]) = loads[k].Forces);
        Span<double> least = [0, 0, 0, 0, 0, 0], greatest = [0, 0, 0, 0, 0, 0];
        var isFirst = true;
        foreach (var combination in combinations.Ultimate())
        {
            envelope.Combine(combination);
            ReadOnlySpan<double> low = envelope.Least, high = envelope.Greatest;
            for (var i = 0; i < least.Length; i++)
            {
                (least[i], greatest[i]) = isFirst ? (low[i], high[i]) : (Math.Min(least[i], low[i]), Math.Max(greatest[i], high[i]));
            }

            isFirst = false;
        }

        return (Forces(least), Forces(greatest));

        static SectionForces Forces(ReadOnlySpan<double> f) => new(f[0], f[1], f[2], f[3], f[4], f[5]);
    }

    // Turning forces into other axes leaves traces, which would make an unloaded edge a loaded one.
    private static SectionForces Rounded(SectionForces f)
    {
        return new(Math.Round(f.N, 1), Math.Round(f.Vy, 1), Math.Round(f.Vz, 1), Moment(f.Mt), Moment(f.My), Moment(f.Mz));

        static double Moment(double nmm) => Math.Round(nmm / 100) * 100;
    }

    private static Transfer? TransferOf(Member member, Contact support, List<Hold> holds, StaticSystem system)
    {
        if (support is { IsBed: true, IsSideBySide: false })
        {
            return null;
        }

        var cases = system.Loads.Cases;
        var passed = new Transfer(cases, support.Pin?.At ?? member.At(support.XMm));
        foreach (var hold in holds)
        {
            if (IsPartOf(support, hold))
            {
                passed.Add(system.Model.HolderOf(hold), system.Analysis.Solutions);
            }
        }

        foreach (var (k, load) in support.IsBed ? system.Loads.On(member) : [])
        {
            var share = !ReferenceEquals(Holds.BedUnder(member, load.MiddleMm), support) ? 0 : load.IsPoint ? 1 : load.ToMm - load.FromMm;
            passed.Actions[k].Force -= load.Force * share;
        }

        return passed;
    }

    private static bool IsPartOf(Contact support, Hold hold) => ReferenceEquals(support, hold.Support)
        || (support.IsShared && support.Shares.Contains(hold.Support, ReferenceEqualityComparer.Instance));

    /// <summary>At an end, the internal forces there. Elsewhere, the jump that the lines show.</summary>
    private static Transfer? FromLines(IReadOnlyList<ForceLine> lines, Member member, Connection connection, bool isVerticalOnly = false)
    {
        var at = connection.Centroid ?? connection.Member.At(connection.XMm);
        var xMm = member.Clamp(member.StationOf(at));
        var axes = member.IsBent ? member.Line.AxesAt(xMm) : member.Axes;
        var (sign, passed) = (Math.Sign(connection.Axes.X.Dot(axes.X)), new Transfer([.. lines.Select(line => line.Case)], at));
        var isShown = connection.IsAtEnd && lines.Count > 0;
        foreach (var (k, line) in lines.Index())
        {
            var f = line.At(xMm, sign > 0 ? Side.After : Side.Before).Forces * sign;
            if (!connection.IsAtEnd)
            {
                var jumps = line.Jumps(GivenMember.JumpMm).Where(jump => Math.Abs(jump.XMm - xMm) <= JumpReachMm).ToList();
                var (x, y, z) = jumps.Aggregate(Vec3.Zero, (sum, jump) => sum + jump.Force);
                (f, isShown) = (new(-x, y, z, 0, 0, 0), isShown || jumps.Count > 0);
            }

            passed.Actions[k] = (axes.ToGlobal(new(isVerticalOnly ? 0 : -f.N, f.Vy, f.Vz)), axes.ToGlobal(new(-f.Mt, f.My, -f.Mz)));
        }

        return isShown ? passed : null;
    }

    private List<(object Source, Transfer? Transfer, int Sign)> TransfersOf(Connection connection)
    {
        if (connection.IsInCut || (given.For(connection.Member) is not null && (connection.IsAtEnd || connection.Supports.Count == 0)))
        {
            return connection.Connected.ToList().ConvertAll(member => (
                (object)given,
                (given.For(member)?.Lines ?? solved[member].Lines) is { } lines ? FromLines(lines, member, connection) : null,
                1));
        }

        var transfers = new List<(object, Transfer?, int)>(connection.Supports.Count);
        for (var i = 0; i < connection.Supports.Count; i++)
        {
            var support = connection.Supports[i];
            var sign = connection.Connected.Contains(support.Member) ? 1 : -1;
            transfers.Add(given.For(support.Member) is { } rows
                ? (given, FromLines(rows.Lines, support.Member, Connection.At(support, default)), sign)
                : (support.Member.Assembly, solved[support.Member].Transfers?[support.Index], sign));
        }

        return transfers;
    }

    /// <summary>What acts on a member at one place in each load case, in global directions.</summary>
    private sealed record Transfer(List<LoadCase> Cases, Vec3 At)
    {
        public (Vec3 Force, Vec3 Moment)[] Actions { get; } = new (Vec3, Vec3)[Cases.Count];

        public void Add(Holder holder, IReadOnlyList<FrameSolution> solutions)
        {
            for (var k = 0; k < Actions.Length; k++)
            {
                var solution = solutions[k];
                Actions[k] = (Actions[k].Force + holder.ForceIn(solution), Actions[k].Moment + holder.MomentIn(solution));
            }
        }
    }

    private sealed class Solved
    {
        /// <summary>One for each support but a bed; null where the system has no solution.</summary>
        public Transfer?[]? Transfers { get; set; }

        /// <summary>Of a member in pieces.</summary>
        public IReadOnlyList<ForceLine>? Lines { get; set; }

        public bool IsFirstOrder { get; set; }
    }
}
