package yure.kernels.groundmotion;

import static java.lang.Math.log10;
import static java.lang.Math.pow;

/**
 * Si and Midorikawa (1999), "New attenuation relationships for peak ground acceleration and velocity considering
 * effects of fault type and site condition". Larger horizontal component; data of Mw 5.8-8.3, to 300 km.
 */
final class SiMidorikawa1999 {
    static final double PGA_SIGMA = 0.27;
    static final double PGV_SIGMA = 0.23;

    /** The national hazard maps hold the magnitude here, where the data end. */
    private static final double LARGEST_MW = 8.3;

    private SiMidorikawa1999() {}

    static Attenuation pga(Earthquake earthquake) {
        double m = Math.min(earthquake.mw(), LARGEST_MW);
        double b = 0.50 * m
                + 0.0043 * earthquake.depthKm()
                + earthquake.tectonics().choose(0, 0.01, 0.22)
                + 0.61;
        double c = 0.0055 * pow(10, 0.5 * m);
        return x -> b - log10(x + c) - 0.003 * x;
    }

    /** On stiff ground of 600 m/s. */
    static Attenuation pgv600(Earthquake earthquake) {
        double m = Math.min(earthquake.mw(), LARGEST_MW);
        double b = 0.58 * m
                + 0.0038 * earthquake.depthKm()
                + earthquake.tectonics().choose(0, -0.02, 0.12)
                - 1.29;
        double c = 0.0028 * pow(10, 0.5 * m);
        return x -> b - log10(x + c) - 0.002 * x;
    }
}
