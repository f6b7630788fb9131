namespace IfcTimberCheck.Checker.Recognition;

/// <summary>Where a text stands, from the least to the most telling.</summary>
internal enum Place
{
    Description,
    Name,
    Type,
    Property,
    Material,
}

/// <summary>One text of an element, and what was found in it.</summary>
/// <param name="ThicknessMm">Set for a layer.</param>
internal sealed record Clue(Place Place, string Words, Reading Reading, IReadOnlyList<ClassName> Classes, double? ThicknessMm = null)
{
    private readonly int hashOfWords = Words.GetHashCode(StringComparison.Ordinal);

    public override int GetHashCode() => hashOfWords + ThicknessMm.GetHashCode();

    public static Clue Read(Vocabulary vocabulary, Place place, string words)
    {
        var (reading, classes) = (vocabulary.Read(words), ClassNames.In(words));
        if (ClassNames.OtherMaterialIn(words) is not Meaning.None and var other && !reading.HasAny(Meaning.Timber))
        {
            return new(place, words, reading | new Reading(other), []);
        }

        var provesTimber = classes.Count > 0 && !reading.HasAny(Meaning.OtherMaterial) && classes.Any(named =>
            (named.IsUnmistakable && (named.IsComplete || place >= Place.Type)) || (place >= Place.Property && named.IsTimberOnly));
        return new(place, words, provesTimber ? reading | new Reading(Meaning.Timber) : reading, classes);
    }
}

/// <summary>All the texts of one element.</summary>
internal sealed class Clues
{
    public Clues(IReadOnlyList<Clue> all)
    {
        All = all;
        foreach (var clue in all)
        {
            Names |= clue.Place is Place.Name or Place.Type ? clue.Reading : default;
            Materials |= clue.Place == Place.Material ? clue.Reading : default;
            Properties |= clue.Place == Place.Property ? clue.Reading : default;
            Description |= clue.Place == Place.Description ? clue.Reading : default;
            Material ??= clue.Place == Place.Material ? clue.Words : null;
        }
    }

    public IReadOnlyList<Clue> All { get; }

    /// <summary>The name, the type and the profile.</summary>
    public Reading Names { get; }

    public Reading Materials { get; }

    public Reading Properties { get; }

    public Reading Description { get; }

    public Reading Everything => Names | Materials | Properties;

    /// <summary>The name of the first material.</summary>
    public string? Material { get; }

    /// <summary>The most telling source that names a material at all.</summary>
    public Reading Substance =>
        NamesMaterial(Materials) ? Materials : NamesMaterial(Properties) ? Properties : NamesMaterial(Names) ? Names : default;

    private static bool NamesMaterial(Reading reading) => reading.HasAny(Meaning.Timber | Meaning.OtherMaterial);
}
