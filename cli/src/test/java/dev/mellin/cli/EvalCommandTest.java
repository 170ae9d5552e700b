package dev.mellin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The arguments, the three formats and the exit statuses. */
class EvalCommandTest {
  @Test
  void textShowsValueGuaranteeAndMethod() {
    Run run = Run.of("eval", "Pi");
    assertThat(run.out()).matches("3\\.14159265358979323846264338328e0  \\(proved; .+\\)\n");
    assertThat(run.err()).isEmpty();
    assertThat(run.status()).isZero();
  }

  @Test
  void aZeroThatIsNotProvedShowsItsRadius() {
    assertThat(Run.of("eval", "Log[6] - Log[2] - Log[3]").out())
        .matches("0  \\(absolute within [0-9.]+e-\\d{2,}; .+\\)\n");
  }

  @Test
  void jsonHasTheFieldsOfTheContract() throws IOException {
    JsonNode row = Run.of("eval", "1/3 - 2I/3", "--digits", "4", "--format", "json").json().get(0);
    assertThat(row.fieldNames())
        .toIterable()
        .containsExactly("input", "re", "im", "radius", "guarantee", "method", "seconds");
    assertThat(row.get("input").textValue()).isEqualTo("1/3 - 2I/3");
    assertThat(row.get("re").textValue()).isEqualTo("3.333e-1");
    assertThat(row.get("im").textValue()).isEqualTo("-6.667e-1");
    assertThat(new BigDecimal(row.get("radius").textValue()).doubleValue())
        .isBetween(Math.sqrt(2) / 3e4, 1e-4);
    assertThat(row.get("guarantee").textValue()).isEqualTo("proved");
    assertThat(row.get("seconds").isNumber()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "1+, syntax",
    "x=1, syntax",
    "1/0, undefined",
    "Infinity, unsupported",
    "Range[10^9], limit"
  })
  void aJsonErrorHasItsKind(String expression, String kind) throws IOException {
    Run run = Run.of("eval", expression, "--format", "json");
    JsonNode row = run.json().get(0);
    assertThat(row.fieldNames()).toIterable().containsExactly("input", "error");
    assertThat(row.at("/error/kind").textValue()).isEqualTo(kind);
    assertThat(row.at("/error/message").textValue()).isNotBlank();
    assertThat(run.status()).isEqualTo(1);
  }

  @Test
  void aTextErrorOfOneExpressionIsAMessage() {
    assertThat(Run.of("eval", "1/0"))
        .isEqualTo(new Run(1, "", "error (undefined): column 2: division by zero\n"));
  }

  @Test
  void aListIsOneLineInEveryFormat() throws IOException {
    String list = "{1, {2, 1 < 2}}";
    assertThat(Run.of("eval", list, "--digits=2").out()).startsWith("{1.0e0, {2.0e0, True}}  (");
    JsonNode row = Run.of("eval", list, "--digits=2", "--format=json").json().get(0);
    assertThat(row.fieldNames()).toIterable().containsExactly("input", "values", "seconds");
    assertThat(row.at("/values/1/0/re").textValue()).isEqualTo("2.0e0");
    assertThat(row.at("/values/1/1/truth").booleanValue()).isTrue();
    assertThat(Run.of("eval", list, "--digits=2", "--format=csv").csv().get(0).get("re"))
        .isEqualTo("{1.0e0, {2.0e0, True}}");
  }

  @Test
  void csvKeepsNumbersAsNumbersAndTextAsText() throws IOException {
    String input = "-1-1\n-3\n=cmd|\"x\",y\n @x\n";
    List<CSVRecord> rows =
        Run.withInput(input, "eval", "--file=-", "--format=csv", "--digits=1").csv();
    assertThat(rows)
        .extracting(row -> row.get("input"))
        .containsExactly("'-1-1", "-3", "'=cmd|\"x\",y", "' @x");
    assertThat(rows).extracting(row -> row.get("re")).containsExactly("-2e0", "-3e0", "", "");
    assertThat(rows.get(2).get("error")).startsWith("syntax: column 1");
  }

  @Test
  void jsonRepeatsAnyInputExactly() throws IOException {
    String input = "1 (* \"α\" \\ \t\n *)";
    assertThat(Run.of("eval", input, "--format=json").json().get(0).get("input").textValue())
        .isEqualTo(input);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-2^2", "-Sqrt[16]", "-4", "-(4)", "-HarmonicNumber[1] 4", "- 4"})
  void anExpressionMayBeginWithAMinus(String expression) {
    assertThat(Run.of("eval", expression, "--digits", "2").values()).containsExactly("-4.0e0");
    assertThat(Run.of("eval", "--digits", "2", expression).values()).containsExactly("-4.0e0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          eval | either an expression or --file
          eval 1 --file x | either an expression or --file
          eval 1 + 2 | in quotes
          eval 1 --digit 5 | unknown option --digit; did you mean --digits?
          eval --digit 5 1 | unknown option --digit
          eval --verbose | unknown option --verbose
          eval 1 --digits 0 | positive whole number
          eval 1 --threads x | positive whole number
          eval 1 --timeout -1 | positive number of seconds
          eval 1 --format xml | --format takes one of text, json, csv
          eval --file no-such-file | cannot read no-such-file
          eval --file . | cannot read .
          evaluate 1 | is no command; the commands are eval, table
          eval formulas.wl | give --file formulas.wl
          plot x --shwo cdf -o a.svg | unknown option --shwo
          sample x -n 1e3 | --count takes a whole number
          completion fish | expected bash
          fit aarset | give --data aarset
          verify x==x --for x=(0,1] | as in (0..1]
          """)
  void wrongUsageIsStatus2(String arguments, String cause) {
    Run run = Run.of(arguments.split(" ", -1));
    assertThat(run.err()).contains(cause);
    assertThat(run.out()).isEmpty();
    assertThat(run.status()).isEqualTo(2);
  }

  @Test
  void tooManyDigitsIsALimit() {
    Run run = Run.of("eval", "Pi", "--digits", "99999999999");
    assertThat(run.err()).startsWith("error (limit)");
    assertThat(run.status()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "2 − 3×4 | -1.00e1",
        "1\u00a0+\u202f2\u200b | 3.00e0",
        "\\[Alpha] = 2; α^2 | 4.00e0",
        "1.5*^-3 | 1.50e-3",
        "1e-3 | 1.00e-3",
        "N[Pi, 50] | 3.1415926535897932384626433832795028841971693993751e0",
        "Gamma(1/3) | square brackets, as in Gamma[...]",
        "2**3 | a power is written with ^",
        "1E+3 | may be an exponent or Euler's number"
      })
  void aPastedExpressionWorksOrItsFaultIsNamed(String pasted, String answer) {
    Run run = Run.of("eval", pasted, "--digits", "3");
    if (answer.matches("-?\\d.*")) {
      assertThat(run.values()).containsExactly(answer);
    } else {
      assertThat(run.err()).contains(answer);
    }
  }

  /** The quick reader takes a list of arguments only if it reads it as the full parser does. */
  @Test
  void bothReadersOfTheOptionsAgree() throws IOException {
    List<String> words =
        List.of(
            "1 -x - -h -V=1 -h+1 -- --digits --digits=7 --digits= --format json --format=CSV --file --file=a=b --timeout --threads=999 0 --help"
                .split(" "));
    Random random = new Random(8);
    int quick = 0;
    while (quick < 60) {
      List<String> args = new ArrayList<>(List.of("eval"));
      random.ints(1 + random.nextInt(4), 0, words.size()).forEach(i -> args.add(words.get(i)));
      Optional<EvalCommand> plain = PlainEval.read(args.toArray(String[]::new));
      if (plain.isPresent()) {
        quick++;
        assertThat(Parser.read(args.toArray(String[]::new)))
            .as("%s", args)
            .usingRecursiveComparison()
            .isEqualTo(plain.get());
      }
    }
  }
}
