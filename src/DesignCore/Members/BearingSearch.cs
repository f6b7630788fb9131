using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.DesignCore.Checks;
using IfcTimberCheck.DesignCore.Materials;

namespace IfcTimberCheck.DesignCore.Members;

/// <summary>Compression across the grain and at an angle to it, EN 1995-1-1 6.1.5 and 6.2.2: the worst contact of each face.</summary>
internal sealed class BearingSearch : IDisposable
{
    private const double SpreadMm = 30;
    private const double TouchingMm = 5;
    private const double LongestGlulamBearingMm = 400;

    private static readonly Rule<Pressed> OnLowerFace = new(MemberChecks.Bearing, Utilisation, Clause, new("lower face", "Unterseite"));
    private static readonly Rule<Pressed> OnUpperFace = OnLowerFace with { Note = new("upper face", "Oberseite") };

    private readonly Governing<Pressed> lower = new(OnLowerFace);
    private readonly Governing<Pressed> upper = new(OnUpperFace);
    private readonly Contact[] contacts;
    private readonly Envelope forces;

    public BearingSearch(MemberDesign member, Combinations combinations, MemberEffects effects)
    {
        var bearings = effects.Bearings.OrderBy(bearing => bearing.XMm).ToArray();
        var longestMm = bearings.Length == 0 ? 0 : bearings.Max(bearing => bearing.LengthMm);
        contacts = new Contact[bearings.Length];
        for (var k = 0; k < bearings.Length; k++)
        {
            contacts[k] = ContactOf(member, bearings, k, longestMm);
        }

        forces = new(combinations, bearings.Length, (loadCase, row) =>
        {
            for (var k = 0; k < row.Length; k++)
            {
                row[k] = bearings[k].ForcesN[loadCase];
            }
        });
    }

    public void Offer(Combination combination, in DesignStrengths strengths)
    {
        forces.Combine(combination);
        for (var k = 0; k < contacts.Length; k++)
        {
            if (forces.Greatest[k] is > 0 and var forceN)
            {
                (contacts[k].IsOnUpperFace ? upper : lower).Offer(new(strengths, contacts[k], forceN), contacts[k].XMm, combination);
            }
        }
    }

    public void AddTo(List<Check> checks)
    {
        lower.AddTo(checks);
        upper.AddTo(checks);
    }

    public void Dispose() => forces.Dispose();

    private static Contact ContactOf(MemberDesign member, Bearing[] bearings, int index, double longestMm)
    {
        var (bearing, twoDepthsMm) = (bearings[index], 2 * member.Section.HeightMm);
        var reachMm = Math.Max(twoDepthsMm, 2 * SpreadMm) + longestMm;
        var (before, after) = (ClearDistances(bearings, index, -1, reachMm), ClearDistances(bearings, index, 1, reachMm));
        var spreadMm = Spread(bearing, bearing.XMm, before.SameFace) + Spread(bearing, member.LengthMm - bearing.XMm, after.SameFace);

        // Pressed from both faces at nearly one place, a beam is no better off than a sole plate.
        var isLikeSill = bearing.IsBedded || Math.Min(before.OtherFace, after.OtherFace) < twoDepthsMm;
        var kc90 = Math.Min(before.Apart, after.Apart) < twoDepthsMm ? 1 : member.Timber.Product switch
        {
            Product.Softwood or Product.GluedSolid => isLikeSill ? 1.25 : 1.5,
            Product.Glulam when bearing.IsBedded => 1.5,
            Product.Glulam when bearing.LengthMm <= LongestGlulamBearingMm => isLikeSill ? 1.5 : 1.75,
            _ => 1,
        };
        return new(bearing.XMm, bearing.IsOnUpperFace, bearing.LengthMm, bearing.WidthMm, spreadMm, bearing.AngleToGrainRad, kc90);
    }

    // 6.1.5(1): 30 mm, but no more than the contact's length, the timber beyond it, or half the way to the next contact.
    private static double Spread(Bearing bearing, double toEndMm, double toNextMm) =>
        Math.Max(0, Math.Min(Math.Min(SpreadMm, bearing.LengthMm), Math.Min(toEndMm - bearing.LengthMm / 2, toNextMm / 2)))
        * Math.Sin(bearing.AngleToGrainRad);

    // Apart is measured from the pack of contacts that touch this one: doubled studs press as one.
    private static (double SameFace, double Apart, double OtherFace) ClearDistances(Bearing[] bearings, int index, int step, double reachMm)
    {
        var own = bearings[index];
        double same = double.PositiveInfinity, apart = same, other = same, packMm = 0;
        for (var k = index + step; k >= 0 && k < bearings.Length && Math.Abs(bearings[k].XMm - own.XMm) <= packMm + reachMm; k += step)
        {
            var clearMm = Math.Abs(bearings[k].XMm - own.XMm) - (own.LengthMm + bearings[k].LengthMm) / 2;
            if (bearings[k].IsOnUpperFace != own.IsOnUpperFace)
            {
                other = Math.Min(other, clearMm);
            }
            else if (clearMm > -Math.Min(own.LengthMm, bearings[k].LengthMm) / 2)
            {
                // Contacts that mostly share their length lie side by side, as two joists that meet on a girder do.
                same = Math.Min(same, clearMm);
                apart = clearMm - packMm > TouchingMm ? Math.Min(apart, clearMm - packMm) : apart;
                packMm = clearMm - packMm > TouchingMm ? packMm : clearMm + bearings[k].LengthMm;
            }
        }

        return (same, apart, other);
    }

    private static Term Utilisation(Working w, Pressed p)
    {
        var (contact, member) = (p.Contact, p.Strengths.Member);
        var length = w.Let("l_ef", w.Let("l", contact.LengthMm, Unit.Mm) + w.Let("l_spread", contact.SpreadMm, Unit.Mm), Unit.Mm);
        var area = w.Let("A_ef", w.Let("b", contact.WidthMm, Unit.Mm) * length, Unit.Mm2);
        var isFlatwise = member.Section.HeightMm <= member.Section.WidthMm;
        var fc90K = isFlatwise ? member.Timber.Fc90FlatK ?? member.Timber.Fc90K : member.Timber.Fc90K;
        var across = w.Let("k_c,90", contact.KC90) * p.Strengths.Of(w, "f_c,90,d", w.Let("f_c,90,k", fc90K, Unit.Mpa));
        if (contact.IsAcrossGrain)
        {
            return w.Let("sigma_c,90,d", w.Let("F_c,90,d", p.ForceN, Unit.KN) / area, Unit.Mpa) / across;
        }

        var (along, alpha) = (p.Strengths.AlongGrain(w), w.Let("alpha", contact.AngleToGrainRad, Unit.Degrees));
        var strength = along / (along / across * Term.Square(Term.Sin(alpha)) + Term.Square(Term.Cos(alpha)));
        return w.Let("sigma_c,alpha,d", w.Let("F_c,alpha,d", p.ForceN, Unit.KN) / area, Unit.Mpa)
            / w.Let("f_c,alpha,d", strength, Unit.Mpa);
    }

    private static string Clause(Pressed p) => p.Contact.IsAcrossGrain ? "EN 1995-1-1 (6.3)" : "EN 1995-1-1 (6.16)";

    private readonly record struct Pressed(DesignStrengths Strengths, Contact Contact, double ForceN);

    private sealed record Contact(
        double XMm, bool IsOnUpperFace, double LengthMm, double WidthMm, double SpreadMm, double AngleToGrainRad, double KC90)
    {
        public bool IsAcrossGrain => Math.Abs(AngleToGrainRad - Math.PI / 2) < 1e-3;
    }
}
