package yure.kernels.hazard;

import static java.lang.Math.log;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import yure.kernels.groundmotion.IntensityRelation;
import yure.kernels.groundmotion.Measure;
import yure.kernels.source.EventCount;

/**
 * One place's hazard against PGV and against intensity. Kinds of earthquake reach an intensity at different PGVs, so
 * these are two curves, and a PGV goes with the intensity that is exceeded just as often.
 *
 * @param pgv on bedrock, from all sources
 * @param byIntensity the hazard, -ln(1 - probability), of exceeding an intensity
 * @param relations those that the sources use
 * @param logAmplification of PGV, from bedrock to the surface
 */
record SurfaceHazard(
        Curve pgv, DoubleUnaryOperator byIntensity, List<IntensityRelation> relations, double logAmplification) {

    /** The solver's tolerance, in intensity or in log10 of PGV. Results are written to three decimals. */
    private static final double TOLERANCE = 2e-4;

    /** H(I) = the sum over the kinds of H_kind(PGV_kind(I) / amplification). There is a curve for each relation. */
    static SurfaceHazard of(Curve pgv, List<IntensityRelation> relations, List<Curve> curves, double logAmplification) {
        return new SurfaceHazard(
                pgv,
                intensity -> {
                    double hazard = 0;
                    for (int i = 0; i < curves.size(); i++) {
                        hazard += hazardAt(curves.get(i), relations.get(i), intensity, logAmplification);
                    }
                    return hazard;
                },
                relations,
                logAmplification);
    }

    /** The hazard of an intensity from earthquakes of one kind. Below the curve's lowest level it is that level's. */
    static double hazardAt(Curve bedrock, IntensityRelation relation, double intensity, double logAmplification) {
        return hazardAt(bedrock, relation.logPgv(intensity) - logAmplification);
    }

    static double hazardAt(Curve bedrock, double level) {
        double lowest = bedrock.levels().values[0];
        return bedrock.hazardAt(level < lowest ? lowest : level);
    }

    double probabilityOf(double intensity) {
        return EventCount.probabilityOf(byIntensity.applyAsDouble(intensity));
    }

    /** Returns the hazard curve, from the lowest level of PGV up to the first that nothing can exceed. */
    List<SiteHazard.Point> points() {
        List<SiteHazard.Point> points = new ArrayList<>();
        double intensity = Double.NEGATIVE_INFINITY;
        double hazard = 1;
        for (int i = 0; i < pgv.levels().count() && hazard > 0; i++) {
            double level = pgv.levels().values[i];
            hazard = pgv.hazard().applyAsDouble(i);
            // Where the curve is flat, rows are equal but for the solver's tolerance, which must not unsort them.
            intensity = Math.max(intensity, intensityAt(level, hazard));
            points.add(new SiteHazard.Point(shaking(level, intensity), -Math.expm1(-hazard)));
        }
        return List.copyOf(points);
    }

    /** Empty if the curve never reaches the probability. */
    Optional<HazardSite.Shaking> shakingAt(double probability) {
        return Optional.of(pgv.levelAt(probability))
                .filter(level -> !level.isNaN())
                .map(this::shakingAtLevel);
    }

    /** A level of log PGV on bedrock, with the intensity that is as likely. */
    private HazardSite.Shaking shakingAtLevel(double level) {
        return shaking(level, intensityAt(level, pgv.hazardAt(level)));
    }

    /** The intensity with the same hazard as a level. It lies between what the relations make of that level. */
    double intensityAt(double level, double hazard) {
        double first = relations.get(0).intensity(level + logAmplification);
        double last = relations.get(relations.size() - 1).intensity(level + logAmplification);
        return crossing(byIntensity, hazard, Math.min(first, last), Math.max(first, last));
    }

    /** An intensity, with the PGV that is as likely. */
    HazardSite.Shaking shakingAtIntensity(double intensity) {
        double first = relations.get(0).logPgv(intensity) - logAmplification;
        double last = relations.get(relations.size() - 1).logPgv(intensity) - logAmplification;
        double level = crossing(
                at -> hazardAt(pgv, at),
                byIntensity.applyAsDouble(intensity),
                Math.min(first, last),
                Math.max(first, last));
        return shaking(level, intensity);
    }

    private HazardSite.Shaking shaking(double level, double intensity) {
        return new HazardSite.Shaking(Measure.PGV.value(level), Measure.PGV.value(level + logAmplification), intensity);
    }

    /**
     * Where in a range a falling curve drops below the target, or to zero. The log of hazard is nearly straight there, so
     * a step or two of false position do. Commons Math's solvers take neither a flat stretch nor a zero.
     */
    private static double crossing(DoubleUnaryOperator hazard, double target, double from, double to) {
        if (to - from < TOLERANCE) {
            return to;
        }
        // Rounding must not decide which end of a flat stretch is taken.
        double goal = Math.max(target * (1 - 1e-12), Double.MIN_NORMAL);
        double low = from;
        double high = to;
        double atLow = log(hazard.applyAsDouble(low) / goal);
        double atHigh = log(hazard.applyAsDouble(high) / goal);
        if (atLow < 0 || atHigh >= 0) {
            return atLow < 0 ? low : high;
        }
        for (int step = 0; high - low > TOLERANCE; step++) {
            double slope = (atLow - atHigh) / (high - low);
            boolean straight = step < 4 && Double.isFinite(slope);
            double middle = straight ? low + atLow / slope : (low + high) / 2;
            double atMiddle = log(hazard.applyAsDouble(middle) / goal);
            // On a flat stretch the miss is small too, but the step has not shrunk it.
            double miss = Math.abs(atMiddle);
            if (straight && miss < 25 * TOLERANCE * slope && 4 * miss < atLow && 4 * miss < -atHigh) {
                return middle + atMiddle / slope;
            }
            if (atMiddle >= 0) {
                low = middle;
                atLow = atMiddle;
            } else {
                high = middle;
                atHigh = atMiddle;
            }
        }
        return high;
    }
}
