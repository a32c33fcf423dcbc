<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>yure</groupId>
    <artifactId>yure</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>yure-formats</artifactId>

  <dependencies>
    <dependency>
      <groupId>yure</groupId>
      <artifactId>yure-kernels</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
      <version>4.1.0</version>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <version>2.15.0</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>../data</directory>
        <targetPath>yure/data</targetPath>
        <excludes>
          <exclude>README.md</exclude>
        </excludes>
      </resource>
      <resource>
        <directory>../styles</directory>
        <targetPath>yure/styles</targetPath>
        <includes>
          <include>*.csv</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
