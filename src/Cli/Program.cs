using System.Text;
using IfcTimberCheck.Cli;

if (args is ["check", ..])
{
    Preload.Start();
}

Console.OutputEncoding = new UTF8Encoding(false);
return CommandLine.Run(args, Console.Out, Console.Error);
