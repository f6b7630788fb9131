using System.Text;
using IfcTimberCheck.Checker.Basis;
using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.IfcImport.Model;

namespace IfcTimberCheck.Checker.Tests.LoadPath;

/// <summary>Runs a whole check, and picks from its result.</summary>
internal static class Checked
{
    extension(ElementResult element)
    {
        /// <summary>It has a result, and no support that was assumed with nothing there.</summary>
        public bool IsResolved =>
            element.Status is not (Status.NotChecked or Status.Excluded) && element.Supports.All(support => support.On is not null);
    }

    /// <summary>For tests of members, whose results do not depend on the checks of their connections.</summary>
    public static CheckResult Run(string ifc, string basis) => WithConnections(ifc, basis).WithoutConnections();

    public static CheckResult WithConnections(string ifc, string basis) =>
        ModelChecker.Check(IfcModel.Open(Encoding.ASCII.GetBytes(ifc)), DesignBasis.Parse(basis));

    public static CheckResult WithoutConnections(this CheckResult result) => result with
    {
        Elements = [.. result.Elements.Where(element => element.Kind != ElementKind.Connection)],
        Findings = [.. result.Findings.Where(finding => finding.Rule.Id != "joints-not-checked")],
    };

    public static ElementResult Named(this CheckResult result, string name) => result.Elements.Single(element => element.Name == name);

    public static IEnumerable<ElementResult> Members(this CheckResult result) =>
        result.Elements.Where(element => element.Kind == ElementKind.Member);

    public static double UtilisationIn(this ElementResult element, string checkId) =>
        element.Checks.Where(check => check.Id == checkId).Max(check => check.Utilisation);

    public static double ReactionN(this SupportResult support, ActionKind action = ActionKind.Permanent) =>
        support.Vertical.Where(force => force.Action == action).Sum(force => force.ForceN);

    public static void AssertNear(double expected, double actual, double share = 0.005) =>
        Assert.Equal(expected, actual, share * Math.Abs(expected));

    public static void AssertBalanced(CheckResult result) =>
        Assert.All(result.LoadBalance, balance => AssertNear(balance.AppliedN, balance.ReactedN, 0.001));
}
