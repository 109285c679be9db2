package org.eliaspostings.opensearch.cluster;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Lets k-NN 3.5 start without OpenSearch's gRPC module, which Maven lacks and no test uses. */
final class Grpc {
  /** The types in the signatures of the one k-NN class that a starting node loads for gRPC. */
  private static final List<String> TYPES =
      List.of(
          "org/opensearch/transport/grpc/spi/QueryBuilderProtoConverter",
          "org/opensearch/transport/grpc/spi/QueryBuilderProtoConverterRegistry",
          "org/opensearch/protobufs/QueryContainer",
          "org/opensearch/protobufs/QueryContainer$QueryContainerCase");

  private Grpc() {}

  static void stubOut(Path plugin) throws IOException {
    Path descriptor = plugin.resolve("plugin-descriptor.properties");
    Files.writeString(descriptor, Files.readString(descriptor).replace(",transport-grpc", ""));
    try (var jar = new ZipOutputStream(Files.newOutputStream(plugin.resolve("no-grpc.jar")))) {
      for (String type : TYPES) {
        jar.putNextEntry(new ZipEntry(type + ".class"));
        writeEmptyInterface(new DataOutputStream(jar), type);
      }
    }
  }

  private static void writeEmptyInterface(DataOutputStream out, String name) throws IOException {
    out.writeInt(0xCAFEBABE);
    out.writeInt(61); // Java 17
    out.writeShort(5); // four constants: a name and a class, twice
    int constant = 1;
    for (String type : List.of(name, "java/lang/Object")) {
      out.writeByte(1);
      out.writeUTF(type);
      out.writeByte(7);
      out.writeShort(constant);
      constant += 2;
    }
    out.writeShort(0x601); // public abstract interface
    out.writeShort(2); // this class
    out.writeShort(4); // its superclass
    out.writeLong(0); // no interfaces, fields, methods or attributes
  }
}
