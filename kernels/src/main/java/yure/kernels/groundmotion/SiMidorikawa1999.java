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

    private static final double LN_10 = Math.log(10);

    private SiMidorikawa1999() {}

    /** The part of the north-east correction (Morikawa et al. 2003, 2006) that offsets the decay far along the slab. */
    static double farAlongSlab(double distanceKm) {
        return distanceKm <= 300 ? 0 : Math.max(0, 2.064 * log10(distanceKm / 300) - 0.012);
    }

    /** The part of either correction that depends on where the site is, for PGV. */
    static double anomaly(Regime.Anomaly anomaly, double depthKm, Locality site) {
        if (depthKm <= 30) {
            return 0;
        }
        return (depthKm - 30)
                * switch (anomaly) {
                    case NONE -> 0;
                    case NORTH_EAST -> 9.905e-3 - 4.021e-5 * site.trenchKm();
                    case SOUTH_WEST -> 4.28e-5 * Math.min(site.southWestFrontKm(), 75);
                };
    }

    /** The scatter of the national hazard maps for one earthquake, whose PGV is worked out only if the scatter depends on it. */
    static double sigma(Regime regime, double mw, double depthKm, double distanceKm) {
        double logPgv600 = regime.scatter() == Regime.Scatter.AMPLITUDE
                ? pgv600(mw, depthKm, regime.tectonics()).level(distanceKm)
                : Double.NaN;
        return sigma(regime.scatter(), logPgv600, distanceKm);
    }

    /** The scatter of log PGV in the national hazard maps. */
    static double sigma(Regime.Scatter scatter, double logPgv600, double distanceKm) {
        if (scatter == Regime.Scatter.AMPLITUDE) {
            return logPgv600 < 1.39 ? 0.20 : Math.max(0.15, Math.min(0.20, 0.25 - 0.002 * tenTo(logPgv600)));
        }
        if (distanceKm <= 20 || distanceKm >= 30) {
            return distanceKm <= 20 ? 0.23 : 0.20;
        }
        return 0.23 - 0.03 * log10(distanceKm / 20) / log10(1.5);
    }

    /** A hazard map wants this for every earthquake at every node, and {@code pow} takes three times as long. */
    private static double tenTo(double power) {
        return Math.exp(power * LN_10);
    }

    static Attenuation pga(Earthquake earthquake) {
        double m = Math.min(earthquake.mw(), LARGEST_MW);
        double b = 0.50 * m
                + 0.0043 * earthquake.depthKm()
                + earthquake.tectonics().choose(0, 0.01, 0.22)
                + 0.61;
        double c = 0.0055 * pow(10, 0.5 * m);
        return x -> b - log10(x + c) - 0.003 * x;
    }

    /** Returns the median PGV on stiff ground of 600 m/s, in log10 of cm/s, against the distance to the fault in km. */
    static Attenuation pgv600(Earthquake earthquake) {
        return pgv600(earthquake.mw(), earthquake.depthKm(), earthquake.tectonics());
    }

    static Attenuation pgv600(double mw, double depthKm, Tectonics tectonics) {
        double m = Math.min(mw, LARGEST_MW);
        double b = 0.58 * m + 0.0038 * depthKm + tectonics.choose(0, -0.02, 0.12) - 1.29;
        double c = 0.0028 * tenTo(0.5 * m);
        return x -> b - log10(x + c) - 0.002 * x;
    }
}
