package org.towbar.ui.editor.internal.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.towbar.model.PreferredDirection;
import org.towbar.model.PushbackProcedure;
import org.towbar.model.StandardRoute;
import org.towbar.model.TaxiProcedures;

/** Changes pushback procedures, preferred directions or standard routes. */
public record ChangeProcedures(String label, UnaryOperator<TaxiProcedures> change) implements Edit {

  /** With no procedures, the stand goes back to those of the geometry. */
  public static Edit ofStand(String label, String standId, List<PushbackProcedure> own) {
    return new ChangeProcedures(label, procedures -> procedures.withPushbacks(standId, own));
  }

  /** The change is made to a copy of the list. */
  public static Edit ofRoutes(String label, Consumer<List<StandardRoute>> change) {
    return new ChangeProcedures(
        label,
        procedures -> {
          List<StandardRoute> routes = new ArrayList<>(procedures.routes());
          change.accept(routes);
          return procedures.withRoutes(routes);
        });
  }

  /** The change is made to a copy of the list. */
  public static Edit ofDirections(String label, Consumer<List<PreferredDirection>> change) {
    return new ChangeProcedures(
        label,
        procedures -> {
          List<PreferredDirection> directions = new ArrayList<>(procedures.directions());
          change.accept(directions);
          return procedures.withDirections(directions);
        });
  }

  @Override
  public void apply(LayoutDraft draft) {
    draft.procedures().change(change);
  }
}
