package org.towbar.analysis.replay;

import java.util.List;
import org.towbar.model.Plan;
import org.towbar.model.Point;

/**
 * One aircraft at one moment.
 *
 * @param flight an index into {@link Plan#flights}
 * @param headingDegrees where its nose points, clockwise from north; backwards during a push
 * @param link the link that it is on, or -1 while it is on the runway, is held, or pushes in
 *     nobody's way
 * @param blockedLinks the links that nobody else may use, its own among them
 */
public record Aircraft(
    int flight,
    Activity activity,
    Point position,
    double headingDegrees,
    int link,
    List<Integer> blockedLinks) {}
