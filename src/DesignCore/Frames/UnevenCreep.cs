using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.DesignCore.Statics;

namespace IfcTimberCheck.DesignCore.Frames;

/// <summary>
/// A linear frame whose parts creep differently, EN 1995-1-1 2.3.2.2. Each load case is solved again with final stiffnesses.
/// </summary>
internal static class UnevenCreep
{
    /// <summary>Forces that creep changes by less than this share are not verified a second time.</summary>
    private const double UnchangedShare = 0.005;

    public static FrameStates StatesOf(FrameDesign design, IReadOnlyList<FrameState> linear, Combinations plain)
    {
        var (annex, crept) = (design.Members[0].Design.Annex, design.Frame.Crept(design));
        FrameSolution[] fresh = [.. linear.Select(state => state.Strength)];
        var (states, service) = (new FrameStates(linear, annex), crept.SolveLike(fresh).Cases);
        var strength = crept.HasSlip() ? crept.Ultimate().SolveLike(fresh).Cases : service;
        states.States.AddRange(linear.Select((state, k) => state with { Strength = strength[k], Service = service[k] }));
        var late = plain.Groups.Select(group => states.Add(group, [.. group.Cases.Select(k => k + linear.Count)])).ToList();

        // The state at first and that after full creep enclose every psi_2 of 2.3.2.2(2).
        states.ForStrength.AddRange(plain.Ultimate());
        if (linear.Where((state, k) => Differ(state.Strength, strength[k])).Any())
        {
            states.ForStrength.AddRange(plain.Ultimate().Select(AfterCreep));
        }

        states.Instantaneous.AddRange(plain.Characteristic());
        states.Lasting.AddRange(plain.QuasiPermanent(0).Select(AfterCreep));
        states.Final.AddRange(states.Instantaneous.Select(early =>
            early with { Terms = [.. early.Terms.SelectMany(Split)], Name = $"{early}" }));
        return states;

        Combination AfterCreep(Combination early) =>
            early with { Terms = Array.ConvertAll(early.Terms, term => term with { Group = late[term.Group.Index] }) };

        // Only the quasi-permanent part of a load creeps, 2.2.3(4).
        FactoredGroup[] Split(FactoredGroup term)
        {
            var lasting = annex.PsiOf(term.Group.Action).Two;
            return [term with { Factor = term.Factor - lasting }, new(late[term.Group.Index], lasting)];
        }
    }

    private static bool Differ(FrameSolution early, FrameSolution late) =>
        Enumerable.Range(0, early.Bars.Length).Any(b => early.Lines[b].NodesMm.Any(xMm =>
        {
            var (before, after) = (early.Bars[b].ForcesAt(xMm, Side.After), late.Bars[b].ForcesAt(xMm, Side.After));
            return SizeN(after + before * -1) > UnchangedShare * SizeN(before) + 0.1;
        }));

    // A moment counts as the pair of forces that carries it in a small section.
    private static double SizeN(SectionForces f) => new Vec3(f.N, f.Vy, f.Vz).Length + new Vec3(f.Mt, f.My, f.Mz).Length / 20;
}
