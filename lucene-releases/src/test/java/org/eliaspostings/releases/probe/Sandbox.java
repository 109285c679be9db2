package org.eliaspostings.releases.probe;

import java.io.FilePermission;
import java.security.Permission;
import java.security.Policy;
import java.security.ProtectionDomain;
import java.util.PropertyPermission;

/** Solr 9 and OpenSearch 2 run our jars under a security manager. */
@SuppressWarnings("removal")
final class Sandbox extends Policy {
  /** Leaves our jars only files and properties, on the one Java that lets a program do this. */
  static void enterOnJava17() {
    if (Runtime.version().feature() == 17) {
      Policy.setPolicy(new Sandbox());
      System.setSecurityManager(new SecurityManager());
    }
  }

  @Override
  public boolean implies(ProtectionDomain domain, Permission permission) {
    return permission instanceof FilePermission
        || permission instanceof PropertyPermission
        || !String.valueOf(domain.getCodeSource()).contains("/target/lib/");
  }
}
