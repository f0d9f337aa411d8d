package cartage.format.json;

import cartage.engine.Engine;
import cartage.problem.Fault;
import cartage.problem.Instance;
import cartage.problem.Network;
import cartage.problem.Options;
import cartage.problem.Problem;
import cartage.problem.Request;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One what-if while it is read: the old request with the changes made, and its options overridden
 * one by one.
 */
final class WhatIfDraft implements ItemDraft {
  private static final List<String> FIELDS = List.of("changes", "options", "name", "labels");

  private final Instance old;
  private Options options;
  private @Nullable String name;
  private Map<String, String> labels;

  WhatIfDraft(Request old) {
    this.old = old.instance();
    this.options = old.options();
    this.name = old.name();
    this.labels = old.labels();
  }

  @Override
  public @Nullable String name() {
    return name;
  }

  @Override
  public Map<String, String> labels() {
    return labels;
  }

  @Override
  public Request read(JsonInput in) throws IOException {
    ChangesDraft changes = readFields(in);
    Request request = changed(changes);
    in.limits().requireRoom(request.instance(), options, "");
    in.faults()
        .addAll(
            Engine.check(request.instance(), options).stream()
                .map(fault -> atItsChange(fault, changes))
                .toList());
    in.faults().refuseIfAny();
    return request;
  }

  Request readUnchecked(JsonInput in) throws IOException {
    return changed(readFields(in));
  }

  private ChangesDraft readFields(JsonInput in) throws IOException {
    ChangesDraft changes =
        old instanceof Network network
            ? new NetworkChangeReader(in, network)
            : new ChangeReader(in, (Problem) old);
    ObjectFields fields = new ObjectFields(in, FIELDS);
    while (fields.next()) {
      switch (fields.name()) {
        case "changes" -> readChanges(in, changes);
        case "options" -> options = OptionsReader.read(in, options);
        case "name" -> name = in.text();
        case "labels" -> labels = LabelsReader.read(in);
        default -> throw fields.unhandled();
      }
    }
    if (!fields.has("options")) {
      fields.require("changes", "an array of changes");
    }
    in.faults().refuseIfAny();
    return changes;
  }

  private static void readChanges(JsonInput in, ChangesDraft changes) throws IOException {
    if (in.isArray("an array of changes")) {
      while (in.nextElement()) {
        changes.readNext();
      }
    }
  }

  private Request changed(ChangesDraft changes) {
    Instance changed = changes.apply();
    if (changed.plan() != null && !options.usesPlan()) {
      // The body has no other way to be rid of the old request's plan.
      changed = changed.withPlan(null);
    }
    return new Request(name, labels, changed, options);
  }

  /** The engine points into the changed request, which the user never wrote. */
  private static Fault atItsChange(Fault fault, ChangesDraft changes) {
    if (fault.pointer().startsWith("/options/")) {
      return new Fault(
          fault.pointer(),
          fault.detail() + " A what-if keeps the old job's options, unless it sets them to null.");
    }
    return changes.atItsChange(fault);
  }
}
