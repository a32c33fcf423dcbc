# PostGIS, GeoServer with the plug-in, and a publisher that runs once. See docs/geoserver.md.
x-yure: &yure
  YURE_DB_URL: postgresql://yure@postgis:5432/yure
  YURE_DB_PASSWORD: ${YURE_DB_PASSWORD:?set a password for the database}
  GEOSERVER_ADMIN_USER: admin
  GEOSERVER_ADMIN_PASSWORD: ${GEOSERVER_ADMIN_PASSWORD:?set a password for GeoServer's administrator}

services:
  postgis:
    image: postgis/postgis:15-3.5
    command: postgres -c jit=off -c maintenance_work_mem=256MB -c max_wal_size=4GB
    shm_size: 512m
    environment:
      POSTGRES_DB: yure
      POSTGRES_PASSWORD: ${YURE_DB_PASSWORD:?set a password for the database}
      YURE_DB_PASSWORD: ${YURE_DB_PASSWORD:?set a password for the database}
    volumes:
      - database:/var/lib/postgresql/data
      - ./database.sql:/docker-entrypoint-initdb.d/20_yure.sql:ro
      - ./lock-superuser.sql:/docker-entrypoint-initdb.d/30_yure.sql:ro
    healthcheck:
      # Over TCP, which is closed while the image is still setting the database up.
      test: pg_isready -h 127.0.0.1 -U yure
      interval: 5s
      retries: 30
    restart: unless-stopped

  geoserver:
    build:
      context: ..
      dockerfile: docker/Dockerfile
      target: geoserver
    environment:
      <<: *yure
      EXTRA_JAVA_OPTS: -Xms512m -Xmx4g -XX:FreqInlineSize=100 -XX:InlineSmallCode=1000 -Dgeoserver.csp.remoteResources=https://cyberjapandata.gsi.go.jp
      SKIP_DEMO_DATA: "true"
      RUN_UNPRIVILEGED: "true"
    ports:
      - 127.0.0.1:8080:8080
    volumes:
      - geoserver:/opt/geoserver_data
    depends_on:
      postgis:
        condition: service_healthy
    healthcheck:
      test: curl -fsS -o /dev/null "http://localhost:8080/geoserver/ows?service=WPS&request=GetCapabilities"
      interval: 10s
      retries: 60
    restart: unless-stopped

  publisher:
    build:
      context: ..
      dockerfile: docker/Dockerfile
      target: publisher
    command: publish --geoserver http://geoserver:8080/geoserver
    environment: *yure
    depends_on:
      geoserver:
        condition: service_healthy

volumes:
  database:
  geoserver:
