using System.Text.Json;

namespace IfcTimberCheck.Cli.Tests;

public sealed class ForcesOptionTests : IDisposable
{
    private static readonly string House = Folders.Project("sample-models", "house.ifc");

    private readonly TempFolder folder = new();
    private readonly StringWriter errors = new();

    public void Dispose()
    {
        folder.Dispose();
        errors.Dispose();
    }

    [Fact]
    public void The_outputs_say_where_the_forces_came_from()
    {
        Assert.Equal(3, Check(Folders.Project("sample-models", "house.forces.csv")));

        using var results = JsonDocument.Parse(File.ReadAllText(folder.PathOf("out", "results.json")));
        var sources = results.RootElement.GetProperty("elements").EnumerateArray()
            .ToLookup(element => element.GetProperty("forcesFrom").GetString(), element => element.GetProperty("name").GetString());
        Assert.Equal(["Joist 4", "Roof post 2"], sources["table"].Order());
        Assert.Contains("Girder", sources["load-path"]);
        Assert.Matches("'ForcesFrom',[^;]*'table'", File.ReadAllText(folder.PathOf("out", "house.checked.ifc")));
    }

    [Fact]
    public void A_row_for_no_element_stops_the_run_with_its_line()
    {
        Assert.Equal(2, Check(folder.Write("forces.csv", "element,case,action,x_m,N_kN\nJoist 99,G,permanent,0,1\n")));

        Assert.Contains("forces.csv, line 2: unknown element 'Joist 99'", errors.ToString());
        Assert.False(Directory.Exists(folder.PathOf("out")));
    }

    [Fact]
    public void An_input_is_not_replaced_through_a_link_to_its_folder()
    {
        var table = folder.PathOf("results.json");
        File.Copy(Folders.Project("sample-models", "house.forces.csv"), table);
        Directory.CreateSymbolicLink(folder.PathOf("out"), ".");

        Assert.Equal(2, Check(table));

        Assert.Contains("an output would replace this input", errors.ToString());
        Assert.Equal(File.ReadAllText(Folders.Project("sample-models", "house.forces.csv")), File.ReadAllText(table));
    }

    private int Check(string forces) =>
        CommandLine.Run(
            ["check", House, "--forces", forces, "--out", folder.PathOf("out"), "--formats", "json,ifc"], TextWriter.Null, errors);
}
