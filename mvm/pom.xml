<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>translab</groupId>
    <artifactId>translab-parent</artifactId>
    <version>${revision}</version>
  </parent>
  <artifactId>mvm</artifactId>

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
            <id>mvmasm</id>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/mvmasm.jar</outputFile>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>translab.mvm.MvmAsm</mainClass>
                </transformer>
              </transformers>
            </configuration>
          </execution>
          <execution>
            <id>mvmsim</id>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/mvmsim.jar</outputFile>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>translab.mvm.MvmSim</mainClass>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
