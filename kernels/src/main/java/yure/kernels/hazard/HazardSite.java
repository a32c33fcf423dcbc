package yure.kernels.hazard;

import static java.lang.Math.log10;

import yure.kernels.BadInputException;
import yure.kernels.geometry.Position;
import yure.kernels.groundmotion.Measure;
import yure.kernels.groundmotion.MeasureRelations;

/**
 * A place at which hazard is wanted.
 *
 * @param amplification of PGV, from engineering bedrock to the surface
 */
public record HazardSite(String name, Position position, double amplification) {
    public HazardSite {
        BadInputException.requireWithin("amplification", amplification, 0.2, 6);
    }

    /** A level of shaking in the three ways it is reported. */
    public record Shaking(double bedrockPgvCmps, double surfacePgvCmps, double intensity) {}

    Shaking shaking(double bedrockLevel) {
        double pgv = Measure.PGV.value(bedrockLevel);
        return new Shaking(pgv, pgv * amplification, MeasureRelations.intensityFromPgv(log10(pgv * amplification)));
    }

    /** The log of bedrock PGV that gives an intensity here. */
    double bedrockLevel(double intensity) {
        return MeasureRelations.logPgvFromIntensity(intensity) - log10(amplification);
    }
}
