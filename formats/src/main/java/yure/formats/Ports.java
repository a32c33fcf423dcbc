package yure.formats;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import yure.formats.table.Table;
import yure.kernels.BadInputException;
import yure.kernels.Names;
import yure.kernels.extremes.CoastalSite;
import yure.kernels.extremes.ExpectedAcceleration;
import yure.kernels.geometry.Position;
import yure.kernels.geometry.TokyoDatum;
import yure.kernels.port.PortDistrict;
import yure.kernels.port.Region;

/** The bundled port districts and coastal sites. */
public final class Ports {
    /** From 1885 to 1981. */
    private static final int CATALOGUE_YEARS = 97;

    private Ports() {}

    public static List<PortDistrict> districts() {
        return Table.bundled("data/port-districts.csv").stream()
                .map(row -> new PortDistrict(
                        (int) row.number("district_no"),
                        row.text("name"),
                        row.text("name_en"),
                        Names.constant(Region.class, row.text("region")),
                        new Position(row.number("lon"), row.number("lat")),
                        row.text("located_by"),
                        Optional.of(new PortDistrict.Published(row.number("pga"), row.number("psi")))))
                .toList();
    }

    /**
     * By number, or by the Japanese or English name of the district or its port. A name that fits several, or is only
     * part of one, is refused with the numbers that it might mean.
     */
    public static PortDistrict find(List<PortDistrict> known, String text) {
        String plain = Text.plain(text);
        boolean isNumber = plain.matches("\\d*");
        Spelling stem = PortNames.stem(plain);
        List<PortDistrict> called = known.stream()
                .filter(one -> isNumber
                        ? plain.equals(Integer.toString(one.number()))
                        : names(one).isCalled(stem))
                .toList();
        if (called.isEmpty()) {
            List<PortDistrict> alike = known.stream()
                    .filter(one -> !isNumber && names(one).has(stem))
                    .toList();
            throw new BadInputException(
                    "there is no district " + (isNumber ? "numbered " : "called ") + Text.quoted(text)
                            + (alike.isEmpty()
                                    ? "; the port_districts layer lists them, from 9001 稚内港 to 9746"
                                    : "; perhaps you mean " + listed(alike)));
        }
        List<PortDistrict> fitting = known.stream()
                .filter(one -> called.contains(one) || names(one).isPartlyCalled(stem))
                .toList();
        if (!isNumber && fitting.size() > 1) {
            throw new BadInputException(
                    Text.quoted(text) + " fits several districts, so give a number: " + listed(fitting));
        }
        return called.get(0);
    }

    static PortNames names(PortDistrict district) {
        return new PortNames(district.name(), district.englishName());
    }

    private static String listed(List<PortDistrict> districts) {
        return Names.some(districts.stream()
                .map(one -> one.number() + " " + one.name()
                        + (one.englishName().isEmpty() ? "" : " / " + one.englishName()))
                .toList());
    }

    public static List<CoastalSite> coastalSites() {
        return Table.bundled("data/coastal-sites.csv").stream()
                .map(row -> new CoastalSite(
                        (int) row.number("site_no"),
                        row.text("name"),
                        row.text("name_en"),
                        TokyoDatum.toJgd(row.number("lon_tokyo"), row.number("lat_tokyo")),
                        ExpectedAcceleration.of(
                                Stream.of(row.text("accelerations").split(" "))
                                        .map(Double::valueOf)
                                        .toList(),
                                CATALOGUE_YEARS),
                        row.text("note")))
                .toList();
    }
}
