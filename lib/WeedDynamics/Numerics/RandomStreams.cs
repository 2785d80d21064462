using MathNet.Numerics.Random;

namespace WeedDynamics.Numerics;

/// <summary>One generator for each piece of work, so that a result does not depend on the number of threads.</summary>
internal static class RandomStreams
{
    public static Random Create(int seed, int stream = 0)
    {
        // The SplitMix64 finaliser: neighbouring seeds and streams get unrelated states.
        var mixed = (((ulong)(uint)seed << 32) | (uint)stream) + 0x9E3779B97F4A7C15;
        mixed = (mixed ^ (mixed >> 30)) * 0xBF58476D1CE4E5B9;
        mixed = (mixed ^ (mixed >> 27)) * 0x94D049BB133111EB;
        return new Xoshiro256StarStar((int)(mixed ^ (mixed >> 31)), threadSafe: false);
    }
}
