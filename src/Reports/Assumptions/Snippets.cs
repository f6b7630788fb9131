namespace IfcTimberCheck.Reports.Assumptions;

/// <summary>Joins pieces of a basis.</summary>
internal static class Snippets
{
    /// <summary>One piece of YAML, in which each key stands once at its level and no entry of a list is repeated.</summary>
    public static string Merged(IEnumerable<string> snippets) =>
        string.Join('\n', Merge([.. snippets.Distinct().SelectMany(snippet => snippet.TrimEnd().Split('\n'))], isWhole: false));

    /// <param name="isWhole">Only the last rule that matches counts, as under <c>fasteners</c>, so like rules become one.</param>
    private static IEnumerable<string> Merge(List<string> lines, bool isWhole)
    {
        var blocks = new List<(string Head, List<string> Body)>();
        foreach (var line in lines)
        {
            if (blocks.Count > 0 && IndentOf(line) > IndentOf(blocks[^1].Head))
            {
                blocks[^1].Body.Add(line);
            }
            else
            {
                blocks.Add((line, []));
            }
        }

        return blocks.GroupBy(block => isWhole || block.Head.EndsWith(':') ? block.Head : string.Join('\n', block.Body.Prepend(block.Head)))
            .SelectMany(like => Merge([.. like.SelectMany(block => block.Body)], like.Key == "fasteners:").Prepend(like.First().Head));
    }

    private static int IndentOf(string line) => line.AsSpan().IndexOfAnyExcept(' ');
}
