package org.towbar.io.schedules;

/** How to read a date such as 03/04/2026. */
public enum DateOrder {
  /** As the file's other dates settle it. If they do not, the file is refused. */
  AUTO,
  DMY,
  MDY,
  YMD
}
