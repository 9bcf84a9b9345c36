package org.towbar.io.internal.json;

import java.io.IOException;
import java.io.OutputStream;
import org.osgi.service.component.annotations.Component;
import org.towbar.io.Exporter;
import org.towbar.io.Input;
import org.towbar.model.Plan;
import org.towbar.solver.Progress;

/** The plan file, which holds all that is needed to check a plan and to show it again. */
@Component(property = "service.ranking:Integer=100")
public final class PlanFile implements Exporter {
  private static final String FORMAT = "towbar-plan";
  private static final int VERSION = 1;

  @Override
  public String label() {
    return "Towbar plan";
  }

  @Override
  public String extension() {
    return "json";
  }

  @Override
  public void write(Plan plan, OutputStream out) throws IOException {
    JsonWriter.document(out, FORMAT, VERSION, new PlanWriter(plan), (json, it) -> it.write(json));
  }

  public static boolean recognises(Input input) {
    return Header.declares(input, FORMAT);
  }

  /** Reads a plan, without verifying it. */
  public static Plan read(Input input) throws IOException {
    try {
      JsonReader reader = new JsonReader(input, Progress.NONE);
      reader.requireVersion(VERSION);
      PlanReader plan = new PlanReader(reader);
      return reader.read().as(root -> plan.finish(root, input.baseName()));
    } catch (JsonFault fault) {
      throw fault.in(input);
    }
  }
}
