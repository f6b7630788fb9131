using IfcTimberCheck.Checker.LoadPath;
using IfcTimberCheck.Checker.Recognition;
using IfcTimberCheck.IfcImport.Geometry;
using IfcTimberCheck.IfcImport.Model;

namespace IfcTimberCheck.Checker.Connections.Hardware;

/// <summary>A part on a fastener's line, with its whole thickness. Distances count from the fastener's head.</summary>
internal readonly record struct Pierced(Part Part, Stretch Stretch);

/// <summary>One fastener, and the parts that it passes through from its head on.</summary>
/// <param name="StatedMm">The diameter that its attributes, names or properties give.</param>
internal sealed record PlacedFastener(IfcElement Element, Rod Rod, HardwareWords Words, double? StatedMm, List<Pierced> Layers)
{
    /// <summary>Less than this within a part is the rounding of a flush end.</summary>
    private const double GrazeMm = 0.8;

    /// <summary>How far beside the shank a part is looked for, to be clear of its hole.</summary>
    private const double BesideMm = 2;

    /// <summary>How far the head lies inside the first part.</summary>
    public double SunkMm => Math.Max(0, -Layers[0].Stretch.FromMm);

    /// <summary>Where it crosses its first joint face.</summary>
    public Vec3 At => Rod.At(Layers[0].Stretch.ToMm);

    public IEnumerable<Part> Parts => Layers.Select(layer => layer.Part).Distinct();

    /// <summary>Finds the layers among the parts near it, and takes the end that is flush, or in the thinner part, for the head.</summary>
    public PlacedFastener Through(IEnumerable<Part> near)
    {
        var layers = new List<Pierced>();

        // Where solids overlap, steel displaces timber, as in a slot that is not modelled, and timber all else.
        foreach (var part in near.OrderBy(part => part.Identity.Family == MaterialFamily.Steel ? 0 : part is Member ? 1 : 2))
        {
            var own = Inside(part).ToList();
            var isEnvelope = part is Bearer { IsMassive: false, Identity.Family: not MaterialFamily.Steel }
                && layers.Exists(known => known.Part is Member && own.Exists(stretch => Holds(stretch, known.Stretch)));
            var cuts = own.Count;
            own.AddRange(layers.Select(known => known.Stretch).OrderBy(stretch => stretch.FromMm));
            Stretch.Subtract(own, 0, cuts);
            layers.AddRange(own.Where(stretch => !isEnvelope && IsReached(stretch)).Select(stretch => new Pierced(part, stretch)));
        }

        layers.Sort((a, b) => a.Stretch.FromMm.CompareTo(b.Stretch.FromMm));
        var (placed, turned) = (this with { Layers = layers }, (this with { Layers = layers }).Reversed());
        return layers.Count > 0 && Depths(turned).CompareTo(Depths(placed)) < 0 ? turned : placed;

        static (double, double) Depths(PlacedFastener one) => (Math.Round(one.SunkMm), Math.Round(one.Layers[0].Stretch.LengthMm));
    }

    public PlacedFastener Reversed() => this with
    {
        Rod = Rod with { From = Rod.To, To = Rod.From },
        Layers =
        [
            .. Layers.AsEnumerable().Reverse().Select(layer => layer with
            {
                Stretch = new(
                    Rod.LengthMm - layer.Stretch.ToMm, Rod.LengthMm - layer.Stretch.FromMm, layer.Stretch.ExitNormal,
                    layer.Stretch.EntryNormal),
            }),
        ],
    };

    private static bool Holds(Stretch outer, Stretch inner) => outer.FromMm < inner.FromMm + 1 && outer.ToMm > inner.ToMm - 1;

    private bool IsReached(Stretch stretch) => Math.Min(stretch.ToMm, Rod.LengthMm) - Math.Max(stretch.FromMm, 0) > GrazeMm;

    private Stretch[] Inside(Part part)
    {
        var (axis, beside) = (Rod.Axis, Axes.From(Rod.Axis, Vec3.UnitZ).Y * (Rod.DiameterMm / 2 + BesideMm));
        var (left, right) = (part.Crossings(Rod.From + beside, axis), part.Crossings(Rod.From - beside, axis));
        return left.Length != right.Length
            ? part.Crossings(Rod.From, axis)
            : [.. left.Zip(right, (a, b) => a with { FromMm = (a.FromMm + b.FromMm) / 2, ToMm = (a.ToMm + b.ToMm) / 2 })];
    }
}
