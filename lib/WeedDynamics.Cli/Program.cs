using System.Text;
using WeedDynamics.Cli.Commands;
using WeedDynamics.Cli.Running;

if (args is [KernelWorker.Argument])
    return await KernelWorker.RunAsync();

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
return await Weeds.RunAsync(args, Console.Out, Console.Error);
