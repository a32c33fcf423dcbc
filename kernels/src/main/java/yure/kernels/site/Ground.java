package yure.kernels.site;

import yure.kernels.geometry.Position;
import yure.kernels.groundmotion.Measure;
import yure.kernels.mesh.MeshBox;
import yure.kernels.mesh.MeshCell;
import yure.kernels.mesh.MeshRaster;

/** The AVS30 of one site. */
public record Ground(double avs30Mps, Avs30Source source) {
    /** The AVS30 assumed where none is known: the engineering bedrock of the national hazard maps. */
    public static final float DEFAULT_AVS30_MPS = 400;

    private static final double NEARBY_KM = 2;

    /** Enough cells to reach that far anywhere in Japan. */
    private static final int NEARBY_CELLS = 10;

    /** The cells that {@link #at} may look at. */
    public static MeshBox around(Position position) {
        MeshCell own = MeshCell.containing(position);
        return new MeshBox(
                own.column() - NEARBY_CELLS,
                own.row() - NEARBY_CELLS,
                own.column() + NEARBY_CELLS + 1,
                own.row() + NEARBY_CELLS + 1);
    }

    public static Ground at(Position position, MeshRaster avs30Mps) {
        MeshCell own = MeshCell.containing(position);
        float inCell = avs30Mps.get(own.column(), own.row());
        if (!Float.isNaN(inCell)) {
            return new Ground(inCell, Avs30Source.CELL);
        }
        Ground best = new Ground(DEFAULT_AVS30_MPS, Avs30Source.DEFAULT);
        double bestKm = NEARBY_KM;
        MeshBox nearby = around(position);
        for (int row = nearby.south(); row < nearby.north(); row++) {
            for (int column = nearby.west(); column < nearby.east(); column++) {
                float value = avs30Mps.get(column, row);
                double km = Float.isNaN(value)
                        ? NEARBY_KM
                        : new MeshCell(column, row).centre().distanceKm(position);
                if (km < bestKm) {
                    bestKm = km;
                    best = new Ground(value, Avs30Source.NEARBY_CELL);
                }
            }
        }
        return best;
    }

    /** How many times PGV at the surface is that on engineering bedrock: J-SHIS's ARV. */
    public static double amplification(double avs30Mps) {
        return Measure.PGV.value(Amplification.of(avs30Mps).linear(Measure.PGV)
                - Amplification.of(DEFAULT_AVS30_MPS).linear(Measure.PGV));
    }
}
