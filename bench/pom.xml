<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.eliaspostings</groupId>
    <artifactId>elias-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>elias-bench</artifactId>
  <name>Elias Postings benchmarks</name>
  <description>JMH benchmarks beside Lucene and other peers.</description>

  <dependencies>
    <dependency>
      <groupId>org.eliaspostings</groupId>
      <artifactId>elias-lucene</artifactId>
    </dependency>
  </dependencies>
</project>
