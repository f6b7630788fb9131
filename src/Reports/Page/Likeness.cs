using System.Collections.Concurrent;
using System.Security.Cryptography;
using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.DesignCore.Bracing;
using IfcTimberCheck.DesignCore.Checks;
using IfcTimberCheck.DesignCore.Joints.Groups;
using IfcTimberCheck.DesignCore.Members;
using IfcTimberCheck.DesignCore.Statics;

namespace IfcTimberCheck.Reports.Page;

/// <summary>A digest of all that an <see cref="ElementSheet"/> shows, to five figures. Equal digests share a sheet.</summary>
internal sealed class Likeness
{
    private readonly BinaryWriter facts;

    private Likeness(BinaryWriter facts) => this.facts = facts;

    public static string[] Of(IReadOnlyList<ElementResult> elements)
    {
        var systems = new ConcurrentDictionary<Frame, string>(ReferenceEqualityComparer.Instance);
        return elements.InParallel(element => Digest(likeness =>
        {
            likeness.Add(element);
            if (element.StaticBar is { } bar)
            {
                likeness.Add(systems.GetOrAdd(bar.Frame, _ => Digest(system => system.AddSystem(bar))), bar.Bar);
            }
        }));
    }

    private static string Digest(Action<Likeness> add)
    {
        using var bytes = new MemoryStream(4096);
        using var facts = new BinaryWriter(bytes);
        add(new(facts));
        return Convert.ToBase64String(SHA256.HashData(bytes.GetBuffer().AsSpan(0, (int)bytes.Length)));
    }

    private void Add(string? words, params ReadOnlySpan<double> numbers)
    {
        if (words is not null)
        {
            facts.Write(Wording.Printable(words));
        }

        foreach (var number in numbers)
        {
            facts.Write((BitConverter.SingleToInt32Bits((float)(Math.Round(number, 6) + 0.0)) + 64) >> 7);
        }
    }

    private void Add(Vec3 vector) => Add(null, vector.X / 1e3, vector.Y / 1e3, vector.Z / 1e3);

    private void Add(SectionForces at) => Add(null, at.N / 1e4, at.Vy / 1e4, at.Vz / 1e4, at.Mt / 1e7, at.My / 1e7, at.Mz / 1e7);

    private void Add(Link link) => Add(null, link.X, link.Y, link.Z, link.AboutX, link.AboutY, link.AboutZ);

    private void Add(LoadCase loadCase, BarLoad load)
    {
        Add(loadCase.Case, (int)loadCase.Action, load.Bar, load.FromMm / 1e3, load.ToMm / 1e3);
        Add(load.Force);
        Add(load.ForceAtEnd ?? load.Force);
    }

    private void Add(ElementResult element)
    {
        Add("element", (int)element.ForcesFrom, element.StepId is null ? 0 : 1, element.Connection is null ? 0 : 1);
        if (element.Connection?.DesignForces is var (least, greatest))
        {
            Add(least);
            Add(greatest);
        }

        foreach (var support in element.Supports)
        {
            Add("support", support.XMm / 1e3, support.Vertical.Count);
            foreach (var force in support.Vertical.Concat(support.Horizontal))
            {
                Add(null, (int)force.Action, force.ForceN / 1e3);
            }
        }

        foreach (var check in element.Checks)
        {
            Add(check);
        }

        foreach (var (fromMm, toMm) in element.StaticBar?.Beds ?? [])
        {
            Add("bed", fromMm / 1e3, toMm / 1e3);
        }

        foreach (var (loadCase, load) in element.StaticBar?.OverBeds ?? [])
        {
            Add(loadCase, load);
        }

        Add(element.Forces);
        Add(element.Pattern);
        Add(element.Panel);
    }

    private void Add(PanelView? view)
    {
        switch (view)
        {
            case PanelView.Strip strip:
                Add(strip.Layup.ToString(), strip.WidthMm / 1e3);
                Add(strip.Forces);
                if (strip.Bar is { } bar)
                {
                    AddSystem(bar);
                }

                break;
            case PanelView.Wall(var wall, var forceN):
                Add("wall", wall.LengthMm / 1e3, wall.HeightMm / 1e3, forceN / 1e3);
                Add(wall.Build.Studs, wall.Build.Faces);
                break;
            case PanelView.Floor(var floor, var lineNPerMm):
                Add("floor", floor.SpanMm / 1e3, floor.DepthMm / 1e3, lineNPerMm);
                Add(floor.Build.Joists, [floor.Build.Sheathing]);
                break;
            default:
                break;
        }
    }

    private void Add(Ribs ribs, IEnumerable<Sheathing> faces)
    {
        Add(ribs.Timber.Name, ribs.Section.WidthMm, ribs.Section.HeightMm, ribs.SpacingMm);
        foreach (var face in faces)
        {
            Add(face.Panel.Name, face.Panel.ThicknessMm, face.Shear.Fastener.DiameterMm, face.SpacingMm);
        }
    }

    private void Add(Check check)
    {
        Add(check.Id, Wording.Percent(check.Utilisation), check.XMm / 1e3 ?? -1);
        Add(check.Clause);
        Add(check.Combination);
        Add(check.Note?.En);
        foreach (var step in check.Values())
        {
            Add(step.Symbol, step.Shown);
        }
    }

    private void Add(MemberEffects? effects)
    {
        foreach (var load in effects?.Cases ?? [])
        {
            Add(load.Case.Case, (int)load.Case.Action);
            for (var i = 0; i < load.Forces.Length; i++)
            {
                Add(load.Forces[i]);
                Add(null, effects!.StationsMm[i] / 1e3, load.Deflections?[i].YMm / 10 ?? -1, load.Deflections?[i].ZMm / 10 ?? -1);
            }
        }
    }

    private void Add(FastenerPattern? pattern)
    {
        foreach (var position in pattern?.Positions ?? [])
        {
            Add(null, position.X, position.Y, pattern!.DiameterMm);
        }

        foreach (var (name, layer, outline, _) in pattern?.Parts ?? [])
        {
            var (start, end) = (outline.Start ?? new(double.MinValue), outline.End ?? new(double.MaxValue));
            Add(name.En, layer.ThicknessMm, layer.GrainAngle, outline.LowMm, outline.HighMm, start.AtMm, start.Slope, end.AtMm, end.Slope);
        }
    }

    private void AddSystem(StaticBar system)
    {
        foreach (var node in system.Frame.Nodes)
        {
            Add(node.At - system.Frame.Nodes[0].At);
            Add(node.Support);
        }

        foreach (var joint in system.Frame.Joints)
        {
            Add("joint", joint.A, joint.B ?? -1);
            Add(joint.Link);
        }

        foreach (var bar in system.Frame.Bars)
        {
            Add("bar", [bar.Start.AboutY, bar.End.AboutY, .. bar.Nodes, .. bar.Hinges.Select(hinge => hinge.Node)]);
            Add(bar.Up);
        }

        foreach (var (loadCase, loads) in system.Cases.Zip(system.Loads))
        {
            foreach (var load in loads)
            {
                Add(loadCase, load);
            }
        }
    }
}
