<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>nerode</groupId>
    <artifactId>nerode-parent</artifactId>
    <version>${revision}</version>
  </parent>

  <artifactId>nerode-page</artifactId>
  <packaging>pom</packaging>
  <name>Nerode's web page</name>

  <dependencies>
    <!-- These order the build. -->
    <dependency>
      <groupId>nerode</groupId>
      <artifactId>nerode-client</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
    </dependency>
    <dependency>
      <groupId>nerode</groupId>
      <artifactId>nerode-browser-server</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <configuration>
          <executable>npm</executable>
          <workingDirectory>${project.basedir}/..</workingDirectory>
        </configuration>
        <executions>
          <execution>
            <id>workers</id>
            <phase>package</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <commandlineArgs>run --silent package:workers</commandlineArgs>
            </configuration>
          </execution>
          <execution>
            <id>page</id>
            <phase>package</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <commandlineArgs>run --silent package:page</commandlineArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
