using IfcTimberCheck;

if (args is not [var model, var basis, var folder])
{
    Console.Error.WriteLine("Arguments: MODEL BASIS FOLDER");
    return 2;
}

try
{
    var result = TimberCheck.Run(InputSource.FromFile(model), new CheckOptions { Basis = InputSource.FromFile(basis) });

    foreach (var element in result.Elements.Where(element => element.Status is not (Status.Pass or Status.Excluded)))
    {
        Console.WriteLine($"{element.Name}: {element.Status} {element.GoverningCheck?.Id} {element.Utilisation:0.00}{element.Reason}");
        foreach (var assumption in element.Assumptions)
        {
            Console.WriteLine($"  {assumption}");
        }
    }

    foreach (var finding in result.Findings)
    {
        Console.WriteLine($"{finding.Severity}: {finding.Message}");
    }

    Console.WriteLine($"{result.Outcome}. Not examined: {string.Join("; ", result.NotExamined)}");
    result.Save(folder, OutputFormat.Html, OutputFormat.Bcf);
    return (int)result.Outcome;
}
catch (InputException fault)
{
    Console.Error.WriteLine(fault.Message);
    return 2;
}
