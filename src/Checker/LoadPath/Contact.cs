using IfcTimberCheck.Checker.Assemblies;
using IfcTimberCheck.Checker.Basis;
using IfcTimberCheck.Checker.Connections;

namespace IfcTimberCheck.Checker.LoadPath;

/// <summary>How a member meets what might carry it. Of two contacts at one place, the earlier kind is the support.</summary>
internal enum ContactKind
{
    /// <summary>On top of it, over a bearing: a joist on a girder, a post on a plate.</summary>
    RestsOn,

    /// <summary>On top of it along its length: a sole plate.</summary>
    Bedded,

    /// <summary>Runs into or through it, so that a connection and not a bearing passes the force.</summary>
    RunsInto,

    /// <summary>Its end meets the other's side: a hanger or a dovetail.</summary>
    Butts,

    /// <summary>Its end meets the end of the next piece in line.</summary>
    Splice,

    /// <summary>Face to face, or crossing at the same level. A support only where nothing else holds the member.</summary>
    Beside,

    /// <summary>A joint inside a frame, where no bearing area can be told.</summary>
    Joined,

    /// <summary>Its end is fastened to the side of the next piece, past their common support.</summary>
    Lapped,

    /// <summary>The basis puts a support where the model shows none.</summary>
    Stated,

    /// <summary>The lowest level of an export that holds only framing.</summary>
    Ground,

    /// <summary>Nothing is there.</summary>
    Assumed,
}

/// <summary>A stretch of a member that meets another part.</summary>
/// <param name="On">Null for the ground and for an assumed support.</param>
/// <param name="WidthMm">Of the contact area, across the member.</param>
internal sealed record Contact(Part? On, ContactKind Kind, double FromMm, double ToMm, double WidthMm)
{
    private readonly IReadOnlyList<Contact>? shares;

    /// <summary>The clear gap that was bridged.</summary>
    public double GapMm { get; init; }

    /// <summary>From the member's axis to the centre of the contact area, in plan.</summary>
    public Vec3 Offset { get; init; }

    /// <summary>Under a post: the side of the contact area along the post's depth.</summary>
    public double DepthMm { get; init; }

    /// <summary>A bed that is a face at the member's side, and holds only if the two are fastened.</summary>
    public bool IsSideBySide { get; init; }

    /// <summary>The bearings that make up this one, where several stand side by side (a doubled stud or girder).</summary>
    public IReadOnlyList<Contact> Shares { get => shares ?? [this]; init => shares = value; }

    public bool IsShared => shares is not null;

    /// <summary>Inside a frame: the point about which the two members turn.</summary>
    public Meeting? Pin { get; init; }

    public StatedSupport? Stated { get; init; }

    /// <summary>Of the joints that make it, one behind the other.</summary>
    public IReadOnlyList<Slip> Slips { get; init; } = [];

    public double XMm => (FromMm + ToMm) / 2;

    public double LengthMm => ToMm - FromMm;

    public bool IsBed => Kind == ContactKind.Bedded || (Kind == ContactKind.Ground && LengthMm > 0);

    /// <summary>The geometry alone says who carries whom.</summary>
    public bool IsFirm => Kind is ContactKind.RestsOn or ContactKind.Bedded or ContactKind.RunsInto;

    public double DistanceTo(double xMm) => Math.Max(0, Math.Max(FromMm - xMm, xMm - ToMm));
}
