package yure.store;

import java.sql.SQLException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import net.postgis.jdbc.PGgeometry;
import yure.kernels.BadInputException;
import yure.kernels.Names;
import yure.kernels.extremes.CoastalSite;
import yure.kernels.geometry.Position;
import yure.kernels.port.DistrictOutline;
import yure.kernels.port.PortDistrict;
import yure.kernels.port.Region;

/** The port districts and coastal sites in the database. */
public final class Districts {
    /** Districts that come without a number are numbered from here, above any that a file may give. */
    private static final int FIRST_OWN_NUMBER = 100_001;

    /** About 60 km square: larger than any port. */
    private static final int MOST_CELLS = 60_000;

    private static final double SAME_PORT_KM = 40;

    /** Published values have one decimal. */
    private static final double SAME_GAL = 0.05;

    /** A cell is shrunk a little, so that an area that only touches it does not count it. */
    private static final String FIND_CELLS = """
            INSERT INTO yure.district_cell
            SELECT district_no, metres, yure.cell_code(c, r) FROM (
                SELECT district_no, c, r,
                       CASE WHEN ST_Intersects(area, ST_Expand(yure.cell_polygon(c, r), -1e-6)) THEN 0
                            ELSE ceil(1e-9 + 111195 * sqrt((((c + 0.5) / 320::float8 - x) * cosd(y)) ^ 2 + ((r + 0.5) / 480::float8 - y) ^ 2)) END AS metres
                FROM (SELECT district_no, area, ST_X(geom) AS x, ST_Y(geom) AS y, ST_Expand(coalesce(area, geom), 0.04, 0.028) AS box
                      FROM (SELECT district_no, area, geom FROM yure.district UNION ALL SELECT %d + id, NULL, geom FROM yure.harbour) ports
                      WHERE district_no = ANY (?) OFFSET 0) d,
                     generate_series((320 * ST_XMin(box))::integer, (320 * ST_XMax(box))::integer) c,
                     generate_series((480 * ST_YMin(box))::integer, (480 * ST_YMax(box))::integer) r) near
            WHERE metres <= 3000
            """.formatted(Harbours.NUMBERED_FROM);

    private final Database database;

    public Districts(Database database) {
        this.database = database;
    }

    /** By number. One that has only a level-1 PGA of the user's counts as having no published values. */
    public List<PortDistrict> list() {
        return database.transaction("list the port districts", Districts::list);
    }

    private static List<PortDistrict> list(Sql sql) throws SQLException {
        return sql.list(
                """
                SELECT district_no, name, name_en, region, geom, located_by, published_pga::numeric, published_psi::numeric
                FROM yure.district ORDER BY district_no
                """,
                row -> new PortDistrict(
                        row.getInt(1),
                        row.getString(2),
                        row.getString(3),
                        Names.constant(Region.class, row.getString(4)),
                        Geometries.position(row, 5),
                        row.getString(6),
                        row.getObject(8) == null
                                ? Optional.empty()
                                : Optional.of(new PortDistrict.Published(row.getDouble(7), row.getDouble(8)))));
    }

    /** Stores the bundled districts and sites, if there are none yet. */
    public void provide(
            Supplier<List<PortDistrict>> districts,
            Supplier<List<CoastalSite>> sites,
            DoubleFunction<String> classOfGal) {
        database.transaction("store the port districts", sql -> {
            sql.lock("districts");
            if (sql.one("SELECT EXISTS (SELECT FROM yure.district)", row -> row.getBoolean(1))) {
                return false;
            }
            List<PortDistrict> bundled = districts.get();
            sql.updateEach(
                    "INSERT INTO yure.district VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
                    bundled,
                    one -> List.of(
                            one.number(),
                            one.name(),
                            one.englishName(),
                            Names.of(one.region()),
                            one.locatedBy(),
                            one.published().orElseThrow().pgaGal(),
                            one.published().orElseThrow().psi(),
                            Geometries.point(one.position())));
            findCells(sql, bundled.stream().map(PortDistrict::number).toList());
            sql.updateEach(
                    "INSERT INTO yure.coastal_sites VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)", sites.get(), site -> {
                        DoubleUnaryOperator gal = years -> Math.rint(10
                                        * site.expected().extreme().gal(years).orElseThrow())
                                / 10;
                        return List.of(
                                site.number(),
                                site.name(),
                                site.englishName(),
                                classOfGal.apply(gal.applyAsDouble(100)),
                                gal.applyAsDouble(50),
                                gal.applyAsDouble(75),
                                gal.applyAsDouble(100),
                                gal.applyAsDouble(500),
                                site.note(),
                                Geometries.point(site.position()));
                    });
            return true;
        });
    }

    static void findCells(Sql sql, Collection<Integer> numbers) throws SQLException {
        Object array = numbers.stream().mapToInt(Integer::intValue).toArray();
        sql.update("SET LOCAL jit = off");
        sql.update("DELETE FROM yure.district_cell WHERE district_no = ANY (?)", array);
        sql.update(FIND_CELLS, array);
        sql.update("ANALYZE yure.district, yure.district_cell");
    }

    /**
     * Gives each district the area of its outlines, in place of any before. An outline belongs to the district of its number, or
     * else of its name, or else to a new one. All are stored or none.
     *
     * @return what became of each district, in words
     */
    public List<String> importAreas(List<DistrictOutline> outlines) {
        return database.transaction("import the districts", sql -> {
            sql.lock("districts");
            Map<Integer, String> done = new LinkedHashMap<>();
            Map<Integer, Double> givenGal = new HashMap<>();
            List<PortDistrict> known = new ArrayList<>(list(sql));
            for (DistrictOutline outline : outlines) {
                Area area = area(sql, outline);
                Optional<PortDistrict> before = match(known, outline);
                PortDistrict district = before.orElseGet(() -> create(known, outline, area.inside));
                if (before.isEmpty()) {
                    sql.update(
                            "INSERT INTO yure.district VALUES (?, ?, ?, ?, 'area', NULL, NULL, ?)",
                            district.number(),
                            district.name(),
                            district.englishName(),
                            Names.of(district.region()),
                            Geometries.point(area.inside));
                    known.add(district);
                }
                outline.level1PgaGal().ifPresent(gal -> {
                    if (Math.abs(gal - givenGal.computeIfAbsent(district.number(), number -> gal)) > SAME_GAL) {
                        throw new BadInputException(outline.place() + ": an earlier feature gives " + district.name()
                                + " another level1_pga");
                    }
                });
                store(sql, district, outline, area, done.containsKey(district.number()));
                done.putIfAbsent(
                        district.number(),
                        district.number() + " " + district.name() + (before.isEmpty() ? " (new)" : ""));
            }
            findCells(sql, done.keySet());
            return List.copyOf(done.values());
        });
    }

    private record Area(PGgeometry shape, Position inside) {}

    private static Area area(Sql sql, DistrictOutline outline) throws SQLException {
        List<Optional<Area>> found;
        try {
            found = Reprojection.from(
                    outline.crs(),
                    sql,
                    same -> same.list(
                            """
                    SELECT g, ST_PointOnSurface(g), g @ ST_MakeEnvelope(122, 20, 154, 46, 6668)
                    FROM ST_BuildArea(ST_Node(ST_SetSRID(ST_Transform(?, ?::text, 4326), 6668))) g WHERE NOT ST_IsEmpty(g)
                    """,
                            row -> row.getBoolean(3)
                                    ? Optional.of(new Area(Geometries.read(row, 1), Geometries.position(row, 2)))
                                    : Optional.empty(),
                            Geometries.rings(outline),
                            outline.crs()));
        } catch (BadInputException e) {
            throw new BadInputException(outline.place() + ": " + e.getMessage());
        }
        if (found.isEmpty()) {
            throw new BadInputException(outline.place() + ": its rings enclose nothing");
        }
        return found.get(0)
                .orElseThrow(
                        () -> new BadInputException(
                                outline.place()
                                        + ": it is outside 122-154 E, 20-46 N. Longitude comes first, and metres need a .prj file or a crs"));
    }

    private static Optional<PortDistrict> match(List<PortDistrict> known, DistrictOutline outline) {
        UnaryOperator<String> plain = name -> Normalizer.normalize(name, Normalizer.Form.NFKC)
                .replace(" ", "")
                .toLowerCase(Locale.ROOT);
        return known.stream()
                .filter(one -> outline.number().isPresent()
                        ? one.number() == outline.number().getAsInt()
                        : Stream.of(one.name(), one.englishName())
                                .map(plain)
                                .anyMatch(plain.apply(outline.name())::equals))
                .findFirst();
    }

    private static PortDistrict create(List<PortDistrict> known, DistrictOutline outline, Position inside) {
        int number = outline.number()
                .orElseGet(() -> Math.max(
                        FIRST_OWN_NUMBER,
                        known.stream().mapToInt(PortDistrict::number).max().orElse(0) + 1));
        if (outline.name().isEmpty()) {
            throw new BadInputException(
                    outline.place() + ": there is no district " + number + ", and a new one needs a name");
        }
        return new PortDistrict(
                number,
                outline.name(),
                outline.englishName(),
                PortDistrict.nearest(known, inside).region(),
                inside,
                "area",
                Optional.empty());
    }

    private static void store(Sql sql, PortDistrict district, DistrictOutline outline, Area area, boolean adding)
            throws SQLException {
        // A serial number that happens to be a district's would otherwise move that district across Japan.
        double km = district.position().distanceKm(area.inside);
        if (district.published().isPresent() && km > SAME_PORT_KM) {
            throw new BadInputException(outline.place() + ": it is " + Math.round(km) + " km from district "
                    + district.number() + " " + district.name() + ", whose number or name it has");
        }
        // A saved layer has the published value, which may come back.
        OptionalDouble ownGal = outline.level1PgaGal();
        if (district.published().isPresent() && ownGal.isPresent()) {
            if (Math.abs(ownGal.getAsDouble() - district.published().get().pgaGal()) > SAME_GAL) {
                throw new BadInputException(outline.place() + ": district " + district.number()
                        + " has a published PGA, so another level1_pga cannot be given");
            }
            ownGal = OptionalDouble.empty();
        }
        double cells = sql.one("""
                UPDATE yure.district SET located_by = 'area', published_pga = coalesce(nullif(?::real, 0), published_pga),
                    (area, geom) = (SELECT ST_Multi(g), ST_PointOnSurface(g)
                                    FROM ST_UnaryUnion(ST_Collect(?, CASE WHEN ? THEN area END)) g)
                WHERE district_no = ? RETURNING ST_Area(ST_Envelope(area)) * 320 * 480
                """, row -> row.getDouble(1), ownGal.orElse(0), area.shape, adding, district.number());
        if (cells > MOST_CELLS) {
            throw new BadInputException(
                    outline.place() + ": " + district.name() + " spreads over more than about 60 by 60 km");
        }
    }
}
