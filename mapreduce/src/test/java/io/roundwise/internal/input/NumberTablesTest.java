package io.roundwise.internal.input;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.roundwise.data.Interval;
import io.roundwise.internal.input.survey.ReadOptions;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.testing.Setup;
import io.roundwise.internal.testing.TestCluster;
import io.roundwise.mpc.InputException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberTablesTest {
  private final TestCluster cluster = TestCluster.inProcess(Setup.withSpace(1000).withTasks(16, 1));

  private List<InputFile> files(String text) {
    return Read.files(cluster, text);
  }

  private static ReadOptions columns(String columns) {
    return Read.options(columns.isEmpty() ? "" : "columns=" + columns);
  }

  private String points(String text, String columns) {
    return cluster
        .records(NumberTables.POINTS.read(cluster.mpc(), files(text), columns(columns)))
        .stream()
        .map(point -> Arrays.toString(point.coordinates()))
        .collect(joining());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1.5 2/-3 4                                  | ''   | ''
      '   1.5     2 /  -3\t 4e0'                  | ''   | ''
      1.5>2/-3 4                                  | ''   | ''
      x,y/1.5,2/-3,4                              | ''   | Took 'x, y' for a header
      Survey 2024//x,y/1.5,2//# done/-3,4         | ''   | a title
      x in cm, y in cm, kind/1.5,2,a b/-3,4,c     | ''   | Left out the column 'kind'
      New York 5>1.5>2/Rome>-3>4                  | ''   | Left out the column number 1
      x;y/1,5;2/-3;4                              | ''   | a comma for the decimal mark
      1,5 2/-3 4,0                                | ''   | a comma for the decimal mark
      1.5,2,/-3,4,                                | ''   | ''
          a;b;c;d;e;1,5;2,0/a;b;c;d;e;-3,0;4,0        | ''   | ''
          "x" "y"/"1" 1.5 2/"2" -3 4                  | ''   | Left out the column number 1
          name,2019,2020/a,1.5,2/b,-3,4               | ''   | a header
          id,y,x/7,2,1.5&8,4,-3                       | x,y  | ''
          x,y/cm,kg/1.5,2/-3,4                        | ''   | 'cm, kg'', for units'
      ,x,y/0,1.5,2/1,-3,4                         | ''   | Left out the column number 1
      ,0,1/0,1.5,2/1,-3,4                         | ''   | a header
      "1.5","2","a/b"/"-3","4",c                  | ''   | ''
      id,y,x/7,2,1.5/8,4,-3                       | x,2  | ''
      id,x,y/7,1.5,2/8,-3,4                       | ''   | Left out the column 'id'
      x,y/-,-/1.5,2/-3,4                          | ''   | for units
      [1.5, 2]/[-3, 4]                            | ''   | ''
      label,features/1,"[1.5,2]"/0,"[-3,4]"       | ''   | Left out the column 'label'
      (7,[1.5,2.0])/(8,[-3.0,4.0])                | ''   | Left out the column number 1
      x,y/$1.50,2 kg/-$3.00,4 kg                  | ''   | without its unit kg
      1 1:1.5 2:2/0 1:-3 2:4                      | ''   | Left out 2 labels
      2 2/# 1.5 2/" -3 4                          | ''   | the count of the points
      @attribute x real/@attribute c {1,2}/@attribute y numeric/@data/1.5,1,2/-3,2,4 | '' | Left out the column 'c'
      country,2019,2020/Peru,1.5,2/Chad,-3,4      | ''   | a header
      PM10,NO2/1.5,2/-3,4                         | ''   | 2 dimensions
      a,b,c,d/9,1.5,2,9/9,-3,4,9                  | 2-3  | Left out the columns 'a' and 'd'
      x,y/1.5,2&x,y&x,y/-3,4&                     | ''   | ''
      NAME : t/DIMENSION: 2/NODE_COORD_SECTION/1 1.5 2/2 -3 4/EOF | '' | 2 points of 2 dimensions
      """)
  void pointsAreTheSameHoweverSaved(String text, String columns, String note) {
    assertThat(points(text, columns)).isEqualTo("[1.5, 2.0][-3.0, 4.0]");
    assertThat(String.join(" ", cluster.mpc().notes())).contains(note);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1,2/3,NaN/5,6      | f0, line 2: 'NaN' in column 2 is not a finite number
      NaN,inf/3,4        | f0, line 1: 'NaN' in column 1 is not a finite number
      1 2/3 1e999        | f0, line 2: '1e999' in column 2 is not a finite number
      1 2/3 1e101        | f0, line 2: '1e101' in column 2 is beyond the limit
      x,y/1,2/3,/5,6     | f0, line 3: column 2 is empty
      x,y/1,2/-,-/3,4    | f0, line 3: '-' in column 1 is not a finite number
      1,NA/3,NA/5,6      | f0, line 1: 'NA' in column 2 is not a finite number
      1,2/3,four/5,6     | f0, line 2: 'four' in column 2
      1,2/3,4,5/5,6      | f0, line 2: the row has 3 fields where the table has 2
      1 2 3/4 5          | f0, line 2: the row has 2 fields where the table has 3
      1 2&3 4 5          | f1, line 1: this file has 3 columns of numbers where an earlier one has 2
      al,1,2/bo,3,4/cy,,/di,5,6 | f0, line 3: column 2 is empty
          x,y/1,2&y,x/3,4    | f1, line 2: this file has its columns in another order
          a,b/c,d/e,f        | no column holds numbers
      DIMENSION : 3/NODE_COORD_SECTION/1 1 2/2 3 4 | f0, line 4: the file ends after 2 of the 3 points
      k,x,y/a,1,2/b,3,4/Total,4,6 | f0, line 4: this is a row of totals
      (3,[0,2],[1.5,2.0])/(3,[0,1],[1.0,2.0]) | sparse vector
      "[1,2]"/"[1,2,3]"  | f0, line 2: the list in column 1 does not have 2 numbers
      0,1/1.5,2/2.5,3/3.5,1/4.5,1/5.5,1 | f0, line 1: '0, 1' may be a header or data
      DIMENSION : 3/EDGE_WEIGHT_SECTION/1 2 3      | f0, line 2: this TSPLIB file lists distances
      """)
  void badPointsNameTheirLine(String text, String message) {
    assertThatThrownBy(() -> points(text, ""))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1 5 2.5                          | ''    | 2.5
      1 5                              | ''    | 1
      room,end,start,weight/7,5,1,2.5  | ''    | 2.5
      start,end,price/1,5,2.5          | ''    | 2.5
      id,start,end/7,1,5               | ''    | 1
      id,a,b,c/7,1,5,2.5               | ''    | 2.5
      job_id,t0,t1,weight/7,1,5,2.5    | ''    | 2.5
          profit,release,due/2.5,1,5       | ''    | 2.5
          start,end,room/1,5,7             | ''    | 1
          chr1>1>5                         | ''    | 1
      chromEnd,chromStart,score/5,1,2.5 | ''   | 2.5
      start,end,duration/1,5,4         | ''    | 1
      1/1 5 2.5                        | ''    | 2.5
      1 90/1 5 2.5                     | ''    | 2.5
      (1, 5, 2.5)                      | ''    | 2.5
      chr1 1 5 2.5                     | ''    | 2.5
      span,weight/"[1,5]",2.5          | ''    | 2.5
      9 5 1 2.5                        | 3,2,4 | 2.5
      """)
  void intervalsFindTheirColumns(String text, String columns, double weight) {
    assertThat(
            cluster.records(
                NumberTables.INTERVALS.read(cluster.mpc(), files(text), columns(columns))))
        .containsExactly(new Interval(1, 5, weight));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1 5/7 6                | f0, line 2: the interval ends at 6, before its start at 7
      1 5 2/6 7              | f0, line 2: the row has 2 fields
      chr1 1 5/chr2 2 6      | f0, line 1: intervals on different chromosomes
      no,flight,dep_time,arr_time/1,9,2,3 | may be the start and end
      start,duration/1,5     | f0, line 2: the column 'duration' is a length
      start,end,a,b/09:00,10:30,1,2 | f0, line 2: the column 'start' holds dates or times
      7 1 5 2                | f0, line 1: there are more columns of numbers
          1/2                    | f0, line 1: an interval takes two columns
      1 1700000000000000001  | f0, line 1: '1700000000000000001' in column 2 is an integer that a double would round
      """)
  void badIntervalsNameTheirLine(String text, String message) {
    assertThatThrownBy(
            () -> NumberTables.INTERVALS.read(cluster.mpc(), files(text), ReadOptions.DETECT))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aFirstColumnThatNumbersThePointsIsNoCoordinate() {
    assertThat(points("1 5 2/2 9 7/3 4 4/4 0 1/5 8 3", "")).startsWith("[5.0, 2.0]");
    assertThat(points("1 2 0/2 4 0/3 6 0/4 8 0/5 10 0", "")).startsWith("[1.0, 2.0, 0.0]");
  }

  @Test
  void aCountAboveMoreRowsThanTheSampleIsNoRow() {
    assertThatThrownBy(() -> points("300 2/" + "1.5 2.5/".repeat(300), ""))
        .hasMessageContaining("line 1: '300, 2' may count the points");
    assertThatThrownBy(
            () ->
                NumberTables.INTERVALS.read(
                    cluster.mpc(), files("300 1000/" + "28 87/".repeat(300)), ReadOptions.DETECT))
        .hasMessageContaining("line 1: '300, 1000' may count the intervals");
  }

  @Test
  void amountsOfMoneyAreNoLists() {
    assertThat(points("age,pay/19,\"$93,744\"/48,\"$1,023,645\"", ""))
        .isEqualTo("[19.0, 93744.0][48.0, 1023645.0]");
  }

  @Test
  void sparsePointsGetTheDimensionOfTheirLastLine() {
    assertThat(points("1 1:5/".repeat(300) + "1 0:2 3:4", ""))
        .startsWith("[0.0, 5.0, 0.0, 0.0]")
        .endsWith("[2.0, 0.0, 0.0, 4.0]");
  }

  @Test
  void rowsWithoutACoordinateAreCounted() {
    assertThat(
            NumberTables.POINTS
                .read(cluster.mpc(), files("x,y/1,2/NaN,3/4,/5,6"), Read.options("skip-missing"))
                .count())
        .isEqualTo(2);
    assertThat(cluster.mpc().notes()).contains("Left out 2 rows with a missing value.");
  }
}
