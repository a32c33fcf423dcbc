package yure.kernels.shakemap;

/** How residuals are interpolated. */
public enum Method {
    /** Event bias, nugget and range are fitted to the event, and outliers are left out. */
    FITTED,
    /** As NILIM published it: no bias, exponential covariance of 20 km, through every station. */
    PUBLISHED
}
