package yure.app.host;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import yure.geoserver.catalogue.Layer;
import yure.geoserver.catalogue.Layer.Drawing;
import yure.geoserver.catalogue.Layer.RasterLayer;
import yure.geoserver.catalogue.Layer.VectorLayer;
import yure.kernels.groundmotion.Measure;
import yure.kernels.mesh.MeshBox;
import yure.kernels.mesh.MeshCell;
import yure.store.Run;

/**
 * The catalogue as a MapServer map file, for one request. No text of a user's goes into it unchecked.
 *
 * @param runs the run that each layer shows, by name; a layer that has none is absent
 * @param rasters the file of each raster layer that has a run and is to be read; the others read the blank one
 * @param advertised the runs to list as dimensions. Only capabilities list any: MapServer would try to filter by them.
 * @param countAll whether WFS says how many features match when it returns fewer
 * @param order SQL for the columns that WFS sorts by, each followed by a comma. MapServer would sort them as text.
 */
record MapFile(
        String serviceUrl,
        Path fontSet,
        List<Layer> layers,
        Map<String, Run> runs,
        Map<String, Path> rasters,
        Path blank,
        List<Run> advertised,
        boolean countAll,
        String order) {
    static final String ROOT_LAYER = "yure";

    String text() {
        return """
                MAP
                  NAME "%s"
                  EXTENT 122 20 154 46
                  UNITS DD
                  MAXSIZE 8192
                  PROJECTION "init=epsg:6668" END
                  FONTSET "%s"
                  SYMBOL NAME "circle" TYPE ELLIPSE FILLED TRUE POINTS 1 1 END END
                  SYMBOL NAME "square" TYPE VECTOR FILLED TRUE POINTS 0 0 0 1 1 1 1 0 0 0 END END
                  SYMBOL NAME "star" TYPE VECTOR FILLED TRUE
                    POINTS 0 .375 .35 .375 .5 0 .65 .375 1 .375 .75 .625 .875 1 .5 .75 .125 1 .25 .625 0 .375 END
                  END
                  LEGEND KEYSIZE 22 14 LABEL FONT "japanese" SIZE 10 COLOR "#222222" END END
                  OUTPUTFORMAT NAME "png" DRIVER "AGG/PNG" MIMETYPE "image/png" IMAGEMODE RGB END
                  OUTPUTFORMAT NAME "GTiff" DRIVER "GDAL/GTiff" MIMETYPE "image/tiff" IMAGEMODE FLOAT32 EXTENSION "tif"
                    FORMATOPTION "COMPRESS=DEFLATE" FORMATOPTION "NULLVALUE=-9999"
                  END
                  OUTPUTFORMAT NAME "geojson" DRIVER "OGR/GeoJSON" MIMETYPE "application/json"
                    FORMATOPTION "STORAGE=stream" FORMATOPTION "FORM=simple" FORMATOPTION "LCO:COORDINATE_PRECISION=7"
                    FORMATOPTION "USE_FEATUREID=false"
                  END
                  OUTPUTFORMAT NAME "csv" DRIVER "OGR/CSV" MIMETYPE "text/csv"
                    FORMATOPTION "STORAGE=memory" FORMATOPTION "FORM=simple" FORMATOPTION "LCO:GEOMETRY=AS_WKT"
                    FORMATOPTION "FILENAME=features.csv"
                  END
                  OUTPUTFORMAT NAME "SHAPE-ZIP" DRIVER "OGR/ESRI Shapefile" MIMETYPE "application/zip"
                    FORMATOPTION "STORAGE=filesystem" FORMATOPTION "FORM=zip" FORMATOPTION "LCO:ENCODING=UTF-8"
                    FORMATOPTION "LCO:RESIZE=YES" FORMATOPTION "FILENAME=features.zip"
                  END
                  OUTPUTFORMAT NAME "gpkg" DRIVER "OGR/GPKG" MIMETYPE "application/geopackage+sqlite3"
                    FORMATOPTION "STORAGE=filesystem" FORMATOPTION "FORM=simple" FORMATOPTION "LCO:FID=gpkg_fid"
                    FORMATOPTION "FILENAME=features.gpkg"
                  END
                  CONFIG "OGR_SQLITE_SYNCHRONOUS" "OFF"
                  CONFIG "OGR_SQLITE_JOURNAL" "OFF"
                  WEB TEMPPATH "%7$s/" METADATA
                    "ows_title" "Yure: 地震ハザード / Japanese seismic hazard"
                    "ows_keywordlist" "earthquake,hazard,Japan"
                    "ows_onlineresource" "%s?"
                    "ows_enable_request" "*"
                    "ows_srs" "EPSG:6668 EPSG:4326 EPSG:3857"
                    "wms_srs" "EPSG:6668 EPSG:4326 EPSG:3857 CRS:84"
                    "wms_getfeatureinfo_formatlist" "application/json"
                    "wfs_getfeature_formatlist" "geojson,csv,SHAPE-ZIP,gpkg"
                    "wfs_namespace_prefix" "%4$s"
                    "wfs_namespace_uri" "http://%4$s"
                    "wfs_maxfeatures" "1000000"
                    "wfs_compute_number_matched" "%6$s"
                  END END
                %5$sEND
                """.formatted(
                        ROOT_LAYER,
                        fontSet,
                        serviceUrl,
                        Layer.WORKSPACE,
                        layers.stream().map(this::layer).collect(Collectors.joining()),
                        countAll,
                        fontSet.getParent());
    }

    private String layer(Layer layer) {
        return """
                LAYER
                  NAME "%1$s"
                  STATUS ON
                  EXTENT 122 20 154 46
                  PROJECTION "init=epsg:6668" END
                  TEMPLATE "queryable"
                  CLASSGROUP "%1$s"
                  METADATA "ows_title" "%2$s" "ows_abstract" "%3$s" "ows_keywordlist" "%1$s" "ows_include_items" "all" "gml_include_items" "all" END
                  %5$s
                %4$sEND
                """.formatted(
                layer.name(),
                layer.title(),
                layer.creditedDescription(),
                layer instanceof RasterLayer raster ? raster(raster) : vector((VectorLayer) layer),
                layer.credit().isEmpty() ? "" : "METADATA \"wms_attribution_title\" \"" + layer.credit() + "\" END");
    }

    private String raster(RasterLayer layer) {
        MeshBox box = Optional.ofNullable(runs.get(layer.name())).map(Run::box).orElse(MeshBox.JAPAN);
        return """
                TYPE RASTER
                DATA "%s"
                PROCESSING "RESAMPLE=NEAREST"
                TOLERANCE 0
                %s
                METADATA "wcs_extent" "%s" "wcs_resolution" "%s %s" "wcs_bandcount" "1" "wcs_imagemode" "FLOAT32" END
                METADATA "wcs_band_names" "%s" "wcs_band_uom" "%s" "wcs_nilvalues" "-9999" "wcs_nilvalues_reasons" "unknown" END
                METADATA "wcs_formats" "GTiff" "wcs_native_format" "image/tiff" %s END
                %s
                """.formatted(
                        rasters.getOrDefault(layer.name(), blank),
                        MapStyles.buckets(layer.legend()),
                        box.westDeg() + " " + box.southDeg() + " " + box.eastDeg() + " " + box.northDeg(),
                        1.0 / MeshCell.COLUMNS_PER_DEGREE,
                        1.0 / MeshCell.ROWS_PER_DEGREE,
                        layer.stored(),
                        layer.unit(),
                        dimensions(advertised.stream()
                                .filter(run -> run.kind() == layer.kind())
                                .toList()),
                        MapStyles.of(layer));
    }

    private static String dimensions(List<Run> listed) {
        if (listed.isEmpty()) {
            return "";
        }
        List<String> times = listed.stream()
                .filter(Run::isCurrent)
                .flatMap(run -> run.originTime().stream())
                .map(Instant::toString)
                .toList();
        String time = times.isEmpty()
                ? ""
                : "\"wms_timeitem\" \"time\" \"wms_timeextent\" \"%s\" \"wms_timedefault\" \"%s\""
                        .formatted(String.join(",", new TreeSet<>(times)), times.get(0));
        return """
                "wms_dimensionlist" "RUN" "wms_RUN_item" "run" "wms_RUN_units" "" "wms_RUN_default" "%s" "wms_RUN_extent" "%1$s,%s,main" %s
                """.formatted(Run.LATEST, listed.stream().map(Run::name).collect(Collectors.joining(",")), time);
    }

    private String vector(VectorLayer layer) {
        String geometry = (layer.multipart() ? "multi" : "") + shape(layer.drawing());
        // Sorted, so that pages neither overlap nor skip. MapServer takes an id that looks like a number for one.
        return """
                CONNECTIONTYPE POSTGIS
                CONNECTION "fallback_application_name=yure"
                PROCESSING "CLOSE_CONNECTION=DEFER"
                DATA "geom FROM (SELECT *, %3$s::bigint AS id FROM yure.%1$s %2$s ORDER BY %8$s%3$s) AS q USING UNIQUE %3$s USING SRID=6668"
                METADATA "gml_featureid" "id" "gml_exclude_items" "id" %9$s END
                METADATA "gml_types" "auto" "gml_geometries" "geom" "wfs_geomtype" "%4$s" "gml_geom_type" "%7$s" END
                TYPE %5$s
                %6$s
                """.formatted(
                        layer.name(),
                        layer.runs().isEmpty()
                                ? ""
                                : "WHERE run_id = "
                                        + Optional.ofNullable(runs.get(layer.name()))
                                                .map(Run::id)
                                                .orElse(0),
                        layer.key(),
                        geometry.replace("line", "linestring"),
                        shape(layer.drawing()),
                        MapStyles.of(layer),
                        geometry,
                        order,
                        // Left to itself, MapServer takes these for integers, and writes every one as 0.
                        Stream.of(Measure.values())
                                .map(measure -> "\"gml_" + measure.key() + "_used_type\" \"Character\"")
                                .collect(Collectors.joining(" ")));
    }

    private static String shape(Drawing drawing) {
        return switch (drawing) {
            case CELLS, AREAS -> "polygon";
            case DOTS, STATIONS, SQUARES, STARS -> "point";
            case LINES, COAST, EXTENTS -> "line";
        };
    }
}
