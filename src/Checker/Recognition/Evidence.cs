using System.Runtime.InteropServices;

namespace IfcTimberCheck.Checker.Recognition;

/// <summary>All that one element says of itself. Equal evidence gets the same verdict, and a model has little that differs.</summary>
internal readonly record struct Evidence(Form Form, List<Clue> Clues, bool? LoadBearing, int? FireMinutes)
{
    public bool Equals(Evidence other) => Form == other.Form && LoadBearing == other.LoadBearing && FireMinutes == other.FireMinutes
        && CollectionsMarshal.AsSpan(Clues).SequenceEqual(CollectionsMarshal.AsSpan(other.Clues));

    public override int GetHashCode()
    {
        var hash = (int)Form + 16 * FireMinutes.GetValueOrDefault();
        foreach (var clue in Clues)
        {
            hash = hash * 31 + clue.GetHashCode();
        }

        return hash;
    }
}
