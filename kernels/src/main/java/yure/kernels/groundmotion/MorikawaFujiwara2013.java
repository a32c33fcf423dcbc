package yure.kernels.groundmotion;

import static java.lang.Math.log10;
import static java.lang.Math.pow;

/**
 * Morikawa and Fujiwara (2013), "A new ground motion prediction equation for Japan applicable up to M9
 * mega-earthquake", model 1 with its two site terms. Data of Mw 5.5-9, to 200 km.
 *
 * <p>The components are the coefficients of one measure. The anomalous-intensity term is not applied.
 */
record MorikawaFujiwara2013(
        double a, ByType b, ByType c, double d, double pd, double dlMinM, double ps, double vsMaxMps, double sigma) {

    /** The depth to the 1400 m/s layer at which the basin term is about zero. */
    static final double REFERENCE_D1400_M = 300;

    /** Predicts half the intensity. */
    static final MorikawaFujiwara2013 HALF_INTENSITY = new MorikawaFujiwara2013(
            -0.0321,
            new ByType(-0.003736, -0.003320, -0.004195),
            new ByType(6.9301, 6.9042, 7.2975),
            0.005078,
            0.032214,
            320,
            -0.756496,
            1200,
            0.3493);

    static final MorikawaFujiwara2013 PGA = new MorikawaFujiwara2013(
            -0.0321,
            new ByType(-0.005315, -0.005042, -0.005605),
            new ByType(7.0830, 7.1181, 7.5035),
            0.011641,
            -0.055358,
            15,
            -0.523212,
            1950,
            0.3761);

    static final MorikawaFujiwara2013 PGV = new MorikawaFujiwara2013(
            -0.0325,
            new ByType(-0.002654, -0.002408, -0.003451),
            new ByType(5.6952, 5.6026, 6.0030),
            0.002266,
            0.129142,
            105,
            -0.693402,
            850,
            0.3399);

    record ByType(double crustal, double onInterface, double intraslab) {
        double of(Earthquake earthquake) {
            return earthquake.tectonics().choose(crustal, onInterface, intraslab);
        }
    }

    Attenuation attenuation(Earthquake earthquake, double vs30Mps, double d1400M) {
        double m = Math.min(earthquake.mw(), 8.2);
        double source = a * (m - 16) * (m - 16) + c.of(earthquake);
        double site = pd * log10(Math.max(dlMinM, d1400M) / REFERENCE_D1400_M)
                + ps * log10(Math.min(vsMaxMps, vs30Mps) / 350);
        double anelasticPerKm = b.of(earthquake);
        double nearKm = d * pow(10, 0.5 * m);
        return x -> source + anelasticPerKm * x - log10(x + nearKm) + site;
    }
}
