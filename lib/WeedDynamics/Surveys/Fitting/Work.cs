using System.Runtime.ExceptionServices;

namespace WeedDynamics.Surveys;

/// <summary>A share of a long job, with the job's threads, progress and cancellation.</summary>
internal readonly struct Work
{
    private readonly Job job;
    private readonly double share;

    private Work(Job job, double share) => (this.job, this.share) = (job, share);

    /// <summary>Runs a job. Progress rises from 0 to 1, and is reported by one thread at a time.</summary>
    public static T Run<T>(int threads, IProgress<double>? progress, Func<Work, T> body, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        var job = new Job(threads, progress, cancellation);
        var result = body(new Work(job, 1));
        progress?.Report(1);
        return result;
    }

    public Work Part(double fraction) => new(job, share * fraction);

    public void Done() => job.Advance(share);

    public void ThrowIfCancelled() => job.Cancellation.ThrowIfCancellationRequested();

    /// <summary>
    /// Does independent pieces, each with an equal share, and returns their results in order. Nested calls draw on
    /// the same threads: a helper joins whenever the job has one to spare.
    /// </summary>
    public T[] Map<T>(int count, Func<int, Work, T> piece)
    {
        var (results, part, owner) = (new T[count], Part(1.0 / Math.Max(count, 1)), job);
        var next = -1;
        ExceptionDispatchInfo? failure = null;
        List<Task> helpers = [];

        void TakePieces(bool mayRecruit)
        {
            try
            {
                for (int i; failure is null && (i = Interlocked.Increment(ref next)) < count;)
                {
                    while (mayRecruit && helpers.Count < count - 1 - i && owner.TryTakeThread())
                        helpers.Add(Task.Run(Help));
                    part.ThrowIfCancelled();
                    results[i] = piece(i, part);
                }
            }
            catch (Exception error)
            {
                failure ??= ExceptionDispatchInfo.Capture(error);
            }
        }

        void Help()
        {
            TakePieces(mayRecruit: false);
            owner.ChangeSpareThreads(1);
        }

        TakePieces(mayRecruit: true);
        if (helpers.Count > 0)
        {
            // While this thread only waits, its place is free for the pieces that are still running. Unlike
            // WaitAll, Wait tells the pool to start another thread, which a queued helper may need.
            owner.ChangeSpareThreads(1);
            helpers.ForEach(helper => helper.Wait());
            owner.ChangeSpareThreads(-1);
        }

        failure?.Throw();
        return results;
    }

    /// <summary>Does two independent pieces, side by side if there is a thread to spare.</summary>
    public void Both(Action first, Action second) => Map(2, (i, _) =>
    {
        (i == 0 ? first : second)();
        return i;
    });

    private sealed class Job(int threads, IProgress<double>? progress, CancellationToken cancellation)
    {
        private readonly Lock gate = new();
        private int spareThreads = threads - 1;
        private double done;

        public CancellationToken Cancellation => cancellation;

        public bool TryTakeThread()
        {
            var spare = Volatile.Read(ref spareThreads);
            return spare > 0 && Interlocked.CompareExchange(ref spareThreads, spare - 1, spare) == spare;
        }

        public void ChangeSpareThreads(int change) => Interlocked.Add(ref spareThreads, change);

        public void Advance(double share)
        {
            if (progress is null || share == 0)
                return;
            lock (gate)
                progress.Report(done = Math.Min(done + share, 1));
        }
    }
}
