namespace WeedDynamics.Surveys;

/// <summary>One tree of a regression forest (Breiman 2001), which tries one random predictor at each node.</summary>
internal sealed class RegressionTree
{
    // As in R's randomForest, a node of this size or less is not split.
    private const int LeafSize = 5;

    private readonly double[][] rows;
    private readonly double[] response;
    private readonly Random random;
    private readonly Node root;

    /// <summary>Grows a tree on the rows numbered in <paramref name="sample"/>, which it reorders.</summary>
    public RegressionTree(double[][] rows, double[] response, Span<int> sample, Random random)
    {
        (this.rows, this.response, this.random) = (rows, response, random);
        root = Grow(sample);
    }

    public double Predict(ReadOnlySpan<double> row)
    {
        var node = root;
        while (node is { Below: { } below, Above: { } above })
            node = row[node.Predictor] <= node.Threshold ? below : above;
        return node.Mean;
    }

    private Node Grow(Span<int> sample)
    {
        var total = 0.0;
        foreach (var i in sample)
            total += response[i];
        var leaf = new Node(total / sample.Length);
        if (sample.Length <= LeafSize)
            return leaf;

        var predictor = random.Next(rows[0].Length);
        var values = new double[sample.Length];
        for (var k = 0; k < sample.Length; k++)
            values[k] = rows[sample[k]][predictor];
        values.AsSpan().Sort(sample);

        // With the response centred, a split lowers the sum of squares in proportion to sum² / (left × right).
        var (split, bestGain, sum) = (0, 0.0, 0.0);
        for (var left = 1; left < sample.Length; left++)
        {
            sum += response[sample[left - 1]] - leaf.Mean;
            var gain = sum * sum / ((double)left * (sample.Length - left));
            if (values[left] > values[left - 1] && gain > bestGain)
                (split, bestGain) = (left, gain);
        }

        if (split == 0)
            return leaf;
        var threshold = (values[split - 1] + values[split]) / 2;
        return new(leaf.Mean, predictor, threshold, Grow(sample[..split]), Grow(sample[split..]));
    }

    private sealed record Node(
        double Mean, int Predictor = 0, double Threshold = 0, Node? Below = null, Node? Above = null);
}
