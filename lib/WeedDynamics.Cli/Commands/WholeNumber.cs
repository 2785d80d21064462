using System.CommandLine;
using System.Globalization;

namespace WeedDynamics.Cli.Commands;

/// <summary>An option that takes a whole number, with an error in the user's terms.</summary>
internal static class WholeNumber
{
    public static Option<int> Option(string name, string description, int usual) => new(name)
    {
        Description = description,
        HelpName = "N",
        DefaultValueFactory = _ => usual,
        CustomParser = result =>
        {
            var text = result.Tokens[0].Value;
            if (!int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number))
                result.AddError($"{name} is {text}, but must be a whole number, 0 or more.");
            return number;
        },
    };
}
