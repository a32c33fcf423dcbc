package yure.kernels.groundmotion;

import static java.lang.Math.log10;
import static java.lang.Math.pow;

/**
 * The equations in step 4 of NILIM (2015), 東北地方太平洋沖地震の地震動分布(Ver.3.0)の算出手順, for bedrock of 700 m/s.
 *
 * <p>The numbers are the document's. The signs were not legible in the copy used and are deduced: they are the reading
 * that best agrees with Si and Midorikawa (1999). The document states no range of validity and no sigma.
 */
final class Nilim2015 {
    private Nilim2015() {}

    static Attenuation attenuation(Measure measure, Earthquake earthquake) {
        double m = earthquake.mw();
        double d = earthquake.depthKm();
        return switch (measure) {
            case PGA -> decay(0.358 * m + 0.00837 * d + 0.013 * m * m + 1.02, 0.00412, 0.0073, m);
            case PGV -> decay(0.670 * m + 0.00638 * d - 0.00593 * m * m - 1.45, 0.00335, 0.0056, m);
            case SI -> decay(0.725 * m + 0.00633 * d - 0.01137 * m * m - 1.49, 0.00349, 0.0053, m);
            case INTENSITY -> decay(1.597 * m + 0.01391 * d - 0.04566 * m * m - 2.52, 0.00907, 0.0023, m);
        };
    }

    private static Attenuation decay(double source, double anelasticPerKm, double saturation, double mw) {
        double nearKm = saturation * pow(10, 0.5 * mw);
        return x -> source - anelasticPerKm * x - log10(x + nearKm);
    }
}
