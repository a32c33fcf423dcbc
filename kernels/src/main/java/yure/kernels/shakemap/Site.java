package yure.kernels.shakemap;

import yure.kernels.geometry.Position;
import yure.kernels.geometry.SourceDistance;
import yure.kernels.mesh.MeshRaster;
import yure.kernels.site.Amplification;
import yure.kernels.site.Avs30Source;
import yure.kernels.site.Ground;

/** Steps 1 and 2: a station with its ground and its distance from the fault. */
record Site(Station station, double avs30Mps, Avs30Source avs30Source, double distanceKm) {

    static Site of(Station station, MeshRaster avs30Mps, SourceDistance fault) {
        Ground ground = station.avs30Mps().isPresent()
                ? new Ground(station.avs30Mps().getAsDouble(), Avs30Source.STATION)
                : Ground.at(station.position(), avs30Mps);
        return new Site(station, ground.avs30Mps(), ground.source(), fault.km(station.position()));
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
