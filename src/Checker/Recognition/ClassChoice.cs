using IfcTimberCheck.DesignCore.Materials;

namespace IfcTimberCheck.Checker.Recognition;

/// <summary>Settles on one strength class from all that an element says.</summary>
internal static class ClassChoice
{
    private static readonly ClassReading Softwood = Assumed("C24");
    private static readonly ClassReading Hardwood = Assumed("D24");
    private static readonly ClassReading Glulam = Assumed("GL24c");
    private static readonly ClassReading Lvl = Assumed("LVL 32 P");

    public static ClassReading From(Clues clues)
    {
        var words = clues.Everything;
        var usual = words.HasAny(Meaning.Clt) ? Softwood
            : words.HasAny(Meaning.Lvl) ? Lvl
            : words.HasAny(Meaning.Glulam) ? Glulam
            : words.HasAny(Meaning.Hardwood) ? Hardwood
            : Softwood;
        return clues.All.Any(clue => clue.Classes.Count > 0) ? Named(clues, usual) : usual;
    }

    private static ClassReading Named(Clues clues, ClassReading usual)
    {
        var clear = new List<ClassName>();
        foreach (var clue in clues.All)
        {
            for (var i = 0; i < clue.Classes.Count; i++)
            {
                clear.AddRange(IsClear(clue.Classes[i], clue, clues) ? [clue.Classes[i]] : []);
            }
        }

        if (clear.Count == 0)
        {
            var lower = clues.All.SelectMany(clue => clue.Classes).Where(named => named.Timber.FmK <= usual.Timber.FmK);
            return lower.Where(named => named.Timber.Product == usual.Timber.Product).MinBy(Strength) is { } mark
                ? new(mark.Timber, ClassSource.Incomplete, Text.Of(
                    $"The strength class {mark.Timber.Name} was read from a name in which it could also be a mark.",
                    $"Die Festigkeitsklasse {mark.Timber.Name} stammt aus einem Namen, in dem sie auch eine Positionsnummer sein kann."))
                : usual;
        }

        // "GL24" beside "GL24h" is no contradiction.
        clear = clear.FindAll(named => named.IsComplete || !clear.Exists(other => other.IsComplete && SameGrade(other, named)));
        var lowest = clear.TrueForAll(named => named.Timber == clear[0].Timber) ? clear[0] : clear.MinBy(Strength)!;
        var timber = clues.Everything.HasAny(Meaning.GluedSolid)
            ? StrengthClasses.Find($"GST {lowest.Timber.Name}") ?? lowest.Timber
            : lowest.Timber;
        if (clear.Find(named => named.Timber != lowest.Timber) is { } rival)
        {
            return new(timber, ClassSource.Incomplete, Text.Of(
                $"The model names both {lowest.Written} and {rival.Written}; {timber.Name} was assumed.",
                $"Das Modell nennt sowohl {lowest.Written} als auch {rival.Written}; {timber.Name} wurde angenommen."));
        }

        return lowest.IsComplete ? new(timber, ClassSource.Stated) : new(timber, ClassSource.Incomplete, Text.Of(
            $"'{lowest.Written}' is no complete strength class; {timber.Name} was assumed.",
            $"'{lowest.Written}' ist keine vollständige Festigkeitsklasse; {timber.Name} wurde angenommen."));
    }

    // "Column C30" is a mark, and "Post D40" a diameter. Marks stand in the names of occurrences, and come without a section.
    private static bool IsClear(ClassName named, Clue clue, Clues clues)
    {
        if (named.IsUnmistakable || clue.Place >= Place.Property)
        {
            return true;
        }

        if (named.Timber.Product == Product.Hardwood)
        {
            return clue.Reading.HasAny(Meaning.Hardwood) || (clue.Place == Place.Type && clues.Everything.HasAny(Meaning.Hardwood));
        }

        var ofTimber = clue.Reading.HasAny(Meaning.Timber | Meaning.Carpentry);
        var ofProduct = clue.Place == Place.Type || HasSection(clue.Words);
        return named.IsTimberOnly
            ? ofTimber || ofProduct
            : ofTimber && (ofProduct || !clue.Reading.HasAny(Meaning.Member | Meaning.Carpentry));
    }

    private static bool HasSection(string words) => words.Split(['x', '×', '/'], StringSplitOptions.TrimEntries)
        is [[.., >= '0' and <= '9'], [>= '0' and <= '9', ..], ..];

    private static bool SameGrade(ClassName a, ClassName b) => (a.Timber.Product, a.Timber.FmK) == (b.Timber.Product, b.Timber.FmK);

    private static (double, double) Strength(ClassName named) => (named.Timber.FmK, named.Timber.Ft0K);

    private static ClassReading Assumed(string name) => new(StrengthClasses.Named(name), ClassSource.Absent, Text.Of(
        $"The model names no strength class; {name} was assumed.", $"Das Modell nennt keine Festigkeitsklasse; {name} wurde angenommen."));
}
