package dev.mellin.cli.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.mellin.validation.Counterexample;
import dev.mellin.validation.Finding;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.List;
import java.util.Map;

/** Prints findings as they come, as text or as one JSON object a line. */
public final class FindingPrinter {
  private static final JsonFactory JSON = new JsonFactory();

  private final Writer out;
  private final Progress progress;
  private final boolean json;
  private final boolean named;

  /** With {@code named}, text lines begin with the claim's id. */
  public FindingPrinter(Writer out, Progress progress, boolean json, boolean named) {
    this.out = out;
    this.progress = progress;
    this.json = json;
    this.named = named;
  }

  /** Redraws the progress bar while a finding is awaited. */
  public void waiting() {
    progress.draw();
  }

  public void print(Finding finding) throws IOException {
    progress.advance();
    emit(json ? json(finding) : (named ? finding.claim().id() + ": " : "") + finding);
  }

  public void printOmission(String id, String reason) throws IOException {
    StringWriter line = new StringWriter();
    try (JsonGenerator object = JSON.createGenerator(line)) {
      object.writeStartObject();
      object.writeStringField("id", id);
      object.writeStringField("verdict", "undecided");
      object.writeNumberField("points", 0);
      object.writeStringField("message", "not checked: " + reason);
      object.writeEndObject();
    }
    emit(json ? line.toString() : id + ": not checked: " + reason);
  }

  private void emit(String text) throws IOException {
    progress.erase();
    out.append(text).append('\n').flush();
  }

  private static String json(Finding finding) throws IOException {
    StringWriter line = new StringWriter();
    try (JsonGenerator object = JSON.createGenerator(line)) {
      object.writeStartObject();
      object.writeStringField("id", finding.claim().id());
      fields(finding, object);
      Finding correction = finding.correction().orElse(null);
      if (correction != null) {
        object.writeObjectFieldStart("correction");
        object.writeStringField("formula", correction.claim().formula());
        fields(correction, object);
        object.writeEndObject();
      }
      List<String> repairs = finding.repairs();
      if (finding.soughtRepairs()) {
        object.writeFieldName("repairs");
        object.writeArray(repairs.toArray(String[]::new), 0, repairs.size());
      }
      if (finding.claim().mayBeMiscopied()) {
        object.writeBooleanField("extraction", true);
      }
      object.writeEndObject();
    }
    return line.toString();
  }

  private static void fields(Finding finding, JsonGenerator object) throws IOException {
    object.writeStringField("verdict", finding.verdict().toString());
    object.writeNumberField("points", finding.points());
    object.writeNumberField("skipped", finding.skipped());
    object.writeNumberField("digits", finding.digits());
    Counterexample counterexample = finding.counterexample().orElse(null);
    if (counterexample != null) {
      object.writeObjectFieldStart("counterexample");
      object.writeObjectFieldStart("at");
      for (Map.Entry<String, String> value : counterexample.at().entrySet()) {
        object.writeStringField(value.getKey(), value.getValue());
      }
      object.writeEndObject();
      object.writeStringField("left", counterexample.left().map(Object::toString).orElse(null));
      object.writeStringField("right", counterexample.right().map(Object::toString).orElse(null));
      object.writeStringField("ratio", counterexample.ratio().map(Object::toString).orElse(null));
      object.writeEndObject();
    }
    if (!finding.message().isEmpty()) {
      object.writeStringField("message", finding.message());
    }
  }
}
