package org.towbar.model;

/** A flight that has no route, and why. */
public record Unrouted(String id, String reason) {}
