/** The runs and studies that a planner keeps, in a folder beside their scenario. */
@NonNullByDefault
package org.towbar.study.kept;

import org.eclipse.jdt.annotation.NonNullByDefault;
