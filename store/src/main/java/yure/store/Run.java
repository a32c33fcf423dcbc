package yure.store;

import java.time.Instant;
import yure.kernels.groundmotion.Measure;
import yure.kernels.mesh.MeshBox;

/**
 * A stored shake map. It never changes, and its id and name are never used again.
 *
 * @param name the value of the RUN dimension, such as {@code r12-observed}
 * @param originTime the value of the TIME dimension
 * @param inputDigest equal for runs made from the same inputs
 */
public record Run(
        int id,
        String name,
        Instant originTime,
        Instant storedAt,
        String eventName,
        double mw,
        MeshBox box,
        String inputDigest) {

    /** Stands for the most recently stored run. */
    public static final String LATEST = "latest";

    /** The name of a measure's raster, in the database and as a file. */
    public static String layer(Measure measure, boolean sigma) {
        return measure.key() + (sigma ? "_sigma" : "");
    }
}
