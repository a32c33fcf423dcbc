# Built from the root of the checkout. Two images come of it: `geoserver` and `publisher`.
FROM maven:3.9.9-eclipse-temurin-17 AS build
WORKDIR /yure
COPY . .
RUN mvn -B -q -Dmaven.test.skip=true -pl app -am package

# The GeoServer project's own image. Earlier versions have critical security holes.
FROM docker.osgeo.org/geoserver:2.27.7 AS geoserver
RUN apt-get update \
    && apt-get install -y --no-install-recommends fonts-ipaexfont-gothic \
    && rm -rf /var/lib/apt/lists/*
# Fetched now, so that a start needs no network. The script does not fail when a download does.
RUN INSTALL_EXTENSIONS=true STABLE_EXTENSIONS=wps,geopkg-output bash /opt/install-extensions.sh; \
    ls "$GEOSERVER_LIB_DIR"/gs-wps-core-*.jar "$GEOSERVER_LIB_DIR"/gs-geopkg-output-*.jar
COPY --from=build /yure/geoserver-ext/target/plugin/yure-plugin.jar /usr/local/tomcat/webapps/geoserver/WEB-INF/lib/
COPY docker/start-geoserver.sh /opt/
ENTRYPOINT ["bash", "/opt/start-geoserver.sh"]

FROM eclipse-temurin:17.0.14_7-jre-jammy AS publisher
RUN apt-get update \
    && apt-get install -y --no-install-recommends fonts-ipaexfont-gothic \
    && rm -rf /var/lib/apt/lists/*
COPY --from=build /yure/app/target/yure.jar /opt/yure/
COPY --from=build /yure/app/target/lib /opt/yure/lib
ENV LC_ALL=C.UTF-8
USER nobody
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=50", "-jar", "/opt/yure/yure.jar"]
