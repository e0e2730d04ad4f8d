package io.roundwise.internal.input;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.testing.Setup;
import io.roundwise.internal.testing.TestCluster;
import io.roundwise.mpc.InputException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Graphs as other programs save them. {@link Read#files} says how the texts are written. */
class SavedGraphsTest {
  private static final String LONG_PATH =
      IntStream.range(1, 400).mapToObj(i -> i + "," + (i + 1) + "/").collect(joining());

  private static Read read(String text, String options) {
    TestCluster cluster = TestCluster.inProcess(Setup.withSpace(100_000).withTasks(40, 2));
    return Read.of(cluster, Read.files(cluster, text), Read.options(options));
  }

  private static String graph(Read read) {
    return String.join(" ", read.graph()).replace('|', '-');
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~ ",
      quoteCharacter = '`',
      textBlock =
          """
      p,match_weight,id_l,id_r/0.9,2.5,4,7/0.8,3,7,9/0.7,1.5,4,9 ~ `` ~ 'match_weight' for the weight
      A.id,B.id,score/4,7,2.5/7,9,3/4,9,1.5 ~ `` ~ 'score' for the weight
      name_l,name_r,key_l,key_r,dist/a,b,4,7,2.5/b,c,7,9,3/a,c,4,9,1.5 ~ `` ~ Left out the columns 'name_l' and 'name_r'
      :END_ID,cost:float,:START_ID/4,2.5,7/7,3,9/4,1.5,9 ~ `` ~ 'cost:float' for the weight
      osmid,u,v,length/100,4,7,2.5/101,7,9,3/102,4,9,1.5 ~ `` ~ Left out the column 'osmid'
      when,payer,payee,amount/2024-01-02,4,7,$2.50/2024-01-03,7,9,$3/2024-01-03,4,9,$1.50 ~ `` ~ 'payer' and 'payee' for the ends
      datasetA.id,datasetA.text,datasetB.id,datasetB.text,distCol/4,p,7,q,2.5/7,q,9,r,3/4,p,9,r,1.5 ~ `` ~ 'datasetA.id' and 'datasetB.id' for the ends
      id,name,id_right,name_right,score/4,p,7,q,2.5/7,q,9,r,3/4,p,9,r,1.5 ~ `` ~ 'id' and 'id_right' for the ends
      n.id,n.name,m.id,m.name,r.weight/4,p,7,q,2.5/9,r,4,p,1.5/7,q,9,r,3 ~ `` ~ 'n.id' and 'm.id' for the ends
      txn,payer,payee,amount/T1,4,7,2.5/T2,7,9,3/T3,4,9,1.5 ~ `` ~ 'payer' and 'payee' for the ends
      level_0,level_1,0/4,7,2.5/7,9,3/4,9,1.5 ~ `` ~ a header
      ,,0/4,7,2.5/7,9,3/4,9,1.5 ~ `` ~ a header
      2.5 4 7/3.0 7 9/1.5 4 9 ~ `` ~ number 2 and number 3 for the ends
      4 near 7 2.5/7 near 9 3/4 near 9 1.5 ~ `` ~ Left out the column number 2
      "from" "to" "w"/"1" 4 7 2.5/"2" 7 9 3/"3" 4 9 1.5 ~ `` ~ a header
      ,0,1,2/0,4,7,2.5/1,7,9,3/2,4,9,1.5 ~ `` ~ a header
      ,source,target,weight/,4,7,2.5/,7,9,3/,4,9,1.5 ~ `` ~ a header
      `# time src dst weight/5 4 7 2.5/6 7 9 3/7 4 9 1.5` ~ `` ~ for the columns' names
      `# source to target/4 7 2.5/7 9 3/4 9 1.5` ~ `` ~ Left out 1 comment
      4,7,2.5/7,9,3/#7,8,1/4,9,1.5 ~ `` ~ 1 comment that looks like a row
      4 7 2.5 # near/7 9 3/4 9 1.5/EOF ~ `` ~ 1 comment and 1 rule or footer
      src,dst,weight/,,-/4,7,2.5/7,9,3/4,9,1.5/(3 rows) ~ `` ~ for units
      src,dst,weight/4,7,2.5/src,dst,weight/7,9,3/4,9,1.5 ~ `` ~ 1 repeat of the header
      src,dst,weight/4,7,2.5/7,9,3/4,9,1.5/Total,,7 ~ skip-missing ~ 1 row of totals
      `src | dst | w/----+-----+---/  4 |   7 | 2.5/  7 |   9 | 3/  4 |   9 | 1.5/(3 rows)` ~ `` ~ 2 rules and footers
      `+---+---+---+/|src|dst|w|/+---+---+---+/|4|7|2.5|/|7|9|3|/|4|9|1.5|/+---+---+---+` ~ `` ~ rules and footers
      sep=;/from;to;km/4;7;2,5/7;9;3/4;9;1,5 ~ `` ~ a comma for the decimal mark
      4.0,7.0,2.5/7.0,9e0,3/4.000000e+00,9,1.5 ~ `` ~ 5 ids such as 7.0
      (4,7,2.5)/(7,9,3)/(4,9,1.5) ~ `` ~ 3 edges
      [[4, 7, 2.5],/ [7, 9, 3],/ [4, 9, 1.5]] ~ `` ~ 3 edges
      Edge(4,7,2.5)/Edge(7,9,3)/Edge(4,9,1.5) ~ `` ~ 3 edges
      4 7 {'color': 'red', 'weight': 2.5}/7 9 {'weight': 3}/4 9 {'weight': np.float64(1.5)} ~ `` ~ 3 edges
      4 -> 7 2.5/7 -> 9 3/4 -> 9 1.5 ~ `` ~ 3 edges
      4\u00a0,\u00a07,2.5/7,9\u00a0,3/4,9,1.5 ~ `` ~ 3 edges
      4>7,2.5>9,1.5/7>4,2.5>9,3/9>4,1.5>7,3 ~ `` ~ a vertex and its neighbours
      4: (7, 2.5), (9, 1.5)/7: (9, 3) ~ `` ~ a vertex and its neighbours
      4: {7: 2.5, 9: 1.5}/7: {9: 3} ~ `` ~ a vertex and its neighbours
      4 7 2.5 9 1.5/7 9 3 ~ format=adjacency ~ every second number for a weight
      g.lgl::# 4/7 2.5/9 1.5/# 7/9 3 ~ `` ~ 3 edges
      src=4\\part-0::dst,weight/7,2.5/9,1.5&src=7\\part-0::dst,weight/9,3 ~ `` ~ a header
      xaa::w,u,v/2.5,4,7&xab::3,7,9/1.5,4,9 ~ `` ~ a header
      e_0.csv::2.5,4,7/3,7,9/1.5,4,9&e_header.csv::weight,:START_ID,:END_ID ~ `` ~ a header
      """)
  void aWeightedTriangleIsTheSameHoweverSaved(String text, String options, String note) {
    Read read = read(text, options);

    assertThat(graph(read)).isEqualTo("4-7-2.5 4-9-1.5 7-9-3");
    assertThat(String.join(" ", read.notes())).contains(note);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~ ",
      quoteCharacter = '`',
      textBlock =
          """
      1 2 3 4/2 1 3/3 1 2/4 1/5 ~ `` ~ 1-2-1 1-3-1 1-4-1 2-3-1 5
      1 2 3/2 1 3/3 1 2 ~ `` ~ 1-2-1 1-3-1 2-3-1
      1 2 3/2 1 3/3 1 2 ~ format=edges ~ 1-2-3 1-3-2
      1: 2 3/2: 3/4: ~ `` ~ 1-2-1 1-3-1 2-3-1 4
      1>[2, 3]/2>[3]/4>[] ~ `` ~ 1-2-1 1-3-1 2-3-1 4
      1>2,3,4/2>3 ~ `` ~ 1-2-1 1-3-1 1-4-1 2-3-1
      node,neighbors/al,"bo,cy"/bo,cy ~ `` ~ al-bo-1 al-cy-1 bo-cy-1
      al -> bo, cy/bo -> cy ~ `` ~ al-bo-1 al-cy-1 bo-cy-1
      1 2 5 7/5 1 7/7 0 ~ `` ~ 1-5-1 1-7-1 5-7-1
      4 2/1 2 5/2 3 7 ~ `` ~ 1-2-5 2-3-7 4
      4 2/0 1 5/1 2 7 ~ `` ~ 0-1-5 1-2-7 3
      4/2/0 1/1 2 ~ `` ~ 0-1-1 1-2-1 3
      4 3/1 2/2 3/1 3 ~ header ~ 1-2-1 1-3-1 2-3-1 4
      4 3/1 2/2 3/1 3 ~ header=false ~ 1-2-1 1-3-1 2-3-1 3-4-1
      S1 S2/T1 T2 ~ `` ~ S1-S2-1 T1-T2-1
      id,parent_id,name/2,1,tea/3,2,mint ~ `` ~ 1-2-1 2-3-1
      id,age,boss/2,30,1/3,41,2 ~ weight-column=none ~ 1-2-1 2-3-1
      from to/3 10 20/7 20 30 ~ `` ~ 10-20-1 20-30-1
      row,col,data/4,6,3/8,6,9 ~ `` ~ 4-6-3 6-8-9
      0 <-> 2/2 <-> 0, 3/3 <-> 2 ~ `` ~ 0-2-1 2-3-1
      1 8 5/2 3 9/3 7 1/4 2 6/5 9 4/6 1 7/7 5 2/8 4 8 ~ `` ~ 1-6-7 1-8-5 2-3-9 2-4-6 3-7-1 4-8-8 5-7-2 5-9-4
      0,1/al,bo/bo,cy ~ `` ~ al-bo-1 bo-cy-1
      person1,person2/al,bo ~ `` ~ al-bo-1
      a b 3/cy di 2 ~ `` ~ a-b-3 cy-di-2
      n1,n2/n3,n4 ~ `` ~ n1-n2-1 n3-n4-1
      start,end/start,b/b,end ~ `` ~ b-end-1 b-start-1 end-start-1
      fan,band/u1,b1/u2,b2/u3,b3/u4,b4/u5,b5 ~ `` ~ b1-u1-1 b2-u2-1 b3-u3-1 b4-u4-1 b5-u5-1
      al likes bo/bo knows cy/cy likes di ~ weight-column=none ~ al-bo-1 bo-cy-1 cy-di-1
      al #x/#x bo ~ `` ~ #x-al-1 #x-bo-1
      al bo/#x bo ~ comments=# ~ al-bo-1
      al bo/#x bo ~ comments=none ~ #x-bo-1 al-bo-1
      1,2/2,1 ~ bipartite ~ L1-R2-1 L2-R1-1
      1,2/3,NA/,4/\\N,5 ~ skip-missing ~ 1-2-1 3 4 5
      1,2/3,NA/7,7.0 ~ ids=text ~ 1-2-1 3-NA-1 7-7.0-1
      NA,ZA/ZA,BW/7.0,7 ~ `` ~ 7-7.0-1 BW-ZA-1 NA-ZA-1
      1,2,"1,250.5"/2,3,NA/3,4, ~ `` ~ 1-2-1250.5 2-3-1 3-4-1
      1,2,"$1,250"/2,3,"$1,250.50" ~ `` ~ 1-2-1250 2-3-1250.5
      1;2;1.250/2;3;1.250.000 ~ `` ~ 1-2-1250 2-3-1250000
      id,friends/al,"bo, cy"/bo,"al, cy" ~ `` ~ al-bo-1 al-cy-1 bo-cy-1
      key,lock/door,hinge ~ `` ~ door-hinge-1 key-lock-1
      n.name,m.name/al,bo ~ `` ~ al-bo-1
      Jo Doe>3/Al Roe>4 ~ `` ~ 3-Jo Doe-1 4-Al Roe-1
      a b>3/b c>4 ~ format=edges ~ a-b-3 b-c-4
      1;2;1.250,5 ~ `` ~ 1-2-1250.5
      (1,2)/(2,3) ~ verbatim format=csv ~ (1-2)-1 (2-3)-1
      total,5/sum,total ~ `` ~ 5-total-1 sum-total-1
      edges.csv::src,dst/1,2&nodes.csv::size,id/7,1/7,3 ~ `` ~ 1-2-1 3
      """)
  void eachFormHasItsMeaning(String text, String options, String expected) {
    assertThat(graph(read(text, options))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~ ",
      quoteCharacter = '`',
      textBlock =
          """
      1 2 3 4/2 3/3 4 5 ~ line 1: the rows hold from 2 to 4 ids; give --format adjacency
      1 2 3/2 3 4/3 4/4 1 ~ line 1: the rows hold from 2 to 3 ids
      4 3/1 2/2 3/1 3 ~ line 1: '4, 3' may count the vertices and edges
      5 9/1 2 1/2 3 1/3 4 1/4 5 1/1 5 1 ~ line 6: the file ends after 5 edges
      Target,Weight/1,2/2,3 ~ line 2: an edge needs two columns of vertices, but the column 'Weight'
      0.5 1.5/2.5 3.5 ~ line 1: an edge needs two columns of vertices
      src_ip,src_port,dst_ip,dst_port/a,1,b,2 ~ line 2: the ends could be
      caller,callee,start,end/al,bo,1,2/cy,di,2,3 ~ may be a period
      id,up_id,name/1,1,tea/2,1,mint/3,2,lime ~ may refer to the rows
      src dst/Rome Pisa/New York Ely ~ line 3: the row has more words than columns
      1 2/2 {}/3 {}/2 0/3 0 ~ line 2: attributes stand where a vertex should
      g.adjlist::1 2/2 {}/3 {}/2 0/3 0 ~ line 2: attributes stand where a vertex should
      a,b>3/b,c>1/c,d>2 ~ the first column may hold both ends
      ["a", "b"]>3/["c", "d"]>1 ~ the first column may hold both ends
      1>2,3|0|GRAY/2>1,3|9|WHITE ~ may hold neighbours among other fields
      g.tgf::1 Al/2 Bo/#/1 2 ~ TGF lists vertices
      origin destination km/Rome Pisa 300/New York Ely 170 ~ line 3: the row has more words than columns
      Cluster ID,score,Id/0,0.9,0/0,0.8,1/1,0.7,2 ~ number records and their clusters
      user_id,title,film_id/1,Up,2/2,Heat,3/3,Jaws,1 ~ the ends could be 'user_id' with 'title', or 'user_id' with 'film_id'
      1,2,"$1,250"/2,3,$7 ~ '1,250' may group thousands
      0,1,1,2,5/1,0,2,1,6 ~ the two rows may hold all first ends
      ,a,b,c/a,0,1,0/b,1,0,0/c,0,0,0 ~ dense matrix
      Source,Target/,2/,3 ~ line 2: the column 'Source' is empty
      street_l,street_r,city_l,city_r/a,b,c,d ~ line 2: the ends could be
      :START_ID(User),:END_ID(Film)/1,1 ~ give --bipartite
      1 8 5 .1/2 3 9 .2/3 7 1 .3/4 2 6 .4/5 9 4 .5/6 1 7 .6/7 5 2 .7/8 4 8 .8 ~ line 1: the column number 3 looks as much like a vertex
      source,target/source,a/a,target ~ line 1: 'source, target' may be a header or data
      al,bo/source,target/bo,cy ~ line 2: this row looks like another file's header
      al bo/#x bo ~ line 2: this may be a comment
      `# al/bo 2/# bo/cy 3/# cy/al 4` ~ give --format lgl
      1,2/3,NA ~ line 2: a vertex is missing: 'NA' stands for no value; --skip-missing
      1,2/3,1.23457E+17 ~ line 2: the id '1.23457E+17' has lost digits
      u,v,w/1,2,3/Total,,3 ~ line 3: this is a row of totals
      u v/1 2/.. ../8 9 ~ line 3: the table was printed with rows left out
      [(1, 2), (2, 3), (3, 4)] ~ line 1: all edges seem to be on one line
      Row(src=1, dst=2)/Row(src=2, dst=3) ~ line 1: each cell starts with its field's name
      {'src': 1, 'dst': 2} ~ line 1: this looks like XML, JSON
      src=4\\000000_0::7,2 ~ the directory's 'src' may be one end
      """)
  void aDoubtfulReadingIsRefused(String text, String message) {
    assertThatThrownBy(() -> read(text, ""))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  /** Fills 60 rows: # is the row's number, @ and ^ are two of 12 values, and % and ! two of 3. */
  private static String sixtyRows(String header, String row) {
    return IntStream.range(0, 60)
        .mapToObj(
            i ->
                row.replace("#", Integer.toString(i))
                    .replace("%", Integer.toString(i % 3))
                    .replace("!", Integer.toString((i + 1) % 3))
                    .replace("@", Integer.toString(500 + i * 5 % 12))
                    .replace("^", Integer.toString(500 + (i * 5 + 1 + i / 12) % 12)))
        .collect(joining("/", header.isEmpty() ? "" : header + "/", ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~ ",
      textBlock =
          """
      game_id,season,home_team,away_team ~ 10#,2015,t@,t^ ~ home_team ~ away_team
      surface,draw,winner,loser          ~ s%,32,p@,p^    ~ winner    ~ loser
      hub,spoke,hub_town,spoke_town      ~ 7,9#,t@,t^     ~ hub       ~ spoke
      home,away,home_goals,away_goals    ~ t%,t!,@,^      ~ home      ~ away
      uid,id.orig_h,id.resp_h            ~ C#x,10.0.0.@,10.0.0.^ ~ id.orig_h ~ id.resp_h
      fan,idol,fan_town,idol_town        ~ u#,w#,t@,t^    ~ fan       ~ idol
      """)
  void theEndsOfAWideTableComeFromOneDomain(String header, String row, String u, String v) {
    String text = sixtyRows(header, row);

    assertThat(graph(read(text, "weight-column=none")))
        .isEqualTo(graph(read(text, "weight-column=none columns=" + u + "," + v)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~ ",
      textBlock =
          """
      ''                   ~ #,@,^          ~ looks as much like a vertex
      user,genre,plays,skips ~ u#,g%,@,^    ~ the ends could be 'user' with 'genre', or 'plays'
      SUID,kind,name,shown ~ #,pp,e#,true ~ so they are hardly the ends
      """)
  void aWideTableWithoutClearEndsIsRefused(String header, String row, String message) {
    assertThatThrownBy(() -> read(sixtyRows(header, row), "")).hasMessageContaining(message);
  }

  @Test
  void wordsThatAloneComeOnceAreNotTakenForAnEdge() {
    String names = "/Al,Bo/Bo,Cy/Cy,Al".repeat(12);

    assertThat(graph(read("winner,loser" + names, ""))).isEqualTo("Al-Bo-1 Al-Cy-1 Bo-Cy-1");
    assertThatThrownBy(() -> read("Di,Ed" + names, "")).hasMessageContaining("a header or data");
  }

  @Test
  void aMissingValueIsANameIfAnotherSplitHasNames() {
    assertThat(read("7,NA/" + LONG_PATH + "ZA,7", "").graph()).contains("7|NA|1", "7|ZA|1");
  }

  @Test
  void whatOnlyTheLastLineShowsIsStillCheckedOrCounted() {
    assertThat(read(LONG_PATH + "7.0,500", "").graph()).contains("500|7|1");
    assertThat(read(LONG_PATH + "7,500,2.5", "").notes())
        .contains("Took 1 for the weight of 399 rows with no weight.");
    assertThatThrownBy(() -> read(LONG_PATH.replace(',', ' ') + "7 8 9 10", ""))
        .hasMessageContaining("line 400: the row has 4 fields");
    assertThatThrownBy(() -> read("p,q/" + LONG_PATH + "p,7", ""))
        .hasMessageContaining("line 401: 'p' is a vertex here");
  }

  @Test
  void aFirstRowThatMerelyResemblesCountsIsAnEdge() {
    assertThat(read("900,700/" + LONG_PATH, "").graph()).hasSize(400).contains("700|900|1");
    assertThat(read("401,399/" + LONG_PATH, "").graph()).hasSize(400).contains("401");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~ ",
      textBlock =
          """
      1,2 ~ name,id/al,1/cy,3 ~ 1-2-1 3
      al,bo ~ id,name/1,al/3,cy ~ al-bo-1 cy
      1,2 ~ ,id/0,3.0 ~ 1-2-1 3
      al,bo ~ New York/al ~ New York al-bo-1
      """)
  void moreVerticesComeFromTheColumnThatHoldsTheirIds(
      String edges, String vertices, String expected) {
    TestCluster cluster = TestCluster.inProcess(Setup.withSpace(1000));
    List<InputFile> saved = Read.files(cluster, edges + "&" + vertices);
    List<InputFile> files = List.of(saved.get(0), saved.get(1).as(InputFile.Role.VERTICES));

    assertThat(graph(Read.of(cluster, files, Read.options("")))).isEqualTo(expected);
  }
}
