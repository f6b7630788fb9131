using IfcTimberCheck.Checker.Basis;
using IfcTimberCheck.Checker.Recognition;
using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.Checker.Shapes;
using IfcTimberCheck.IfcImport.Geometry;

namespace IfcTimberCheck.Checker.LoadPath;

/// <summary>Joins a web and its flanges, where they are elements of their own, into one member.</summary>
internal static class SectionParts
{
    private const double ThickestWebMm = 60;
    private const double DeepestWebMm = 2000;
    private const double TouchMm = 3;
    private const double FlushMm = 100;

    /// <summary>The top flange's entry gets the whole member, and the others lose their solids.</summary>
    public static void Join(Entry[] entries, DesignBasis basis)
    {
        var webs = Enumerable.Range(0, entries.Length).Where(i => MayBeWeb(entries[i])).ToList();
        var index = new BoxIndex(webs.Count == 0 ? [] : Array.ConvertAll(entries, entry => (entry.Part ?? entries[webs[0]].Part!).Bounds));
        foreach (var web in webs.Where(i => entries[i].Whole is null))
        {
            var flanges = Along(entries, index, web)
                .FindAll(i => entries[i].Part is Member flange && flange.HeightMm < SizeOf(entries[web]).HeightMm / 2);
            List<int> parts = [.. flanges.SelectMany(flange => Along(entries, index, flange)).Where(i => MayBeWeb(entries[i]))
                .Concat(flanges).Append(web).Distinct()];
            if (flanges.Count >= 2 && Whole(parts.ConvertAll(i => entries[i])) is { Form: SectionForm.I or SectionForm.Hollow } shape)
            {
                var top = (Member)entries[flanges.MaxBy(i => Math.Round(entries[i].Part!.Bounds.Max.Z))].Part!;
                var whole = new Member(top.Element, top.Identity, MemberProfile.Of(shape), basis.SettingsFor(new Subject(top.Element)));
                parts.ForEach(i => entries[i] = new(entries[i].Element, entries[i].Part == top ? whole : null, null, null)
                {
                    Whole = (top.Element.StepId, SizeOf(entries[i])),
                });
            }
        }
    }

    /// <summary>Replaces the result of each joined member by one for each part, with that part's size.</summary>
    public static void Share(Entry[] entries, List<ElementResult> results)
    {
        var parts = entries.Select(entry => entry.Whole).OfType<(int StepId, ElementResult Own)>()
            .ToLookup(part => (int?)part.StepId, part => part.Own);
        if (parts.Count == 0)
        {
            return;
        }

        var wholes = results.FindAll(result => parts.Contains(result.StepId));
        results.RemoveAll(result => parts.Contains(result.StepId));
        results.AddRange(wholes.SelectMany(whole => parts[whole.StepId].Select(own => whole with
        {
            GlobalId = own.GlobalId,
            StepId = own.StepId,
            Name = own.Name,
            IfcClass = own.IfcClass,
            WidthMm = own.WidthMm,
            HeightMm = own.HeightMm,
            LengthMm = own.LengthMm,
            VolumeMm3 = own.VolumeMm3,
            PartOf = whole.GlobalId,
        })));
    }

    private static ElementResult SizeOf(Entry entry) => entry.Result ?? Inventory.Describe(entry.Element, ((Member)entry.Part!).Shape);

    // A slender sheet on edge. Solid timber counts only where the model calls it part of an I-joist, or a rim board between plates would.
    private static bool MayBeWeb(Entry entry) => entry.Part is { } part
        && (part.Identity.IsIJoist || part.Identity.Nature == Nature.Sheathing || part.Identity.Reason == Reasons.NoMemberName)
        && (entry.Result is not null || part is Member)
        && SizeOf(entry) is
        {
            IsExcluded: false, WidthMm: <= ThickestWebMm and var widthMm,
            HeightMm: <= DeepestWebMm and var heightMm
        } size
        && heightMm >= 4 * widthMm && size.LengthMm >= 4 * heightMm;

    // What touches a part and ends where it does.
    private static List<int> Along(Entry[] entries, BoxIndex index, int part)
    {
        var (found, bounds, lengthMm) = (new List<int>(), entries[part].Part!.Bounds, SizeOf(entries[part]).LengthMm);
        index.Overlapping(bounds.Grow(TouchMm), found);
        return found.FindAll(i =>
            i != part && entries[i] is { Whole: null, Part: { } other } && (other is Member || entries[i].Result is not null)
            && Math.Abs((SizeOf(entries[i]).LengthMm - lengthMm) ?? FlushMm) < FlushMm
            && (other.Bounds.Centre - bounds.Centre).Plan.Length < 2 * FlushMm);
    }

    private static MeasuredShape? Whole(List<Entry> parts)
    {
        var bodies = parts.ConvertAll(part => part.Element.ReadBody().Body!);
        return MeasuredShape.Measure(new([.. bodies.SelectMany(body => body.Solids)], [.. bodies.SelectMany(body => body.AxisHints)]));
    }
}
