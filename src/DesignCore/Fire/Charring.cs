using IfcTimberCheck.DesignCore.Checks;
using IfcTimberCheck.DesignCore.Materials;

namespace IfcTimberCheck.DesignCore.Fire;

/// <summary>How deep timber chars in the standard fire, EN 1995-1-2 3.4 and 4.2.2.</summary>
internal static class Charring
{
    /// <summary>From here on the heat has gone as deep below the char as it will.</summary>
    public const double SteadyMinutes = 20;

    private const double WeakLayerMm = 7;
    private const double ProtectiveCharMm = 25;

    /// <summary>k_fi of Table 2.1: from the 5 % to the 20 % fractile.</summary>
    // Unconfirmed: the value for LVL.
    public static double KFi(Product product) => product switch { Product.Glulam => 1.15, Product.Lvl => 1.1, _ => 1.25 };

    /// <summary>Table 3.1 has no rate for lighter timber.</summary>
    public static double LeastDensity(Product product) => product == Product.Lvl ? 480 : 290;

    /// <summary>beta_n of Table 3.1 in mm/min, which allows for corners and cracks.</summary>
    // Unconfirmed: 3.4.2(6) gives beech the rate of softwood. A class does not name its species, so we read D30 to D40 as beech.
    public static double NotionalRate(Timber timber) => timber.Product switch
    {
        Product.Glulam or Product.Lvl => 0.7,
        Product.Hardwood when timber.FmK is < 30 or > 40 => Linear.At(0.7, 0.55, Math.Clamp((timber.RhoK - 290) / 160, 0, 1)),
        _ => 0.8,
    };

    /// <summary>d_char,n: at the plain rate, or behind a cladding in the phases of Figures 3.4 to 3.6.</summary>
    public static Term Depth(Working w, double rateMmPerMinute, double minutes, Cladding? cladding)
    {
        var (rate, t) = (w.Let("beta_n", rateMmPerMinute, Unit.MmPerMinute), w.Let("t", minutes, Unit.Minutes));
        return cladding is null
            ? w.Let("d_char,n", rate * t, Unit.Mm, "(3.2)")
            : w.Let("d_char,n", Protected(w, rate, t, cladding), Unit.Mm, "3.4.3");
    }

    /// <summary>d_ef of the reduced cross-section method: the char, and the layer below it that has no strength.</summary>
    public static Term EffectiveDepth(Working w, double rateMmPerMinute, double minutes, Cladding? cladding)
    {
        var charred = Depth(w, rateMmPerMinute, minutes, cladding);
        var k0 = w.Let("k_0", Math.Min(1, minutes / Math.Max(SteadyMinutes, cladding?.StartOfCharring(Working.Silent).Value ?? 0)));
        return w.Let("d_ef", charred + k0 * w.Let("d_0", WeakLayerMm, Unit.Mm), Unit.Mm, "(4.1)");
    }

    // Once the cladding has gone, the hot timber chars twice as fast until it has a char layer of its own.
    private static Term Protected(Working w, Term rate, Term t, Cladding cladding)
    {
        var start = cladding.StartOfCharring(w);
        var failure = w.Let("t_f", cladding.FailsAfterMinutes ?? start, Unit.Minutes);
        if (t <= start && t <= failure)
        {
            return 0;
        }

        if (failure <= start)
        {
            var calm = Term.Min(2 * failure, ProtectiveCharMm / (2 * rate) + failure);
            return AfterFailure(rate, t, failure, w.Let("t_a", calm, Unit.Minutes, "(3.8)"));
        }

        var behind = w.Let("d_char,f", cladding.Insulation(w) * rate * (Term.Min(t, failure) - start), Unit.Mm);
        return t <= failure ? behind : behind + AfterFailure(
            rate, t, failure, w.Let("t_a", Term.Max(0, ProtectiveCharMm - behind) / (2 * rate) + failure, Unit.Minutes, "(3.9)"));
    }

    private static Term AfterFailure(Term rate, Term t, Term failure, Term calm) =>
        t <= calm ? 2 * rate * (t - failure) : 2 * rate * (calm - failure) + rate * (t - calm);
}
