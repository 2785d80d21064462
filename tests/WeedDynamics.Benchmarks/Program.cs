using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using WeedDynamics.Benchmarks;

switch (args)
{
    case ["survey-coverage"]:
        SurveyMeasurements.Coverage();
        break;
    case ["survey-validation", var file] when File.Exists(file):
        SurveyMeasurements.Validation(file);
        break;
    case ["patchy-validation", var file] when File.Exists(file):
        PatchyMeasurements.Validation(file);
        break;
    case ["patchy-coverage"]:
        PatchyCoverage.Run();
        break;
    case ["survey-files", var folder]:
        SurveySpeed.WriteSurveys(folder);
        break;
    case ["survey-speed", var file] when File.Exists(file):
        SurveySpeed.Analyse(file);
        break;
    case ["survey-many-crops"]:
        SurveySpeed.ManyCrops();
        break;
    case ["trial-coverage"]:
        TrialMeasurements.Coverage();
        break;
    case ["survey-validation" or "patchy-validation" or "survey-speed", ..]:
        Console.Error.WriteLine("Name a CSV file that exists, with field, year, crop and a density for each species.");
        return 2;
    default:
        var config = DefaultConfig.Instance
            .AddJob(Job.ShortRun.WithToolchain(InProcessEmitToolchain.Instance))
            .AddDiagnoser(MemoryDiagnoser.Default);
        BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run(args, config);
        break;
}

return 0;
