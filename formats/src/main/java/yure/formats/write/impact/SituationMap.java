package yure.formats.write.impact;

import static java.util.Objects.requireNonNull;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.Base64;
import java.util.IdentityHashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import yure.formats.Legend;
import yure.formats.read.impact.Prefectures;
import yure.formats.write.Png;
import yure.kernels.geometry.Position;
import yure.kernels.geometry.Shape;
import yure.kernels.impact.AreaImpact;
import yure.kernels.mesh.MeshBox;
import yure.kernels.mesh.MeshCell;
import yure.kernels.mesh.MeshRaster;

/** The strongly shaken area as SVG: the cells as a picture, and over them the borders, the epicentre and the ranks of the towns. */
final class SituationMap {
    private static final int WIDTH = 720;
    private static final int HEIGHT = 560;

    private final double westDeg;
    private final double northDeg;
    private final double perDegreeEast;
    private final double perDegreeNorth;

    SituationMap(MeshBox focus) {
        double squeeze = Math.cos(Math.toRadians((focus.southDeg() + focus.northDeg()) / 2));
        perDegreeNorth = Math.min(
                WIDTH / squeeze / (focus.eastDeg() - focus.westDeg()), HEIGHT / (focus.northDeg() - focus.southDeg()));
        perDegreeEast = perDegreeNorth * squeeze;
        westDeg = (focus.westDeg() + focus.eastDeg() - WIDTH / perDegreeEast) / 2;
        northDeg = (focus.southDeg() + focus.northDeg() + HEIGHT / perDegreeNorth) / 2;
    }

    MeshBox box() {
        return MeshBox.covering(westDeg, northDeg - HEIGHT / perDegreeNorth, westDeg + WIDTH / perDegreeEast, northDeg);
    }

    String svg(MeshRaster intensity, List<AreaImpact> towns, Position epicentre) {
        StringBuilder svg = new StringBuilder("<svg viewBox=\"0 0 " + WIDTH + " " + HEIGHT + "\" role=\"img\">");
        String land = Prefectures.outlines().values().stream()
                .flatMap(Shape::paths)
                .map(this::path)
                .collect(Collectors.joining());
        // Land beyond the map is grey, so that it is not taken for calm.
        svg.append("<path fill=\"#ccc\" d=\"").append(land).append("\"/>");
        svg.append("<image width=\"" + WIDTH + "\" height=\"" + HEIGHT + "\" href=\"data:image/png;base64,")
                .append(Base64.getEncoder().encodeToString(Png.write(cells(intensity))))
                .append("\"/><path fill=\"none\" stroke=\"#2229\" stroke-width=\".8\" d=\"")
                .append(land)
                .append("\"/>");
        for (int i = towns.size() - 1; i >= 0; i--) {
            Position at = towns.get(i).area().centre();
            svg.append("<g transform=\"translate(" + x(at.lonDeg()) + " " + y(at.latDeg())
                            + ")\"><circle r=\"11\" fill=\"#fff\" stroke=\"#222\"/>")
                    .append("<text y=\"5\" font-size=\"14\" text-anchor=\"middle\">"
                            + towns.get(i).rank() + "</text></g>");
        }
        svg.append("<path transform=\"translate(" + x(epicentre.lonDeg()) + " " + y(epicentre.latDeg())
                + ")\" stroke=\"#000\" stroke-width=\"4\" d=\"M-9-9 9 9M9-9-9 9\"/>");
        double perKm = perDegreeNorth / 111.2;
        int km = IntStream.of(200, 100, 50, 20, 10)
                .filter(length -> length * perKm <= WIDTH / 4.0)
                .findFirst()
                .orElse(5);
        return svg + "<path stroke=\"#000\" stroke-width=\"3\" d=\"M14 " + (HEIGHT - 14) + "h" + Math.round(km * perKm)
                + "\"/><text x=\"14\" y=\"" + (HEIGHT - 22) + "\" font-size=\"15\">" + km + " km</text></svg>";
    }

    private BufferedImage cells(MeshRaster intensity) {
        BufferedImage image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_ARGB);
        IdentityHashMap<Legend.Entry, Integer> colours = new IdentityHashMap<>();
        Legend.INTENSITY
                .classes()
                .forEach(entry -> colours.put(
                        entry, Color.decode(entry.colour().orElse("#FFFFFF")).getRGB()));
        for (int y = 0; y < HEIGHT; y++) {
            for (int x = 0; x < WIDTH; x++) {
                float value =
                        intensity.get((int) ((westDeg + (x + 0.5) / perDegreeEast) * MeshCell.COLUMNS_PER_DEGREE), (int)
                                ((northDeg - (y + 0.5) / perDegreeNorth) * MeshCell.ROWS_PER_DEGREE));
                if (!Float.isNaN(value)) {
                    image.setRGB(x, y, requireNonNull(colours.get(Legend.INTENSITY.classOf(value))));
                }
            }
        }
        return image;
    }

    /** "" for a ring that is out of view. */
    private String path(double[] ring) {
        IntSummaryStatistics xs =
                IntStream.range(0, ring.length / 2).map(i -> x(ring[2 * i])).summaryStatistics();
        IntSummaryStatistics ys =
                IntStream.range(0, ring.length / 2).map(i -> y(ring[2 * i + 1])).summaryStatistics();
        return xs.getMax() < 0 || xs.getMin() > WIDTH || ys.getMax() < 0 || ys.getMin() > HEIGHT
                ? ""
                : IntStream.range(0, ring.length / 2)
                        .mapToObj(i -> x(ring[2 * i]) + " " + y(ring[2 * i + 1]))
                        .collect(Collectors.joining(" ", "M", "z"));
    }

    private int x(double lonDeg) {
        return (int) Math.round((lonDeg - westDeg) * perDegreeEast);
    }

    private int y(double latDeg) {
        return (int) Math.round((northDeg - latDeg) * perDegreeNorth);
    }
}
