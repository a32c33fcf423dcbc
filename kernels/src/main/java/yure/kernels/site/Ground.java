package yure.kernels.site;

import java.util.Optional;
import yure.kernels.Internal;
import yure.kernels.geometry.Position;
import yure.kernels.groundmotion.Bedrock;
import yure.kernels.groundmotion.Measure;
import yure.kernels.mesh.MeshBox;
import yure.kernels.mesh.MeshCell;
import yure.kernels.mesh.MeshRaster;

/** The AVS30 of one site. */
public record Ground(double avs30Mps, Avs30Source source) {
    /** The AVS30 assumed where none is known: the engineering bedrock of the national hazard maps. */
    public static final float DEFAULT_AVS30_MPS = Bedrock.ENGINEERING_MPS;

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

    /** Returns the AVS30 in m/s of the cell at the position, else of the nearest land within 2 km, else 400. */
    public static Ground at(Position position, MeshRaster avs30Mps) {
        MeshCell own = MeshCell.containing(position);
        return landCell(position, avs30Mps)
                .map(cell -> new Ground(
                        avs30Mps.get(cell.column(), cell.row()),
                        cell.equals(own) ? Avs30Source.CELL : Avs30Source.NEARBY_CELL))
                .orElse(new Ground(DEFAULT_AVS30_MPS, Avs30Source.DEFAULT));
    }

    /** The position's own cell if that has an AVS30, or else the nearest one within 2 km that has. */
    @Internal
    public static Optional<MeshCell> landCell(Position position, MeshRaster avs30Mps) {
        MeshCell own = MeshCell.containing(position);
        if (!Float.isNaN(avs30Mps.get(own.column(), own.row()))) {
            return Optional.of(own);
        }
        MeshBox nearby = around(position);
        float[] values = avs30Mps.window(nearby);
        // Distances on a plane are within a percent of the true ones, and many times quicker, so they leave few cells
        // to measure.
        double squeeze = Math.cos(Math.toRadians(position.latDeg()));
        double[] squares = new double[values.length];
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < values.length; i++) {
            int row = nearby.north() - 1 - i / nearby.columns();
            double east = squeeze
                    * ((nearby.west() + i % nearby.columns() + 0.5) / MeshCell.COLUMNS_PER_DEGREE - position.lonDeg());
            double north = (row + 0.5) / MeshCell.ROWS_PER_DEGREE - position.latDeg();
            squares[i] = Float.isNaN(values[i]) ? Double.NaN : east * east + north * north;
            least = squares[i] < least ? squares[i] : least;
        }
        Optional<MeshCell> best = Optional.empty();
        double bestKm = NEARBY_KM;
        for (int row = nearby.south(); row < nearby.north(); row++) {
            for (int column = nearby.west(); column < nearby.east(); column++) {
                if (squares[(nearby.north() - 1 - row) * nearby.columns() + column - nearby.west()] <= 1.05 * least) {
                    MeshCell cell = new MeshCell(column, row);
                    double km = cell.centre().distanceKm(position);
                    if (km < bestKm) {
                        bestKm = km;
                        best = Optional.of(cell);
                    }
                }
            }
        }
        return best;
    }

    /** Returns PGV at the surface over that on engineering bedrock, (AVS30 / 400)^-0.852, which is J-SHIS's ARV. */
    public static double amplification(double avs30Mps) {
        return Measure.PGV.value(Amplification.of(avs30Mps).linear(Measure.PGV)
                - Amplification.of(DEFAULT_AVS30_MPS).linear(Measure.PGV));
    }
}
