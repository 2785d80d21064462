namespace WeedDynamics.Stages.Algebra;

/// <summary>The different ways to arrange items in a ring.</summary>
internal static class Necklaces
{
    /// <summary>
    /// Each ring once, as its alphabetically first reading, given how many items there are of each kind.
    /// </summary>
    public static IEnumerable<int[]> Of(int[] counts)
    {
        int[] left = [counts[0] - 1, .. counts[1..]];
        var ring = new int[counts.Sum()];
        return Extend(1, 1);

        // A first reading never drops below what stood one repeat earlier (Fredricksen, Kessler and Maiorana).
        IEnumerable<int[]> Extend(int filled, int repeat)
        {
            if (filled == ring.Length)
            {
                if (filled % repeat == 0)
                    yield return [.. ring];
                yield break;
            }

            var least = ring[filled - repeat];
            for (var kind = least; kind < left.Length; kind++)
            {
                if (left[kind] == 0)
                    continue;
                left[ring[filled] = kind]--;
                foreach (var complete in Extend(filled + 1, kind == least ? repeat : filled + 1))
                    yield return complete;
                left[kind]++;
            }
        }
    }
}
