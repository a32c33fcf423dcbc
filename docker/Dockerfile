# Built from the root of the checkout. Two images come of it: `geoserver` and `publisher`.
FROM maven:3.9.9-eclipse-temurin-17 AS build
WORKDIR /yure
COPY . .
RUN mvn -B -q -Dmaven.test.skip=true -pl app -am package

FROM eclipse-temurin:17-jre-jammy AS java

# This image has the WPS extension and runs with UTF-8. Its Java is replaced, since some of its releases have only 11.
FROM kartoza/geoserver:2.27.1 AS geoserver
RUN rm -rf /opt/java/openjdk
COPY --from=java /opt/java/openjdk /opt/java/openjdk
RUN apt-get update \
    && apt-get install -y --no-install-recommends fonts-ipaexfont-gothic \
    && rm -rf /var/lib/apt/lists/*
COPY --from=build /yure/geoserver-ext/target/plugin/yure-plugin.jar /usr/local/tomcat/webapps/geoserver/WEB-INF/lib/

FROM java AS publisher
RUN apt-get update \
    && apt-get install -y --no-install-recommends fonts-ipaexfont-gothic \
    && rm -rf /var/lib/apt/lists/*
COPY --from=build /yure/app/target/yure.jar /opt/yure/
COPY --from=build /yure/app/target/lib /opt/yure/lib
USER nobody
ENTRYPOINT ["java", "-jar", "/opt/yure/yure.jar"]
