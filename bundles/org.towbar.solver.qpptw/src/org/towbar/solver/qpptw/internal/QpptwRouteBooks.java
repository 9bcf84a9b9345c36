package org.towbar.solver.qpptw.internal;

import org.osgi.service.component.annotations.Component;
import org.towbar.solver.Problem;
import org.towbar.solver.RouteBook;
import org.towbar.solver.RouteBooks;
import org.towbar.solver.qpptw.routing.RouterBook;

/** Offers other solvers the bookings and the search of qpptw. */
@Component(service = RouteBooks.class)
public final class QpptwRouteBooks implements RouteBooks {
  @Override
  public RouteBook open(Problem problem) {
    return new RouterBook(problem);
  }
}
