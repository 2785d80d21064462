using MathNet.Numerics.Statistics;
using WeedDynamics.Numerics;

namespace WeedDynamics.Surveys;

/// <summary>Breiman's (2001) permutation importance, from trees grown on bootstrap samples.</summary>
internal static class RegressionForest
{
    /// <summary>
    /// For each predictor, how much shuffling it raises a tree's mean squared error on the rows that the tree has not
    /// seen, averaged over the trees; and the share of variance that the forest explains on such rows. Both are
    /// relative to the variance of the response.
    /// </summary>
    public static (double[] Importance, double VarianceExplained) Grow(
        double[][] rows, double[] response, int trees, int seed)
    {
        var importance = new double[rows[0].Length];
        var (predicted, votes, tested) = (new double[rows.Length], new int[rows.Length], 0);
        for (var t = 0; t < trees; t++)
        {
            var random = RandomStreams.Create(seed, t);
            int[] sample = [.. rows.Select(_ => random.Next(rows.Length))];
            int[] unseen = [.. Enumerable.Range(0, rows.Length).Except(sample)];
            if (unseen.Length == 0)
                continue;

            var tree = new RegressionTree(rows, response, sample, random);
            var error = 0.0;
            foreach (var i in unseen)
            {
                var prediction = tree.Predict(rows[i]);
                error += Square(prediction - response[i]) / unseen.Length;
                predicted[i] += prediction;
                votes[i]++;
            }

            for (var predictor = 0; predictor < importance.Length; predictor++)
                importance[predictor] += ShuffledError(tree, rows, response, unseen, predictor, random) - error;
            tested++;
        }

        var variance = response.PopulationVariance();
        var forestError = Enumerable.Range(0, rows.Length).Where(i => votes[i] > 0)
            .Average(i => Square(predicted[i] / votes[i] - response[i]));
        return ([.. importance.Select(rise => rise / tested / variance)], 1 - forestError / variance);
    }

    private static double ShuffledError(
        RegressionTree tree, double[][] rows, double[] response, int[] unseen, int predictor, Random random)
    {
        int[] donors = [.. unseen];
        random.Shuffle(donors);
        var row = new double[rows[0].Length];
        var error = 0.0;
        for (var k = 0; k < unseen.Length; k++)
        {
            rows[unseen[k]].CopyTo(row, 0);
            row[predictor] = rows[donors[k]][predictor];
            error += Square(tree.Predict(row) - response[unseen[k]]);
        }

        return error / unseen.Length;
    }

    private static double Square(double value) => value * value;
}
