package yure.geoserver.catalogue;

import java.util.Optional;
import java.util.stream.Stream;
import yure.formats.Legend;
import yure.store.Run;

/** The layers of towns and ports under a shake map, and the borders. Facilities have none, since they may be confidential. */
final class ImpactLayers {
    private static final String OF_A_RUN =
            " It is of the latest shake map, or the one chosen by DIM_RUN or TIME. Not official.";
    private static final String PEOPLE =
            " exposed_5lower to exposed_7 are the residents at that class or more on the map, and expected_ weights them by the chance.";

    private ImpactLayers() {}

    static Stream<Layer> all() {
        Optional<Run.Kind> shakeMaps = Optional.of(Run.Kind.SHAKEMAP);
        Optional<Layer.Colouring> byClass = Optional.of(new Layer.Colouring("class_from", Legend.INTENSITY));
        return Stream.of(
                new Layer.VectorLayer(
                                "impact_municipalities",
                                "市区町村別の震度と人口 / Municipalities, by intensity and people",
                                "Ranked, with their silent stations. Without an imported boundary, one is a box round its centre."
                                        + PEOPLE + OF_A_RUN,
                                "code",
                                shakeMaps,
                                Layer.Drawing.AREAS,
                                byClass)
                        .asMultipart()
                        .under(Layer.Menu.SHAKE_MAP),
                new Layer.VectorLayer(
                                "impact_prefectures",
                                "都道府県別の震度と人口 / Prefectures, by intensity and people",
                                "The sums of their municipalities." + PEOPLE + OF_A_RUN,
                                "code",
                                shakeMaps,
                                Layer.Drawing.AREAS,
                                byClass)
                        .asMultipart()
                        .under(Layer.Menu.SHAKE_MAP),
                new Layer.VectorLayer(
                                "impact_ports",
                                "港湾の震度 / Every port, by intensity",
                                "The districts and MLIT's imported ports, ranked by class, by whether level 1 was passed, by intensity and by PGV."
                                        + OF_A_RUN,
                                "port_no",
                                shakeMaps,
                                Layer.Drawing.SQUARES,
                                Optional.of(new Layer.Colouring("intensity", Legend.INTENSITY)))
                        .under(Layer.Menu.PORTS),
                new Layer.VectorLayer(
                                "prefectures",
                                "都道府県界 / Prefectures",
                                "Made with Natural Earth, 1:10 million.",
                                "code",
                                Optional.empty(),
                                Layer.Drawing.COAST,
                                Optional.empty())
                        .asMultipart(),
                new Layer.VectorLayer(
                                "municipalities",
                                "市区町村界 / Municipalities",
                                "The imported boundaries, simplified to about 40 m.",
                                "code",
                                Optional.empty(),
                                Layer.Drawing.COAST,
                                Optional.empty())
                        .asMultipart());
    }
}
