package yure.geoserver.clients;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import yure.kernels.BadInputException;
import yure.kernels.Internal;

/** Some clients do not know that EPSG:6668 is latitude first. Either host would answer their box with no features and no word. */
@Internal
public final class WfsBox {
    private static final String NUMBER = "(-?\\d{1,9}(?:\\.\\d*)?)";
    private static final Pattern LATITUDE_FIRST = Pattern.compile("(?i)" + NUMBER + ",[^,]+," + NUMBER
            + ",[^,]+(?:,(?:urn:|http://www.opengis.net/def/)[^,]*\\D(?:6668|4326))?");

    private WfsBox() {}

    /** A client may ask a little beyond the poles when zoomed far out, so only a box that lies wholly there is refused. */
    public static void check(String bbox, String version) {
        Matcher box = LATITUDE_FIRST.matcher(bbox);
        if (!version.equals("1.0.0")
                && box.matches()
                && Math.min(Double.parseDouble(box.group(1)), Double.parseDouble(box.group(2))) > 90) {
            throw new BadInputException("BBOX begins with a latitude of " + box.group(1)
                    + ". Give latitude first, or end it with the short name EPSG:6668 to give longitude first.");
        }
    }
}
