<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>translab</groupId>
    <artifactId>translab-parent</artifactId>
    <version>${revision}</version>
  </parent>
  <artifactId>grammar</artifactId>

  <dependencies>
    <dependency>
      <groupId>translab</groupId>
      <artifactId>shared-support</artifactId>
    </dependency>
    <dependency>
      <groupId>translab</groupId>
      <artifactId>shared-support</artifactId>
      <type>test-jar</type>
    </dependency>
    <dependency>
      <groupId>translab</groupId>
      <artifactId>automata</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>net.java.dev.javacc</groupId>
      <artifactId>javacc</artifactId>
      <version>7.0.13</version>
      <exclusions>
        <exclusion>
          <groupId>junit</groupId>
          <artifactId>junit</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
    </dependency>
  </dependencies>
</project>
