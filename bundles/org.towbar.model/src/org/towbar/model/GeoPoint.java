package org.towbar.model;

/**
 * A WGS 84 position in degrees. As a layout's origin it defines the local metres: a sinusoidal
 * projection with the ellipsoid's curvature there, good to 0.1% within 5 km at 60 degrees latitude.
 */
public record GeoPoint(double latitude, double longitude) {
  private static final double EQUATOR_RADIUS_METRES = 6_378_137;
  private static final double ECCENTRICITY_SQUARED = 0.00669437999014;

  public GeoPoint {
    Limits.requireRange("A latitude", latitude, -90, 90);
    Limits.requireRange("A longitude", longitude, -180, 180);
  }

  /** Where the other position lies in metres from this origin. */
  public Point project(GeoPoint other) {
    double east = Math.toRadians(Math.IEEEremainder(other.longitude - longitude, 360));
    double north = Math.toRadians(other.latitude - latitude);
    return new Point(east * parallelRadius(other.latitude), north * meridianRadius());
  }

  /** The inverse of {@link #project}. */
  public GeoPoint unproject(Point point) {
    double north = latitude + Math.toDegrees(point.y() / meridianRadius());
    double east = longitude + Math.toDegrees(point.x() / parallelRadius(north));
    return new GeoPoint(Math.max(-90, Math.min(90, north)), Math.IEEEremainder(east, 360));
  }

  private double meridianRadius() {
    return EQUATOR_RADIUS_METRES * (1 - ECCENTRICITY_SQUARED) / Math.pow(flattening(), 3);
  }

  private double parallelRadius(double atLatitude) {
    return EQUATOR_RADIUS_METRES / flattening() * Math.cos(Math.toRadians(atLatitude));
  }

  private double flattening() {
    double sine = Math.sin(Math.toRadians(latitude));
    return Math.sqrt(1 - ECCENTRICITY_SQUARED * sine * sine);
  }
}
