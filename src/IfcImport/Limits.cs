namespace IfcTimberCheck.IfcImport;

/// <summary>Bounds far above real use, so that no file can exhaust time, memory or the stack. docs/coverage.md states them.</summary>
internal static class Limits
{
    public const int Megabyte = 1024 * 1024;

    /// <summary>Of a file, and of a model once unzipped.</summary>
    public const int FileBytes = 2000 * Megabyte;

    public const int EntityBytes = 64 * Megabyte;

    public const int DamagedEntities = 100_000;

    /// <summary>Lists within lists in one entity.</summary>
    public const int Nesting = 32;

    /// <summary>Placements on placements, maps in maps, parts of parts.</summary>
    public const int ReferenceDepth = 100;

    /// <summary>Of one element, with its openings and every use of a mapped item.</summary>
    public const int Triangles = 1_000_000;

    /// <summary>Of one face, profile or curve.</summary>
    public const int OutlinePoints = 20_000;

    public const int PropertiesInSet = 10_000;

    public const double ElementSizeMm = 10e6;

    public const double CoordinateMm = 1e11;
}
