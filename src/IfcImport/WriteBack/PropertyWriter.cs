using System.Buffers;
using System.Globalization;
using System.Text;
using IfcTimberCheck.IfcImport.Model;
using IfcTimberCheck.IfcImport.Step;

namespace IfcTimberCheck.IfcImport.WriteBack;

/// <summary>What one element's set <see cref="IfcProperty.OwnSet"/> shall hold. A number that is not finite is left out.</summary>
internal sealed record ElementProperties(int StepId, IReadOnlyList<(string Name, IfcValue Value)> Values)
{
    /// <summary>Further elements that share the set.</summary>
    public IReadOnlyList<int> Alike { get; init; } = [];
}

/// <summary>Copies the original bytes, less our sets of an earlier run, and adds the new sets at the end of the data.</summary>
internal sealed class PropertyWriter
{
    private const int BufferChars = 1 << 15;
    private const int CopiedAtOnce = 1 << 18;
    private const int LongestLabel = 255;

    private readonly IfcModel model;
    private readonly Stream output;
    private readonly string newLine;
    private readonly StringBuilder pending = new(2 * BufferChars);
    private readonly List<long> propertyIds = [];
    private long lastId;
    private string? ownerHistory;

    private PropertyWriter(IfcModel model, Stream output, int highestId)
    {
        (this.model, this.output, lastId) = (model, output, highestId);
        var bytes = model.Readers.File.Bytes;
        newLine = bytes.AsSpan(0, model.Readers.File.DataEnd).EndsWith("\r\n"u8) ? "\r\n" : "\n";
    }

    /// <summary>The same model and values give the same bytes, also when the model is itself such an output.</summary>
    public static void Write(IfcModel model, IEnumerable<ElementProperties> sets, Stream output)
    {
        var file = model.Readers.File;
        var earlier = EarlierResults.In(file);
        var at = 0;
        foreach (var entry in earlier.OrderBy(entry => entry.Start))
        {
            Copy(file.Bytes.AsSpan(at..entry.Start), output);
            at = entry.End + (file.Bytes.AsSpan(entry.End) is [(byte)'\r', (byte)'\n', ..] ? 2 : file.Bytes[entry.End] == '\n' ? 1 : 0);
        }

        Copy(file.Bytes.AsSpan(at..file.DataEnd), output);
        var kept = file.Entries.Length;
        while (kept > 0 && earlier.Contains(file.Entries[kept - 1]))
        {
            kept--;
        }

        new PropertyWriter(model, output, kept == 0 ? 0 : file.Entries[kept - 1].Id).AddAll(sets);
        output.Write(file.Bytes.AsSpan(file.DataEnd));
    }

    // For one long write Linux takes huge pages, which a virtual machine must often fetch from its host first.
    private static void Copy(ReadOnlySpan<byte> bytes, Stream output)
    {
        for (; bytes.Length > CopiedAtOnce; bytes = bytes[CopiedAtOnce..])
        {
            output.Write(bytes[..CopiedAtOnce]);
        }

        output.Write(bytes);
    }

    private void AddAll(IEnumerable<ElementProperties> sets)
    {
        var seeds = new HashSet<string>();
        foreach (var set in sets)
        {
            var stepId = set.StepId;

            // An element whose own line is missing cannot be referred to.
            if (model.LinksById[stepId] is { Element: { } element } links && links.Entry.Id == stepId)
            {
                Add(set, seeds.Add(element.GlobalId) ? element.GlobalId : Invariant($"{element.GlobalId}#{stepId}"));
            }

            if (pending.Length > BufferChars)
            {
                Flush();
            }
        }

        Flush();
    }

    private void Add(ElementProperties properties, string seed)
    {
        propertyIds.Clear();
        foreach (var (name, value) in properties.Values)
        {
            if (value is not IfcNumber number || double.IsFinite(number.Value))
            {
                propertyIds.Add(Begin("IFCPROPERTYSINGLEVALUE("));
                StepStrings.Append(pending, name);
                AppendValue(value);
                End(",$");
            }
        }

        if (propertyIds.Count > 0)
        {
            var owner = ownerHistory ??= model.Schema == IfcSchema.Ifc2x3 ? AddOwnerHistory() : "$";
            var set = Begin("IFCPROPERTYSET('");
            pending.Append(GlobalIdOf("set ", seed)).Append("',").Append(owner).Append($",'{IfcProperty.OwnSet}',$,(");
            for (var i = 0; i < propertyIds.Count; i++)
            {
                pending.Append(i == 0 ? "#" : ",#").Append(propertyIds[i]);
            }

            End(")");
            Begin("IFCRELDEFINESBYPROPERTIES('");
            pending.Append(GlobalIdOf("relation ", seed)).Append("',").Append(owner).Append(",$,$,(#").Append(properties.StepId);
            foreach (var other in properties.Alike)
            {
                pending.Append(",#").Append(other);
            }

            pending.Append("),#").Append(set);
            End("");
        }
    }

    private void AppendValue(IfcValue value)
    {
        pending.Append(",$,");
        switch (value)
        {
            case IfcNumber { Measure: Measure.None or Measure.Length } number:
                var isLength = number.Measure == Measure.Length;
                var digits = (number.Value / model.Readers.Units.Factor(number.Measure))
                    .ToString("0.#########", CultureInfo.InvariantCulture);
                pending.Append(isLength ? "IFCLENGTHMEASURE(" : "IFCREAL(").Append(digits).Append(digits.Contains('.') ? "" : ".");
                break;
            case IfcFlag flag:
                pending.Append(flag.Value ? "IFCBOOLEAN(.T." : "IFCBOOLEAN(.F.");
                break;
            case IfcText text:
                StepStrings.Append(pending.Append(text.Value.Length > LongestLabel ? "IFCTEXT(" : "IFCLABEL("), text.Value);
                break;
            default:
                throw new ArgumentException("Of all measures only a length is written with its unit.", nameof(value));
        }

        pending.Append(')');
    }

    // IFC2X3 demands one on every set and relation. Its date is zero, since no output depends on the clock.
    private string AddOwnerHistory()
    {
        var organization = Entity($"IFCORGANIZATION($,'IfcTimberCheck',$,$,$");
        var person = Entity($"IFCPERSON($,'IfcTimberCheck',$,$,$,$,$,$");
        var user = Entity($"IFCPERSONANDORGANIZATION(#{person},#{organization},$");
        var version = typeof(PropertyWriter).Assembly.GetName().Version!.ToString(3);
        var application = Entity($"IFCAPPLICATION(#{organization},'{version}','IfcTimberCheck','IfcTimberCheck'");
        return Invariant($"#{Entity($"IFCOWNERHISTORY(#{user},#{application},$,.NOCHANGE.,$,$,$,0")}");
    }

    /// <summary>The 128-bit FNV-1a hash of the seed in IFC's base 64, so that a set keeps its id from one export to the next.</summary>
    public static string GlobalIdOf(params ReadOnlySpan<string> seed)
    {
        const string Digits = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$";
        var hash = new UInt128(0x6C62272E07BB0142, 0x62B821756295C58D);
        foreach (var part in seed)
        {
            hash = Hashed(hash, part);
        }

        hash = Hashed(hash, IfcProperty.OwnSet);
        Span<char> id = stackalloc char[22];
        for (var i = id.Length - 1; i >= 0; i--, hash >>= 6)
        {
            id[i] = Digits[(int)(hash & 63)];
        }

        return new(id);
    }

    private static UInt128 Hashed(UInt128 hash, string text)
    {
        foreach (var letter in text)
        {
            hash = (hash ^ letter) * new UInt128(0x1000000, 0x13B);
        }

        return hash;
    }

    private static string Invariant(FormattableString text) => FormattableString.Invariant(text);

    /// <param name="text">All of it but the closing bracket.</param>
    private long Entity(FormattableString text)
    {
        var id = Begin(Invariant(text));
        End("");
        return id;
    }

    private long Begin(string text)
    {
        pending.Append('#').Append(++lastId).Append('=').Append(text);
        return lastId;
    }

    private void End(string text) => pending.Append(text).Append(");").Append(newLine);

    private void Flush()
    {
        foreach (var chunk in pending.GetChunks())
        {
            var bytes = ArrayPool<byte>.Shared.Rent(chunk.Length);
            output.Write(bytes, 0, Encoding.ASCII.GetBytes(chunk.Span, bytes));
            ArrayPool<byte>.Shared.Return(bytes);
        }

        pending.Clear();
    }
}
