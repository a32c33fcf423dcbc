-- Run once by a superuser, with psql, in an empty database. Yure then needs no superuser, and makes no role itself.
\getenv password YURE_DB_PASSWORD
SELECT encode(sha256(convert_to('reader:' || :'password', 'UTF8')), 'hex') AS reader_password \gset

CREATE EXTENSION IF NOT EXISTS postgis WITH SCHEMA public;
CREATE EXTENSION IF NOT EXISTS postgis_raster WITH SCHEMA public;

CREATE ROLE yure LOGIN PASSWORD :'password';
CREATE ROLE yure_reader LOGIN PASSWORD :'reader_password';
ALTER DATABASE :"DBNAME" OWNER TO yure;
