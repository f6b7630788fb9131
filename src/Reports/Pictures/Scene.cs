using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.IfcImport.Geometry;

namespace IfcTimberCheck.Reports.Pictures;

internal sealed record Snapshot(Camera Camera, byte[] Png);

/// <summary>The solids of a result, and pictures of them. These show the timber alone, because walls and roofs would hide it.</summary>
internal sealed class Scene
{
    /// <summary>So many of the nearest members stand around a snapshot's subject, which bounds its cost in a large model.</summary>
    private const int Neighbours = 1500;

    /// <summary>Timber that begins further above a subject is lifted off, to let the eye in.</summary>
    private const double HeadroomMm = 20;

    /// <summary>Timber within this share of the way from the eye to a subject would fill the picture.</summary>
    private const double ClearShare = 0.55;

    /// <summary>What is no timber only gives bearings, and shares so many triangles.</summary>
    private const int OtherTriangles = 300_000;

    private readonly List<(SceneItem Item, Lazy<Mesh[]> Meshes)> items;
    private readonly ILookup<int?, ElementResult> results;
    private readonly ILookup<string, Lazy<Mesh[]>> byGlobalId;
    private readonly Lazy<List<(Mesh Mesh, Box Bounds, Status Status)>> timber;

    public Scene(CheckResult result)
    {
        results = result.Elements.ToLookup(element => element.StepId);
        items = [.. result.Scene.Select(item => (item, new Lazy<Mesh[]>(() => MeshesOf(item.Solids()))))];
        byGlobalId = items.ToLookup(drawn => drawn.Item.GlobalId, drawn => drawn.Meshes);

        // Boards are shown only where there is no frame for them to hide.
        var hasFrame = result.Elements.Any(element => element.StepId is not null && !IsBackground(element));
        timber = new(() =>
        [
            .. from drawn in items
               from element in results[drawn.Item.StepId]
               where hasFrame ? !IsBackground(element) && !IsSoundBoard(element) : !element.IsExcluded
               from mesh in drawn.Meshes.Value
               select (mesh, Box.Around(mesh.Vertices), element.Status),
        ]);
    }

    /// <summary>Timber that would hide the members and has no result to show.</summary>
    public static bool IsBackground(ElementResult element) =>
        element is { IsExcluded: true } or { Kind: ElementKind.Panel, Reason: not null };

    /// <summary>The meshes of those items that have any. Beyond its share, what is no timber loses its openings, or is left out.</summary>
    public List<(SceneItem Item, Mesh[] Meshes)> Drawn(Func<SceneItem, bool> isWanted)
    {
        var wanted = items.FindAll(drawn => isWanted(drawn.Item));
        var share = Math.Clamp(OtherTriangles / (1 + wanted.Count(drawn => !results.Contains(drawn.Item.StepId))), 60, 10_000);
        var meshes = wanted.InParallel(drawn =>
            results.Contains(drawn.Item.StepId) ? drawn.Meshes.Value : Within(share, drawn.Item.Solids()));
        return [.. wanted.Select(drawn => drawn.Item).Zip(meshes).Where(drawn => drawn.Second.Length > 0)];
    }

    public static int ColourOf(Status status) => Canvas.ColourOf(PaintOf(status));

    /// <summary>All timber from two sides, coloured by status.</summary>
    public byte[] Overview()
    {
        var points = PointsOf(timber.Value.Select(item => item.Mesh));
        return Canvas.ToPng(View(Camera.FromTheFront), View(Camera.FromBehind));

        Canvas View(Vec3 direction)
        {
            var canvas = new Canvas(Camera.Showing(points, direction));
            timber.Value.ForEach(item => canvas.Draw(item.Mesh, PaintOf(item.Status)));
            return canvas;
        }
    }

    /// <summary>These elements in colour, in front of the rest in grey. Where none has a body, the view is of the timber.</summary>
    public Snapshot Highlighting(IEnumerable<string> globalIds, Paint paint)
    {
        var marked = globalIds.SelectMany(id => byGlobalId[id]).SelectMany(meshes => meshes.Value).ToList();
        var focus = marked.Count > 0 ? marked[0].Vertices[0] : Vec3.Zero;
        var ceiling = marked.Count > 0 ? marked.Max(mesh => Box.Around(mesh.Vertices).Max.Z) + HeadroomMm : double.MaxValue;
        var around = timber.Value.Where(item => item.Bounds.Min.Z < ceiling)
            .OrderBy(item => (item.Bounds.Centre - focus).Length).Take(Neighbours).Select(item => item.Mesh).ToList();
        var camera = Camera.Showing(PointsOf(marked.Count > 0 ? marked : around), Camera.FromTheFront);
        var canvas = new Canvas(camera);
        var clearMm = marked.Count == 0 ? 0 : ClearShare * marked.Min(DepthMm);
        around.FindAll(mesh => DepthMm(mesh) > clearMm).ForEach(mesh => canvas.Draw(mesh, Paint.Grey));
        canvas.BringForward();
        marked.ForEach(mesh => canvas.Draw(mesh, paint));
        return new(camera, Canvas.ToPng(canvas));

        double DepthMm(Mesh mesh) => (Box.Around(mesh.Vertices).Centre - camera.Eye).Dot(camera.Direction);
    }

    private static bool IsSoundBoard(ElementResult element) =>
        element is { Kind: ElementKind.Panel, Utilisation: <= 1 } and ({ WidthMm: < 45 } or { HeightMm: < 45 });

    private static Mesh[] MeshesOf(IEnumerable<Solid> solids) => [.. solids.Select(SurfaceOf).Where(mesh => mesh.Vertices.Length > 0)];

    private static Mesh[] Within(int triangles, IReadOnlyList<Solid> solids) => MeshesOf(
        solids.Sum(TrianglesOf) <= triangles ? solids
        : solids.Sum(solid => solid.Shell.Triangles.Length / 3) <= triangles ? solids.Select(solid => solid with { Voids = [] })
        : []);

    private static int TrianglesOf(Solid solid) => solid.Shell.Triangles.Length / 3 + solid.Voids.Sum(TrianglesOf);

    private static Mesh SurfaceOf(Solid solid) =>
        solid is { Clips.Count: 0, Voids.Count: 0 } ? solid.Shell : PreparedBody.DrawableMesh(solid);

    private static List<Vec3> PointsOf(IEnumerable<Mesh> meshes)
    {
        var points = new List<Vec3>();
        foreach (var mesh in meshes)
        {
            points.AddRange(mesh.Vertices);
        }

        return points;
    }

    private static Paint PaintOf(Status status) => status switch
    {
        Status.Pass => Paint.Blue,
        Status.ProvisionalPass => Paint.PaleBlue,
        Status.Fail => Paint.Red,
        Status.ProvisionalFail => Paint.Orange,
        Status.NotChecked => Paint.DarkGrey,
        _ => Paint.Grey,
    };
}
