package yure.kernels.shakemap;

import yure.kernels.geometry.FaultDistance;
import yure.kernels.geometry.Position;
import yure.kernels.mesh.MeshCell;
import yure.kernels.mesh.MeshRaster;
import yure.kernels.shakemap.StationResult.Avs30Source;
import yure.kernels.site.Amplification;

/** Steps 1 and 2: a station with its ground and its distance from the fault. */
record Site(Station station, double avs30Mps, Avs30Source avs30Source, double distanceKm) {
    private static final double NEARBY_KM = 2;

    /** Enough cells to reach that far anywhere in Japan. */
    private static final int NEARBY_CELLS = 10;

    static Site of(Station station, MeshRaster avs30Mps, FaultDistance fault) {
        double distanceKm = fault.km(station.position());
        if (station.avs30Mps().isPresent()) {
            return new Site(station, station.avs30Mps().getAsDouble(), Avs30Source.STATION, distanceKm);
        }
        MeshCell own = MeshCell.containing(station.position());
        float inCell = avs30Mps.get(own.column(), own.row());
        if (!Float.isNaN(inCell)) {
            return new Site(station, inCell, Avs30Source.CELL, distanceKm);
        }
        Site best = new Site(station, ShakeMapRequest.DEFAULT_AVS30_MPS, Avs30Source.DEFAULT, distanceKm);
        double bestKm = NEARBY_KM;
        for (int row = own.row() - NEARBY_CELLS; row <= own.row() + NEARBY_CELLS; row++) {
            for (int column = own.column() - NEARBY_CELLS; column <= own.column() + NEARBY_CELLS; column++) {
                float value = avs30Mps.get(column, row);
                double km = Float.isNaN(value)
                        ? NEARBY_KM
                        : new MeshCell(column, row).centre().distanceKm(station.position());
                if (km < bestKm) {
                    bestKm = km;
                    best = new Site(station, value, Avs30Source.NEARBY_CELL, distanceKm);
                }
            }
        }
        return best;
    }

    String name() {
        return station.name();
    }

    Position position() {
        return station.position();
    }

    Amplification amplification() {
        return Amplification.of(avs30Mps);
    }
}
