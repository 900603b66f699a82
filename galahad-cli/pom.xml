<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.galahad4j</groupId>
    <artifactId>galahad4j</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>galahad-cli</artifactId>
  <description>The galahad command</description>

  <dependencies>
    <dependency>
      <groupId>org.galahad4j</groupId>
      <artifactId>galahad-ffi</artifactId>
    </dependency>
  </dependencies>
</project>
