package yure.app;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import yure.formats.AddressFiles;
import yure.formats.DistrictFiles;
import yure.formats.Document;
import yure.formats.Text;
import yure.formats.read.impact.BoundaryFiles;
import yure.formats.read.impact.CensusFiles;
import yure.formats.read.impact.FacilityFiles;
import yure.formats.read.impact.HarbourFiles;
import yure.kernels.BadInputException;
import yure.kernels.Names;
import yure.kernels.geometry.Shape;
import yure.kernels.impact.Boundary;
import yure.kernels.impact.Census;
import yure.kernels.impact.Facility;
import yure.kernels.impact.Harbour;
import yure.store.Addresses;
import yure.store.Database;
import yure.store.Districts;
import yure.store.Facilities;
import yure.store.Harbours;
import yure.store.Reprojection;
import yure.store.Settlements;

/** Imports what stands on the ground: addresses, people, municipalities, ports and facilities. */
final class PlaceImports {
    private final Database database;

    PlaceImports(Database database) {
        this.database = database;
    }

    void districts(List<Document> files) {
        List<String> done = new Districts(database).importAreas(DistrictFiles.read(files, Importer::warn));
        System.out.println("Imported the areas of " + done.size() + " districts:");
        done.forEach(district -> System.out.println("  " + district));
    }

    void addresses(List<Document> files) {
        Addresses stored = new Addresses(database);
        for (Document file : files) {
            if (!AddressFiles.isOne(file)) {
                throw new BadInputException(
                        file.name() + ": it holds no table of MLIT's address points, or is damaged");
            }
            AddressFiles.read(
                    file,
                    addresses -> {
                        stored.importAll(addresses);
                        System.out.println("Imported " + addresses.size() + " address points from " + file.name());
                    },
                    deleted -> {
                        if (!deleted.isEmpty()) {
                            System.out.println(
                                    "Left out " + deleted.size() + " that MLIT marks as deleted, and removed "
                                            + stored.delete(deleted) + " of those from before");
                        }
                    },
                    Importer::warn);
        }
    }

    void population(List<Document> files) {
        List<Census> meshes = CensusFiles.read(files, Importer::warn);
        new Settlements(database).importCensus(meshes);
        System.out.println("Imported "
                + meshes.stream().mapToLong(Census::total).sum() + " people in " + meshes.size() + " first meshes");
    }

    void boundaries(List<Document> files) {
        List<BoundaryFiles.Area> areas = BoundaryFiles.read(files, Importer::warn);
        String names = Names.some(files.stream().map(Document::name).toList());
        List<Shape> shapes = BadInputException.at(
                names,
                () -> Reprojection.inDegrees(
                        database, areas.stream().map(BoundaryFiles.Area::shape).toList()));
        List<String> gone = new Settlements(database)
                .importBoundaries(IntStream.range(0, areas.size())
                        .mapToObj(i -> {
                            BoundaryFiles.Area area = areas.get(i);
                            return Map.entry(
                                    BadInputException.at(
                                            names + ", " + Text.quoted(area.name()),
                                            () -> Boundary.of(area.code(), area.name(), shapes.get(i))),
                                    shapes.get(i));
                        })
                        .toList());
        System.out.println("Imported the boundaries of " + areas.size() + " municipalities");
        if (!gone.isEmpty()) {
            System.out.println("Removed, as their land now belongs to others: " + Names.some(gone));
        }
    }

    void ports(List<Document> files) {
        List<Harbour> ports = HarbourFiles.read(files, Importer::warn);
        new Harbours(database).replace(ports);
        System.out.println("Imported " + ports.size() + " ports, in place of any before");
    }

    void facilities(List<Document> files) {
        List<Facility> facilities =
                FacilityFiles.read(files, shapes -> Reprojection.inDegrees(database, shapes), Importer::warn);
        int before = new Facilities(database).replace(facilities);
        System.out.println("Imported " + facilities.size() + " facilities, in place of " + before
                + " before. Only a login with a role can read them.");
    }
}
