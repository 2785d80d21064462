using WeedDynamics.Numerics;

namespace WeedDynamics.Surveys;

/// <summary>The method of Borgy et al.: simulate many years from each seed class, and count where they end.</summary>
internal sealed class SimulatedKernel(ClassGrid grid, int draws, int seed) : ITransitionKernel
{
    private readonly Random random = RandomStreams.Create(seed);

    public void Fill(YearRates rates, Span<double> table)
    {
        table.Clear();
        for (var from = 0; from < grid.Seeds.Count; from++)
        {
            for (var draw = 0; draw < draws; draw++)
            {
                var (plants, seeds) = CountDraws.Year(random, CountDraws.Within(random, grid, from), rates);
                table[grid.Cell(from, grid.Plants.ClassOf(plants) - 1, grid.Seeds.ClassOf(seeds) - 1)]++;
            }
        }

        foreach (ref var cell in table)
            cell /= draws;
    }
}
