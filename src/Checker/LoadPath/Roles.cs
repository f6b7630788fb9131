using IfcTimberCheck.Checker.Assemblies;
using IfcTimberCheck.Checker.Results;

namespace IfcTimberCheck.Checker.LoadPath;

/// <summary>A member's role from its geometry and supports. Its name decides only what they leave open.</summary>
internal static class Roles
{
    public static Role Of(Member member, Structure structure) => member.Settings.Role ?? member switch
    {
        { IsFramed: true } => InFrame(member, structure),
        { KnownRole: { } known } => known,
        { IsPacker: true } => Role.Blocking,
        { IsBent: true } => Role.Rafter,
        { IsUpright: true } => IsStud(member, structure) ? Role.Stud : Role.Post,
        { IsWallBrace: true } => Role.Brace,
        { IsSloped: true } => OfSloped(member),
        _ => OfLevel(member, structure),
    };

    private static bool IsStud(Member member, Structure structure) =>
        member.Identity.RoleHint == Role.Stud || (member.WidthMm <= 80 && Tributary.Spacing(structure, member) is not null);

    private static Role InFrame(Member member, Structure structure)
    {
        var standsOutside = member.Supports.Exists(support => support.Pin is null);
        var middle = member.At(member.LengthMm / 2);
        var isUnderOthers = member.Assembly.Members.Exists(other => !other.IsUpright && other != member && other.SharesPlaneWith(member)
            && other.At(other.StationUnder(middle)) - middle is var rise && rise.Z > 100 && rise.Across(member.Side).Plan.Length < 100);
        if (member.IsUpright)
        {
            return standsOutside || member.Carried.Exists(other => other.Assembly != member.Assembly) ? Role.Post : Role.Web;
        }

        if (member.IsSloped)
        {
            var isLeg = member.IsSteep && Tributary.Spacing(structure, member) is null
                && member.Joints.Exists(joint => joint.At.Z > middle.Z && joint.Other.CosSlope > member.CosSlope + 0.1);
            return isUnderOthers ? (standsOutside || member.Joints.Exists(joint => joint.Other.IsUpright) ? Role.Strut : Role.Web)
                : isLeg || PlaneFrames.IsProp(member, member.Joints, structure) ? Role.Strut
                : member.IsBent || OfSloped(member) != Role.Hip ? Role.Rafter
                : Role.Hip;
        }

        var role = OfLevel(member, structure);
        var carriesBeams = member.Carried.Count(other => !other.IsUpright && !other.IsPacker && other.Assembly != member.Assembly) >= 2;
        return !isUnderOthers || carriesBeams ? (role is Role.Purlin or Role.Joist ? role : Role.Girder)
            : !standsOutside && member.Joints.TrueForAll(joint =>
                joint.Other.IsSloped && joint.Other.Bounds.Min.Z < member.Bounds.Min.Z - 400) ? Role.Collar
            : member.IsBedded ? Role.Plate
            : member.Cover?.Normal.Z > 0.99 || member.Identity.RoleHint == Role.Joist ? Role.Joist
            : Role.Tie;
    }

    private static Role OfSloped(Member member) =>
        member.Identity.RoleHint is Role.Hip or Role.Brace or Role.Strut ? member.Identity.RoleHint
        : member.Neighbours.Count(other => IsJackOf(member, other)) >= 2 ? Role.Hip
        : member.IsSteep && member.Cover is null && member.Supports.Count < 2 ? Role.Strut
        : Role.Rafter;

    /// <summary>Oblique on plan. The hips that meet a common rafter at its head do not make a hip of it.</summary>
    private static bool IsJackOf(Member hip, Member other) =>
        other is { IsUpright: false, KnownRole: null } && Math.Abs(other.Axes.X.Plan.Unit().Dot(hip.Side)) is > 0.3 and < 0.9
        && (other.IsLevel || other.LengthMm < 0.9 * hip.LengthMm);

    private static Role OfLevel(Member member, Structure structure)
    {
        var hint = member.Identity.RoleHint;
        var onStuds = member.Supports.Count(support => support.On is Member { IsUpright: true, WidthMm: <= 80 });
        var carried = member.Carried.FindAll(other =>
            !other.IsPacker && (other.Assembly != member.Assembly || !other.SharesPlaneWith(member)));
        var underRafters = carried.Exists(other => other.IsSloped && !other.IsWallBrace);
        var underStuds = carried.Count(other => other is { IsUpright: true, WidthMm: <= 80 });
        if (member.IsBedded || ((onStuds >= 3 || underStuds >= 3) && member.HeightMm <= member.WidthMm + 1))
        {
            return hint == Role.Purlin ? Role.Purlin : Role.Plate;
        }

        if (member.LengthMm < 1300 && member.Carried.Count == 0 && hint != Role.Joist
            && member.Supports.TrueForAll(support => support is { Kind: not ContactKind.RestsOn, On: Member })
            && Infill(member, structure) is { } infill)
        {
            return infill;
        }

        return hint is Role.Blocking or Role.Brace or Role.Collar && member.Carried.Count == 0 ? hint
            : underRafters || member.Cover?.Normal.Z < 0.99 || member.Axes.Z.Z < 0.99 || hint == Role.Purlin ? Role.Purlin
            : (onStuds == member.Supports.Count && member.Cover is null && hint != Role.Joist) || hint == Role.Lintel ? Role.Lintel
            : carried.Count(other => !other.IsUpright && other.LengthMm > 1000 && !other.IsBedded && other.HeightMm > other.WidthMm) >= 2
                && (hint != Role.Joist || Tributary.Spacing(structure, member) is null) ? Role.Girder
            : hint == Role.Joist || Tributary.Spacing(structure, member) is not null ? Role.Joist
            : Role.Girder;
    }

    /// <summary>A short piece between two members: a nogging, a corner brace, or else a short joist.</summary>
    private static Role? Infill(Member member, Structure structure)
    {
        var carriers = member.Supports.ConvertAll(support => (Member)support.On!);
        return carriers.TrueForAll(carrier => carrier.IsUpright) ? (member.HeightMm > 1.5 * member.WidthMm ? Role.Lintel : Role.Blocking)
            : carriers.Exists(carrier => Math.Abs(carrier.Axes.X.Dot(member.Axes.X)) > 0.3) ? Role.Brace
            : Tributary.Spacing(structure, member) is not { } spacing || spacing > member.LengthMm + carriers[0].WidthMm + 10
                ? Role.Blocking
            : null;
    }
}
