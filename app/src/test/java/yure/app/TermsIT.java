package yure.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import yure.geoserver.publish.ServerCheck;
import yure.store.DataSets;
import yure.testing.Project;

/** Credits, and the ground that J-SHIS does not let be passed on. */
class TermsIT {
    private static final Service SERVICE = Service.get();
    private static final String BOX = "139.4,35.6,139.5,35.7";

    @ParameterizedTest
    @CsvSource({"WMS, 1.3.0", "WFS, 2.0.0"})
    void capabilitiesCreditThePublishers(String service, String version) {
        assertThat(SERVICE.text("service=" + service + "&version=" + version + "&request=GetCapabilities"))
                .contains("出典：防災科研 J-SHIS、気象庁のデータを加工して作成", "国土交通省");
    }

    @Test
    void oneSettingWithholdsAvs30OnEveryRoute() throws IOException {
        String hazard = "&DIM_RUN=" + SERVICE.store("HazardMap", Map.of("bbox", BOX));
        Map<String, Object> event = Map.of("event", Project.RUPTURE, "stations", Project.STATIONS, "bbox", BOX);
        String shakeMap = "&DIM_RUN=" + SERVICE.store(event);
        String picture = "service=WMS&version=1.1.1&srs=EPSG:6668&width=9&height=9&format=image/png&styles=&bbox=" + BOX
                + hazard;
        Supplier<List<Boolean>> given = () -> {
            List<Boolean> routes = new ArrayList<>();
            for (String layer : List.of("avs30", "amplification")) {
                Stream.of(
                                picture + "&request=GetMap&layers=" + layer,
                                picture + "&request=GetFeatureInfo&x=4&y=4&info_format=application/json&layers=" + layer
                                        + "&query_layers=" + layer,
                                "service=WCS&version=2.0.1&request=GetCoverage&format=image/tiff&subset=Long(139.4,139.5)&subset=Lat(35.6,35.7)&coverageId=hazard__"
                                        + layer)
                        .forEach(query -> routes.add(!SERVICE.text(query).contains("withholds AVS30")));
                byte[] tile = Service.fetch(SERVICE.base() + "/gwc/service/wmts/rest/hazard:" + layer
                        + "/WebMercatorQuad/10/403/908?format=image/png" + hazard);
                routes.add(tile[1] == 'P');
                routes.add(
                        has(SERVICE.features("hazard_mesh", "&count=1" + hazard).get(0), layer));
            }
            routes.add(
                    has(SERVICE.features("shakemap_mesh", "&count=1" + shakeMap).get(0), "avs30"));
            routes.add(has(
                    SERVICE.features("shakemap_stations", "&count=1" + shakeMap).get(0), "avs30"));
            String stations = SERVICE.post(
                    Service.ANONYMOUS, Service.execute(event, false).replace(">summary<", ">stations<"));
            // GeoServer answers any request for raw output with the summary.
            routes.add(
                    stations.startsWith("{")
                            ? !stations.contains("withholds")
                            : !stations.lines()
                                    .toList()
                                    .get(1)
                                    .split(",", -1)[3]
                                    .isEmpty());
            String outputs = SERVICE.post(
                    Service.ANONYMOUS,
                    Service.execute("HazardMap", Map.of("bbox", BOX), false)
                            .replaceFirst("<wps:ResponseForm>.*</wps:ResponseForm>", ""));
            assertThat(outputs).contains("probability_6lower");
            routes.add(outputs.matches("(?s).*Identifier>avs30<.*SUkq.*"));
            return routes;
        };
        assertThat(given.get()).containsOnly(true);
        try {
            assertThat(SERVICE.yure("settings", "--withhold-avs30", "on").ok()).contains("withhold-avs30 on");
            assertThat(given.get()).containsOnly(false);
            assertThat(SERVICE.map("hazard_probability_6lower", "&srs=EPSG:6668&width=9&height=9&bbox=" + BOX + hazard)
                            .getRGB(4, 4))
                    .isNotZero();
            assertThat(new ServerCheck(URI.create(SERVICE.base())).findings(List.of()))
                    .allMatch(ServerCheck.Finding::sound);
        } finally {
            new DataSets(SERVICE.database).withholdAvs30(false);
        }
    }

    private static boolean has(JsonObject properties, String name) {
        return properties.has(name)
                && !properties.get(name).isJsonNull()
                && !properties.get(name).getAsString().isEmpty();
    }
}
