<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.eliaspostings</groupId>
    <artifactId>elias-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>elias-opensearch</artifactId>
  <name>Elias Postings for OpenSearch</name>
  <description>Index codecs that store postings and keywords in the Elias104 format.</description>

  <properties>
    <!-- scripts/opensearch sets all of these to build for another release. -->
    <opensearch.version>3.9.0</opensearch.version>
    <opensearch.lucene>10.5.1</opensearch.lucene>
    <opensearch.java>21</opensearch.java>
    <opensearch.target>target</opensearch.target>

    <lucene.version>${opensearch.lucene}</lucene.version>
    <plugin.class>EliasPlugin</plugin.class>
    <other.plugin.class>CodecServicePlugin</other.plugin.class>
    <!-- Tests with this tag need builds for other releases: see scripts/opensearch matrix. -->
    <it.excludedGroups>matrix</it.excludedGroups>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.eliaspostings</groupId>
      <artifactId>elias-lucene</artifactId>
      <exclusions>
        <!-- The node refuses a plugin with a second copy of any class. -->
        <exclusion>
          <groupId>org.apache.lucene</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>

    <!-- The provided scope stays out of the zip. With the profile below, it is a whole node. -->
    <dependency>
      <groupId>org.apache.lucene</groupId>
      <artifactId>lucene-core</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.opensearch</groupId>
      <artifactId>opensearch</artifactId>
      <version>${opensearch.version}</version>
      <scope>provided</scope>
    </dependency>

    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>2.23.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <directory>${project.basedir}/${opensearch.target}</directory>
    <testResources>
      <testResource>
        <directory>src/test/resources</directory>
        <filtering>true</filtering>
      </testResource>
    </testResources>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <!-- JDK 21 would run the annotation processors in the node's jars. -->
          <proc>none</proc>
          <release>${opensearch.java}</release>
          <testRelease>21</testRelease>
          <excludes>
            <exclude>**/${other.plugin.class}.java</exclude>
          </excludes>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <executions>
          <execution>
            <id>plugin-zip</id>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <appendAssemblyId>false</appendAssemblyId>
              <descriptors>
                <descriptor>src/main/assembly/plugin.xml</descriptor>
              </descriptors>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>node-classpath</id>
            <phase>package</phase>
            <goals>
              <goal>build-classpath</goal>
            </goals>
            <configuration>
              <includeScope>provided</includeScope>
              <outputFile>${project.build.directory}/node.classpath</outputFile>
            </configuration>
          </execution>
          <execution>
            <id>tools-classpath</id>
            <phase>package</phase>
            <goals>
              <goal>build-classpath</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/tools.classpath</outputFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Maven has no distribution of this release, so the tests assemble a node from these. -->
    <profile>
      <id>node</id>
      <activation>
        <property>
          <name>!no.node</name>
        </property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>org.opensearch</groupId>
          <artifactId>opensearch-plugin-classloader</artifactId>
          <version>${opensearch.version}</version>
          <scope>provided</scope>
        </dependency>
        <dependency>
          <groupId>org.opensearch.plugin</groupId>
          <artifactId>transport-netty4-client</artifactId>
          <version>${opensearch.version}</version>
          <scope>provided</scope>
        </dependency>
        <dependency>
          <groupId>org.apache.logging.log4j</groupId>
          <artifactId>log4j-core</artifactId>
          <version>2.25.5</version>
          <scope>provided</scope>
        </dependency>
        <dependency>
          <groupId>org.locationtech.spatial4j</groupId>
          <artifactId>spatial4j</artifactId>
          <version>0.7</version>
          <scope>provided</scope>
        </dependency>
        <dependency>
          <groupId>org.locationtech.jts</groupId>
          <artifactId>jts-core</artifactId>
          <version>1.15.0</version>
          <scope>provided</scope>
        </dependency>
        <dependency>
          <groupId>org.opensearch</groupId>
          <artifactId>opensearch-agent-bootstrap</artifactId>
          <version>${opensearch.version}</version>
          <scope>provided</scope>
        </dependency>
      </dependencies>
    </profile>

    <!-- For the releases before 3.5, which lack EnginePlugin.getAdditionalCodecs. -->
    <profile>
      <id>codec-service</id>
      <properties>
        <plugin.class>CodecServicePlugin</plugin.class>
        <other.plugin.class>EliasPlugin</other.plugin.class>
      </properties>
    </profile>

    <profile>
      <id>integration</id>
      <dependencies>
        <!-- Only so that it is built first: the tests run the command in a process of its own. -->
        <dependency>
          <groupId>org.eliaspostings</groupId>
          <artifactId>elias-cli</artifactId>
          <version>${project.version}</version>
          <type>pom</type>
          <scope>test</scope>
          <exclusions>
            <exclusion>
              <groupId>*</groupId>
              <artifactId>*</artifactId>
            </exclusion>
          </exclusions>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-failsafe-plugin</artifactId>
            <configuration>
              <argLine>${test.jvm} -XX:TieredStopAtLevel=1</argLine>
              <excludedGroups>${it.excludedGroups}</excludedGroups>
              <forkedProcessTimeoutInSeconds>900</forkedProcessTimeoutInSeconds>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>integration-test</goal>
                  <goal>verify</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
