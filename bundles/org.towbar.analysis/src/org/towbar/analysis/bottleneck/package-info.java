/** Where delay is caused, as opposed to where it is spent. Start at {@link Bottlenecks}. */
@NonNullByDefault
package org.towbar.analysis.bottleneck;

import org.eclipse.jdt.annotation.NonNullByDefault;
