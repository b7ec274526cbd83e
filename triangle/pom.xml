<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>translab</groupId>
    <artifactId>translab-parent</artifactId>
    <version>${revision}</version>
  </parent>
  <artifactId>triangle</artifactId>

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
      <artifactId>jit</artifactId>
    </dependency>
    <dependency>
      <groupId>translab</groupId>
      <artifactId>jit</artifactId>
      <type>test-jar</type>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <id>triangle</id>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/triangle.jar</outputFile>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>translab.triangle.Triangle</mainClass>
                </transformer>
              </transformers>
            </configuration>
          </execution>
          <execution>
            <id>tam</id>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/tam.jar</outputFile>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>translab.triangle.Tam</mainClass>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
