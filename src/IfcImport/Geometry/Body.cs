namespace IfcTimberCheck.IfcImport.Geometry;

/// <summary>Triangles in model coordinates (mm, from the model's local origin), counter-clockwise seen from outside.</summary>
/// <param name="Triangles">Three indices into <paramref name="Vertices"/> for each triangle.</param>
internal readonly record struct Mesh(Vec3[] Vertices, int[] Triangles);

/// <summary>Everything on the side of a plane to which <paramref name="Normal"/> (a unit vector) points.</summary>
internal readonly record struct HalfSpace(Vec3 Point, Vec3 Normal);

/// <summary>A closed shell less its cuts. No 3D boolean is ever formed: queries subtract along a line or in a plane.</summary>
/// <param name="Clips">Half-spaces that are cut away.</param>
/// <param name="Voids">Solids that are cut away: openings, subtracted solids and bounded half-spaces.</param>
internal sealed record Solid(Mesh Shell, IReadOnlyList<HalfSpace> Clips, IReadOnlyList<Solid> Voids);

/// <summary>An element's placed geometry: the union of its solids.</summary>
/// <param name="AxisHints">Directions that the file suggests for the element's edges (extrusion, placement). Evidence, not truth.</param>
internal sealed record Body(IReadOnlyList<Solid> Solids, IReadOnlyList<Vec3> AxisHints);
