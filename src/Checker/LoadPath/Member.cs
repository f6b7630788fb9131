using IfcTimberCheck.Checker.Assemblies;
using IfcTimberCheck.Checker.Basis;
using IfcTimberCheck.Checker.Recognition;
using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.Checker.Shapes;
using IfcTimberCheck.DesignCore.Materials;
using IfcTimberCheck.IfcImport.Geometry;
using IfcTimberCheck.IfcImport.Model;

namespace IfcTimberCheck.Checker.LoadPath;

/// <summary>A timber bar, with what the steps of the load path have found out about it.</summary>
internal sealed class Member(IfcElement element, Identity identity, MemberProfile profile, ElementSettings settings)
    : Part(element, identity, profile.Shape.Body)
{
    // What the searches ask of every neighbour is copied here, so that it costs one fetch from memory.
    private readonly Axes axes = profile.Shape.Axes;

    public MeasuredShape Shape { get; } = profile.Shape;

    public bool IsBent { get; } = profile.Shape.IsBent;

    /// <summary>Its place among the members of the last structure that took it in.</summary>
    public int Index { get; set; }

    public MemberProfile Profile => profile;

    /// <summary>Stations are distances along this line.</summary>
    public CentreLine Line => Profile.CentreLine;

    /// <summary>The elements that it was joined from; none for a member that is one element.</summary>
    public IReadOnlyList<Member> Pieces { get; init; } = [];

    /// <summary>The model shows fasteners in every cut between its pieces.</summary>
    public bool IsSpliced { get; set; }

    public ElementSettings Settings { get; set; } = settings;

    public Role Role { get; set; }

    public Timber Timber => Settings.Class ?? Identity.Class.Timber;

    /// <summary>Everything that might carry it.</summary>
    public List<Contact> Contacts { get; } = [];

    /// <summary>What does carry it.</summary>
    public List<Contact> Supports { get; } = [];

    /// <summary>The members that it touches.</summary>
    public List<Member> Neighbours { get; } = [];

    public List<Member> Carried { get; } = [];

    /// <summary>Its supports, with bearings that stand side by side taken apart.</summary>
    public IReadOnlyList<Contact> Shares =>
        Supports.Exists(support => support.IsShared) ? [.. Supports.SelectMany(support => support.Shares)] : Supports;

    public List<Member> Carriers
    {
        get
        {
            var carriers = new List<Member>();
            foreach (var share in Shares)
            {
                if (share.On is Member carrier && !carriers.Contains(carrier))
                {
                    carriers.Add(carrier);
                }
            }

            return carriers;
        }
    }

    /// <summary>The deck over it, to its left and to its right.</summary>
    public (Cover? Left, Cover? Right) Covers { get; set; }

    public Cover? Cover => Covers.Left ?? Covers.Right;

    public Assembly Assembly { get => field ??= new(this); set; }

    /// <summary>It is solved together with others.</summary>
    public bool InAssembly => Assembly.Members.Count > 1;

    /// <summary>The normals of the plane frames that it is part of. A post with knee braces both ways has two.</summary>
    public Vec3[] Planes { get; set; } = [];

    public bool IsFramed => Planes.Length > 0;

    /// <summary>Its pins in those frames, whichever side counts them as a support.</summary>
    public List<Meeting> Joints { get; } = [];

    /// <summary>It has one joint in its frame, and nothing else to hold it.</summary>
    public bool Dangles => Joints.Count > 0 && Supports.TrueForAll(support => support.Pin is not null)
        && Joints.Max(joint => joint.XMm) - Joints.Min(joint => joint.XMm) < 0.2 * LengthMm;

    /// <summary>The stretches of its solid's axis in which fasteners pass through it.</summary>
    public List<Interval> Drillings => field ??= [];

    /// <summary>Set where the search for frames has already told what it is.</summary>
    public Role? KnownRole { get; set; }

    /// <summary>What <see cref="Tributary.Spacing"/> has found: infinite for none, and zero until it is asked.</summary>
    public double SpacingMm { get; set; }

    public bool IsPacker { get; set; }

    public bool IsWallBrace { get; set; }

    /// <summary>The guesses made about it so far.</summary>
    public List<Assumption> Assumptions { get; } = [];

    public ref readonly Axes Axes => ref axes;

    public Vec3 Start { get; } = profile.Shape.Start;

    public Vec3 End { get; } = profile.Shape.End;

    public double LengthMm { get; } = profile.CentreLine.LengthMm;

    public double WidthMm { get; } = profile.Shape.WidthMm;

    public double HeightMm { get; } = profile.Shape.HeightMm;

    public double CosSlope { get; } = profile.Shape.Axes.X.Plan.Length;

    /// <summary>Within 10° of plumb.</summary>
    public bool IsUpright => CosSlope < 0.17;

    /// <summary>Within 3° of level.</summary>
    public bool IsLevel => Math.Abs(Axes.X.Z) < 0.05;

    public bool IsSloped => !IsUpright && !IsLevel;

    /// <summary>Sloped by more than 56°, or by less and named a brace or strut.</summary>
    public bool IsSteep => IsSloped
        && (Identity.RoleHint is Role.Brace or Role.Strut || (CosSlope < 0.56 && Identity.RoleHint != Role.Rafter));

    /// <summary>Level and across the member, however its section is canted.</summary>
    public Vec3 Side { get; } = SideOf(profile.Shape.Axes);

    public Vec3 Up => Axes.X.Cross(Side);

    public double DepthBelowAxisMm => (HeightMm * Math.Abs(Axes.Z.Dot(Up)) + WidthMm * Math.Abs(Axes.Y.Dot(Up))) / 2;

    public bool HasBed => Supports.Exists(support => support.IsBed);

    public bool IsBedded => HasBed && Supports.Where(support => support.IsBed).Sum(bed => bed.LengthMm) > LengthMm / 2;

    /// <summary>The same member, with nothing found out about it yet.</summary>
    public Member Anew() => new(Element, Identity, profile, Settings) { Pieces = Pieces };

    public double CosSlopeAt(double xMm) => IsBent ? Line.AxesAt(xMm).X.Plan.Length : CosSlope;

    public Vec3 At(double xMm) => IsBent ? Line.PointAt(xMm) : Start + Axes.X * xMm;

    public double StationOf(Vec3 point) => IsBent ? Line.StationOf(point) : Axes.X.Dot(point - Start);

    /// <summary>The station plumb above or below a point.</summary>
    public double StationUnder(Vec3 point)
    {
        var nearMm = Clamp(StationOf(point));
        var along = IsBent ? Line.AxesAt(nearMm).X : Axes.X;
        var cosSlope = along.Plan.Length;
        return cosSlope < (IsBent ? 0.5 : 0.17) ? nearMm
            : Clamp(nearMm + (point - At(nearMm)).Dot(along.Plan) / (cosSlope * cosSlope));
    }

    /// <summary>Where the other member's axis passes this one, on plan.</summary>
    public double CrossingAt(Member other)
    {
        var slant = Axes.X.Dot(other.Side);
        return Clamp(Math.Abs(slant) < 0.05 ? StationOf(other.Start) : (other.Start - Start).Dot(other.Side) / slant);
    }

    /// <summary>Within the reach of a joint with a member of the given depth.</summary>
    public bool IsNearEnd(double xMm, double depthMm) =>
        Math.Min(xMm, LengthMm - xMm) < Math.Min(LengthMm / 4, 1.5 * Math.Max(HeightMm, depthMm) + 50);

    public bool LiesIn(Vec3 normal)
    {
        foreach (var plane in Planes)
        {
            if (Math.Abs(plane.Dot(normal)) > 0.99)
            {
                return true;
            }
        }

        return false;
    }

    public double Clamp(double xMm) => Math.Clamp(xMm, 0, LengthMm);

    /// <summary>The start of a line parallel to the axis.</summary>
    public Vec3 Lane(double sideMm, double upMm) => Start + Side * sideMm + Up * upMm;

    public double UndersideZ(double xMm) => At(xMm).Z - DepthBelowAxisMm / CosSlope;

    public bool IsParallelTo(Member other) => Math.Abs(Axes.X.Dot(other.Axes.X)) > 0.985;

    public bool RestsOn(Member other)
    {
        foreach (var support in Supports)
        {
            if (support.On == other)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Both lie in one plumb plane, or in planes side by side.</summary>
    public bool SharesPlaneWith(Member other)
    {
        var (lying, second) = IsUpright ? (other, this) : (this, other);
        var reach = (lying.WidthMm + Math.Max(second.WidthMm, second.IsUpright ? second.HeightMm : 0)) / 2 + 30;
        return Math.Abs(second.Axes.X.Dot(lying.Side)) < 0.05
            && Math.Abs((second.At(second.LengthMm / 2) - lying.Start).Dot(lying.Side)) < reach;
    }

    private static Vec3 SideOf(Axes axes) => axes.X.Plan.Length < 0.17 ? axes.Y : Vec3.UnitZ.Cross(axes.X).Unit();
}

/// <summary>A slab or roof element that lies on a member or encloses it, and the normal of its upper face.</summary>
internal sealed record Cover(Bearer Deck, Vec3 Normal);
