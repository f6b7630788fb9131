using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.DesignCore.Annexes;
using IfcTimberCheck.DesignCore.Checks;
using IfcTimberCheck.DesignCore.Materials;
using IfcTimberCheck.DesignCore.Members;
using IfcTimberCheck.DesignCore.Statics;

namespace IfcTimberCheck.DesignCore.Tests.Members;

/// <summary>A member along X that is loaded, solved without shear deformation, and verified. Loads are in kN and metres.</summary>
internal sealed class TestMember(MemberDesign design)
{
    public static readonly LoadCase G = new(ActionKind.Permanent);
    public static readonly LoadCase Q = new(ActionKind.ImposedA);
    public static readonly LoadCase Snow = new(ActionKind.Snow);
    public static readonly LoadCase Wind = new(ActionKind.Wind);

    private readonly List<(LoadCase Case, BarLoad Load)> loads = [];

    /// <summary>In service class 1 under the German annex, on supports at its ends unless others are given.</summary>
    public static MemberDesign Design(string timber, double widthMm, double heightMm, double lengthM, params double[] supportsM) =>
        new(Annex.German, ServiceClass.One, StrengthClasses.Named(timber), new(widthMm, heightMm), lengthM * 1e3)
        {
            Supports = [.. (supportsM.Length > 0 ? supportsM : [0, lengthM]).Select(x => new MemberSupport(x * 1e3))],
        };

    public TestMember Line(LoadCase load, double down, double fromM = 0, double? toM = null, double sideways = 0) =>
        Add(load, new(0, fromM * 1e3, toM * 1e3 ?? design.LengthMm, new(0, sideways, -down)));

    public TestMember Point(LoadCase load, double down, double atM) => Add(load, new(0, atM * 1e3, atM * 1e3, new(0, 0, -down * 1e3)));

    public TestMember Compression(LoadCase load, double force) =>
        Add(load, new(0, design.LengthMm, design.LengthMm, new(-force * 1e3, 0, 0)));

    public MemberEffects Effects()
    {
        var held = design.Supports.Select(support => support.XMm).ToList();
        var nodes = held.Concat([0, design.LengthMm]).Distinct().Order().Select(x => new Node(new(x, 0, 0), LinkAt(x, held))).ToList();
        var (timber, section) = (design.Timber, design.Section);
        var stiffness = design.Composite?.Stiffness(design)
            ?? BarStiffness.Of(new(section.WidthMm, section.HeightMm), timber.E0Mean, timber.GMean, shearDeformation: false);
        var cases = loads.GroupBy(load => load.Case, load => load.Load).ToList();
        var solved = new Frame(nodes, [new([.. Enumerable.Range(0, nodes.Count)], stiffness, Vec3.UnitZ)])
            .Solve([.. cases.Select(own => own.ToList())]);
        var points = loads.Where(load => load.Load.FromMm == load.Load.ToMm).Select(load => load.Load.FromMm);
        return MemberEffects.Of(design, [.. cases.Zip(solved.Cases, (own, state) => (own.Key, state.Bars[0], state.Bars[0]))], points);
    }

    public Verdict Verify(params Bearing[] bearings) => MemberVerification.Verify(design, Effects() with { Bearings = bearings });

    private static Link LinkAt(double xMm, List<double> held) => held.IndexOf(xMm) switch
    {
        < 0 => default,
        0 => held.Count == 1 ? Link.Fixed : Link.Fork,
        _ => Link.Fork with { X = Link.Free },
    };

    private TestMember Add(LoadCase load, BarLoad force)
    {
        loads.Add((load, force));
        return this;
    }
}

internal static class VerdictQueries
{
    public static Check Worst(this Verdict verdict, string id) =>
        verdict.Checks.Where(check => check.Id == id).MaxBy(check => check.Utilisation) ?? throw new InvalidOperationException($"No {id}.");

    public static double Ratio(this Verdict verdict, string id) => verdict.Worst(id).Utilisation;

    public static double Value(this Check check, string key) => check.Values().Single(step => step.Key == key).Shown;
}
