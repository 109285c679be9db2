package org.eliaspostings.lucene.api;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import org.eliaspostings.Coding;
import org.eliaspostings.lucene.Elias104PostingsFormat;

/** The packages that the two libraries on the class path export to everyone. */
final class ExportedApi {
  /** A file for each release. */
  static final Path LISTINGS = Path.of("src", "test", "api");

  private ExportedApi() {}

  /** Returns a line for each export, and the lines that describe each visible class in them. */
  static SortedSet<String> facts(Function<Class<?>, SortedSet<String>> describe)
      throws IOException, ClassNotFoundException {
    SortedSet<String> facts = new TreeSet<>();
    for (Class<?> member : List.of(Coding.class, Elias104PostingsFormat.class)) {
      var code = URI.create(member.getProtectionDomain().getCodeSource().getLocation().toString());
      ModuleReference module = ModuleFinder.of(Path.of(code)).findAll().iterator().next();
      for (ModuleDescriptor.Exports export : module.descriptor().exports()) {
        if (!export.isQualified()) {
          facts.add("module " + module.descriptor().name() + ": exports " + export.source());
          for (String name : classesIn(module, export.source())) {
            Class<?> type = Class.forName(name, false, member.getClassLoader());
            if (isVisible(type)) {
              facts.addAll(describe.apply(type));
            }
          }
        }
      }
    }
    return facts;
  }

  private static List<String> classesIn(ModuleReference module, String packageName)
      throws IOException {
    try (ModuleReader files = module.open()) {
      return files
          .list()
          .filter(file -> file.matches(packageName.replace('.', '/') + "/[^/-]+\\.class"))
          .map(file -> file.replaceFirst("\\.class$", "").replace('/', '.'))
          .toList();
    }
  }

  private static boolean isVisible(Class<?> type) {
    return type == null
        || (ApiFacts.isVisible(type.getModifiers()) && isVisible(type.getEnclosingClass()));
  }
}
