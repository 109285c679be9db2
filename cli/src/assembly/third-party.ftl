The libraries in lib/, and their licences as each one declares them. See NOTICE for the texts.
<#list dependencyMap as entry>
<#assign library = entry.getKey()/>

${library.artifactId}-${library.version}.jar
  ${library.name!library.artifactId}<#if library.url??>, ${library.url}</#if>
  ${entry.getValue()?join("; ")}
</#list>
