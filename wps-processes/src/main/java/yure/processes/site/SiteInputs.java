package yure.processes.site;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import yure.formats.Avs30Files;
import yure.formats.Document;
import yure.formats.Gazetteer;
import yure.formats.SiteFile;
import yure.formats.Text;
import yure.kernels.BadInputException;
import yure.kernels.Internal;
import yure.kernels.Names;
import yure.kernels.Progress;
import yure.kernels.geometry.Position;
import yure.kernels.hazard.HazardSite;
import yure.kernels.mesh.MeshBox;
import yure.kernels.mesh.MeshCell;
import yure.kernels.mesh.MeshRaster;
import yure.kernels.site.Avs30Source;
import yure.kernels.site.Ground;
import yure.processes.Host;
import yure.processes.base.Input;
import yure.processes.base.Inputs;
import yure.store.ReferenceData;

/** The inputs that say where the sites are, and how their ground amplifies. */
@Internal
public final class SiteInputs {
    private static final int MOST_SITES = 100;

    private static final Input LON = Input.literal("lon", "Longitude of the site, in degrees east.");
    private static final Input LAT = Input.literal("lat", "Latitude of the site, in degrees north.");
    private static final Input MESH = Input.literal(
            "mesh", "The site as a mesh code of 10 digits (250 m), 9 (500 m) or 8 (1 km). Its centre is used.");
    private static final Input PLACE = Input.literal(
            "place", "The site as a municipality or a ward, such as 仙台市, 東京都府中市, 横浜市中区 or Sendai. Its centre is used.");
    private static final Input SITES =
            Input.file("sites", "A table of site,lon,lat, and perhaps avs30 (m/s) or amplification.", "text/csv");
    public static final Input SITE_AVS30 =
            Input.literal("site-avs30", "The site's own AVS30, in m/s, instead of its cell's.");
    private static final Input AMPLIFICATION =
            Input.literal("amplification", "The site's own amplification of PGV from engineering bedrock (400 m/s).");

    public static final List<Input> POSITION = List.of(LON, LAT, MESH, PLACE);
    public static final List<Input> FOR_ONE =
            List.of(LON, LAT, MESH, PLACE, SITE_AVS30, AMPLIFICATION, GroundInputs.AVS30);
    public static final List<Input> FOR_SEVERAL = List.of(
            LON.repeatable(),
            LAT.repeatable(),
            MESH.repeatable(),
            PLACE.repeatable(),
            SITES,
            SITE_AVS30,
            AMPLIFICATION,
            GroundInputs.AVS30);

    private SiteInputs() {}

    public static boolean hasPosition(Inputs inputs) {
        return POSITION.stream().anyMatch(input -> inputs.text(input).isPresent());
    }

    /** One site in or near Japan, with its name. */
    public static Map.Entry<String, Position> position(Inputs inputs) {
        SiteFile.Entry entry = entries(inputs, 1).get(0);
        requireNearJapan(entry);
        return Map.entry(entry.name(), entry.position());
    }

    private static void requireNearJapan(SiteFile.Entry entry) {
        if (!MeshBox.JAPAN.contains(MeshCell.containing(entry.position()))) {
            throw new BadInputException("the site " + Text.quoted(entry.name()) + " is outside 122-154 E, 20-46 N");
        }
    }

    /** The sites as given, before their ground is looked up. */
    public static List<SiteFile.Entry> entries(Inputs inputs, int most) {
        List<Map.Entry<String, Position>> named = new ArrayList<>();
        List<String> lons = inputs.texts(LON);
        List<String> lats = inputs.texts(LAT);
        if (lons.size() != lats.size()) {
            throw new BadInputException("lon and lat must be given together");
        }
        for (int i = 0; i < lons.size(); i++) {
            Position position = new Position(Text.number("lon", lons.get(i)), Text.number("lat", lats.get(i)));
            named.add(Map.entry(position.latDeg() + " N " + position.lonDeg() + " E", position));
        }
        inputs.texts(MESH)
                .forEach(code -> named.add(Map.entry(
                        "Mesh " + code, BadInputException.at(MESH.name(), () -> MeshCell.centreOf(Text.plain(code))))));
        inputs.texts(PLACE).stream()
                .map(place -> Gazetteer.find(place, inputs::warn))
                .forEach(place -> named.add(Map.entry(place.fullName(), place.position())));

        OptionalDouble avs30Mps = inputs.optionalDouble(SITE_AVS30);
        OptionalDouble amplification = inputs.optionalDouble(AMPLIFICATION);
        List<SiteFile.Entry> entries = new ArrayList<>();
        named.forEach(site -> entries.add(new SiteFile.Entry(site.getKey(), site.getValue(), avs30Mps, amplification)));
        inputs.files(SITES).forEach(file -> entries.addAll(SiteFile.read(file, inputs::warn)));
        if (entries.isEmpty() || entries.size() > most) {
            throw new BadInputException("give " + (most == 1 ? "one site" : "1 to " + most + " sites")
                    + ", by lon and lat, mesh or place; there are " + entries.size());
        }
        if ((avs30Mps.isPresent() || amplification.isPresent()) && (named.size() != 1 || entries.size() != 1)) {
            throw new BadInputException(
                    "site-avs30 and amplification are for a single site; for several, use columns of sites");
        }
        return entries;
    }

    public static HazardSite one(Inputs inputs, Host host) {
        return withGround(entries(inputs, 1), inputs, host).get(0);
    }

    public static List<HazardSite> several(Inputs inputs, Host host) {
        return withGround(entries(inputs, MOST_SITES), inputs, host);
    }

    private static MeshRaster importedAround(Position site, Host host) {
        return host.database()
                .map(database -> new ReferenceData(database).avs30(Ground.around(site)))
                .orElse(new MeshRaster(Map.of()));
    }

    /** The AVS30 of one site, in m/s. */
    public static double avs30(Inputs inputs, Host host, Map.Entry<String, Position> site) {
        return inputs.number(SITE_AVS30).orElseGet(() -> {
            Lookup lookup = new Lookup(inputs, host);
            double mps = lookup.avs30Mps(site.getKey(), site.getValue());
            lookup.warnOfUnknown("site-avs30");
            return inputs.numberOr(SITE_AVS30, mps);
        });
    }

    private static List<HazardSite> withGround(List<SiteFile.Entry> entries, Inputs inputs, Host host) {
        Lookup lookup = new Lookup(inputs, host);
        List<HazardSite> sites = new ArrayList<>();
        for (SiteFile.Entry entry : entries) {
            requireNearJapan(entry);
            double amplification = entry.amplification()
                    .orElseGet(() -> Ground.amplification(
                            entry.avs30Mps().orElseGet(() -> lookup.avs30Mps(entry.name(), entry.position()))));
            sites.add(BadInputException.at(
                    entry.name(), () -> new HazardSite(entry.name(), entry.position(), amplification)));
        }
        lookup.warnOfUnknown("site-avs30 or amplification");
        return sites;
    }

    /** Finds sites in the given or the imported grid, and keeps count of those that it lacks. */
    private static final class Lookup {
        private final Inputs inputs;
        private final Host host;
        private final Optional<MeshRaster> given;
        private final List<String> unknown = new ArrayList<>();

        Lookup(Inputs inputs, Host host) {
            this.inputs = inputs;
            this.host = host;
            List<Document> files = inputs.files(GroundInputs.AVS30);
            given = files.isEmpty()
                    ? Optional.empty()
                    : Optional.of(Avs30Files.read(files, inputs::warn, Progress.NONE));
        }

        double avs30Mps(String name, Position position) {
            Ground ground = Ground.at(position, given.orElseGet(() -> importedAround(position, host)));
            if (ground.source() == Avs30Source.DEFAULT) {
                unknown.add(name);
            } else if (ground.source() == Avs30Source.NEARBY_CELL) {
                inputs.warn(name + " is in a cell with no AVS30, and takes that of the nearest land cell.");
            }
            return ground.avs30Mps();
        }

        void warnOfUnknown(String instead) {
            if (!unknown.isEmpty()) {
                inputs.warn("NO AVS30 DATA for " + Names.some(unknown)
                        + ": the surface is taken as engineering bedrock, so shaking on soft "
                        + "soil is understated. Give " + instead + ". Or: " + GroundInputs.HOW_TO_GET_IT);
            }
        }
    }
}
