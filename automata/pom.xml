<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>translab</groupId>
    <artifactId>translab-parent</artifactId>
    <version>${revision}</version>
  </parent>
  <artifactId>automata</artifactId>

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
      <groupId>dk.brics</groupId>
      <artifactId>automaton</artifactId>
      <version>1.12-4</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <id>automata</id>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/automata.jar</outputFile>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>translab.automata.Automata</mainClass>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
