using IfcTimberCheck.Checker.LoadPath;
using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.DesignCore.Checks;

namespace IfcTimberCheck.Checker.Fixes;

/// <summary>The fix for a brace or post that is checked again with a bracing force. The shares of the wind stay as they are.</summary>
internal static class BracingFixes
{
    public static readonly Text SameShare = new("its share of the wind was kept", "bei unverändertem Windanteil");

    private static readonly Text NotAllowedFor = new(
        "this does not allow for the bracing force in the member", "die Aussteifungskraft im Stab ist dabei nicht berücksichtigt");

    /// <param name="earlier">Its result without that force.</param>
    /// <param name="verify">Runs the checks that the force bears on, in another size.</param>
    public static Fix? Of(Member member, ElementResult earlier, ElementResult now, Stock stock, Func<Resizing, List<Check>> verify)
    {
        if (now.Governing is not { Fails: true })
        {
            return null;
        }

        // Where it failed already, a size must also be no less than one that was verified for that.
        var least = earlier.Governing?.Fails == true ? earlier.Fix?.Proposals.Where(one => one.WidthMm is not null).ToList() ?? [] : null;
        return least is [] || member.IsComposite()
            ? earlier.Fix is { } fix ? new(Text.Join("; ", [fix.Message, NotAllowedFor]), []) : null
            : ModelFixes.Search([member], [now], stock, Try) is [var found] ? found.With(SameShare) : null;

        Trial Try(Size size)
        {
            var checks = verify(new(member, size));
            var others = earlier.Checks.Where(check => !check.Fails && !checks.Exists(again => again.Id == check.Id));
            var isEnough = least?.Exists(one => one.StrengthClass == size.Timber.Name
                && one.WidthMm <= size.Section.WidthMm && one.HeightMm <= size.Section.HeightMm) ?? true;
            var passes = isEnough && checks.Count > 0 && !checks.Exists(check => check.Fails);
            return new(size, [now with { Checks = [.. checks, .. others] }], passes);
        }
    }
}
