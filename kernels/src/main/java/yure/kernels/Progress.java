package yure.kernels;

/** Hears how far a job has come, on the thread that started it. It cancels the job by throwing. */
@FunctionalInterface
public interface Progress {
    Progress NONE = (task, fraction) -> {};

    void report(String task, double fraction);

    /** A view in which 0 to 1 stands for the given part of this job. */
    default Progress part(double from, double to) {
        return (task, fraction) -> report(task, from + fraction * (to - from));
    }
}
