package yure.kernels.shakemap;

/**
 * The inner loops of kriging. Each is short, starts at index 0 in every array and has no branch or call, which is what
 * Java 17 needs before it will use SIMD instructions. Merging two of them makes the code slower.
 */
final class Loops {
    private Loops() {}

    /** y += a x */
    static void add(double[] y, double a, double[] x, int count) {
        for (int i = 0; i < count; i++) {
            y[i] += a * x[i];
        }
    }

    /** y -= factors[k] rows[k], summed over k from {@code from} up to {@code to}. Four at a time spares loads of y. */
    static void subtractRows(double[] y, double[] factors, double[][] rows, int from, int to, int count) {
        int k = from;
        for (; k + 4 <= to; k += 4) {
            subtractFour(
                    y,
                    factors[k],
                    rows[k],
                    factors[k + 1],
                    rows[k + 1],
                    factors[k + 2],
                    rows[k + 2],
                    factors[k + 3],
                    rows[k + 3],
                    count);
        }
        for (; k < to; k++) {
            add(y, -factors[k], rows[k], count);
        }
    }

    private static void subtractFour(
            double[] y,
            double a,
            double[] p,
            double b,
            double[] q,
            double c,
            double[] r,
            double d,
            double[] s,
            int count) {
        for (int i = 0; i < count; i++) {
            y[i] -= a * p[i] + b * q[i] + c * r[i] + d * s[i];
        }
    }

    static void scale(double[] y, double factor, int count) {
        for (int i = 0; i < count; i++) {
            y[i] *= factor;
        }
    }

    static void addSquares(double[] y, double[] x, int count) {
        for (int i = 0; i < count; i++) {
            y[i] += x[i] * x[i];
        }
    }

    /** y -= a b */
    static void subtractProducts(double[] y, double[] a, double[] b, int count) {
        for (int i = 0; i < count; i++) {
            y[i] -= a[i] * b[i];
        }
    }

    static void roots(double[] y, int count) {
        for (int i = 0; i < count; i++) {
            y[i] = Math.sqrt(y[i]);
        }
    }

    /** y becomes the root of y + (x - from)^2. */
    static void hypotenuse(double[] y, double[] x, double from, int count) {
        for (int i = 0; i < count; i++) {
            double d = x[i] - from;
            y[i] = Math.sqrt(y[i] + d * d);
        }
    }

    /** Of values that are not negative. */
    static double largest(double[] values) {
        double largest = 0;
        for (double value : values) {
            largest = value > largest ? value : largest;
        }
        return largest;
    }

    static double dot(double[] a, double[] b, int count) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /**
     * h becomes exp(-h / range), within 1e-10, as the 256th power of a short series. {@code Math.exp} is exact but does
     * not vectorise.
     */
    static void decay(double[] h, double rangeKm, int count) {
        double scale = 1 / (256 * rangeKm);
        for (int i = 0; i < count; i++) {
            h[i] = Math.min(h[i] * scale, 0.25);
        }
        for (int i = 0; i < count; i++) {
            double t = h[i];
            h[i] = 1 - t * (1 - t * (1.0 / 2 - t * (1.0 / 6 - t * (1.0 / 24))));
        }
        for (int i = 0; i < count; i++) {
            double p = h[i] * h[i];
            p *= p;
            p *= p;
            p *= p;
            p *= p;
            p *= p;
            p *= p;
            h[i] = p * p;
        }
    }
}
