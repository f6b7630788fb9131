using IfcTimberCheck.IfcImport.Bodies;
using IfcTimberCheck.IfcImport.Step;

namespace IfcTimberCheck.IfcImport.Model;

internal enum IfcSchema
{
    Ifc2x3,
    Ifc4,
    Ifc4x3,
}

/// <summary>One view of an IFC file over all schemas, in millimetres from a local origin. Safe to read from any thread.</summary>
internal sealed class IfcModel
{
    private IfcModel(StepFile file)
    {
        Schema = SchemaOf(file);
        var project = new ProjectReader(file);
        ProjectName = project.Name;

        var units = project.Units();
        var properties = new PropertyReader(file, units);
        var bodies = new BodyReader(file, units);
        Readers = new(file, units, properties, new MaterialReader(file, units, properties), bodies);
        OriginMm = bodies.OriginMm;
        Storeys = project.Storeys(bodies, units);

        var relations = new RelationReader(Readers);
        relations.Read(Storeys);
        (Elements, LinksById) = (relations.Elements, relations.LinksById);
        Problems = [.. file.Problems.Concat(project.Problems).Concat(relations.Problems).Distinct().OrderBy(problem => problem.Line)];
    }

    public IfcSchema Schema { get; }

    /// <summary>The schema as the file's header spells it, such as "IFC4X3_ADD2".</summary>
    public string SchemaName => Readers.File.Schema!;

    public string? ProjectName { get; }

    /// <summary>
    /// Subtracted from all coordinates; add it for the file's own. Zero along each axis on which the model lies within 1 km of zero.
    /// </summary>
    public Vec3 OriginMm { get; }

    /// <summary>From the lowest up.</summary>
    public IReadOnlyList<IfcStorey> Storeys { get; }

    /// <summary>Every physical element in file order, damaged ones too. Openings, spaces and annotations are none.</summary>
    public IReadOnlyList<IfcElement> Elements { get; }

    /// <summary>
    /// The damage met on opening, by line: broken syntax, broken relations, cyclic aggregates. What it costs an element shows again,
    /// as an equal record, in that element's <see cref="IfcElement.ReadBody"/> or <see cref="IfcElement.DataProblem"/>.
    /// </summary>
    public IReadOnlyList<ReadProblem> Problems { get; }

    /// <summary>For this project's readers and writers.</summary>
    public ElementReaders Readers { get; }

    /// <summary>For this project's readers and writers.</summary>
    public IReadOnlyDictionary<int, ElementLinks> LinksById { get; }

    /// <exception cref="InputException">The file is missing, cut off, too large, not IFC, or has no length unit.</exception>
    public static IfcModel Open(string path) => new(new StepFile(StepBytes.Read(path), path));

    /// <param name="name">Stands for the file in messages.</param>
    public static IfcModel Open(byte[] bytes, string name = "model.ifc") =>
        new(new StepFile(StepBytes.Read(new MemoryStream(bytes), name), name));

    /// <summary>Tells the processor that an element will soon be read. Most exporters write its geometry just before it.</summary>
    /// <param name="element">Its place in <see cref="Elements"/>.</param>
    public void Prefetch(int element)
    {
        if (element > 0 && element < Elements.Count)
        {
            Readers.File.Prefetch(Elements[element - 1].Links.Entry, Elements[element].Links.Entry);
        }
    }

    private static IfcSchema SchemaOf(StepFile file) => file.Schema?.ToUpperInvariant() switch
    {
        ['I', 'F', 'C', '2', 'X', '3', ..] => IfcSchema.Ifc2x3,
        ['I', 'F', 'C', '4', 'X', ..] => IfcSchema.Ifc4x3,
        ['I', 'F', 'C', '4', ..] or ['I', 'F', 'C', '2', 'X', '4', ..] => IfcSchema.Ifc4,
        null => throw new InputException(file.Name, null, new(
            "the header names no schema (FILE_SCHEMA).", "Der Dateikopf nennt kein Schema (FILE_SCHEMA).")),
        _ => throw new InputException(file.Name, null, Text.Of(
            $"the schema {file.Schema} is not read. Export the model as IFC4, IFC4X3 or IFC2X3.",
            $"Das Schema {file.Schema} wird nicht gelesen. Bitte das Modell als IFC4, IFC4X3 oder IFC2X3 exportieren.")),
    };
}
