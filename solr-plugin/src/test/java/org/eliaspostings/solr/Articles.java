package org.eliaspostings.solr;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded documents whose words, w0 and up, have a skewed frequency; and requests that fit them. */
final class Articles {
  private static final int WORDS = 3000;

  /** The parameters of each request to /select. Each one finds something. */
  static final List<List<String>> REQUESTS =
      List.of(
          List.of("q=body:w1"),
          List.of("q=body:w700"),
          List.of("q=body:(+w1 +w9 -w3)"),
          List.of("q=body:(w2 w40 w500) title:w5", "minExactCount=10"),
          List.of("q=body:\"w1 w2\""),
          List.of("q=body:\"w3 w10\"~4"),
          List.of("q=body:w12*"),
          List.of("q=body:w*77"),
          List.of("q=body:w1234~1"),
          List.of("q=body:/w[2-4]0+/"),
          List.of("q=id:[a100 TO a200]"),
          List.of("q={!terms f=tag}t3,t17,none"),
          List.of("q=w4 w8", "defType=edismax", "qf=title^2 body", "pf=body", "fq=tag:t1"),
          List.of("q=body:w2", "facet=true", "facet.field=tag", "facet.method=enum"),
          List.of("q=body:w5", "facet=true", "facet.field=tag", "facet.method=fc"),
          List.of("q=*:*", "json.facet={tags:{type:terms,field:tag,limit:-1,method:uif}}"),
          List.of("q=body:w3", "facet=true", "facet.field=topics", "facet.field=shelf"),
          List.of("q=body:w6", "facet=true", "facet.field=topics", "facet.prefix=t1"),
          List.of(
              "q=*:*", "json.facet={t:{type:terms,field:topics,limit:-1,facet:{n:'max(slug)'}}}"),
          List.of("q=body:w2", "sort=slug desc,id asc", "fl=slug,topics,shelf"),
          List.of("q=shelf:[t2 TO t4]", "sort=shelf desc,id asc"),
          List.of("q=body:(w20 \"w1 w3\")", "hl=true", "hl.fl=body", "hl.offsetSource=POSTINGS"),
          List.of("q=title:w6*", "hl=true", "hl.fl=title", "hl.method=original"));

  private Articles() {}

  /** Articles with the IDs from a{@code from} up to a{@code to}; the edition changes their text. */
  static List<Map<String, Object>> range(int from, int to, int edition) {
    var random = new Random(31L * from + edition);
    return IntStream.range(from, to)
        .mapToObj(
            number ->
                Map.<String, Object>of(
                    "id", "a" + number,
                    "tag", List.of("t" + skewed(random, 40), "t" + skewed(random, 40)),
                    "slug", Long.toHexString(random.nextLong()),
                    "topics", List.of("t" + skewed(random, 90), "t" + skewed(random, 90)),
                    "shelf", "t" + skewed(random, 9),
                    "title", text(random, 4),
                    "body", text(random, 5 + random.nextInt(60))))
        .toList();
  }

  private static String text(Random random, int words) {
    return Stream.generate(() -> "w" + skewed(random, WORDS))
        .limit(words)
        .collect(Collectors.joining(" "));
  }

  private static int skewed(Random random, int limit) {
    return (int) Math.pow(limit, random.nextDouble());
  }
}
