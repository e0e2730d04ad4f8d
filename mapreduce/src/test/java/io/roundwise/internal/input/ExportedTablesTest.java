package io.roundwise.internal.input;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.google.common.base.Splitter;
import io.roundwise.graph.Edge;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.names.LocalDictionary;
import io.roundwise.internal.testing.Setup;
import io.roundwise.internal.testing.TestCluster;
import io.roundwise.mpc.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Tables as linkage tools and data frames export them. {@link Read#files} says how they are
 * written.
 */
class ExportedTablesTest {
  private static final Pattern REMEDY =
      Pattern.compile("--columns ([\\w.+]+(,[\\w.+]+)*)(?= (if|or|for)|[,;])");

  /** A second text, after a caret, is the table of vertices. */
  private static List<InputFile> files(TestCluster cluster, String text) {
    int data = Splitter.on('&').splitToList(Splitter.on('^').splitToList(text).get(0)).size();
    List<InputFile> files = new ArrayList<>(Read.files(cluster, text.replace('^', '&')));
    files.subList(data, files.size()).replaceAll(file -> file.as(InputFile.Role.VERTICES));
    return files;
  }

  private static Read read(String text, String options) {
    TestCluster cluster =
        TestCluster.inProcess(
            Setup.withSpace(100_000).withTasks(Math.max(40, text.length() / 5), 2));
    return Read.of(cluster, files(cluster, text), Read.options(options));
  }

  /** Returns the components, with a colon for what joins the parts of an id. */
  private static String groups(String text, String options) {
    TestCluster cluster = TestCluster.inProcess(Setup.withSpace(100_000).withTasks(40, 2));
    GraphInput<Edge> input =
        new GraphReader<>(GraphShape.UNWEIGHTED)
            .read(cluster.mpc(), files(cluster, text), Read.options(options));
    LocalDictionary names = Read.spelling(cluster, input.names());
    Map<String, Set<String>> groups = new TreeMap<>();
    for (Edge edge : cluster.records(input.graph().edges().union(input.graph().loops()))) {
      Set<String> group = new TreeSet<>();
      for (long end : List.of(edge.u(), edge.v())) {
        String name = names.text(end).replace("-__-", ":");
        group.addAll(groups.getOrDefault(name, Set.of(name)));
      }
      group.forEach(name -> groups.put(name, group));
    }
    return groups.values().stream()
        .distinct()
        .map(group -> String.join("=", group))
        .collect(joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~ ",
      quoteCharacter = '`',
      textBlock =
          """
      s,a,t,b/1,1,2,1/2.0,1,3,5 ~ columns=s+a,t+b ~ 1:1=2:1=3:5
      1,1,2,1/1,2,,2 ~ columns=1+2,3+4 skip-missing ~ 1:1=2:1 1:2
      a+b,c/1,2 ~ columns=a+b,c ~ 1=2
      t=x\\f::a,b/1,2&t=y\\f::a,b/1,2 ~ columns=t+a,t+b ~ x:1=x:2 y:1=y:2
      dataset_id_l,doc_id_l,dataset_id_r,doc_id_r/1,1,1,2/1,2,1,3 ~ `` ~ 1=2=3
      dataset_id_l,doc_id_l,dataset_id_r,doc_id_r/1,1,2,2/1,2,2,1 ~ ids=per-table ~ 1:1=2:2 1:2=2:1
      ssn_id_l,ssn_id_r,unique_id_l,unique_id_r/7,7,1,2/7,8,2,3 ~ `` ~ 1=2=3
      src,dst,start,end/1,2,5,6/2,1,7,8 ~ `` ~ 1=2
      source,id,match_source,match_id/a,1,b,1/b,1,b,2 ~ ids=per-table ~ a:1=b:1=b:2
      source,id,match_source,match_id/a,1,a,2/a,2,a,3 ~ `` ~ 1=2=3
      year_l,year_r,id_l,id_r/1999,2001,1,2/2001,1999,2,3 ~ `` ~ 1=2=3
      from_name,from_id,to_name,to_id/al,1,bo,2/Al,1,cy,3/bo,2,cy,3 ~ `` ~ 1=2=3
      ltable_id,rtable_id,ltable_name,rtable_name/1,2,p,q/2,1,r,s ~ bipartite ~ L1=R2 L2=R1
      doc,band,hash/a,0,7/b,1,7/c,1,7/d,,7 ~ buckets columns=doc,band+hash ~ a b=c d
      doc,band,hash/a,0,7/b,1,7/c,2,8 ~ buckets columns=doc,band,hash ~ a=b c
      doc,band_0,band_1/a,5,7/b,7,5/c,7,9 ~ buckets ~ a b=c
      bucket,docs/x,"[1, 2]"/y,[3]/x,[4]/z,[] ~ buckets ~ 1=2=4 3
      doc,hashes/1,"[np.uint64(7), np.uint64(8)]"/2,[np.uint64(8)]/3,[np.uint64(9)] ~ buckets ~ 1=2 3
      doc,hashes/1,"[7, ..., 8]"/2,"[5, ..., 6]" ~ buckets ids=text ~ 1=2
      group,members/x,"[1, 2]"/y,"[2, 3]"/z,[5] ~ buckets columns=members ~ 1=2=3 5
      pair,score/"[1, 2]",0.9/"[2, 3]",0.1 ~ threshold=0.5 ~ 1=2 3
      score,pair/0.9,"[1, 2]" ~ `` ~ 1=2
      pair,score ~ threshold=0.5 ~ ``
      id,near/1,"[(2, 0.9), (3, 0.1)]" ~ threshold=0.5 ~ 1=2 3
      f0::&f1::u,v,w/1,2,3 ~ columns=u,v threshold=1 ~ 1=2
      user,friend,common_neighbors/1,2,[7]/2,3,[8] ~ `` ~ 1=2=3
      id,knn/0,"[1, -1]"/2,"[-1, -1]" ~ skip-missing ~ 0=1 2
      u,v,length,jaccard/1,2,9,0.1 ~ threshold=0.5 ~ 1 2
      1,2,"x>\\"y\\">z"/2,3,"x>y>z" ~ `` ~ 1=2=3
      a,b>3/b,c>1/c,d>2 ~ columns=1 weight-column=2 threshold=2 ~ a=b c=d
      id,near,sims/1,[2],[0.9]/3,"[4, 5]","[0.1, 0.8]" ~ threshold=0.5 ~ 1=2 3=5 4
      u,v,p/1,2,/2,3,NaN/3,4,NA/4,5,inf/5,6,-Infinity/6,7,0.5 ~ threshold=0.5 ~ 1 2 3 4=5 6=7
      1 2/2 3 0.1 ~ threshold=-1 ~ 1 2=3
      1 2/2 3 0.1/3 4 nan ~ threshold=0.5 missing-weight=1 ~ 1=2 3=4
      u,v,sim,dist/1,2,0.1,0.2/2,3,0.1,0.3/3,4,0.9, ~ max-distance=0.2 ~ 1=2 3 4
      u,v,dist/1,2,0.2/2,3,0.3 ~ threshold=0.3 weight-column=dist ~ 1 2=3
      u,v,probability/1,2,95.5/2,3,0.5 ~ threshold=90 ~ 1=2 3
      u,v,probability/1,2,0.5 ~ threshold=90 verbatim ~ 1 2
      unique_id_l,unique_id_r/1,2^id,rec_id,unique_id/2,8,1/1,9,3 ~ `` ~ 1=2 3
      1,2^rec_id,other_id/7,1/8,3 ~ vertices-column=other_id ~ 1=2 3
      1,2^5/6 ~ `` ~ 1=2 5 6
      1,2^day=3\\v::5/6 ~ `` ~ 1=2 5 6
      src_t,src_n,dst_t,dst_n/a,1,b,1^t=a\\v::n/1/2 ~ columns=src_t+src_n,dst_t+dst_n ~ a:1=b:1 a:2
      dataset_l,id_l,dataset_r,id_r/a,1,b,1^dataset=b\\v::id/1/2 ~ ids=per-table ~ a:1=b:1 b:2
      1,2^v0::person&v1::person/1/3/4 ~ `` ~ 1=2 3 4
      f0::fan,idol&f1::fan,idol/1,2 ~ `` ~ 1=2
      u,v,text/1,2,"a>b>c>d"/2,3,"e>f>g>h"/4,5,"i>j>k>l" ~ `` ~ 1=2=3 4=5
      a,b,"x>y>z"/b,c,"x>y/z>z>z"/d,e,"x>y>z" ~ `` ~ a=b=c d=e
      a,b,"1;2;3;4"/b,c,"5;6;7;8" ~ `` ~ a=b=c
      """)
  void eachHasItsComponents(String text, String options, String expected) {
    assertThat(groups(text, options)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~ ",
      quoteCharacter = '`',
      textBlock =
          """
      dataset_id_x,doc_id_x,dataset_id_y,doc_id_y/1,1,2,2 ~ `` ~ --columns dataset_id_x+doc_id_x,dataset_id_y+doc_id_y
      src_file,src_id,dst_file,dst_id/a,doc-1,b,doc-2 ~ `` ~ --columns src_file+src_id,dst_file+dst_id
      shop_id_1,order_id_1,shop_id_2,order_id_2/1,1,2,2 ~ `` ~ --columns shop_id_1+order_id_1,shop_id_2+order_id_2
      id_a,lot_id_a,id_b,lot_id_b/1,5,2,5/1,6,3,6 ~ `` ~ --columns lot_id_a+id_a,lot_id_b+id_b
      _id,ltable_id,rtable_id/0,1,2 ~ `` ~ give --bipartite
      dataset_id,doc_id,dataset_id_right,doc_id_right/0,7,1,7 ~ `` ~ --columns dataset_id+doc_id,dataset_id_right+doc_id_right
      data_source,id,to_data_source,to_id/a,1,b,1 ~ `` ~ --columns data_source+id,to_data_source+to_id
      site_x,patient_id_x,site_y,patient_id_y/0,1,0,2/1,1,1,3 ~ `` ~ --columns site_x+patient_id_x,site_y+patient_id_y
      year_l,case_no_l,year_r,case_no_r/2020,1,2021,1 ~ `` ~ --columns year_l+case_no_l,year_r+case_no_r
      tableA.id,tableB.id/1,2 ~ `` ~ give --bipartite
      left_id,right_id,left_name,right_name/1,2,al,bo/2,3,cy,di ~ `` ~ give --bipartite
      ,,name,born/1,2,1,0/2,3,0,1 ~ `` ~ --columns 1,2
      doc,band,hash/a,3,7/b,4,7 ~ buckets ~ --columns doc,band+hash
      doc,i,h/a,0,70/a,1,71/b,0,71 ~ buckets ~ --columns doc,i+h
      a 0 70/a 1 71/b 0 71 ~ buckets ~ --columns 1,2+3
      band=1\\f::doc,hash/1,7 ~ buckets ~ --columns doc,band+hash
      dataset_id,doc_id,bucket/5,7,x/6,7,y ~ buckets ~ --columns dataset_id+doc_id,bucket
      band,bucket,docs/0,7,"[1, 2]" ~ buckets ~ --columns docs,band+bucket
      bucket,count,urls/7,2,"[1, 2]" ~ buckets ~ --columns urls,bucket
      doc_id,dataset_id,bucket/7,5,x ~ buckets ~ --columns doc_id+dataset_id,bucket
      dataset_id=5\\f::doc_id,bucket/7,x ~ buckets ~ --columns dataset_id+doc_id,bucket
      filename,line,bucket/f,7,x ~ buckets ~ --columns filename+line,bucket
      id,lang,similar/1,en,[2] ~ `` ~ --columns id,similar
      id,knn/0,"[1, -1]" ~ `` ~ --skip-missing
      u,v,match_weight,match_probability/1,2,6.1,0.98 ~ max-distance=0.5 ~ --threshold
      group,members/x,"[1, 2]" ~ buckets ~ give --columns members
      bucket,size,docs/x,0.5,"[1, 2, 3]" ~ `` ~ give --buckets
      knn,score/"[1, 2]",0.5 ~ `` ~ no column has their vertex
      n,score,ids/0,0.5,"[1, 2]" ~ `` ~ give --columns ids
      u,v,match_weight,match_probability/1,2,6.1,0.98 ~ threshold=5 ~ 5 is above any value of 'match_probability'
      u,v,cosine/1,2,0.98 ~ threshold=0.5,90 ~ 90 is above any value of 'cosine'
      u,v,prob/1,2,0.98 ~ threshold=-2 ~ -2 is below any value of 'prob'
      u,v,JaccardDistance/1,2,0.1 ~ threshold=0.2 ~ --max-distance
      u,v,similarity/1,2,0.1 ~ max-distance=0.2 ~ --threshold
      1,2^rec_id,other_id/7,1/8,3 ~ `` ~ 'rec_id' and 'other_id'; name their column with --vertices-column
      1,2^id,n/7,1/8,2 ~ `` ~ no end of an edge is in the column
      """)
  void whatCouldBeReadTwoWaysIsRefusedWithRemediesThatWork(
      String text, String options, String remedy) {
    InputException refusal =
        catchThrowableOfType(InputException.class, () -> groups(text, options));

    assertThat(refusal).hasMessageContaining(remedy);
    REMEDY
        .matcher(refusal.getMessage())
        .results()
        .forEach(
            columns ->
                assertThat(groups(text, options + " columns=" + columns.group(1))).isNotEmpty());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~ ",
      quoteCharacter = '`',
      textBlock =
          """
      a,b,c/x-__-y,z,w ~ columns=a+b,c ~ line 2: 'x-__-y' runs into the -__-
      a,b,c/1,1.23457E+17,3 ~ columns=a+b,c ~ line 2: the id '1.23457E+17' has lost digits
      a,b,c/1,2,3/1,NA,3 ~ columns=a+b,c ~ line 3: a vertex is missing
      pair,score/"[1, 2]",1/"[1, 2, 3]",1 ~ columns=pair ~ line 3: the list has 3 ids
      id,knn,scores/1,"[2, 3]",[0.5] ~ `` ~ line 2: the row has 2 neighbours and 1 weight
      id,knn/1,"[np.int64(2), np.int64(3)]" ~ `` ~ line 2: the list was printed by NumPy
      id,knn/1,"[2, 3]"/2,"[4, 5, 6, ..., 7, 8, 9]" ~ `` ~ line 3: the list was printed by NumPy, with items left out
      doc,hashes/1,[1 2 3 ... 7 8 9] ~ buckets ~ line 2: the list was printed by NumPy, with items left out
      1,2,inf ~ threshold=1 ~ line 1: the weight is infinite
      1,2,nan ~ `` ~ --missing-weight
      """)
  void aBadRowIsNamed(String text, String options, String message) {
    assertThatThrownBy(() -> read(text, options))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aMissingWeightIsTheOneThatIsGiven() {
    Read read = read("1 2/2 3 5/3 4 nan", "missing-weight=2.5");

    assertThat(read.graph()).containsExactly("1|2|2.5", "2|3|5", "3|4|2.5");
    assertThat(read.notes()).contains("Took 2.5 for the weight of 2 rows with no weight.");
  }

  /** Both are beyond what a sketch holds, and their first rows have nothing in common. */
  @Test
  void theOverlapOfLongTablesIsFoundAnywhere() {
    String edges =
        IntStream.range(0, 12_000)
            .mapToObj(i -> i + "," + (i + 1) + "/")
            .collect(joining("", "u,v/", ""));
    IntFunction<String> vertices =
        from ->
            IntStream.range(from, from + 12_000)
                .mapToObj(i -> i + ",x/")
                .collect(joining("", "^id,name/", ""));

    assertThat(read(edges + vertices.apply(11_000), "").graph()).contains("22999");
    assertThatThrownBy(() -> read(edges + vertices.apply(12_001), ""))
        .hasMessageContaining("--vertices-column");
  }
}
