package dev.mellin.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FitCommandTest {
  @Test
  void jsonKeepsTheContractAndTheOrderAskedFor() throws IOException {
    Run run = Run.of("fit", "--data", "bladder-cancer", "--model", "ew,Gamma", "--format", "json");
    List<JsonNode> fits = run.json();
    assertThat(run.status()).isZero();
    assertThat(fits).extracting(fit -> fit.get("model").asText()).containsExactly("EW", "Gamma");
    assertThat(fits.get(0).at("/standardErrors/lambda").isNull()).isTrue();
    assertThat(fits.get(0).get("notes").toString()).contains("boundary", "unbounded");
    JsonNode gamma = fits.get(1);
    assertThat(gamma.get("n").intValue()).isEqualTo(128);
    assertThat(gamma.get("rank").intValue()).isEqualTo(1);
    assertThat(gamma.at("/estimates/xi").doubleValue()).isCloseTo(1.172511861, within(1e-7));
    assertThat(gamma.get("logLikelihood").doubleValue()).isCloseTo(-413.3677754058, within(1e-8));
    assertThat(gamma.get("aic").doubleValue()).isCloseTo(830.7355508, within(1e-6));
    assertThat(gamma.get("bic").doubleValue())
        .isCloseTo(826.7355508 + 2 * Math.log(128), within(1e-6));
  }

  @Test
  void aModelThatFailsStopsNoOther() throws IOException {
    Run run =
        Run.withInput("1, 2, 5.", "fit", "-", "--model", "TAW,Exponential", "--format", "csv");
    List<CSVRecord> rows = run.csv();
    assertThat(run.status()).isEqualTo(1);
    assertThat(rows.get(0).get("error")).contains("at least 5 different");
    assertThat(Double.parseDouble(rows.get(1).get("lambda.estimate")))
        .isCloseTo(0.375, within(1e-12));
    assertThat(Double.parseDouble(rows.get(1).get("ks")))
        .isCloseTo(1 - Math.exp(-0.375), within(1e-12));
  }

  @Test
  void verifyRecomputesThePapersTables() throws IOException {
    Run run = Run.of("verify", "--tables", "--paper", "taw", "--format", "json");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.json())
        .extracting(
            row ->
                row.get("model").asText() + " " + row.get("reproduces") + " " + row.get("maximum"))
        .containsExactly("W true true", "AW true false", "TAW true false");
  }

  @Test
  void theReportStandsAloneAndKeepsNamesAsText(@TempDir Path folder) throws IOException {
    Path data = Files.writeString(folder.resolve("a&b.csv"), "1\n2\n2.5+\n4\n7\n");
    Path report = folder.resolve("fit.html");
    assertThat(
            Run.of("fit", data.toString(), "--model", "Weibull", "--report", report.toString())
                .status())
        .isZero();
    String page = Files.readString(report);
    assertThat(page)
        .contains("a&amp;b.csv", "1 censored")
        .doesNotContain("<script", "http", "src=");
    assertThat(page.split("<svg")).hasSize(6);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "fit --data aarset --model TEW --bayes --draws 200 --at 10 --format json",
        "simulate --model EW --parameters 1,1,3 --sizes 20,30 --replications 6 --format csv"
      })
  void threadsDoNotChangeTheOutput(String command) {
    Run one = Run.of((command + " --threads 1").split(" "));
    assertThat(one.status()).isZero();
    assertThat(one.out())
        .contains("lambda")
        .isEqualTo(Run.of((command + " --threads 5").split(" ")).out());
    assertThat(one.out()).isNotEqualTo(Run.of((command + " --seed 2").split(" ")).out());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "fit --model TEW | either a FILE or --data",
        "fit absent.csv | cannot read absent.csv",
        "fit --data aarset --model Tow | unknown model 'Tow'",
        "fit --data arset | unknown data set",
        "fit --data aarset --level 95 | between 0 and 1",
        "fit --data aarset --draws 500 | need --bayes",
        "fit - | no numbers",
        "verify --tables --repair | takes only",
        "verify --tables --paper x | there is no paper",
        "simulate --model Weibull --parameters 1,-2 | lambda of Weibull must be positive"
      })
  void wrongUsageIsNamed(String command, String message) {
    Run run = Run.of(command.split(" "));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(message);
  }
}
