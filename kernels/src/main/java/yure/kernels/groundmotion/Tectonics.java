package yure.kernels.groundmotion;

/** Where an earthquake occurs: in the crust, on the plate boundary, or inside the subducting plate. */
public enum Tectonics {
    CRUSTAL,
    INTERFACE,
    INTRASLAB;

    /** A rough rule for when the user does not say. Whoever uses it must tell the user. */
    public static Tectonics guess(double mw, double depthKm) {
        if (depthKm > 60) {
            return INTRASLAB;
        }
        return depthKm > 25 || mw >= 7.8 ? INTERFACE : CRUSTAL;
    }

    double choose(double crustal, double onInterface, double intraslab) {
        return switch (this) {
            case CRUSTAL -> crustal;
            case INTERFACE -> onInterface;
            case INTRASLAB -> intraslab;
        };
    }
}
