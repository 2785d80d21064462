using MathNet.Numerics;

namespace WeedDynamics.Stages.Algebra;

/// <summary>Which stages lead to which. Only whether an entry is zero matters here, so the answers are exact.</summary>
internal sealed class Graph
{
    private readonly List<int>[] next;
    private readonly List<int>[] previous;

    public Graph(int size)
    {
        (next, previous) = (new List<int>[size], new List<int>[size]);
        for (var i = 0; i < size; i++)
            (next[i], previous[i]) = ([], []);
    }

    public static Graph Of(WideMatrix matrix)
    {
        var graph = new Graph(matrix.Size);
        for (var to = 0; to < matrix.Size; to++)
        {
            for (var from = 0; from < matrix.Size; from++)
            {
                if (!matrix[to, from].IsZero)
                    graph.Add(from, to);
            }
        }

        return graph;
    }

    public void Add(int from, int to)
    {
        next[from].Add(to);
        previous[to].Add(from);
    }

    /// <summary>
    /// The strongly connected components, by Kosaraju's method: sets whose members all lead to each other.
    /// </summary>
    public List<List<int>> Components()
    {
        var finished = new List<int>(next.Length);
        var seen = new bool[next.Length];
        var path = new Stack<(int Node, int Edge)>();
        for (var start = 0; start < next.Length; start++)
        {
            if (!seen[start])
                path.Push((start, 0));
            while (path.TryPop(out var top))
            {
                var (node, edge) = top;
                seen[node] = true;
                while (edge < next[node].Count && seen[next[node][edge]])
                    edge++;
                if (edge == next[node].Count)
                {
                    finished.Add(node);
                    continue;
                }

                path.Push((node, edge + 1));
                path.Push((next[node][edge], 0));
            }
        }

        Array.Clear(seen);
        var components = new List<List<int>>();
        for (var i = finished.Count - 1; i >= 0; i--)
        {
            if (!seen[finished[i]])
                components.Add(Reach(finished[i], previous, seen));
        }

        return components;
    }

    /// <summary>The nodes outside a component that it leads to.</summary>
    public List<int> Downstream(List<int> component) => Beyond(component, next);

    /// <summary>The nodes outside a component that lead to it.</summary>
    public List<int> Upstream(List<int> component) => Beyond(component, previous);

    /// <summary>The greatest common divisor of the lengths of a component's loops: 2 for a strict biennial.</summary>
    public int CycleLength(List<int> component)
    {
        var depth = new int[next.Length];
        foreach (var member in component)
            depth[member] = -1;
        depth[component[0]] = 1;
        var queue = new Queue<int>();
        queue.Enqueue(component[0]);
        long divisor = 0;
        while (divisor != 1 && queue.TryDequeue(out var node))
        {
            foreach (var target in next[node])
            {
                if (depth[target] > 0)
                {
                    divisor = Euclid.GreatestCommonDivisor(divisor, depth[node] + 1 - depth[target]);
                }
                else if (depth[target] < 0)
                {
                    depth[target] = depth[node] + 1;
                    queue.Enqueue(target);
                }
            }
        }

        return (int)divisor;
    }

    private static List<int> Beyond(List<int> component, List<int>[] edges)
    {
        var reached = Reach(component[0], edges, new bool[edges.Length]);
        reached.RemoveAll(component.Contains);
        return reached;
    }

    private static List<int> Reach(int start, List<int>[] edges, bool[] seen)
    {
        List<int> reached = [start];
        seen[start] = true;
        for (var i = 0; i < reached.Count; i++)
        {
            foreach (var target in edges[reached[i]])
            {
                if (!seen[target])
                    reached.Add(target);
                seen[target] = true;
            }
        }

        reached.Sort();
        return reached;
    }
}
