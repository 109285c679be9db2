<!-- The tests put an attribute, or nothing, in place of POSTINGS and DOC_VALUES. -->
<schema name="articles" version="1.7">
  <fieldType name="long" class="solr.LongPointField"/>
  <fieldType name="key" class="solr.StrField" docValues="false" uninvertible="true" POSTINGS/>
  <fieldType name="keyword" class="solr.StrField" docValues="true" POSTINGS DOC_VALUES/>
  <fieldType name="text" class="solr.TextField" POSTINGS>
    <analyzer>
      <tokenizer name="standard"/>
    </analyzer>
  </fieldType>

  <field name="_version_" type="long" indexed="false" stored="false"/>
  <field name="id" type="key" required="true"/>
  <field name="tag" type="key" multiValued="true"/>
  <field name="slug" type="keyword"/>
  <field name="topics" type="keyword" multiValued="true"/>
  <field name="shelf" type="keyword" indexed="false"/>
  <field name="title" type="text"/>
  <field name="body" type="text" storeOffsetsWithPositions="true"/>
  <uniqueKey>id</uniqueKey>
</schema>
