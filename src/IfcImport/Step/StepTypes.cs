namespace IfcTimberCheck.IfcImport.Step;

/// <summary>Numbers the type names of a file, for scanners on several threads. The order of the numbers means nothing.</summary>
internal sealed class StepTypes
{
    private readonly Dictionary<string, int> numbers = [];

    /// <summary>In capitals.</summary>
    public List<string> Names { get; } = [];

    public int NumberOf(string capitals)
    {
        lock (numbers)
        {
            if (numbers.TryAdd(capitals, Names.Count))
            {
                Names.Add(string.Intern(capitals));
            }

            return numbers[capitals];
        }
    }
}
