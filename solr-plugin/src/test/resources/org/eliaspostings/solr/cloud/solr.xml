<solr>
  <str name="allowPaths">${solr.allowPaths}</str>
  <solrcloud>
    <str name="host">127.0.0.1</str>
    <int name="hostPort">${jetty.port}</int>
    <str name="hostContext">solr</str>
  </solrcloud>
  <metrics enabled="false"/>
</solr>
